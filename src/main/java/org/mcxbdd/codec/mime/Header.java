package org.mcxbdd.codec.mime;

/** One header field, with its value unfolded and trimmed. */
public record Header(String name, String value) {
    public boolean is(String other) {
        return name.equalsIgnoreCase(other);
    }
}
