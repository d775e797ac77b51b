package org.mcxbdd.run.junit;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.PackageSelector;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.mcxbdd.api.McxFeatures;

/** Runs the classes that carry {@link McxFeatures}. */
public final class McxEngine implements TestEngine {
    @Override
    public String getId() {
        return "mcx-bdd";
    }

    @Override
    public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
        EngineDescriptor engine = new EngineDescriptor(id, "mcx-bdd");
        Predicate<Class<?>> annotated = type -> type.isAnnotationPresent(McxFeatures.class);
        Stream.<Class<?>>concat(
                        request.getSelectorsByType(ClassSelector.class).stream().map(ClassSelector::getJavaClass),
                        request.getSelectorsByType(PackageSelector.class).stream()
                                .flatMap(selector -> ReflectionSupport.streamAllClassesInPackage(
                                        selector.getPackageName(), annotated, name -> true)))
                .filter(annotated)
                .distinct()
                .forEach(type -> engine.addChild(new Suite(id, type, request.getConfigurationParameters())));
        return engine;
    }

    @Override
    public void execute(ExecutionRequest request) {
        EngineExecutionListener listener = request.getEngineExecutionListener();
        TestDescriptor engine = request.getRootTestDescriptor();
        listener.executionStarted(engine);
        engine.getChildren().forEach(suite -> ((Suite) suite).execute(listener));
        listener.executionFinished(engine, TestExecutionResult.successful());
    }
}
