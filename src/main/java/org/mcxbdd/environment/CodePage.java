package org.mcxbdd.environment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.SavedText;

/** Windows-1252 is only a guess for a file that is not Unicode. A wrong guess would garble a name in the test report. */
final class CodePage {
    /** UTF-8 sequences beside a stray byte, or more accented letters in a row than a Western word has. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\xC2\\xC3\\xD0\\xD1][\\x80-\\xBF]|\\xE2\\x80|[\\x81-\\x90\\xA1-\\xFF]{4}");

    private CodePage() {}

    static String decode(byte[] file, String name) {
        String raw = Bytes.of(file).latin1();
        Matcher doubt = NOT_WESTERN.matcher(raw);
        if (SavedText.charsetOf(file).name().equals("windows-1252") && doubt.find()) {
            long line = raw.substring(0, doubt.end()).lines().count();
            throw new InputException(
                    name + ":" + line + ": the file is neither valid UTF-8 nor Western text. Save it as UTF-8.");
        }
        return SavedText.decode(file);
    }
}
