package org.mcxbdd.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text as editors save it: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, any line ends. */
public final class SavedText {
    /** UTF-8 sequences beside a stray byte, or more accented letters in a row than a Western word has. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\xC2\\xC3\\xD0\\xD1][\\x80-\\xBF]|\\xE2\\x80|[\\x81-\\x90\\xA1-\\xFF]{4}");

    private SavedText() {}

    public static String read(Path file) {
        return decode(bytes(file));
    }

    public static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + e.getMessage() + ")", e);
        }
    }

    /** Windows-1252 is only a guess for a file that is not Unicode, so one that looks otherwise is refused. */
    public static String decode(byte[] file, String name) {
        String raw = new String(file, StandardCharsets.ISO_8859_1);
        Matcher doubt = NOT_WESTERN.matcher(raw);
        if (charsetOf(file).name().equals("windows-1252") && doubt.find()) {
            long line = raw.substring(0, doubt.end()).lines().count();
            throw new InputException(
                    name + ":" + line + ": the file is neither valid UTF-8 nor Western text. Save it as UTF-8.");
        }
        return decode(file);
    }

    /** The text without a byte-order mark, and with LF line ends. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Without a byte-order mark, UTF-16 shows as a zero byte beside the first character. */
    public static Charset charsetOf(byte[] bytes) {
        int first = bytes.length < 2 ? 1 : bytes[0] & 0xff;
        int second = bytes.length < 2 ? 1 : bytes[1] & 0xff;
        if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252");
        }
    }
}
