package org.mcxbdd.evidence.pdf;

import java.util.List;
import java.util.stream.Stream;

/** What a paragraph or a cell says. Only this class can start a line: a line break within a value is shown as a code. */
record Text(List<Line> lines) {
    /** A line, which wraps where it is too long. */
    record Line(Style style, String words) {}

    static Text of(String words) {
        return of(Style.BODY, words);
    }

    static Text of(Style style, String words) {
        return new Text(List.of(new Line(style, words)));
    }

    /** Adds a line, unless it is empty. */
    Text then(Style style, String words) {
        return words.isEmpty()
                ? this
                : new Text(Stream.concat(lines.stream(), Stream.of(new Line(style, words)))
                        .toList());
    }
}
