package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mikey.MikeyHeader;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mikey.Payload;

/** A MIKEY message payload by payload: the octets of each value, and what they are. */
final class MikeyText {
    private MikeyText() {}

    static String of(MikeyMessage message) {
        List<String> rows = new ArrayList<>();
        message.header().ifPresent(header -> rows.add(header(header)));
        message.payloads().forEach(payload -> rows.add(payload(payload)));
        return String.join("\n", rows);
    }

    private static String header(MikeyHeader header) {
        return Dump.field(
                header.csbId(),
                "HDR",
                "CSB ID; version " + header.version() + ", data type " + header.dataType() + ", V "
                        + (header.verify() ? 1 : 0) + ", PRF " + header.prf() + ", " + header.sessionCount()
                        + " crypto sessions, map type " + header.mapType());
    }

    private static String payload(Payload payload) {
        if (payload instanceof Payload.Timestamp time) {
            return Dump.field(time.value(), "T", "type " + time.type());
        }
        if (payload instanceof Payload.Rand rand) {
            return Dump.field(rand.value(), "RAND", rand.value().length() + " octets");
        }
        if (payload instanceof Payload.Identity identity) {
            boolean isText = identity.role() != Payload.Identity.INITIATOR_UID
                    && identity.role() != Payload.Identity.RESPONDER_UID;
            String about = role(identity.role()) + ", type " + identity.type();
            return Dump.field(
                    identity.value(),
                    "IDR",
                    isText ? about + ", " + identity.value().utf8() : about);
        }
        if (payload instanceof Payload.Policy policy) {
            String parameters = new TreeMap<>(policy.parameters()).toString();
            return Dump.field(
                    Bytes.EMPTY,
                    "SP",
                    "policy " + policy.number() + ", protocol " + policy.protocol() + ", " + parameters);
        }
        if (payload instanceof Payload.Sakke sakke) {
            return Dump.field(
                    sakke.data(), "SAKKE", "parameter set " + sakke.parameterSet() + ", ID scheme " + sakke.idScheme());
        }
        if (payload instanceof Payload.Extension extension) {
            return Dump.field(extension.data(), "general extension", "type " + extension.type());
        }
        if (payload instanceof Payload.Signature signature) {
            return Dump.field(signature.value(), "SIGN", "type " + signature.type());
        }
        Payload.Other other = (Payload.Other) payload;
        return Dump.field(other.data(), "payload " + other.number(), "type " + other.type());
    }

    private static String role(int role) {
        return switch (role) {
            case Payload.Identity.INITIATOR -> "initiator";
            case Payload.Identity.RESPONDER -> "responder";
            case Payload.Identity.INITIATOR_KMS -> "initiator's KMS";
            case Payload.Identity.RESPONDER_KMS -> "responder's KMS";
            case Payload.Identity.INITIATOR_UID -> "initiator's UID";
            case Payload.Identity.RESPONDER_UID -> "responder's UID";
            default -> "role " + role;
        };
    }
}
