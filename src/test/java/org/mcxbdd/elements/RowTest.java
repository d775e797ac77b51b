package org.mcxbdd.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.elements.Reading.refusal;
import static org.mcxbdd.elements.Reading.row;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.input.InputException;
import org.mcxbdd.testing.SipTexts;

class RowTest {
    private static final Reading RICH = Reading.of(SipTexts.rich());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Expires                  | 04294967295                        | 2147483647
            Expires                  | Is  4294967295                     | is 0
            Expires                  | is not 0                           | is not 4294967295
            Expires                  | one of 0, 4294967295               | one of 0, 1
            Expires                  | matches \\d{10}                    | matches \\d{3}
            Expires                  | present                            | not present
            Expires                  | is present                         | is not present
            Event                    | not present                        | present
            Event                    | does not contain presence          | is not presence
            Event                    | any                                | matches .*
            Supported                | norefersub, TIMER                  | timer
            Supported                | contains Timer                     | contains time
            Supported                | contains timer, norefersub         | contains timer, path
            Supported                | does not contain path, 100rel      | does not contain path, timer
            Supported                | one of path, timer, norefersub     | one of path, timer
            Route                    | sip:first.example, sip:second.example | sip:second.example, sip:first.example
            User-Agent               | contains (test)                    | contains (Test)
            User-Agent               | "Example/1.0 (test)"               | "present"
            From                     | <sip:%61nn@MCX.example>            | sip:Ann@mcx.example
            Contact;+g.3gpp.icsi-ref | contains urn:urn-7:b               | urn:urn-7:b
            Content-Type             | Multipart/Mixed                    | application/sdp
            body                     | contains application/sdp           | application/sdp
            info/session-type        | private                            | Private
            sdp/audio/rtpmap         | contains amr-wb/16000              | contains 98 AMR-WB/16000
            sdp/control/address      | ::0:1                              | 127.0.0.1
            """)
    void eachFormHoldsAndFailsWhereItShould(String element, String holding, String failing) {
        assertTrue(RICH.holds(element, holding));
        assertFalse(RICH.holds(element, failing));
    }

    @Test
    void aSecondDifferentValueIsNeverOverlooked() {
        Reading twice = Reading.of(SipTexts.request("Expires: 0", "Expires: 1"));
        for (String cell : List.of("0", "1", "is not 1", "one of 0, 2", "matches 0")) {
            assertFalse(twice.holds("Expires", cell), cell);
        }
    }

    @Test
    void namesStandForTheirValuesUnlessQuoted() {
        Function<String, Optional<String>> names = name -> switch (name) {
            case "px_A" -> Optional.of("a, b");
            case "px_Z" -> throw new InputException("There is no px_Z.");
            default -> Optional.empty();
        };
        Row row = Row.parse("Subject", "one of px_A, \"px_A\", c", names);
        assertTrue(row.matcher().matches(List.of("a, b", "px_A", "c")));
        assertFalse(row.matcher().matches(List.of("a")));
        assertEquals("a, b", Row.parse("Subject", "px_A", names).expected());
        assertEquals("Subject: There is no px_Z.", refusal(() -> Row.parse("subject", "px_Z", names)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Subject       | ''                | Subject: A value is missing. For an empty one, write "".
            Subject       | is not            | A value is missing after "is not".
            Subject       | absent            | Did you mean "not present"?
            Subject       | is not presnt     | Did you mean "not present"?
            Subject       | not presnt        | Did you mean "not present"?
            Subject       | not 5             | Did you mean "is not"?
            Subject       | contain x         | Did you mean "contains"?
            Subject       | one of a,,b       | has an empty item
            Subject       | matches (         | "(" is not a regular expression: Unclosed group.
            Expires       | is not soon       | Expires holds a number, so it is never "soon".
            Answer-Mode   | is not Auto;require | Give each a row of its own, such as Answer-Mode;require.
            Contact;audio | true              | holds no value
            info/alert-ind | is not yes       | holds true or false
            signalling/disposition-request | is not DELIVRY | must be one of DELIVERY, READ, DELIVERY AND READ
            signalling/message-type | does not contain SDS NOTIFICATON | must be one of
            control/duration | is not long    | must be a number from 0 to 65535
            """)
    void aCellThatCouldOnlyMisleadIsRefused(String element, String cell, String says) {
        String message = refusal(() -> row(element, cell).matcher());
        assertTrue(message.contains(says), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Expires           | one of 1, 2 | the server cannot send "one of 1, 2"
            Expires           | any         | the server cannot send "any"
            info/request-uri  | present     | the server needs a value to send, a URI
            pidf/affiliation  | sip:g@h     | has no value of its own
            Event;id          | 1           | Set Event first
            sdp/video/i       | x           | Set sdp/video first
            sdp/audio/port    | not present | cannot be left out by itself
            Request-URI       | not present | needs one Request-URI
            method            | BYE         | chosen by the step
            body              | text/html   | it has no text/html
            """)
    void aRowThatCannotBeSentIsRefused(String element, String cell, String says) {
        String message = refusal(() -> RICH.with(element, cell));
        assertTrue(message.contains(says), message);
    }

    @Test
    void aPatternThatWouldRunForEverIsStopped() {
        List<String> text = List.of("a".repeat(20_000));
        for (String regex : List.of("(.*a){12}b", "(a|aa)*b")) {
            assertTrue(
                    refusal(() -> row("Subject", "matches " + regex).matcher().matches(text))
                            .contains("takes too long"));
            assertFalse(Expect.matches(Pattern.compile(regex)).matches(text));
        }
        assertTrue(row("Subject", "matches a+").matcher().matches(text));
    }

    @Test
    void anOptionalElementMayBeAbsentButNotWrongOrFlawed() {
        var matcher = Expect.optional(Expect.is(Element.named("Expires"), "1"));
        assertEquals("1, if present", matcher.toString());
        assertTrue(matcher.matches(List.of()));
        assertTrue(matcher.matches(List.of("01")));
        assertFalse(matcher.matches(List.of("2")));
        assertFalse(matcher.matches(List.of(Flaw.of("why"))));
    }
}
