package org.mcxbdd.client;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mcxbdd.client.Rig.GROUP;
import static org.mcxbdd.client.Rig.USER_B;
import static org.mcxbdd.environment.Service.MCDATA;
import static org.mcxbdd.environment.Service.MCPTT;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.client.io.Protection;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.keys.KeyDomain;
import org.mcxbdd.security.keys.KeyMessages;
import org.mcxbdd.security.srtcp.Srtcp;
import org.mcxbdd.security.xml.BodyKeys;
import org.mcxbdd.security.xml.BodyProtection;

class KeysTest {
    private static final Environment SECURE = Environments.load("reference-secure", List.of());
    private static final Part HELLO = Part.of(McdataMessage.PAYLOAD_TYPE, Bytes.ofHex("03 01 78 0006 01 48656c6c6f"));

    private final Key csk = Key.generate(Key.Purpose.CSK);

    private Keys keys(Service service) {
        Keys keys = new Keys(SECURE, service);
        keys.useCsk(csk);
        return keys;
    }

    private static Body from(String sender) {
        return Body.mixed(
                List.of(new Info(MCDATA).with(Field.CALLING_USER, sender).part()));
    }

    @Test
    void aBodyInClearOrUnderAnotherCskIsRefusedUntilProtectionIsSwitchedOff() {
        Keys keys = keys(MCDATA);
        Body sealed = keys.bodies().seal(from(USER_B));
        assertThat(sealed.encode().content().utf8(), not(containsString(USER_B)));
        assertEquals(
                Optional.of(USER_B),
                Info.in(keys.bodies().open(sealed).orElseThrow(), MCDATA).get(Field.CALLING_USER));
        assertEquals(Optional.empty(), keys.bodies().open(from(USER_B)));

        keys.useCsk(Key.generate(Key.Purpose.CSK));
        assertEquals(Optional.empty(), keys.bodies().open(sealed));
        keys.protectXml(false);
        assertEquals(Optional.of(from(USER_B)), keys.bodies().open(from(USER_B)));
    }

    @Test
    void dataOpensOnlyUnderAPckFromTheUserWhoSentIt() {
        String user = SECURE.ixit().get(Identity.USER_A, MCDATA);
        KeyDomain domain = new KeyDomain("kms.invalid", Instant.now());
        Keys keys = keys(MCDATA);
        keys.provision(domain.keysOf(user));
        Key pck = Key.generate(Key.Purpose.PCK);
        Part mikey = KeyMessages.seal(pck, domain.keysOf(USER_B), user, Instant.now())
                .part();
        BodyKeys server = new BodyKeys(user, csk).withPayloadKey(pck);

        Body honest = BodyProtection.protect(from(USER_B).with(HELLO).with(mikey), server);
        assertEquals(Optional.of(HELLO), keys.bodies().open(honest).flatMap(body -> body.part(HELLO.type())));
        Body mismatched =
                BodyProtection.protect(from("sip:c@mcx.invalid").with(HELLO).with(mikey), server);
        assertEquals(Optional.empty(), keys.bodies().open(mismatched));
    }

    @Test
    void dataForAGroupWaitsForItsKey() {
        assertThrows(NotYet.class, () -> keys(MCDATA).groupKey(GROUP));
    }

    @Test
    void aControlPacketOpensOnceAndUnderTheLatestCsk() {
        Keys keys = keys(MCPTT);
        Protection<Bytes> control = keys.control();
        Bytes idle = ControlMessage.of(ControlType.FLOOR_IDLE, 1).bytes();
        Bytes sealed = Srtcp.of(csk, MCPTT).protect(idle);
        assertEquals(Optional.empty(), control.open(idle));
        assertEquals(Optional.of(idle), control.open(sealed));
        assertEquals(Optional.empty(), control.open(sealed));

        Key downloaded = Key.generate(Key.Purpose.CSK);
        keys.useCsk(downloaded);
        assertEquals(
                Optional.of(idle),
                Srtcp.of(downloaded, MCPTT).open(control.seal(idle)).trusted());
    }
}
