package org.mcxbdd.rules;

import java.util.List;
import java.util.function.Function;
import org.hamcrest.Matcher;
import org.hamcrest.StringDescription;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.elements.View;
import org.mcxbdd.journal.Check;

/**
 * A demand that the body has, or lacks, a part. A part alone need not be in a multipart (TS 24.379 6.5): the test suite
 * always gets one only because it always has XML signed.
 *
 * @param name the element that stands for the whole part, such as {@code info}
 */
record BodyPart(String name, Function<View, String> type, boolean due) implements Demand {
    static final BodyPart SDP = new BodyPart("sdp", view -> Sdp.TYPE, true);
    static final BodyPart SIGNALLING = new BodyPart("signalling", view -> McdataMessage.SIGNALLING_TYPE, true);
    static final BodyPart PAYLOAD = new BodyPart("payload", view -> McdataMessage.PAYLOAD_TYPE, true);
    static final BodyPart MIKEY = new BodyPart("mikey", view -> MikeyMessage.MEDIA_TYPE, true);
    static final BodyPart FILE = new BodyPart("file", view -> "application/octet-stream", true);

    private static final Element BODY = Element.named("body");

    static BodyPart of(Document document) {
        return new BodyPart(document.id(), view -> Documents.type(view, document), true);
    }

    BodyPart absent() {
        return new BodyPart(name, type, false);
    }

    @Override
    public String expected() {
        return due ? "a part of the body" : "no part of the body";
    }

    @Override
    public List<Result> apply(Facts facts) {
        String wanted = type.apply(facts.view());
        List<String> parts = facts.view().read(BODY);
        String body = facts.prefix() + BODY.name();
        if (!facts.claim(name) || facts.rows().stream().anyMatch(row -> row.leavesNoRoomFor(wanted, body, parts))) {
            return List.of();
        }
        Matcher<List<String>> matcher = due ? Expect.contains(BODY, wanted) : Expect.doesNotContain(BODY, wanted);
        boolean holds = matcher.matches(parts);
        if (holds && !facts.memory().live()) {
            return List.of();
        }
        Check.Outcome outcome = holds ? Check.Outcome.HELD : Check.Outcome.BROKEN;
        return List.of(new Result(body, StringDescription.toString(matcher), Expect.describe(parts), outcome));
    }
}
