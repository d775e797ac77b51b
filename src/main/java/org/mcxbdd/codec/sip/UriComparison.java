package org.mcxbdd.codec.sip;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * When two URIs name the same resource. JAIN-SIP's own comparison throws on a {@code ttl}, and takes different escapes
 * and repeated headers for the same.
 */
final class UriComparison {
    /** RFC 3261 19.1.4: these never match when only one URI has them. */
    private static final Set<String> DECISIVE = Set.of("transport", "user", "ttl", "method", "maddr");

    /** The escapes of these differ from the characters themselves. */
    private static final String RESERVED = ";/?:@&=+$,%";

    private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");
    private static final Pattern CASELESS_START = Pattern.compile("(?i)(?:urn|tel):.*|[^:]*+:(?://[^/]*+)?");

    private UriComparison() {}

    static boolean same(Uri one, Uri other) {
        if (!one.isSip() || !other.isSip()) {
            return folded(one.toString()).equals(folded(other.toString()));
        }
        return schemeAndUser(one).equals(schemeAndUser(other))
                && Hosts.same(one.host(), other.host())
                && one.port().equals(other.port())
                && agrees(parameters(one), parameters(other))
                && agrees(parameters(other), parameters(one))
                && headers(one).equals(headers(other));
    }

    /** Outside SIP, case counts after the scheme and the host, as in an MSRP session id or an HTTP path. */
    private static String folded(String text) {
        Matcher start = CASELESS_START.matcher(text);
        int end = start.lookingAt() ? start.end() : 0;
        String rest = text.substring(end);
        String scheme = lower(text.substring(0, end));
        if (scheme.startsWith("msrp")) {
            return scheme + StringUtils.substringBefore(rest, ';') + ";" + lower(StringUtils.substringAfter(rest, ';'));
        }
        return scheme + (scheme.equals("cid:") ? Uri.unescape(rest).latin1() : plain(rest));
    }

    private static String schemeAndUser(Uri uri) {
        String base = uri.base();
        int colon = base.indexOf(':');
        return lower(base.substring(0, colon)) + plain(base.substring(colon, Math.max(colon, base.indexOf('@'))));
    }

    private static Map<String, String> parameters(Uri uri) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : uri.parameterPairs()) {
            String text = lower(plain(pair));
            parameters.putIfAbsent(StringUtils.substringBefore(text, '='), StringUtils.substringAfter(text, '='));
        }
        return parameters;
    }

    private static boolean agrees(Map<String, String> some, Map<String, String> others) {
        return some.entrySet().stream()
                .allMatch(parameter -> others.containsKey(parameter.getKey())
                        ? parameter.getValue().equals(others.get(parameter.getKey()))
                        : !DECISIVE.contains(parameter.getKey()));
    }

    private static List<String> headers(Uri uri) {
        return uri.headers().fields().stream()
                .map(field -> lower(field.name() + "=" + field.value()))
                .sorted()
                .toList();
    }

    /** The one spelling of each character. */
    private static String plain(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> {
            String character = Uri.unescape(escape.group()).latin1();
            return RESERVED.contains(character)
                    ? escape.group().toUpperCase(Locale.ROOT)
                    : Matcher.quoteReplacement(character);
        });
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
