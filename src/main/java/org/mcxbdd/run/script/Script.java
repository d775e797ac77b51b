package org.mcxbdd.run.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;

/**
 * A scenario that is ready to run: its calls and states are expanded, and its tables are checked and cut down to its
 * service.
 *
 * @param startsRegistered false when the scenario switches the client on itself
 * @param calledTags those of the procedures that it is sure to call, which may need more of the environment
 */
public record Script(Service service, boolean startsRegistered, List<Step> steps, Set<String> calledTags) {
    /** A mistake in one step. */
    public static final class Mistake extends Exception {
        private static final long serialVersionUID = 1L;

        private final int index;

        Mistake(int index, String message, @Nullable Throwable cause) {
            super(message, cause);
            this.index = index;
        }

        /** The index of the scenario's own step that holds or calls the mistake. */
        public int index() {
            return index;
        }
    }

    public static Script of(Scenario scenario, Library library, Environment environment) throws Mistake {
        List<Step> clients = scenario.steps().stream()
                .filter(step -> Scenario.serviceNameIn(step).isPresent())
                .toList();
        if (clients.size() != 1) {
            Step at = clients.isEmpty() ? null : clients.get(1);
            throw new Mistake(
                    at == null ? 0 : scenario.steps().indexOf(at),
                    (at == null ? scenario.info().location() : at.location())
                            + ": a scenario names its client once, as in \"Given a registered MCPTT client, idle on Cell 1\".",
                    null);
        }
        Step client = clients.get(0);
        int index = scenario.steps().indexOf(client);
        try {
            Service service = Expansion.at(
                    client, () -> service(Scenario.serviceNameIn(client).orElseThrow()));
            Expansion expansion = new Expansion(library, environment, service);
            List<Step> steps = new ArrayList<>();
            for (index = 0; index < scenario.steps().size(); index++) {
                steps.add(expansion.expand(scenario.steps(), index));
            }
            return new Script(service, client.text().contains(" registered "), steps, expansion.calledTags());
        } catch (InputException e) {
            throw new Mistake(index, String.valueOf(e.getMessage()), e);
        }
    }

    static Service service(String name) {
        return Service.named(name)
                .orElseThrow(() -> new InputException("\"" + name + "\" is not a service: MCPTT, MCVideo or MCData."));
    }

    /** The steps that step definitions carry out, in order. */
    public List<Step> leaves() {
        return steps.stream()
                .flatMap(Step::flattened)
                .filter(step -> step.steps() == null)
                .toList();
    }
}
