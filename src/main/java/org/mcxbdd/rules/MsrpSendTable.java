package org.mcxbdd.rules;

import static org.mcxbdd.rules.Conditions.when;
import static org.mcxbdd.rules.Expectations.hasValue;
import static org.mcxbdd.rules.Expectations.is;
import static org.mcxbdd.rules.Expectations.isAbsent;
import static org.mcxbdd.rules.Expectations.matches;
import static org.mcxbdd.rules.Purpose.BINDING;
import static org.mcxbdd.rules.Purpose.SDS;
import static org.mcxbdd.rules.Source.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mcxbdd.codec.msrp.MsrpMessage;

/** Table 5.5.12.1-1: MSRP SEND from the UE, its chunks joined. */
final class MsrpSendTable {
    static final Table PATHS = Table.ROWS
            .expect("To-Path", is(paths("the server's path in the SDP", MediaPlane::serverPaths)))
            .expect("From-Path", is(paths("the UE's path in the SDP", MediaPlane::uePaths)));

    private static final Condition SEND = new Condition(
            "",
            facts -> facts.message() instanceof MsrpMessage request
                    && request.method().equals("SEND"));

    static final Table TABLE = Table.of("5.5.12.1-1", "MSRP SEND", TEXT, SEND)
            .with(PATHS)
            .expect("Message-ID", hasValue())
            .expect("Byte-Range", is("1-0/0"), when(BINDING))
            .expect("Content-Type", isAbsent(), when(BINDING))
            .expect("Byte-Range", matches("starts at 1", "1-.*"), when(BINDING).negated("with data"))
            .expect(BodyPart.SIGNALLING, when(SDS))
            .expect(BodyPart.PAYLOAD, when(SDS));

    private MsrpSendTable() {}

    private static Value paths(String text, Function<MediaPlane, List<String>> side) {
        return new Value(
                text,
                "no SDP with that path was seen",
                facts -> Optional.of(side.apply(facts.memory().media())).filter(paths -> !paths.isEmpty()));
    }
}
