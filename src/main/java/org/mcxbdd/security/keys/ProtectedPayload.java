package org.mcxbdd.security.keys;

import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;
import org.mcxbdd.security.Crypto;
import org.mcxbdd.security.Octets;

/**
 * The MCData protected payload message (TS 33.180 8.5.4), in the coding of the official test suite: type (1), time (5),
 * payload id (4), sequence number (1), algorithm (1), IV (16), key id (4), then a Payload IE with the cipher text.
 *
 * @param head all that precedes the Payload IE, which is the associated data
 * @param sealed cipher text and tag
 */
public record ProtectedPayload(Bytes head, Bytes sealed) {
    private static final int PAYLOAD_IE = 0x78;
    private static final int BINARY = 2;
    private static final int AES_128_GCM = 1;
    private static final int AES_256_GCM = 2;
    private static final int ALGORITHM_AT = 11;
    private static final int IV = 16;
    private static final int KEY_ID = 4;
    private static final int HEAD = ALGORITHM_AT + 1 + IV + KEY_ID;

    /** Encrypts with AES-128-GCM. */
    public static Bytes seal(int messageType, Bytes keyId, Bytes cipherKey, Bytes plain, Instant now) {
        Bytes iv = Crypto.random(IV);
        Bytes head = Octets.join(
                Coding.octets(messageType, 1),
                Coding.octets(now.getEpochSecond(), 5),
                Coding.octets(0, 5),
                Coding.octets(AES_128_GCM, 1),
                iv,
                keyId);
        Bytes content = Coding.octets(BINARY, 1).plus(Crypto.seal(cipherKey, iv, head, plain));
        return Octets.join(head, Coding.octets(PAYLOAD_IE, 1), Octets.withLength(content));
    }

    /** Also reads a head one octet longer: the signalling algorithm, which the suite leaves out, precedes the IV. */
    public static Optional<ProtectedPayload> read(Bytes message) {
        return IntStream.of(HEAD, HEAD + 1)
                .filter(at -> isPayloadAt(message, at))
                .mapToObj(at -> new ProtectedPayload(message.slice(0, at), message.slice(at + 4, message.length())))
                .filter(payload -> payload.algorithm() == AES_128_GCM || payload.algorithm() == AES_256_GCM)
                .findFirst();
    }

    private static boolean isPayloadAt(Bytes message, int at) {
        return message.length() >= at + 4
                && message.at(at) == PAYLOAD_IE
                && Coding.toLong(message.slice(at + 1, at + 3)) == message.length() - at - 3;
    }

    public Bytes keyId() {
        return Octets.last(head, KEY_ID);
    }

    /** The length of key that its algorithm takes, in octets. */
    public int keyLength() {
        return algorithm() == AES_128_GCM ? 16 : 32;
    }

    public Optional<Bytes> open(Bytes cipherKey) {
        return Crypto.open(cipherKey, Octets.last(head, IV + KEY_ID).slice(0, IV), head, sealed);
    }

    private int algorithm() {
        return head.at(ALGORITHM_AT);
    }
}
