package org.mcxbdd.evidence.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;

/** The embedded fonts. All text passes through here, so that no character is dropped, hidden or obeyed. */
final class Typeface {
    /** A client can send a value that would fill a hundred pages. */
    static final int LONGEST_TEXT = 2000;

    private static final String DIRECTORY = "/net/sf/jasperreports/fonts/dejavu/";
    /** OpenPDF takes this character for the place of an image. */
    private static final int OBJECT_REPLACEMENT = 0xfffc;

    private final BaseFont regular;
    private final BaseFont bold;

    Typeface() throws IOException {
        regular = load("DejaVuSansCondensed.ttf");
        bold = load("DejaVuSansCondensed-Bold.ttf");
    }

    Chunk set(Style style, String text) {
        BaseFont font = style.bold ? bold : regular;
        return new Chunk(visible(text, font), new Font(font, style.size, Font.NORMAL, style.colour));
    }

    private static String visible(String text, BaseFont font) {
        StringBuilder shown = new StringBuilder();
        int index = 0;
        while (index < text.length() && shown.length() < LONGEST_TEXT) {
            int character = text.codePointAt(index);
            if (isPlain(character) && font.charExists(character)) {
                shown.appendCodePoint(character);
            } else {
                shown.append(String.format(Locale.ROOT, "<U+%04X>", character));
            }
            index += Character.charCount(character);
        }
        if (index < text.length()) {
            shown.append(" [").append(text.codePointCount(index, text.length())).append(" more characters]");
        }
        return shown.toString();
    }

    /** Lines are set from left to right, which would reverse a right-to-left script. */
    private static boolean isPlain(int character) {
        int direction = Character.getDirectionality(character);
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.PRIVATE_USE,
                    Character.SURROGATE -> false;
            default ->
                Character.isBmpCodePoint(character)
                        && character != OBJECT_REPLACEMENT
                        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
        };
    }

    private static BaseFont load(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(DIRECTORY + file), file)) {
            return BaseFont.createFont(
                    file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.NOT_CACHED, in.readAllBytes(), null);
        }
    }
}
