package org.mcxbdd.codec.mikey;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;

/** Follows the chain of payloads, in whatever order they come, until it ends or cannot be followed. */
final class MikeyReader {
    private static final int LAST = 0;
    private static final int MOST_PAYLOADS = 64;

    private final Bytes bytes;
    private final ByteBuffer in;
    private final List<Payload> payloads = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private Optional<MikeyHeader> header = Optional.empty();
    private int next;

    MikeyReader(Bytes bytes) {
        this.bytes = bytes;
        this.in = bytes.buffer();
    }

    MikeyMessage read() {
        try {
            header = Optional.of(header());
            while (next != LAST && faults.isEmpty()) {
                readPayload();
            }
            if (faults.isEmpty() && in.hasRemaining()) {
                fault(Fault.Kind.FRAMING, in.remaining() + " bytes follow the last payload");
            }
        } catch (BufferUnderflowException e) {
            String place = header.isEmpty() ? "the header" : "payload " + (payloads.size() + 1);
            fault(Fault.Kind.FRAMING, place + " is cut short");
        }
        return new MikeyMessage(bytes, header, payloads, faults);
    }

    private MikeyHeader header() {
        int version = octet();
        int dataType = octet();
        next = octet();
        int flagAndPrf = octet();
        Bytes csbId = take(in, 4);
        int count = octet();
        int mapType = octet();
        List<MikeyHeader.Session> sessions = new ArrayList<>();
        if (mapType == MikeyHeader.SRTP_MAP || mapType == MikeyHeader.GENERIC_MAP) {
            for (int n = 1; n <= count; n++) {
                sessions.add(mapType == MikeyHeader.SRTP_MAP ? srtpSession(n) : genericSession());
            }
        } else if (mapType != MikeyHeader.EMPTY_MAP) {
            fault(Fault.Kind.SYNTAX, "unknown CS ID map type " + mapType);
        }
        return new MikeyHeader(
                version, dataType, flagAndPrf > 0x7f, flagAndPrf & 0x7f, csbId, count, mapType, sessions);
    }

    /** RFC 3830 6.1.1: a policy, an SSRC and a rollover counter. */
    private MikeyHeader.Session srtpSession(int id) {
        return new MikeyHeader.Session(id, 0, List.of(take(in, 9).at(0)));
    }

    /** RFC 6043 6.1.1. The session data and the SPI at its end are skipped. */
    private MikeyHeader.Session genericSession() {
        int id = octet();
        int protocol = octet();
        List<Integer> policies = new ArrayList<>();
        for (int left = octet() & 0x7f; left > 0; left--) {
            policies.add(octet());
        }
        longValue();
        take(in, octet());
        return new MikeyHeader.Session(id, protocol, List.copyOf(policies));
    }

    private void readPayload() {
        int number = next;
        if (payloads.size() == MOST_PAYLOADS) {
            fault(Fault.Kind.LIMIT, "more than " + MOST_PAYLOADS + " payloads");
            return;
        }
        next = number == Payload.Signature.NUMBER ? LAST : octet();
        switch (number) {
            case Payload.Timestamp.NUMBER -> readTimestamp();
            case Payload.Rand.NUMBER -> payloads.add(new Payload.Rand(take(in, octet())));
            case Payload.Identity.NUMBER -> payloads.add(new Payload.Identity(octet(), octet(), longValue()));
            case Payload.Policy.NUMBER -> payloads.add(new Payload.Policy(octet(), octet(), parameters(longValue())));
            case Payload.Sakke.NUMBER -> payloads.add(new Payload.Sakke(octet(), octet(), longValue()));
            case Payload.Extension.NUMBER -> payloads.add(new Payload.Extension(octet(), longValue()));
            case Payload.Other.ID, Payload.Other.CERT -> payloads.add(new Payload.Other(number, octet(), longValue()));
            case Payload.Signature.NUMBER -> {
                int typeAndLength = Short.toUnsignedInt(in.getShort());
                payloads.add(new Payload.Signature(typeAndLength >> 12, take(in, typeAndLength & 0xfff)));
            }
            default -> fault(Fault.Kind.SYNTAX, "payload type " + number + " has no place in MIKEY-SAKKE");
        }
    }

    private void readTimestamp() {
        int type = octet();
        switch (type) {
            case 0, 1 -> payloads.add(new Payload.Timestamp(type, take(in, 8)));
            case 2, 3 -> payloads.add(new Payload.Timestamp(type, take(in, 4)));
            default -> fault(Fault.Kind.SYNTAX, "unknown timestamp type " + type);
        }
    }

    private static Map<Integer, Bytes> parameters(Bytes encoded) {
        ByteBuffer list = encoded.buffer();
        Map<Integer, Bytes> parameters = new LinkedHashMap<>();
        while (list.hasRemaining()) {
            parameters.put(Byte.toUnsignedInt(list.get()), take(list, Byte.toUnsignedInt(list.get())));
        }
        return Collections.unmodifiableMap(parameters);
    }

    private int octet() {
        return Byte.toUnsignedInt(in.get());
    }

    /** A value behind a length of two octets. */
    private Bytes longValue() {
        return take(in, Short.toUnsignedInt(in.getShort()));
    }

    private static Bytes take(ByteBuffer from, int length) {
        byte[] value = new byte[length];
        from.get(value);
        return Bytes.of(value);
    }

    private void fault(Fault.Kind kind, String detail) {
        faults.add(new Fault(kind, "MIKEY", detail));
    }
}
