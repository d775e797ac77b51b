package org.mcxbdd.environment;

import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.environment.Type.Shape;

/** The types of the keys that take one value. */
final class Types {
    static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) *(ms|s|m|min|h)");

    private static final Map<String, Integer> MILLISECONDS =
            Map.of("ms", 1, "s", 1000, "m", 60_000, "min", 60_000, "h", 3_600_000);
    private static final Map<String, Boolean> FLAGS = Map.of(
            "true", true, "yes", true, "on", true, "1", true, "false", false, "no", false, "off", false, "0", false);

    static final Type<String> TEXT = Type.scalar("text", Optional::of);

    /** Text that may be empty or run over several lines, which become one. */
    static final Type<String> PROSE = Type.of(
            Shape.SCALAR,
            "text",
            value -> value.asText().replaceAll("[\\s\\p{Cc}]+", " ").strip());

    /** Spaces around a password are part of it. */
    static final Type<String> PASSWORD = Type.of(Shape.SECRET, "text", value -> {
        TEXT.read(value);
        return value.asText().replaceFirst("[\\r\\n]+\\z", "");
    });

    static final Type<Boolean> FLAG =
            Type.scalar("true or false", text -> Optional.ofNullable(FLAGS.get(text.toLowerCase(Locale.ROOT))));
    static final Type<Integer> PORT = integer(0, 65_535).map(Long::intValue);
    static final Type<Double> FACTOR = Type.scalar(
            "a number from 0 to 1000, such as 0.5",
            text -> matching("\\d{1,4}(\\.\\d*)?|\\.\\d+", text)
                    .map(Double::valueOf)
                    .filter(number -> number <= 1000));
    static final Type<Duration> DURATION =
            Type.scalar("a time from 1ms to 24h with its unit, such as 10s", Types::time);

    static final Type<InetAddress> ADDRESS = Type.scalar(
            "the IP address of one host, such as 127.0.0.1 or ::1 (no name, wildcard or zone)",
            text -> Hosts.literal(text)
                    .filter(address ->
                            !address.isAnyLocalAddress() && !address.isMulticastAddress() && !text.contains("%")));

    static final Type<String> HOST = Type.scalar(
            "a domain name",
            text -> Optional.of(text)
                    .filter(host -> Uri.parse("sip:" + host)
                            .filter(uri -> Hosts.bracketed(uri.host()).equalsIgnoreCase(host))
                            .isPresent()));

    /** The official defaults have no scheme, so a value without one gets {@code sip:}. */
    static final Type<String> IDENTITY = Type.scalar(
            "a SIP URI",
            text -> Optional.of(text.matches("(?i)(sips?|tel|urn):.*") ? text : "sip:" + text)
                    .filter(uri -> Uri.parse(uri).isPresent()));

    static final Type<String> ANY_URI =
            Type.scalar("a URI with its scheme", text -> Uri.parse(text).map(uri -> text));

    /** Secret, because it may hold a password. */
    static final Type<URI> URL = Type.scalar(Shape.SECRET, "an http:// or https:// URL", List.of(), Types::url);

    static final Type<Path> PATH = Type.of(Shape.SCALAR, "a path", value -> {
        try {
            return value.place().directory().resolve(TEXT.read(value)).normalize();
        } catch (InvalidPathException e) {
            throw value.place().error("is not a path on this system: " + e.getReason() + ".");
        }
    });

    static final Type<Path> FILE = Type.of(Shape.SCALAR, "the path of a file", value -> {
        if (value.asText().contains("-----BEGIN")) {
            throw value.place().error("takes the path of a PEM file, not its content.");
        }
        Path file = PATH.read(value);
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw value.place().error("names " + file + ", which is not a file that can be read.");
        }
        return file;
    });

    static final Type<Pattern> REGEX = Type.scalar("a regular expression", text -> {
        try {
            return Optional.of(Pattern.compile(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    });

    private Types() {}

    static Type<Long> integer(long least, long most) {
        return Type.scalar(
                "a whole number from " + least + " to " + most,
                text -> matching("\\d{1,18}", text).map(Long::valueOf).filter(n -> n >= least && n <= most));
    }

    static Type<String> pattern(String wanted, String regex) {
        return Type.scalar(wanted, text -> matching(regex, text));
    }

    /** Hexadecimal digits for one of the given numbers of octets, read to lower case. */
    static Type<String> hex(Shape shape, int... octets) {
        String digits =
                IntStream.of(octets).mapToObj(n -> String.valueOf(2 * n)).collect(Collectors.joining(" or "));
        return Type.scalar(
                shape,
                digits + " hexadecimal digits",
                List.of(),
                text -> matching("[0-9a-f]+", text.toLowerCase(Locale.ROOT).replaceAll("^0x|[ :]", ""))
                        .filter(hex -> IntStream.of(octets).anyMatch(n -> hex.length() == 2 * n)));
    }

    /** One of the constants, written as {@link #word} gives it, in any case. */
    static <E extends Enum<E>> Type<E> choice(Class<E> constants) {
        List<String> words =
                Stream.of(constants.getEnumConstants()).map(Types::word).toList();
        return Type.scalar(
                Shape.SCALAR,
                String.join(", ", words.subList(0, words.size() - 1)) + " or " + words.get(words.size() - 1),
                words,
                text -> Stream.of(constants.getEnumConstants())
                        .filter(constant -> word(constant).equalsIgnoreCase(text))
                        .findFirst());
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Optional<String> matching(String regex, String text) {
        return text.matches(regex) ? Optional.of(text) : Optional.empty();
    }

    private static Optional<Duration> time(String text) {
        Matcher time = TIME.matcher(text.toLowerCase(Locale.ROOT));
        if (!time.matches()) {
            return Optional.empty();
        }
        long millis = new BigDecimal(time.group(1))
                .multiply(BigDecimal.valueOf(MILLISECONDS.getOrDefault(time.group(2), 0)))
                .longValue();
        return Optional.of(Duration.ofMillis(millis))
                .filter(length -> millis > 0 && length.compareTo(Duration.ofDays(1)) <= 0);
    }

    private static Optional<URI> url(String text) {
        try {
            // A colon without a port comes from an empty variable, and must not fall back on port 80.
            return Optional.of(new URI(text))
                    .filter(url -> text.matches("(?i)https?://.*") && url.getHost() != null)
                    .filter(url ->
                            url.getPort() <= 65_535 && !url.getRawAuthority().endsWith(":"));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
