package org.mcxbdd.run.script;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.ScenarioInfo;

/**
 * One scenario, or one row of an outline, as its file has it.
 *
 * @param variant the name of its Examples block; empty when there is none
 */
public record Scenario(ScenarioInfo info, String variant, List<Step> steps) {
    static final Pattern CLIENT = Pattern.compile(
            "(?:an? registered (\\S+) client, idle on [Cc]ell 1|an? (\\S+) client that is switched off)");

    public boolean hasTag(String tag) {
        return info.tags().contains(tag);
    }

    /** States, and procedures that name no client, are there to be called and do not run by themselves. */
    public boolean runsByItself() {
        return !hasTag("@state") && !(hasTag("@procedure") && info.service() == null);
    }

    /** The name of the service in a step that names the client, whether or not there is such a service. */
    static Optional<String> serviceNameIn(Step step) {
        Matcher client = CLIENT.matcher(step.text());
        return client.matches()
                ? Optional.of(Objects.requireNonNullElse(client.group(1), client.group(2)))
                : Optional.empty();
    }

    boolean serves(Service service) {
        if (info.service() != null) {
            return info.service() == service;
        }
        return hasTag("@" + service.id()) || Stream.of(Service.values()).noneMatch(any -> hasTag("@" + any.id()));
    }

    Scenario withId(String id) {
        return new Scenario(
                new ScenarioInfo(
                        id,
                        info.clause(),
                        info.service(),
                        info.feature(),
                        info.description(),
                        info.name(),
                        info.location(),
                        info.tags()),
                variant,
                steps);
    }
}
