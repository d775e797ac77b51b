package org.mcxbdd.security;

import org.mcxbdd.codec.binary.Coding;

/**
 * Something wrong with protected input or with a request to a security service, in the terms of a finding. It holds no
 * password, token or key.
 *
 * @param place the part, element, parameter or payload at fault
 */
public record Problem(Kind kind, String place, String expected, String actual) {
    /** The {@code actual} of something that is absent. */
    public static final String ABSENT = "not present";

    /** What sort of thing is wrong. */
    public enum Kind {
        /** It cannot be read, or lacks something that the next step needs. */
        MALFORMED,
        /** Sensitive content is not encrypted. */
        IN_CLEAR,
        /** Content is encrypted that the official test suite expects in clear. */
        NEEDLESSLY_ENCRYPTED,
        /** It names another key than the one in force. */
        WRONG_KEY_ID,
        CANNOT_DECRYPT,
        MISSING_SIGNATURE,
        BAD_SIGNATURE,
        /** A signature refers to no part of the body. */
        STRAY_SIGNATURE,
        /** It names another user, server or KMS than the one that is due. */
        WRONG_IDENTITY,
        /** An SRTCP index came twice. */
        REPLAYED,
        /** No service lives at this path, or it has no such document or file. */
        NOT_FOUND,
        WRONG_METHOD,
        /** A parameter is absent, repeated or has a value that cannot be served. */
        BAD_PARAMETER,
        WRONG_CLIENT_ID,
        WRONG_REDIRECT_URI,
        /** Credentials came before any authentication request. */
        NO_LOGIN_IN_PROGRESS,
        WRONG_CREDENTIALS,
        /** The authorisation code was never issued, or has run out. */
        UNKNOWN_CODE,
        REUSED_CODE,
        WRONG_PKCE_VERIFIER,
        MISSING_TOKEN,
        /** This server did not issue the token for this use. */
        FOREIGN_TOKEN,
        EXPIRED_TOKEN,
        INSUFFICIENT_SCOPE,
        STORAGE_FULL;

        /** For a rule id, such as {@code wrong-pkce-verifier}. */
        public String id() {
            return Coding.kebab(this);
        }

        public Problem at(String place, String expected, String actual) {
            return new Problem(this, place, expected, actual);
        }
    }

    @Override
    public String toString() {
        return place + ": expected " + expected + ", got " + actual;
    }
}
