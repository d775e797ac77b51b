package org.mcxbdd.codec.mikey;

import java.util.Map;
import org.mcxbdd.codec.Bytes;

/** One payload of a MIKEY-SAKKE message. */
public sealed interface Payload {
    /** T (RFC 3830 6.6). */
    record Timestamp(int type, Bytes value) implements Payload {
        public static final int NTP_UTC = 0;
        static final int NUMBER = 5;
    }

    /** RAND (RFC 3830 6.11). */
    record Rand(Bytes value) implements Payload {
        static final int NUMBER = 11;
    }

    /** IDR (RFC 6043 6.6). */
    record Identity(int role, int type, Bytes value) implements Payload {
        public static final int INITIATOR = 1;
        public static final int RESPONDER = 2;
        public static final int INITIATOR_KMS = 6;
        public static final int RESPONDER_KMS = 7;

        /** With this role and the next, a sender that hides identities gives the UID in place of the URI. */
        public static final int INITIATOR_UID = 8;

        public static final int RESPONDER_UID = 9;
        public static final int URI = 1;
        static final int NUMBER = 14;

        public static Identity uri(int role, String uri) {
            return new Identity(role, URI, Bytes.ofUtf8(uri));
        }
    }

    /** SP (RFC 3830 6.10): the value of each parameter, by its type. */
    record Policy(int number, int protocol, Map<Integer, Bytes> parameters) implements Payload {
        static final int NUMBER = 10;
    }

    /** The encapsulated key (RFC 6509 4.2). */
    record Sakke(int parameterSet, int idScheme, Bytes data) implements Payload {
        public static final int PARAMETER_SET_1 = 1;
        public static final int HASHED_UID = 2;
        static final int NUMBER = 26;
    }

    /** A general extension (RFC 3830 6.15). */
    record Extension(int type, Bytes data) implements Payload {
        public static final int KEY_PARAMETERS = 7;
        static final int NUMBER = 21;
    }

    /** SIGN (RFC 3830 6.5), which ends a message and covers all that precedes its value. */
    record Signature(int type, Bytes value) implements Payload {
        public static final int ECCSI = 2;
        static final int NUMBER = 4;
    }

    /** ID or CERT (RFC 3830 6.7), which MIKEY-SAKKE allows and TS 33.180 does not use. */
    record Other(int number, int type, Bytes data) implements Payload {
        static final int ID = 6;
        static final int CERT = 7;
    }
}
