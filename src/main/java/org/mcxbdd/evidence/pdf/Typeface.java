package org.mcxbdd.evidence.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Objects;
import org.mcxbdd.input.Printable;

/** The embedded fonts. All text passes through here, so that no character is dropped, hidden or obeyed. */
final class Typeface {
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
        String printable = Printable.of(text);
        StringBuilder shown = new StringBuilder();
        for (int index = 0; index < printable.length(); index++) {
            char character = printable.charAt(index);
            if (canBeSet(character) && font.charExists(character)) {
                shown.append(character);
            } else {
                shown.append("\\u").append(HexFormat.of().toHexDigits(character));
            }
        }
        return shown.toString();
    }

    /** Lines are set from left to right, which would reverse a right-to-left script. */
    private static boolean canBeSet(char character) {
        int direction = Character.getDirectionality(character);
        return character != OBJECT_REPLACEMENT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    private static BaseFont load(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(DIRECTORY + file), file)) {
            return BaseFont.createFont(
                    file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.NOT_CACHED, in.readAllBytes(), null);
        }
    }
}
