package org.mcxbdd.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.journal.Check;

/**
 * One row of a table, as {@code mcx-bdd rules} lists it. Rows that say what one element must hold under different
 * conditions share their id.
 */
public final class Rule {
    private static final List<List<Rule>> BY_TABLE = Tables.ALL.stream()
            .map(table -> table.rows().stream().map(row -> new Rule(table, row)).toList())
            .toList();

    private final Table table;
    private final Table.Row row;
    private final String id;
    private final Source source;
    private final String citation;

    private Rule(Table table, Table.Row row) {
        this.table = table;
        this.row = row;
        this.id = table.number() + "/" + row.demand().name();
        this.source = row.source().orElse(table.source());
        this.citation = table.citation() + ", " + source.words();
    }

    /** The default rules. Those of a feature's own tables are not among them. */
    public static List<Rule> all() {
        return BY_TABLE.stream().flatMap(List::stream).toList();
    }

    /** The ids of {@link #all()}, for telling a waiver that matches nothing. A feature's row has {@link SpecificRow#id()}. */
    public static List<String> ids() {
        return all().stream().map(Rule::id).distinct().toList();
    }

    static List<List<Rule>> byTable() {
        return BY_TABLE;
    }

    public String id() {
        return id;
    }

    Check.Severity severity() {
        return source.severity();
    }

    /** When the rule applies, given that its table does; empty for always. */
    String condition() {
        return row.when().text();
    }

    String expected() {
        return row.demand().expected();
    }

    String source() {
        return citation;
    }

    Table table() {
        return table;
    }

    List<Check> apply(Facts facts, Optional<String> obstacle) {
        if (!row.when().holds(facts)) {
            return List.of();
        }
        Demand demand = row.demand();
        List<Demand.Result> results = obstacle.isPresent() && !demand.name().endsWith("/schema")
                ? List.of(new Demand.Result(
                        facts.prefix() + demand.name(), demand.expected(), obstacle.get(), Check.Outcome.NOT_CHECKED))
                : demand.apply(facts);
        if (results.isEmpty()) {
            return List.of();
        }
        Optional<Source> milder = source.equals(Source.ACTION) ? Optional.empty() : Leniency.of(table, demand, facts);
        List<Check> checks = new ArrayList<>(results.size());
        for (Demand.Result result : results) {
            checks.add(new Check(
                    id,
                    milder.orElse(source).severity(),
                    result.element(),
                    Judge.shortened(result.expected()),
                    Judge.shortened(result.actual()),
                    milder.isEmpty()
                            ? citation
                            : table.citation() + ", " + milder.get().words(),
                    result.outcome(),
                    null));
        }
        return checks;
    }
}
