package org.mcxbdd.rules;

import static org.mcxbdd.environment.Service.MCVIDEO;
import static org.mcxbdd.rules.Purpose.ALIAS;
import static org.mcxbdd.rules.Source.ANALOGY;
import static org.mcxbdd.rules.Source.SIP_ONLY;

import java.util.Optional;
import java.util.regex.Pattern;
import org.mcxbdd.environment.Environment;

/** The two situations in which a rule is only a warning, unless it follows from what the user asked for. */
final class Leniency {
    private static final Pattern IDENTITY = Pattern.compile("Request-URI.*|From|To|Authorization.*");

    private Leniency() {}

    static Optional<Source> of(Table table, Demand demand, Facts facts) {
        if (isByAnalogy(table, demand, facts)) {
            return Optional.of(ANALOGY);
        }
        return isOfPlainRegistration(table, demand, facts) ? Optional.of(SIP_ONLY) : Optional.empty();
    }

    /** 5.3.36 and 5.3.37 name MCVideo but have no rows for its bodies. */
    private static boolean isByAnalogy(Table table, Demand demand, Facts facts) {
        return facts.service() == MCVIDEO
                && facts.intent().purpose() == ALIAS
                && (table.document().isPresent() || demand instanceof BodyPart);
    }

    private static boolean isOfPlainRegistration(Table table, Demand demand, Facts facts) {
        return facts.memory().live()
                && facts.environment().preamble() == Environment.Preamble.REGISTER
                && table.number().equals(RegisterTable.TABLE.number())
                && !IDENTITY.matcher(demand.name()).matches();
    }
}
