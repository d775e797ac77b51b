package org.mcxbdd.run.cucumber;

import io.cucumber.core.backend.Backend;
import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.ParameterInfo;
import io.cucumber.core.backend.Snippet;
import io.cucumber.core.backend.StepDefinition;
import io.cucumber.core.feature.GluePath;
import io.cucumber.java.JavaBackendProviderService;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The step definitions and hooks of a run. The class path is searched once, and each thread's runner gets the result. */
public final class Definitions {
    /** The package of the shipped steps. */
    public static final String SHIPPED = "org.mcxbdd.steps";

    private final Worlds worlds = new Worlds();
    private final List<Registration> registrations = new ArrayList<>();
    private final Map<String, Integer> parameterCounts = new LinkedHashMap<>();
    private final Snippet snippet;

    /** One call of {@link Glue}, all of whose methods add one definition. */
    private record Registration(Method method, Object definition) {}

    public Definitions(List<String> ownPackages) {
        Backend java = new JavaBackendProviderService()
                .create(worlds, worlds, () -> Thread.currentThread().getContextClassLoader());
        Glue recorder = (Glue) Proxy.newProxyInstance(
                Glue.class.getClassLoader(),
                new Class<?>[] {Glue.class},
                (proxy, method, arguments) -> record(method, arguments[0]));
        java.loadGlue(
                recorder,
                Stream.concat(Stream.of(SHIPPED), ownPackages.stream())
                        .map(GluePath::parse)
                        .toList());
        snippet = java.getSnippet();
    }

    private boolean record(Method method, Object definition) {
        if (definition instanceof StepDefinition step) {
            parameterCounts.put(step.getPattern(), step.parameterInfos().size());
            return registrations.add(new Registration(method, new Skippable(step, worlds)));
        }
        return registrations.add(new Registration(method, definition));
    }

    public List<String> patterns() {
        return List.copyOf(parameterCounts.keySet());
    }

    int parameterCount(String pattern) {
        return parameterCounts.getOrDefault(pattern, 0);
    }

    Worlds worlds() {
        return worlds;
    }

    Backend backend() {
        return new Backend() {
            @Override
            public void loadGlue(Glue glue, List<URI> paths) {
                for (Registration registration : registrations) {
                    try {
                        registration.method().invoke(glue, registration.definition());
                    } catch (ReflectiveOperationException e) {
                        throw new IllegalStateException(e);
                    }
                }
            }

            @Override
            public void buildWorld() {}

            @Override
            public void disposeWorld() {}

            @Override
            public Snippet getSnippet() {
                return snippet;
            }
        };
    }

    /** Does nothing for a step whose condition does not hold. */
    private record Skippable(StepDefinition definition, Worlds worlds) implements StepDefinition {
        @Override
        public void execute(Object[] arguments) {
            if (!worlds.isSkipping()) {
                definition.execute(arguments);
            }
        }

        @Override
        public List<ParameterInfo> parameterInfos() {
            return definition.parameterInfos();
        }

        @Override
        public String getPattern() {
            return definition.getPattern();
        }

        @Override
        public boolean isDefinedAt(StackTraceElement element) {
            return definition.isDefinedAt(element);
        }

        @Override
        public String getLocation() {
            return definition.getLocation();
        }
    }
}
