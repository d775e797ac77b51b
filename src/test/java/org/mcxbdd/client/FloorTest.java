package org.mcxbdd.client;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcxbdd.client.Rig.GROUP;
import static org.mcxbdd.client.Rig.sdpOf;
import static org.mcxbdd.environment.Service.MCPTT;
import static org.mcxbdd.environment.Service.MCVIDEO;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcxbdd.codec.rtcp.ControlField;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.rtcp.ControlType;

class FloorTest {
    private static Rig inCall(String floor, String answer, String... settings) throws Exception {
        Rig rig = Rig.registered(MCPTT, settings);
        rig.act("start-call", "group=" + GROUP, "floor=" + floor);
        rig.acceptInvite(answer);
        return rig;
    }

    @Test
    void repeatsALostRequestAndAcknowledgesTheGrant() throws Exception {
        try (Rig rig = inCall("explicit", "mc_priority=3")) {
            rig.act("request-floor");
            assertEquals(
                    rig.expect(ControlType.FLOOR_REQUEST).bytes(),
                    rig.expect(ControlType.FLOOR_REQUEST).bytes());
            rig.send(ControlMessage.of(ControlType.FLOOR_GRANTED, 1).withAck(true));
            assertEquals(List.of("1"), rig.expect(ControlType.FLOOR_ACK).values(ControlField.MESSAGE_TYPE));
            assertTrue(rig.ask("floor-granted"));
            assertFalse(rig.ask("floor-granted"), "news is told once");
        }
    }

    @Test
    void releasesARevokedFloorAndIsThenDeniedIt() throws Exception {
        try (Rig rig = inCall("implicit", "mc_implicit_request;mc_granted")) {
            assertTrue(rig.ask("floor-granted"));
            rig.send(ControlType.FLOOR_REVOKE);
            rig.expect(ControlType.FLOOR_RELEASE);
            rig.send(ControlType.FLOOR_TAKEN);
            assertTrue(rig.ask("floor-revoked"));

            rig.act("request-floor");
            rig.expect(ControlType.FLOOR_REQUEST);
            rig.send(ControlType.FLOOR_TAKEN);
            rig.send(ControlType.FLOOR_DENY);
            assertTrue(rig.ask("floor-denied"));
        }
    }

    @Test
    void keepsAFloorWhoseGrantOvertookTheAnswerToItsLastRelease() throws Exception {
        try (Rig rig = inCall("implicit", "mc_implicit_request;mc_granted")) {
            rig.act("release-floor");
            rig.expect(ControlType.FLOOR_RELEASE);
            rig.act("request-floor");
            rig.expect(ControlType.FLOOR_REQUEST);
            rig.send(ControlType.FLOOR_GRANTED);
            rig.send(ControlMessage.of(ControlType.FLOOR_IDLE, 1)
                    .with(ControlField.SEQUENCE_NUMBER, "1")
                    .withAck(true));
            rig.expect(ControlType.FLOOR_ACK);
            assertTrue(rig.ask("floor-granted"));
        }
    }

    @Test
    void keepsItsFloorWhenAnOlderFloorIdleComesLate() throws Exception {
        try (Rig rig = inCall("explicit", "mc_priority=3")) {
            ControlMessage idle = ControlMessage.of(ControlType.FLOOR_IDLE, 1).withAck(true);
            rig.send(idle.with(ControlField.SEQUENCE_NUMBER, "0"));
            rig.expect(ControlType.FLOOR_ACK);
            rig.act("request-floor");
            rig.expect(ControlType.FLOOR_REQUEST);
            rig.send(ControlType.FLOOR_GRANTED);
            rig.send(idle.with(ControlField.SEQUENCE_NUMBER, "65535"));
            rig.expect(ControlType.FLOOR_ACK);
            rig.act("release-floor");
            rig.expect(ControlType.FLOOR_RELEASE);
        }
    }

    @Test
    void waitsInTheQueueUntilItIsGranted() throws Exception {
        try (Rig rig = inCall("explicit", "mc_queueing", "ics.pc_MCPTT_FloorRequestQueueing=true")) {
            rig.act("request-floor");
            assertEquals(
                    List.of("0x8400"), rig.expect(ControlType.FLOOR_REQUEST).values(ControlField.FLOOR_INDICATOR));
            rig.send(ControlType.FLOOR_QUEUE_POSITION_INFO);
            assertTrue(rig.ask("floor-queued"));
            rig.act("ask-queue-position");
            rig.expect(ControlType.FLOOR_QUEUE_POSITION_REQUEST);
            rig.send(ControlType.FLOOR_QUEUE_POSITION_INFO);
            assertTrue(rig.ask("queue-position"));
            rig.send(ControlType.FLOOR_GRANTED);
            assertTrue(rig.ask("floor-granted"));
        }
    }

    @Test
    void acknowledgesTransmissionGranted() throws Exception {
        try (Rig rig = Rig.registered(MCVIDEO)) {
            rig.act("start-call", "group=" + GROUP, "floor=implicit");
            assertTrue(sdpOf(rig.acceptInvite("mc_implicit_request"))
                    .media("video")
                    .isPresent());
            rig.send(ControlMessage.of(ControlType.TRANSMISSION_GRANTED, 1).withAck(true));
            assertEquals(
                    List.of("4d4356310000"),
                    rig.expect(ControlType.TRANSMISSION_CONTROL_ACK).values(ControlField.MESSAGE_NAME));
            assertTrue(rig.ask("floor-granted"));
        }
    }
}
