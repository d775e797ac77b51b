package org.mcxbdd.codec.mime;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One header field, with its value unfolded and trimmed. */
public final class Header {
    private final String name;
    private final String value;
    private volatile @Nullable List<HeaderValue> items;

    public Header(String name, String value) {
        this.name = name;
        this.value = value;
    }

    public String name() {
        return name;
    }

    public String value() {
        return value;
    }

    public boolean is(String other) {
        return name.length() == other.length() && (name.equals(other) || name.equalsIgnoreCase(other));
    }

    /** The value as a list between commas. It is parsed once, since the same few fields are asked for all the time. */
    public List<HeaderValue> items() {
        List<HeaderValue> known = items;
        if (known == null) {
            known = HeaderValue.parseList(value);
            items = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Header that && name.equals(that.name) && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, value);
    }

    @Override
    public String toString() {
        return name + ": " + value;
    }
}
