package org.mcxbdd.server;

import java.time.Instant;
import java.util.List;
import org.mcxbdd.codec.mcdata.McdataField;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mcdata.McdataType;
import org.mcxbdd.codec.mime.Part;

/** The binary parts of the server's short data messages, the same on the signalling and the media plane. */
final class ShortData {
    private static final String ID = "01010101-0101-0101-0101-010101010101";

    private ShortData() {}

    /** Tables 5.5.3.8.2-1 and 5.5.3.9.2-2. */
    static List<Part> message() {
        McdataMessage signalling =
                stamped(McdataType.SDS_SIGNALLING_PAYLOAD, ID, ID).with(McdataField.DISPOSITION_REQUEST, "DELIVERY");
        McdataMessage payload = McdataMessage.of(McdataType.DATA_PAYLOAD).with(McdataField.TEXT, "Test");
        return List.of(
                Part.of(McdataMessage.SIGNALLING_TYPE, signalling.bytes()),
                Part.of(McdataMessage.PAYLOAD_TYPE, payload.bytes()));
    }

    /** Table 5.5.3.8.4-1. */
    static Part delivered(McdataMessage sds) {
        McdataMessage notification = stamped(
                        McdataType.SDS_NOTIFICATION,
                        sds.values(McdataField.CONVERSATION_ID).stream()
                                .findFirst()
                                .orElse(ID),
                        sds.values(McdataField.MESSAGE_ID).stream().findFirst().orElse(ID))
                .with(McdataField.NOTIFICATION_TYPE, "DELIVERED");
        return Part.of(McdataMessage.SIGNALLING_TYPE, notification.bytes());
    }

    private static McdataMessage stamped(McdataType type, String conversation, String message) {
        return McdataMessage.of(type)
                .with(McdataField.DATE_TIME, Long.toString(Instant.now().getEpochSecond()))
                .with(McdataField.CONVERSATION_ID, conversation)
                .with(McdataField.MESSAGE_ID, message);
    }
}
