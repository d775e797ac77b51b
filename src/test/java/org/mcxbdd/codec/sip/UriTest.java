package org.mcxbdd.codec.sip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcxbdd.codec.Bytes;

class UriTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    true  | sip:%61nn@h.example;transport=TCP | SIP:ann@H.Example;Transport=tcp
                    true  | sip:a@h;own=1                     | sip:a@h;other=2
                    true  | sip:a@h;lr;ttl=1                  | sip:a@h;ttl=1;%6CR
                    true  | sip:a@h?x=1&y=%32                 | sip:a@h?Y=2&x=1
                    true  | sip:a@[::1]:5060                  | sip:a@[0:0:0:0:0:0:0:1]:5060
                    true  | urn:uuid:ABC                      | URN:UUID:abc
                    true  | cid:a%40h                         | cid:a@h
                    true  | MSRP://H.example:1/id;TCP         | msrp://h.example:1/id;tcp
                    false | sip:Ann@h                         | sip:ann@h
                    false | sip:a@h                           | sips:a@h
                    false | sip:h                             | sip:a@h
                    false | sip:a:secret@h                    | sip:a@h
                    false | sip:a@h                           | sip:a@h:5060
                    false | sip:a@h                           | sip:a@h;transport=udp
                    false | sip:a@h                           | sip:a@h;method=BYE
                    false | sip:a@h                           | sip:a@h;ttl=1
                    false | sip:a@h;own=1                     | sip:a@h;own=2
                    false | sip:a@h?x=1&x=2                   | sip:a@h?x=2
                    false | sip:a%3Bb@h                       | sip:a;b@h
                    false | sip:%fe@h                         | sip:%ff@h
                    false | sip:a@h                           | a@h
                    false | msrp://h:1/ID;tcp                 | msrp://h:1/id;tcp
                    false | http://h/File                     | http://h/file
                    """)
    void urisCompareByMeaningInBothDirections(boolean same, String one, String other) {
        assertEquals(List.of(same, same), List.of(Uri.same(one, other), Uri.same(other, one)));
    }

    @Test
    void marksInTheUserPartStartNoParameterOrHeader() {
        Uri uri = Uri.parse("sip:a;b?c@h.example:5060;%6Dethod=BYE;lr?Subject=x%20y&body=%00%FF")
                .orElseThrow();
        assertEquals("sip:a;b?c@h.example:5060", uri.base());
        assertEquals(Optional.of("BYE"), uri.parameter("method"));
        assertEquals(Optional.of(""), uri.parameter("lr"));
        assertEquals(Optional.empty(), uri.parameter("b"));
        assertEquals(Optional.of("x y"), uri.headers().first("Subject"));
        assertEquals(Bytes.ofHex("00ff"), uri.body());
    }

    @Test
    void aParameterIsChangedInFrontOfTheHeaders() {
        Uri uri = Uri.parse("sip:a@h;lr;Method=BYE?x=1").orElseThrow();
        assertEquals("sip:a@h;lr;method=A%3BB?x=1", uri.withParameter("method", "A;B"));
        assertEquals("sip:a@h;Method=BYE?x=1", uri.withoutParameter("lr"));
    }
}
