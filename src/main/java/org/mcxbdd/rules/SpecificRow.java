package org.mcxbdd.rules;

import java.util.List;
import java.util.stream.Stream;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.elements.Row;
import org.mcxbdd.journal.Check;

/**
 * A row of a feature's table. It replaces the default rules on its element.
 *
 * @param table what the rule's id starts with, such as {@code 5.3.36.4-1}
 * @param source as a finding cites it, such as {@code Table 5.3.36.4-1}
 */
public record SpecificRow(String table, String source, Row row, Check.Severity severity) {
    public String id() {
        return table + "/" + row.element().name();
    }

    /** Whether a default rule on this element gives way. A row that rules out or frees a whole covers its pieces. */
    boolean replaces(String element) {
        String own = row.element().name();
        boolean isPiece = element.startsWith(own + "/") || element.startsWith(own + ";");
        return element.equals(own) || (isPiece && rulesOutOrFrees());
    }

    /** Whether this is a row on the body that a part of this type would break, or that frees the body. */
    boolean leavesNoRoomFor(String type, String body, List<String> parts) {
        if (!row.element().name().equals(body)) {
            return false;
        }
        List<String> others = parts.stream().filter(part -> !part.equals(type)).toList();
        List<String> all = Stream.concat(others.stream(), Stream.of(type)).toList();
        return rulesOutOrFrees()
                || (row.matcher().matches(others) && !row.matcher().matches(all));
    }

    private boolean rulesOutOrFrees() {
        return row.isAny() || row.expected().equals(Expect.describe(List.of()));
    }
}
