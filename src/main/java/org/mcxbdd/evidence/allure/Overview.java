package org.mcxbdd.evidence.allure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.Printable;
import org.mcxbdd.journal.RunRecord;

/** What the Environment box of Allure's first page says about a run. The first five rows show without a click. */
final class Overview {
    private Overview() {}

    static Map<String, String> of(RunRecord run) {
        RunRecord.Setup setup = run.setup();
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Verdict", run.verdict().name());
        rows.put("Client", setup.client());
        rows.put("Notices", String.join(" ", run.notices()));
        rows.put(
                "Waivers",
                setup.waivers().stream()
                        .map(waiver -> waiver.rule() + " (" + waiver.reason() + ")")
                        .collect(Collectors.joining("; ")));
        rows.put("Services", setup.services().stream().map(Service::title).collect(Collectors.joining(", ")));
        rows.put("Pack", run.id());
        rows.put("Laboratory", setup.laboratory());
        rows.put("Operator", setup.operator());
        rows.put("mcx-bdd", setup.toolVersion());
        rows.put("timers.scale", setup.scaleText());
        rows.putAll(setup.settings());
        rows.values().removeIf(String::isEmpty);
        // Allure puts a value that starts like a URL into a link without escaping it.
        rows.replaceAll((name, value) -> Html.inert(Printable.of(value)).replace('"', '”'));
        return rows;
    }

    /** The rows as environment.properties, in their order, which {@code Properties.store} would lose. */
    static String properties(Map<String, String> rows) {
        return rows.entrySet().stream()
                .map(row -> row.getKey() + "=" + StringEscapeUtils.escapeJava(row.getValue()) + "\n")
                .collect(Collectors.joining());
    }
}
