package org.mcxbdd.codec.sip;

import gov.nist.javax.sip.address.GenericURI;
import gov.nist.javax.sip.address.SipUri;
import gov.nist.javax.sip.parser.Lexer;
import gov.nist.javax.sip.parser.URLParser;
import java.text.ParseException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mime.Header;
import org.mcxbdd.codec.mime.Headers;

/** A URI as JAIN-SIP parses it, less what it accepts against RFC 3261. */
public final class Uri {
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:.");

    /** Nearly every URI is of this form, which is much cheaper to read without JAIN-SIP. */
    private static final Pattern USUAL =
            Pattern.compile("sips?:(?:[\\w.+-]++@)?+([\\w.-]++)(?::(\\d{1,5}))?(?:;[\\w.-]++(?:=[\\w.-]++)?)*+");

    private static final String MARKS = "_.!~*'();/?:@&=+$,[]#-";

    static {
        QuietLogger.install();
    }

    private final String text;
    private final String host;
    private final int port;

    /** Only a SIP URI has a host here. A port below zero is none. */
    private Uri(String text, String host, int port) {
        this.text = text;
        this.host = host;
        this.port = port;
    }

    public static Optional<Uri> parse(String text) {
        Matcher usual = USUAL.matcher(text);
        if (usual.matches()) {
            return sip(text, usual.group(1), usual.group(2) == null ? -1 : Integer.parseInt(usual.group(2)));
        }
        if (!SCHEME.matcher(text).lookingAt() || !hasOnlyUriCharacters(text)) {
            return Optional.empty();
        }
        int colon = text.indexOf(':');
        String scheme = text.substring(0, colon).toLowerCase(Locale.ROOT);
        if (!scheme.equals("sip") && !scheme.equals("sips")) {
            return Optional.of(new Uri(text, "", -1));
        }
        try {
            Lexer lexer = new Lexer("sip_urlLexer", scheme + text.substring(colon));
            GenericURI parsed = new URLParser(lexer).uriReference(true);
            return parsed instanceof SipUri sip && !lexer.hasMoreChars()
                    ? sip(text, sip.getHost(), sip.getPort())
                    : Optional.empty();
        } catch (ParseException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private static Optional<Uri> sip(String text, String host, int port) {
        return Hosts.isHost(host) && port <= Hosts.MAX_PORT
                ? Optional.of(new Uri(text, Hosts.bare(host), port))
                : Optional.empty();
    }

    private static boolean hasOnlyUriCharacters(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!CharUtils.isAsciiAlphanumeric(c) && MARKS.indexOf(c) < 0 && !isEscape(text, at)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isEscape(String text, int at) {
        return text.charAt(at) == '%'
                && at + 2 < text.length()
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
    }

    /** Whether two texts name the same resource; for SIP URIs, by RFC 3261 19.1.4. */
    public static boolean same(String one, String other) {
        return one.equals(other)
                || parse(one)
                        .flatMap(first -> parse(other).filter(second -> UriComparison.same(first, second)))
                        .isPresent();
    }

    public boolean isSip() {
        return !host.isEmpty();
    }

    /** The host of a SIP URI, without brackets; otherwise empty. */
    public String host() {
        return host;
    }

    public OptionalInt port() {
        return port < 0 ? OptionalInt.empty() : OptionalInt.of(port);
    }

    /** A URI parameter, unescaped. A flag gives the empty string. */
    public Optional<String> parameter(String name) {
        return parameterPairs().stream()
                .filter(pair -> isSip() && nameOf(pair).equalsIgnoreCase(name))
                .map(pair -> valueOf(pair).utf8())
                .findFirst();
    }

    /** The text up to the parameters and headers. */
    public String base() {
        int end = text.indexOf('@') + 1;
        while (end < text.length() && text.charAt(end) != ';' && text.charAt(end) != '?') {
            end++;
        }
        return text.substring(0, end);
    }

    /** The text up to the headers. */
    public String withoutHeaders() {
        int mark = text.indexOf('?', base().length());
        return mark < 0 ? text : text.substring(0, mark);
    }

    /** The text with this parameter set. The empty string makes a flag. */
    public String withParameter(String name, String value) {
        return replacing(name, ";" + name + (value.isEmpty() ? "" : "=" + escape(Bytes.ofUtf8(value))));
    }

    public String withoutParameter(String name) {
        return replacing(name, "");
    }

    private String replacing(String name, String replacement) {
        StringBuilder changed = new StringBuilder(base());
        for (String pair : parameterPairs()) {
            if (!nameOf(pair).equalsIgnoreCase(name)) {
                changed.append(';').append(pair);
            }
        }
        return changed + replacement + text.substring(withoutHeaders().length());
    }

    /** The {@code ?name=value} headers, unescaped, in order and with repeats. */
    public Headers headers() {
        return new Headers(headerPairs().stream()
                .map(pair -> new Header(nameOf(pair), valueOf(pair).utf8()))
                .toList());
    }

    /** The bytes of the header named {@code body} (RFC 3261 19.1.1). */
    public Bytes body() {
        return headerPairs().stream()
                .filter(pair -> nameOf(pair).equalsIgnoreCase("body"))
                .map(Uri::valueOf)
                .findFirst()
                .orElse(Bytes.EMPTY);
    }

    List<String> parameterPairs() {
        return pairs(base().length(), withoutHeaders().length(), ';');
    }

    private List<String> headerPairs() {
        return pairs(withoutHeaders().length(), text.length(), '&');
    }

    /** The {@code name=value} pairs that follow the one character at {@code from}. */
    private List<String> pairs(int from, int to, char separator) {
        return from == to ? List.of() : List.of(StringUtils.split(text.substring(from + 1, to), separator));
    }

    private static String nameOf(String pair) {
        return unescape(StringUtils.substringBefore(pair, '=')).utf8();
    }

    private static Bytes valueOf(String pair) {
        return unescape(StringUtils.substringAfter(pair, '='));
    }

    /** Undoes percent-escapes. A plus sign stays a plus sign. */
    public static Bytes unescape(String text) {
        if (text.indexOf('%') < 0) {
            return Bytes.ofUtf8(text);
        }
        String raw = Bytes.ofUtf8(text).latin1();
        StringBuilder plain = new StringBuilder();
        int at = 0;
        while (at < raw.length()) {
            boolean escaped = isEscape(raw, at);
            plain.append(escaped ? (char) HexFormat.fromHexDigits(raw, at + 1, at + 3) : raw.charAt(at));
            at += escaped ? 3 : 1;
        }
        return Bytes.ofLatin1(plain.toString());
    }

    /** Percent-escapes all but letters, digits and {@code -._}. */
    public static String escape(Bytes bytes) {
        StringBuilder escaped = new StringBuilder();
        for (char c : bytes.latin1().toCharArray()) {
            if (c < 128 && (Character.isLetterOrDigit(c) || "-._".indexOf(c) >= 0)) {
                escaped.append(c);
            } else {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            }
        }
        return escaped.toString();
    }

    @Override
    public String toString() {
        return text;
    }
}
