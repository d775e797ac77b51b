package org.mcxbdd.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.function.Consumer;

/** Reads all that a program prints, so that it never blocks, and keeps only the end. */
final class Output {
    private static final int MAX_LINE = 4096;
    private static final int MAX_TAIL = 1000;

    private final Consumer<String> listener;
    private final StringBuilder line = new StringBuilder();
    private final StringBuilder tail = new StringBuilder();
    private boolean cut;

    /** The listener gets each line that is not overlong. */
    Output(Consumer<String> listener) {
        this.listener = listener;
    }

    /** Reads to the end of the stream. */
    Output drain(InputStream stream) throws IOException {
        try (Reader reader = new InputStreamReader(stream, UTF_8)) {
            char[] chunk = new char[8192];
            for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
                keep(chunk, count);
                for (int at = 0; at < count; at++) {
                    add(chunk[at]);
                }
            }
        }
        add('\n');
        return this;
    }

    private void add(char c) {
        if (c == '\n') {
            if (line.length() > 0 && line.length() <= MAX_LINE) {
                listener.accept(line.toString());
            }
            line.setLength(0);
        } else if (line.length() <= MAX_LINE) {
            line.append(c);
        }
    }

    private synchronized void keep(char[] chunk, int count) {
        tail.append(chunk, 0, count);
        if (tail.length() > MAX_TAIL) {
            tail.delete(0, tail.length() - MAX_TAIL);
            cut = true;
        }
    }

    /** A word that was cut is left out whole: the rest of a password would escape the mask. */
    synchronized String tail() {
        String text = tail.toString().replace("\r\n", "\n");
        return (cut ? text.replaceFirst("^\\S*", "...") : text).strip();
    }
}
