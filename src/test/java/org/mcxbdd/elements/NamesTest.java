package org.mcxbdd.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.elements.Reading.refusal;

import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.environment.Service;
import org.mcxbdd.testing.SipTexts;

class NamesTest {
    @Test
    void everyNameIsFoundInAnyCase() {
        for (Element element : Catalogue.all()) {
            assertEquals(
                    element.name(),
                    Element.named(" " + element.name().toUpperCase(Locale.ROOT)).name());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Expirse, Expires",
        "Contact;+g.3gpp.mcppt, Contact;+g.3gpp.mcptt",
        "Contact;g.3gpp.mcptt, Contact;+g.3gpp.mcptt",
        "header/Contact;audoi, Contact;audio",
        "Refer-To/uri;metod, Refer-To/uri;method",
        "Refer-To;method, Refer-To;methods",
        "inof/request-uri, info/request-uri",
        "info/mcptt-request-uri, info/request-uri",
        "pidf/affiliation/grop, pidf/affiliation/group",
        "sdp/audoi/rtpmap, sdp/audio/rtpmap",
        "sdp/control/fmtp;mc_priorty, sdp/control/fmtp;mc_priority",
        "signaling/message-type, signalling/message-type",
        "control/duraton, control/duration",
        "referred/Answer-Mod, referred/Answer-Mode",
        "refered/Answer-Mode, referred/Answer-Mode"
    })
    void aMisspellingAtAnyLevelIsRefusedWithTheNearestName(String typed, String meant) {
        String message = refusal(() -> Element.named(typed));
        assertTrue(message.contains("Did you mean \"" + meant + "\"?"), message);
    }

    @Test
    void theRefusalSaysHowToWriteANameOfOnesOwn() {
        assertEquals(
                "There is no element \"Contact;+g.3gpp.mcppt\". Did you mean \"Contact;+g.3gpp.mcptt\"? "
                        + "For a name of your own, write Contact;\"+g.3gpp.mcppt\".",
                refusal(() -> Element.named("Contact;+g.3gpp.mcppt")));
        assertTrue(refusal(() -> Element.named("X-Own")).endsWith("For a name of your own, write header/X-Own."));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "header/",
                "header/a b",
                "Contcat;\"own\"",
                "Expires;\"own\"",
                "Event/uri;\"own\"",
                "info/\"own\"",
                "sdp/audoi/\"own\"",
                "sdp/audio/ptime;\"own\"",
                "referred/status",
                "referred/control/duration",
                "referred/referred/To"
            })
    void quotesExcuseOnlyTheLastPieceAndOnlyWhereItCanExist(String name) {
        assertTrue(refusal(() -> Element.named(name)).startsWith("There is no element"));
    }

    @ParameterizedTest
    @CsvSource({
        "header/expires, Expires",
        "header/k, Supported",
        "contact;\"AUDIO\", Contact;audio",
        "REFERRED/to, referred/To",
        "header/Status, header/Status"
    })
    void aKnownNameHasOneSpelling(String typed, String name) {
        assertEquals(name, Element.named(typed).name());
    }

    @Test
    void anElementThatCannotBeInTheMessageIsRefusedAndNeverAbsent() {
        Reading floor = Reading.of(ControlMessage.of(ControlType.FLOOR_REQUEST, 1));
        assertEquals(
                "control/duration cannot be in INVITE: it is a part of a media control message.",
                refusal(() -> Reading.of(SipTexts.rich()).get("control/duration")));
        assertEquals(
                "info/session-type does not exist in MCData, only in MCPTT and MCVideo.",
                refusal(() -> Reading.of(SipTexts.rich(), Service.MCDATA).get("info/session-type")));
        refusal(() -> Reading.of(SipTexts.rich()).get("status"));
        refusal(() -> Reading.of(SipTexts.rich()).get("To-Path"));
        refusal(() -> Reading.of(SipTexts.rich()).with("payload/text", "not present"));
        refusal(() -> floor.get("Expires"));
        refusal(() -> floor.get("control/session-identity"));
        assertEquals(Optional.empty(), floor.view().first(Element.named("Expires")));
    }
}
