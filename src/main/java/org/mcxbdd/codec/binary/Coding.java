package org.mcxbdd.codec.binary;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.mcxbdd.codec.Bytes;

/**
 * One kind of value in a big-endian binary format, with its text form.
 *
 * @param size in octets, or {@link #ANY_SIZE}
 * @param names of the values of an enumeration; empty for any other kind
 */
public record Coding(
        int size, Function<Bytes, String> reader, Function<String, Bytes> writer, Map<Integer, String> names) {
    public static final int ANY_SIZE = -1;

    public static final Coding TEXT = new Coding(ANY_SIZE, Bytes::utf8, Bytes::ofUtf8, Map.of());
    public static final Coding HEX = new Coding(ANY_SIZE, Bytes::hex, Coding::hex, Map.of());
    public static final Coding ID = new Coding(16, Coding::uuidText, Coding::uuid, Map.of());

    /** Sixteen flags, which read as {@code 0x8400}. */
    public static final Coding FLAGS =
            new Coding(2, value -> "0x" + value.hex().toUpperCase(Locale.ROOT), text -> number(text, 2), Map.of());

    /** A number that reads in decimal. It may also be written in hexadecimal, after {@code 0x}. */
    public static Coding unsigned(int size) {
        return new Coding(size, value -> Long.toString(toLong(value)), text -> number(text, size), Map.of());
    }

    /** One octet whose values from 1 upwards have these names. Any other value reads as its number. */
    public static Coding named(String... fromOne) {
        Map<Integer, String> names = new TreeMap<>();
        for (String name : fromOne) {
            names.put(names.size() + 1, name);
        }
        return named(names);
    }

    public static Coding named(Map<Integer, String> names) {
        return new Coding(
                1,
                value -> names.getOrDefault(value.at(0), Integer.toString(value.at(0))),
                text -> enumerated(text, names),
                names);
    }

    public String read(Bytes value) {
        return reader.apply(value);
    }

    /** Throws an IllegalArgumentException that says what {@code field} takes, when the text is no such value. */
    public Bytes write(String field, String text) {
        try {
            return writer.apply(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(field + " must be " + e.getMessage() + ", not \"" + text + "\"", e);
        }
    }

    /** Whether the value lies outside this enumeration. */
    public boolean isUnlisted(Bytes value) {
        return !names.isEmpty() && !names.containsKey(value.at(0));
    }

    public static long toLong(Bytes value) {
        long number = 0;
        for (int at = 0; at < value.length(); at++) {
            number = (number << 8) | value.at(at);
        }
        return number;
    }

    /** The lowest {@code size} octets of a number. */
    public static Bytes octets(long number, int size) {
        return Bytes.of(ByteBuffer.allocate(Long.BYTES).putLong(number).array(), Long.BYTES - size, Long.BYTES);
    }

    /** A constant's name as feature files write it. */
    public static String kebab(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Bytes number(String text, int size) {
        long most = (1L << (8 * size)) - 1;
        long number = -1;
        if (text.matches("[0-9]{1,18}")) {
            number = Long.parseLong(text);
        } else if (text.matches("0[xX]\\p{XDigit}{1,15}")) {
            number = Long.parseLong(text.substring(2), 16);
        }
        if (number < 0 || number > most) {
            throw new IllegalArgumentException("a number from 0 to " + most);
        }
        return octets(number, size);
    }

    private static Bytes enumerated(String text, Map<Integer, String> names) {
        for (Map.Entry<Integer, String> name : names.entrySet()) {
            if (name.getValue().equalsIgnoreCase(text)) {
                return octets(name.getKey(), 1);
            }
        }
        try {
            return number(text, 1);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("one of " + String.join(", ", names.values()), e);
        }
    }

    private static Bytes hex(String text) {
        try {
            return Bytes.ofHex(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("pairs of hexadecimal digits", e);
        }
    }

    private static String uuidText(Bytes value) {
        return new UUID(toLong(value.slice(0, 8)), toLong(value.slice(8, 16))).toString();
    }

    private static Bytes uuid(String text) {
        String digits = text.replace("-", "");
        if (!digits.matches("\\p{XDigit}{32}")) {
            throw new IllegalArgumentException("a UUID");
        }
        return Bytes.ofHex(digits);
    }
}
