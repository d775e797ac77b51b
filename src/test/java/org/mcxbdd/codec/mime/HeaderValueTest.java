package org.mcxbdd.codec.mime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HeaderValueTest {
    @Test
    void marksInsideQuotesAndBracketsDivideNothing() {
        List<HeaderValue> items =
                HeaderValue.parseList("\"A, \\\"<B>;\" <sip:a,b@h;lr>;tags=\"x,y;z\" , sip:c@h;tag=1");
        assertEquals(
                List.of("sip:a,b@h;lr", "sip:c@h"),
                items.stream().map(HeaderValue::uri).toList());
        assertEquals(Optional.of("x,y;z"), items.get(0).parameter("TAGS"));
        assertEquals(Optional.empty(), items.get(0).parameter("lr"));
        assertEquals(Optional.of("1"), items.get(1).parameter("tag"));
    }

    @Test
    void aParameterIsQuotedWhereItMustBeAndReadsBack() {
        HeaderValue value =
                HeaderValue.parse("x;a=1").with("A", "two \"words\" \\").with("flag", "");
        assertEquals("x;A=\"two \\\"words\\\" \\\\\";flag", value.toString());
        assertEquals(
                Optional.of("two \"words\" \\"),
                HeaderValue.parse(value.toString()).parameter("a"));
    }

    @Test
    void credentialsAreASchemeAndParametersBetweenCommas() {
        HeaderValue value = HeaderValue.parseCredentials("Digest  realm=\"a, b\" ,nonce = \"x=\"");
        assertEquals("Digest", value.main());
        assertEquals(
                List.of("a, b", "x="),
                value.parameters().stream().map(HeaderValue.Parameter::value).toList());
    }
}
