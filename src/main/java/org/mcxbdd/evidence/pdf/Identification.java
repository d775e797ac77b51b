package org.mcxbdd.evidence.pdf;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.RunRecord;

/** The section that says who tested what, against what, and within which limits. */
final class Identification {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Identification() {}

    static void write(RunRecord run, Pages pages) {
        RunRecord.Setup setup = run.setup();
        pages.section("1 Identification");
        pages.subsection("1.1 Test report");
        try (Pages.Table table = pages.table(1, 3)) {
            table.field("Report id", run.id());
            if (!run.mergedFrom().isEmpty()) {
                table.field("Merged from", String.join(", ", run.mergedFrom()));
            }
            table.field("Test period", time(run.start()) + " to " + time(run.end()));
            table.field("Laboratory", stated(setup.laboratory()));
            table.field("Operator", stated(setup.operator()));
        }
        pages.subsection("1.2 Implementation under test");
        try (Pages.Table table = pages.table(1, 3)) {
            table.field("Client", stated(setup.client()));
            table.field("Services", services(setup.services()));
        }
        pages.subsection("1.3 Test environment");
        try (Pages.Table table = pages.table(1, 3)) {
            table.field("Means of testing", "mcx-bdd " + setup.toolVersion() + ", as the System Simulator");
            table.field("Specification", "3GPP TS 36.579-1, continued as TS 37.579-1");
            table.field(
                    "Test model",
                    "MCX IPCAN. The client is reached over IP. The E-UTRA cell and its RRC and NAS signalling are "
                            + "simulated, and decide no verdict.");
            table.field("ICS, IXIT, settings", "Annexes A, B and C");
        }
        pages.subsection("1.4 Limits and reservations");
        pages.paragraph(Text.of("This report is pre-certification evidence. It is not a certificate, and mcx-bdd is "
                + "not a validated test platform. The results hold only for the client, the scenarios and the "
                + "settings named here. The messages behind each verdict are in the evidence pack that this report "
                + "belongs to; \"mcx-bdd verify\" checks that pack against its list of checksums."));
    }

    private static String services(List<Service> services) {
        return services.stream().map(Service::title).collect(Collectors.joining(", "));
    }

    private static String time(Instant time) {
        return TIME.format(time);
    }

    private static String stated(String value) {
        return value.isBlank() ? "not stated" : value;
    }
}
