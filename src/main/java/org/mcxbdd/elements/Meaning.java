package org.mcxbdd.elements;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.sip.Uri;

/** What kind of value an element holds, and so when two values are the same. */
enum Meaning {
    TEXT("text"),
    TOKEN("a token"),
    /** A name, number or identifier in the one form in which its binary codec writes it. */
    CODED("a coded value"),
    NUMBER("a number"),
    /** The value of a CSeq or an RAck. */
    NUMBERED("numbers and a method"),
    BOOLEAN("true or false"),
    URI("a URI"),
    /** A service identifier in a feature tag, where its colons are percent-encoded (TS 24.229 7.2A.8). */
    URN("a service URN"),
    MEDIA_TYPE("a media type"),
    /** The value of {@code a=rtpmap}. */
    CODEC("an encoding such as AMR-WB/16000"),
    FLAG("no value (it is present or not present)");

    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d{1,40}(?:\\.\\d{1,10})?");
    private static final Pattern LEADING_ZEROS = Pattern.compile("\\b0+(?=\\d)");
    private static final Pattern RTPMAP = Pattern.compile("(?:(\\d+) +)?([^\\s/]+/\\d+)(?:/(\\d+))?");

    private final String description;

    Meaning(String description) {
        this.description = description;
    }

    /** The meaning that a vocabulary file names, such as {@code media-type}. */
    static Meaning named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    String description() {
        return description;
    }

    boolean isText() {
        return this == TEXT || this == TOKEN || this == NUMBERED || this == URI || this == MEDIA_TYPE;
    }

    /** Whether the text has the form of such a value. */
    boolean admits(String value) {
        return switch (this) {
            case NUMBER -> number(value).isPresent();
            case BOOLEAN -> truth(value).isPresent();
            case MEDIA_TYPE -> value.contains("/");
            case CODEC -> RTPMAP.matcher(value).matches();
            case FLAG -> value.isEmpty();
            case TEXT, TOKEN, CODED, NUMBERED, URI, URN -> true;
        };
    }

    boolean same(String one, String other) {
        return one.equals(other)
                || switch (this) {
                    case TEXT, FLAG -> false;
                    case TOKEN, CODED, MEDIA_TYPE ->
                        StringUtils.normalizeSpace(one).equalsIgnoreCase(StringUtils.normalizeSpace(other));
                    case NUMBER -> admits(one) && number(one).equals(number(other));
                    case NUMBERED -> withoutPadding(one).equals(withoutPadding(other));
                    case BOOLEAN -> admits(one) && truth(one).equals(truth(other));
                    case URI -> Uri.same(one, other);
                    case URN ->
                        Uri.unescape(one)
                                .utf8()
                                .equalsIgnoreCase(Uri.unescape(other).utf8());
                    case CODEC -> sameCodec(RTPMAP.matcher(one), RTPMAP.matcher(other));
                };
    }

    private static String withoutPadding(String text) {
        return LEADING_ZEROS.matcher(StringUtils.normalizeSpace(text)).replaceAll("");
    }

    private static Optional<BigDecimal> number(String text) {
        return DECIMAL.matcher(text).matches()
                ? Optional.of(new BigDecimal(text).stripTrailingZeros())
                : Optional.empty();
    }

    private static Optional<Boolean> truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> Optional.of(true);
            case "false", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** The payload type counts only where both give one; one channel is the default (RFC 4566 6). */
    private static boolean sameCodec(Matcher one, Matcher other) {
        return one.matches()
                && other.matches()
                && (one.group(1) == null
                        || other.group(1) == null
                        || one.group(1).equals(other.group(1)))
                && one.group(2).equalsIgnoreCase(other.group(2))
                && channels(one).equals(channels(other));
    }

    private static String channels(Matcher rtpmap) {
        return rtpmap.group(3) == null ? "1" : rtpmap.group(3);
    }
}
