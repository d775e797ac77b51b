package org.mcxbdd.codec.mikey;

import java.util.List;
import org.mcxbdd.codec.Bytes;

/** Writes the payloads that TS 36.579-1 5.5.9.1 puts into an I_MESSAGE. */
final class MikeyWriter {
    static final int VERSION = 1;

    private static final int ECCSI_LENGTH = 129;

    /** A payload without its first octet, which names the next one. */
    private record Written(int number, Bytes rest) {}

    private MikeyWriter() {}

    /** The whole message but the value of its signature. */
    static Bytes upToSignature(Bytes csbId, List<Payload> payloads) {
        Bytes message = octets(VERSION, MikeyHeader.SAKKE_MESSAGE);
        Bytes pending = octets(MikeyHeader.PRF_HMAC_SHA_256).plus(csbId).plus(octets(0, MikeyHeader.EMPTY_MAP));
        for (Payload payload : payloads) {
            Written written = write(payload);
            message = message.plus(octets(written.number())).plus(pending);
            pending = written.rest();
        }
        return message.plus(octets(Payload.Signature.NUMBER))
                .plus(pending)
                .plus(octets(Payload.Signature.ECCSI << 4, ECCSI_LENGTH));
    }

    private static Written write(Payload payload) {
        if (payload instanceof Payload.Timestamp time) {
            return new Written(Payload.Timestamp.NUMBER, octets(time.type()).plus(time.value()));
        }
        if (payload instanceof Payload.Rand rand) {
            return new Written(
                    Payload.Rand.NUMBER, octets(rand.value().length()).plus(rand.value()));
        }
        if (payload instanceof Payload.Identity id) {
            return sized(Payload.Identity.NUMBER, octets(id.role(), id.type()), id.value());
        }
        if (payload instanceof Payload.Sakke sakke) {
            return sized(Payload.Sakke.NUMBER, octets(sakke.parameterSet(), sakke.idScheme()), sakke.data());
        }
        if (payload instanceof Payload.Extension extension) {
            return sized(Payload.Extension.NUMBER, octets(extension.type()), extension.data());
        }
        throw new IllegalArgumentException("This payload is only ever read: " + payload);
    }

    private static Written sized(int number, Bytes fields, Bytes value) {
        return new Written(
                number, fields.plus(octets(value.length() >> 8, value.length())).plus(value));
    }

    private static Bytes octets(int... values) {
        byte[] octets = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            octets[i] = (byte) values[i];
        }
        return Bytes.of(octets);
    }
}
