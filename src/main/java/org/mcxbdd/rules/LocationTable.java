package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Purpose.ALERT;
import static org.mcxbdd.rules.Source.ANALOGY;
import static org.mcxbdd.rules.Source.SUITE;

import java.util.List;
import org.mcxbdd.elements.Document;

/**
 * Clause 5.5.3.4.1: a location report from the UE. The test suite checks one in an emergency call, and has no test in
 * which the UE raises an alert.
 */
final class LocationTable {
    private static final Table REPORT = Table.ROWS
            .expect(Documents.followsSchema(Document.LOCATION))
            .expect("location/Report/ReportType", is("Emergency"));

    static final List<Table> ALL = List.of(
            of("5.5.3.4.1/call", "Location in an emergency call", SUITE, SharedRows.EMERGENCY),
            of("5.5.3.4.1/alert", "Location in an emergency alert", ANALOGY, when(ALERT)));

    private LocationTable() {}

    private static Table of(String number, String title, Source source, Condition applies) {
        return Table.of(number, title, source, applies)
                .reading(Table.Reach.CARRIED, Document.LOCATION)
                .with(REPORT);
    }
}
