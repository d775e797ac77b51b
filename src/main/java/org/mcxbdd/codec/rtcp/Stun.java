package org.mcxbdd.codec.rtcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.zip.CRC32;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.binary.Coding;

/** Answers connectivity checks as an ICE-lite agent does (RFC 8445 7.3, RFC 5389). */
public final class Stun {
    private static final int HEADER = 20;
    private static final Bytes COOKIE = Bytes.ofHex("2112a442");
    private static final long FINGERPRINT_MASK = 0x5354554eL;

    private static final int BINDING_REQUEST = 0x0001;
    private static final int BINDING_INDICATION = 0x0011;
    private static final int BINDING_SUCCESS = 0x0101;
    private static final int BINDING_ERROR = 0x0111;

    private static final int USERNAME = 0x0006;
    private static final int MESSAGE_INTEGRITY = 0x0008;
    private static final int ERROR_CODE = 0x0009;
    private static final int XOR_MAPPED_ADDRESS = 0x0020;
    private static final int FINGERPRINT = 0x8028;

    private Stun() {}

    /**
     * The response to a Binding request; empty for any other datagram.
     *
     * @param icePassword our {@code a=ice-pwd}; empty where the SDP has none, and then no credentials are asked for
     */
    public static Optional<Bytes> answer(Bytes request, InetSocketAddress source, String icePassword) {
        if (!isStun(request) || word(request, 0) != BINDING_REQUEST) {
            return Optional.empty();
        }
        int fingerprint = find(request, FINGERPRINT);
        if (fingerprint >= 0 && !withFingerprint(request.slice(0, fingerprint)).equals(request)) {
            return Optional.empty();
        }
        Bytes success = append(header(BINDING_SUCCESS, request), XOR_MAPPED_ADDRESS, mapped(source, request));
        if (icePassword.isEmpty()) {
            return Optional.of(withFingerprint(success));
        }
        int integrity = find(request, MESSAGE_INTEGRITY);
        if (integrity < 0 || find(request, USERNAME) < 0) {
            return Optional.of(error(request, 400, "Bad Request"));
        }
        Bytes signed = withIntegrity(request.slice(0, integrity), icePassword);
        Bytes due = signed.slice(integrity, signed.length());
        Bytes given = request.slice(integrity, Math.min(signed.length(), request.length()));
        return Optional.of(
                MessageDigest.isEqual(due.toArray(), given.toArray())
                        ? withFingerprint(withIntegrity(success, icePassword))
                        : error(request, 401, "Unauthorized"));
    }

    static Optional<String> summary(Bytes datagram) {
        if (!isStun(datagram)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (word(datagram, 0)) {
                    case BINDING_REQUEST -> "STUN Binding request";
                    case BINDING_INDICATION -> "STUN Binding indication";
                    case BINDING_SUCCESS -> "STUN Binding response";
                    case BINDING_ERROR -> "STUN Binding error";
                    default -> "STUN";
                });
    }

    private static boolean isStun(Bytes datagram) {
        return datagram.length() >= HEADER
                && datagram.at(0) >> 6 == 0
                && datagram.length() % 4 == 0
                && word(datagram, 2) == datagram.length() - HEADER
                && datagram.slice(4, 8).equals(COOKIE);
    }

    /** The offset of the first attribute of this type, or -1. */
    private static int find(Bytes message, int type) {
        for (int at = HEADER; at < message.length(); at += 4 + WireField.padded(word(message, at + 2))) {
            if (word(message, at) == type) {
                return at;
            }
        }
        return -1;
    }

    private static Bytes header(int type, Bytes request) {
        return Coding.octets(type << 16, 4).plus(request.slice(4, HEADER));
    }

    private static Bytes error(Bytes request, int code, String reason) {
        Bytes value = Coding.octets(((code / 100) << 8) | (code % 100), 4).plus(Bytes.ofUtf8(reason));
        return withFingerprint(append(header(BINDING_ERROR, request), ERROR_CODE, value));
    }

    private static Bytes mapped(InetSocketAddress source, Bytes request) {
        byte[] address = source.getAddress().getAddress();
        for (int i = 0; i < address.length; i++) {
            address[i] = (byte) (address[i] ^ request.at(4 + i));
        }
        return Coding.octets(address.length == 4 ? 1 : 2, 2)
                .plus(Coding.octets(source.getPort() ^ word(COOKIE, 0), 2))
                .plus(Bytes.of(address));
    }

    static Bytes withIntegrity(Bytes message, String password) {
        try {
            Mac mac = Mac.getInstance("HmacSHA1");
            mac.init(new SecretKeySpec(password.getBytes(UTF_8), "HmacSHA1"));
            Bytes covered = lengthened(message, 4 + mac.getMacLength());
            return append(message, MESSAGE_INTEGRITY, Bytes.of(mac.doFinal(covered.toArray())));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java platform has HMAC-SHA1", e);
        }
    }

    static Bytes withFingerprint(Bytes message) {
        CRC32 crc = new CRC32();
        crc.update(lengthened(message, 8).buffer());
        return append(message, FINGERPRINT, Coding.octets(crc.getValue() ^ FINGERPRINT_MASK, 4));
    }

    private static Bytes append(Bytes message, int type, Bytes value) {
        int padded = WireField.padded(value.length());
        return lengthened(message, 4 + padded)
                .plus(Coding.octets(type, 2))
                .plus(Coding.octets(value.length(), 2))
                .plus(value)
                .plus(Bytes.of(new byte[padded - value.length()]));
    }

    /** The message with a header that already counts the attribute to come. */
    private static Bytes lengthened(Bytes message, int more) {
        return message.slice(0, 2)
                .plus(Coding.octets(message.length() - HEADER + more, 2))
                .plus(message.slice(4, message.length()));
    }

    private static int word(Bytes bytes, int at) {
        return (bytes.at(at) << 8) | bytes.at(at + 1);
    }
}
