package org.mcxbdd.security.xml;

import static org.mcxbdd.codec.mcdata.McdataMessage.PAYLOAD_TYPE;
import static org.mcxbdd.codec.mcdata.McdataMessage.SIGNALLING_TYPE;
import static org.mcxbdd.security.Problem.Kind.CANNOT_DECRYPT;
import static org.mcxbdd.security.Problem.Kind.IN_CLEAR;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.WRONG_KEY_ID;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.keys.ProtectedPayload;

/**
 * Protects MCData parts (TS 36.579-1 5.5.3.10). Signalling goes whole under the CSK, and a group's data whole under the
 * GMK. One-to-one data keeps its type and count in clear, and has its payloads under the PCK.
 */
final class McdataProtection {
    private static final int PROTECTED = 0x40;
    private static final int AUTHENTICATED = 0x80;
    private static final int DATA_PAYLOAD = 3;
    private static final int SECURITY_PARAMETERS_IE = 0x7a;
    private static final int TYPE_AND_COUNT = 2;
    private static final int KEY = 16;

    private McdataProtection() {}

    static Part protect(Part part, BodyKeys keys) {
        Bytes message = part.content();
        if (!isMcdata(part)) {
            return part;
        }
        Key key = keyOf(part, keys)
                .orElseThrow(() -> new IllegalArgumentException("An MCData payload needs a GMK or a PCK"));
        int clear = isPck(key) ? Math.min(TYPE_AND_COUNT, message.length()) : 0;
        Bytes sealed = ProtectedPayload.seal(
                isPck(key) ? SECURITY_PARAMETERS_IE : message.at(0) | PROTECTED,
                key.id(),
                key.payloadKey(KEY),
                message.slice(clear, message.length()),
                Instant.now());
        return part.withContent(message.slice(0, clear).plus(sealed));
    }

    static Part open(Part part, BodyKeys keys, List<Problem> problems) {
        if (!isMcdata(part)) {
            return part;
        }
        Opened<Bytes> opened = open(part.content(), keyOf(part, keys), part.type());
        problems.addAll(opened.problems());
        return opened.value().map(part::withContent).orElse(part);
    }

    private static Opened<Bytes> open(Bytes message, Optional<Key> key, String place) {
        boolean whole = (message.at(0) & PROTECTED) != 0;
        boolean inner = message.length() > TYPE_AND_COUNT
                && message.at(0) == DATA_PAYLOAD
                && message.at(TYPE_AND_COUNT) == SECURITY_PARAMETERS_IE;
        if (!whole && !inner) {
            return Opened.failed(IN_CLEAR.at(place, "a protected message", "one in clear"));
        }
        Optional<ProtectedPayload> payload = whole ? ProtectedPayload.read(message) : innerPayload(message);
        if (payload.isEmpty() || (message.at(0) & AUTHENTICATED) != 0) {
            return Opened.failed(MALFORMED.at(place, "a protected payload of TS 33.180 8.5.4", "another form"));
        }
        Bytes named = payload.get().keyId();
        if (key.isEmpty() || !key.get().id().equals(named)) {
            String due = key.map(known -> known.id().hex()).orElse("a key that has been exchanged");
            return Opened.failed(WRONG_KEY_ID.at(place, due, named.hex()));
        }
        Optional<Bytes> plain =
                payload.get().open(key.get().payloadKey(payload.get().keyLength()));
        if (plain.isEmpty()) {
            return Opened.failed(
                    CANNOT_DECRYPT.at(place, "cipher text under key " + named, "some that it does not open"));
        }
        Bytes clear = whole ? plain.get() : message.slice(0, TYPE_AND_COUNT).plus(plain.get());
        if (inner != isPck(key.get())) {
            String due = inner ? "the whole message protected" : "only the payloads protected";
            return Opened.of(clear, MALFORMED.at(place, due, "the other form"));
        }
        return Opened.of(clear);
    }

    /** The suite lets the IEI stand for the message type. TS 24.282 has the IE as TLV-E around a whole message. */
    private static Optional<ProtectedPayload> innerPayload(Bytes message) {
        Bytes element = message.slice(TYPE_AND_COUNT, message.length());
        boolean sized = element.length() > 3 && Coding.toLong(element.slice(1, 3)) == element.length() - 3;
        return ProtectedPayload.read(element)
                .or(() -> sized ? ProtectedPayload.read(element.slice(3, element.length())) : Optional.empty());
    }

    private static boolean isMcdata(Part part) {
        return !part.content().isEmpty()
                && (part.type().equals(SIGNALLING_TYPE) || part.type().equals(PAYLOAD_TYPE));
    }

    private static Optional<Key> keyOf(Part part, BodyKeys keys) {
        return part.type().equals(SIGNALLING_TYPE) ? Optional.of(keys.csk()) : keys.payloadKey();
    }

    private static boolean isPck(Key key) {
        return Key.Purpose.of(key.id()).equals(Optional.of(Key.Purpose.PCK));
    }
}
