package org.mcxbdd.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An immutable run of bytes with value equality. In JSON it is base64. */
public final class Bytes {
    public static final Bytes EMPTY = new Bytes(new byte[0]);

    private final byte[] data;

    private Bytes(byte[] data) {
        this.data = data;
    }

    @JsonCreator
    public static Bytes of(byte[] data) {
        return new Bytes(data.clone());
    }

    public static Bytes of(byte[] data, int from, int to) {
        return new Bytes(Arrays.copyOfRange(data, from, to));
    }

    public static Bytes ofUtf8(String text) {
        return new Bytes(text.getBytes(UTF_8));
    }

    /** The inverse of {@link #latin1()}. */
    public static Bytes ofLatin1(String text) {
        return new Bytes(text.getBytes(ISO_8859_1));
    }

    public static Bytes ofHex(String hex) {
        return new Bytes(HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    public int length() {
        return data.length;
    }

    public boolean isEmpty() {
        return data.length == 0;
    }

    /** The unsigned value of one byte. */
    public int at(int index) {
        return data[index] & 0xff;
    }

    public Bytes slice(int from, int to) {
        return of(data, from, to);
    }

    public Bytes plus(Bytes other) {
        byte[] joined = Arrays.copyOf(data, data.length + other.data.length);
        System.arraycopy(other.data, 0, joined, data.length, other.data.length);
        return new Bytes(joined);
    }

    @JsonValue
    public byte[] toArray() {
        return data.clone();
    }

    /** The offset of the first such octet at or after {@code from}; -1 when there is none. */
    public int indexOf(int octet, int from) {
        for (int at = from; at < data.length; at++) {
            if (data[at] == (byte) octet) {
                return at;
            }
        }
        return -1;
    }

    /** A read-only view, without a copy. */
    public ByteBuffer buffer() {
        return ByteBuffer.wrap(data).asReadOnlyBuffer();
    }

    public String utf8() {
        return new String(data, UTF_8);
    }

    /** One character a byte, so that offsets agree and binary content survives a search or an edit as text. */
    public String latin1() {
        return new String(data, ISO_8859_1);
    }

    public String hex() {
        return HexFormat.of().formatHex(data);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes that && Arrays.equals(data, that.data);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(data);
    }

    @Override
    public String toString() {
        return hex();
    }
}
