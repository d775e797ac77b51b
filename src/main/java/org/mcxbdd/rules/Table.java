package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.carrying;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.elements.Document;

/**
 * The rules for one kind of message or document. Each {@code expect} gives a new table with one more row.
 *
 * @param number what the ids of its rules start with: a table's number, a clause where that is not known, an RFC or another TS
 * @param source that of the rows that name none
 * @param reach the part of the message that its rules read
 */
record Table(
        String number,
        String title,
        Source source,
        Condition applies,
        Reach reach,
        Optional<Document> document,
        List<Row> rows) {
    /** One row. Without a source of its own it has the table's. */
    record Row(Demand demand, Optional<Source> source, Condition when) {}

    /** What a table's rules read. */
    enum Reach {
        /** The bytes of the message itself, which are checked even where it has no table. */
        SYNTAX,
        /** The bytes of its body's parts, and how they are protected. */
        PART_SYNTAX,
        MESSAGE,
        /** In a REFER, the request that its list entry asks for; otherwise the message. */
        CARRIED
    }

    private static final Pattern RFC = Pattern.compile("RFC(\\d+).*");

    /** Rows that several tables have. */
    static final Table ROWS = of("", "", Source.SUITE, Condition.ALWAYS);

    static Table of(String number, String title, Source source, Condition applies) {
        return new Table(number, title, source, applies, Reach.MESSAGE, Optional.empty(), List.of());
    }

    Table reading(Reach part) {
        return new Table(number, title, source, applies, part, document, rows);
    }

    /** The table applies where the message has this document, and its rules cannot be checked if that is unreadable. */
    Table reading(Reach part, Document xml) {
        return new Table(number, title, source, applies.and(carrying(xml)), part, Optional.of(xml), rows);
    }

    Table with(Table shared) {
        return with(shared, Condition.ALWAYS);
    }

    Table with(Table shared, Condition when) {
        Table table = this;
        for (Row row : shared.rows) {
            table = table.plus(new Row(row.demand(), row.source(), when.and(row.when())));
        }
        return table;
    }

    Table expect(String element, Expectation expectation) {
        return expect(element, expectation, Condition.ALWAYS);
    }

    Table expect(String element, Expectation expectation, Condition when) {
        return expect(Probe.of(element), expectation, when);
    }

    Table expect(String element, Expectation expectation, Source from) {
        return expect(element, expectation, from, Condition.ALWAYS);
    }

    Table expect(String element, Expectation expectation, Source from, Condition when) {
        return expect(Probe.of(element), expectation, from, when);
    }

    Table expect(Probe probe, Expectation expectation) {
        return expect(probe, expectation, Condition.ALWAYS);
    }

    Table expect(Probe probe, Expectation expectation, Condition when) {
        return expect(new Comparison(probe, expectation), when);
    }

    Table expect(Probe probe, Expectation expectation, Source from, Condition when) {
        return expect(new Comparison(probe, expectation), from, when);
    }

    Table expect(Demand demand) {
        return expect(demand, Condition.ALWAYS);
    }

    Table expect(Demand demand, Condition when) {
        return plus(new Row(demand, Optional.empty(), when));
    }

    Table expect(Demand demand, Source from, Condition when) {
        return plus(new Row(demand, Optional.of(from), when));
    }

    private Table plus(Row row) {
        List<Row> more = Stream.concat(rows.stream(), Stream.of(row)).toList();
        return new Table(number, title, source, applies, reach, document, more);
    }

    boolean isRfc() {
        return number.startsWith("RFC");
    }

    /** The table as a finding cites it. */
    String citation() {
        if (isRfc()) {
            return RFC.matcher(number).replaceFirst("RFC $1");
        }
        if (number.startsWith("TS")) {
            return "TS " + StringUtils.substringBefore(number.substring("TS".length()), '/');
        }
        if (!Character.isDigit(number.charAt(0))) {
            return "mcx-bdd";
        }
        return (number.contains("-") ? "Table " : "Clause ") + StringUtils.substringBefore(number, '/');
    }
}
