package org.mcxbdd.codec.mime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.CharUtils;
import org.jspecify.annotations.Nullable;

/**
 * One item of a header: a main value and its {@code ;name=value} parameters (RFC 3261 7.3.1).
 *
 * @param main what precedes the parameters, such as a token, a media type or {@code "Name" <sip:uri>}
 */
public record HeaderValue(String main, List<Parameter> parameters) {
    private static final String TOKEN_MARKS = "-.!%*_+`'~";
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern QUOTED_PAIR = Pattern.compile("(?s)\\\\(.)");

    /** A parameter as written. A flag has no value. */
    public record Parameter(String name, @Nullable String written) {
        /** The value without its quotes; empty for a flag. */
        public String value() {
            return written == null ? "" : unquote(written);
        }

        @Override
        public String toString() {
            return written == null ? name : name + "=" + written;
        }
    }

    public HeaderValue {
        parameters = List.copyOf(parameters);
    }

    public static HeaderValue parse(String text) {
        if (text.indexOf(';') < 0) {
            return new HeaderValue(text.strip(), List.of());
        }
        List<String> pieces = split(text, ';');
        Parameter[] parameters = new Parameter[pieces.size() - 1];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = parseParameter(pieces.get(i + 1));
        }
        return new HeaderValue(pieces.get(0), List.of(parameters));
    }

    public static List<HeaderValue> parseList(String text) {
        if (text.indexOf(',') < 0) {
            return text.isBlank() ? List.of() : List.of(parse(text));
        }
        return split(text, ',').stream().map(HeaderValue::parse).toList();
    }

    /** Reads {@code Scheme a=1, b="2"}, the form of the authentication headers; the scheme is the main value. */
    public static HeaderValue parseCredentials(String text) {
        String[] schemeAndRest = BLANKS.split(text.strip(), 2);
        List<String> pieces = schemeAndRest.length < 2 ? List.of() : split(schemeAndRest[1], ',');
        return new HeaderValue(
                schemeAndRest[0],
                pieces.stream().map(HeaderValue::parseParameter).toList());
    }

    private static Parameter parseParameter(String text) {
        int equals = text.indexOf('=');
        return equals < 0
                ? new Parameter(text, null)
                : new Parameter(
                        text.substring(0, equals).strip(),
                        text.substring(equals + 1).strip());
    }

    /** The unquoted value of a parameter, whose name compares without case. A flag gives the empty string. */
    public Optional<String> parameter(String name) {
        for (Parameter parameter : parameters) {
            if (parameter.name().equalsIgnoreCase(name)) {
                return Optional.of(parameter.value());
            }
        }
        return Optional.empty();
    }

    /** Sets a parameter, in quotes where it needs them. The empty string makes a flag. */
    public HeaderValue with(String name, String value) {
        List<Parameter> changed = new ArrayList<>(without(name).parameters);
        changed.add(new Parameter(name, value.isEmpty() ? null : isToken(value) ? value : quote(value)));
        return new HeaderValue(main, changed);
    }

    public HeaderValue without(String name) {
        return new HeaderValue(
                main,
                parameters.stream()
                        .filter(parameter -> !parameter.name().equalsIgnoreCase(name))
                        .toList());
    }

    /** The URI of an address: what stands in angle brackets, or else the whole main value. */
    public String uri() {
        int open = main.lastIndexOf('<');
        return open >= 0 && main.endsWith(">") ? main.substring(open + 1, main.length() - 1) : main;
    }

    /** A media type in lower case, without the white space that SIP allows around its slash. */
    public String mediaType() {
        return main.replace(" ", "").replace("\t", "").toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(main);
        parameters.forEach(parameter -> text.append(';').append(parameter));
        return text.toString();
    }

    public static boolean isToken(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!CharUtils.isAsciiAlphanumeric(c) && TOKEN_MARKS.indexOf(c) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Whether the whole text is one quoted string. */
    public static boolean isQuoted(String text) {
        return text.startsWith("\"") && closingQuote(text, 0) == text.length() - 1;
    }

    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static String unquote(String text) {
        if (!isQuoted(text)) {
            return text;
        }
        String inner = text.substring(1, text.length() - 1);
        return inner.indexOf('\\') < 0 ? inner : QUOTED_PAIR.matcher(inner).replaceAll("$1");
    }

    private static int closingQuote(String text, int opening) {
        int at = opening + 1;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at;
    }

    /** Splits at each separator that is outside quotes and angle brackets. */
    public static List<String> split(String text, char separator) {
        List<String> pieces = new ArrayList<>(4);
        boolean bracketed = false;
        int start = 0;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '"' && !bracketed) {
                at = closingQuote(text, at);
            } else if (c == '<' || c == '>') {
                bracketed = c == '<';
            } else if (c == separator && !bracketed) {
                pieces.add(text.substring(start, at).strip());
                start = at + 1;
            }
            at++;
        }
        pieces.add(text.substring(start).strip());
        return pieces;
    }
}
