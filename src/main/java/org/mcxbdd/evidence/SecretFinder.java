package org.mcxbdd.evidence;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.mcxbdd.codec.Bytes;

/**
 * Masks secrets in text, however they are spelt. All spellings share one trie, and a walk through it reads each escape
 * both as it stands and decoded, so one pass finds any mixture of the two.
 */
final class SecretFinder {
    /** A shorter secret also occurs by chance. Masking it there would spoil the evidence and give the secret away. */
    static final int MASKED_ANYWHERE = 6;

    private static final int MASKED_AS_A_WORD = 4;
    private static final Pattern HEX_KEY = Pattern.compile("(?:\\p{XDigit}{2}){8,}");
    private static final Pattern ESCAPE = Pattern.compile(
            "%\\p{XDigit}{2}|\\+|&(?:amp|lt|gt|quot|apos|#\\d{1,6}|#[xX]\\p{XDigit}{1,5});|\\\\u\\p{XDigit}{4}|\\\\.");
    private static final Pattern NAME_OF_A_SECRET =
            Pattern.compile("(?i)(?:pass|pwd|pin|secret|key|token)\\w*[\"']?\\s*[=:> ]\\s*[\"']?$");

    private final Node root = new Node();

    private static final class Node {
        final Map<Character, Node> next = new HashMap<>();

        /** The length of the secret whose spelling ends here, or 0. */
        int secretLength;
    }

    SecretFinder(Collection<String> secrets) {
        for (String secret : secrets) {
            Bytes utf8 = Bytes.ofUtf8(secret);
            add(secret, secret.length());
            add(utf8.latin1(), secret.length());
            if (secret.length() >= MASKED_ANYWHERE) {
                addBinary(utf8);
                // Without its last zero byte, the little-endian form is found in big-endian text too.
                add(Bytes.of(secret.getBytes(UTF_16LE)).latin1().replaceFirst("\\x00\\z", ""), secret.length());
            }
            if (HEX_KEY.matcher(secret).matches()) {
                addBinary(Bytes.ofHex(secret));
            }
        }
    }

    /** The bytes themselves, their hex, and the base64 characters that they alone decide, at each alignment. */
    private void addBinary(Bytes secret) {
        for (String spelling :
                List.of(secret.latin1(), secret.hex(), secret.hex().toUpperCase(Locale.ROOT))) {
            add(spelling, MASKED_ANYWHERE);
        }
        for (int before = 0; before < 3; before++) {
            byte[] shifted = Bytes.of(new byte[before]).plus(secret).toArray();
            for (Base64.Encoder encoder : List.of(Base64.getEncoder(), Base64.getUrlEncoder())) {
                add(
                        encoder.encodeToString(shifted).substring((before * 8 + 5) / 6, shifted.length * 8 / 6),
                        MASKED_ANYWHERE);
            }
        }
    }

    private void add(String spelling, int secretLength) {
        Node node = root;
        for (int at = 0; at < spelling.length(); at++) {
            node = node.next.computeIfAbsent(spelling.charAt(at), unused -> new Node());
        }
        node.secretLength = Math.max(node.secretLength, secretLength);
    }

    /** The text at its own length, with asterisks where a secret stood. Bytes are given as Latin-1. */
    String masked(String text) {
        char[] masked = null;
        for (int start = 0; start < text.length() && !root.next.isEmpty(); start++) {
            int end = endOfSecret(text, start, start, root);
            if (end > start) {
                masked = masked == null ? text.toCharArray() : masked;
                Arrays.fill(masked, start, end, '*');
            }
        }
        return masked == null ? text : new String(masked);
    }

    /** Where the longest secret ends that starts at {@code start} and leads to {@code node} at {@code from}; or 0. */
    private int endOfSecret(String text, int start, int from, Node first) {
        int end = 0;
        Node node = first;
        for (int at = from; node != null; at++) {
            if (node.secretLength > 0 && counts(text, start, at, node.secretLength)) {
                end = Math.max(end, at);
            }
            if (at == text.length()) {
                break;
            }
            char character = text.charAt(at);
            if (character == '%' || character == '+' || character == '&' || character == '\\') {
                end = Math.max(end, endThroughEscape(text, start, at, node));
            }
            node = node.next.get(character);
        }
        return end;
    }

    private int endThroughEscape(String text, int start, int at, Node first) {
        Matcher escape = ESCAPE.matcher(text).region(at, text.length());
        if (!escape.lookingAt()) {
            return 0;
        }
        String decoded = decoded(escape.group());
        Node node = first;
        for (int index = 0; index < decoded.length() && node != null; index++) {
            node = node.next.get(decoded.charAt(index));
        }
        return node == null ? 0 : endOfSecret(text, start, escape.end(), node);
    }

    private static String decoded(String escape) {
        return switch (escape.charAt(0)) {
            case '%' -> Character.toString(Integer.parseInt(escape.substring(1), 16));
            case '+' -> " ";
            case '&' -> StringEscapeUtils.unescapeXml(escape);
            default ->
                escape.length() > 2 || "bfnrt".contains(escape.substring(1))
                        ? StringEscapeUtils.unescapeJson(escape)
                        : escape.substring(1);
        };
    }

    private static boolean counts(String text, int start, int end, int secretLength) {
        if (secretLength >= MASKED_ANYWHERE) {
            return true;
        }
        boolean word = (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1)))
                && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
        return word
                && (secretLength >= MASKED_AS_A_WORD
                        || NAME_OF_A_SECRET
                                .matcher(text)
                                .region(Math.max(0, start - 32), start)
                                .find());
    }
}
