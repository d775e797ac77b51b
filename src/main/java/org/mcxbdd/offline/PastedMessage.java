package org.mcxbdd.offline;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.capture.StartLines;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.journal.Check;

/**
 * A message from a text file, as it most likely was on the wire.
 *
 * @param findings what the file's form adds to the judge's findings
 * @param linesLeft how many whole lines at the end of the text are no part of the message
 */
record PastedMessage(Message message, List<Check> findings, int linesLeft) {
    private static final Pattern CONTENT_LENGTH =
            Pattern.compile("(?im)^((?:content-length|l)[ \\t]*:\\s*)(\\d{1,18})[ \\t]*$");
    private static final Pattern PADDED = Pattern.compile("(?:[^\\r\\n]*+(?<= )\\r?\\n){3}");
    private static final Pattern PADDING = Pattern.compile("(?<! ) ++(?=\\r?\\n)");

    static Optional<Long> contentLength(String head) {
        Matcher match = CONTENT_LENGTH.matcher(head);
        return match.find() ? Optional.of(Long.parseLong(match.group(2))) : Optional.empty();
    }

    /** Whether the first lines all end in spaces, as they do when they were copied from a terminal. */
    static boolean isPadded(String text) {
        return PADDED.matcher(text).lookingAt();
    }

    /** Reads the text from a start line up to the next message. */
    static PastedMessage read(String text) {
        String unpadded = isPadded(text) ? PADDING.matcher(text).replaceAll("") : text;
        List<String> lines = List.of(unpadded.split("(?<=\n)"));
        PastedMessage read = StartLines.isMsrp(text) ? msrp(lines) : sip(lines);
        // A piece of a line at the end is the prefix of the next message, or the end of the file.
        return new PastedMessage(
                read.message, read.findings, Math.max(0, read.linesLeft - (text.endsWith("\n") ? 0 : 1)));
    }

    private static PastedMessage msrp(List<String> lines) {
        int last =
                indexOf(lines, line -> line.startsWith("-------" + lines.get(0).split(" ", 3)[1]));
        int end = Math.min(last + 1, lines.size());
        int blank = Math.min(indexOf(lines, String::isBlank), last);
        String head = withCrlf(lines.subList(0, blank));
        PastedBody body = new PastedBody(lines.subList(Math.min(blank + 1, last), last), PastedBody.typeIn(head));
        String data =
                lines.get(0).endsWith("\r\n") ? body.asSaved() : body.withCrlf().replaceFirst("\r?\n\\z", "\r\n");
        String text = head + (blank < last ? "\r\n" + data : "") + withCrlf(lines.subList(last, end));
        return new PastedMessage(MsrpMessage.parse(Bytes.ofLatin1(text)), List.of(), lines.size() - end);
    }

    private static PastedMessage sip(List<String> lines) {
        int blank = indexOf(lines, String::isBlank);
        List<String> headLines = lines.subList(0, blank);
        long crlf = headLines.stream()
                .filter(line -> line.endsWith("\r\n") && !line.endsWith("\r\r\n"))
                .count();
        boolean allCrlf =
                crlf == headLines.stream().filter(line -> line.endsWith("\n")).count();
        // Editors trim lines, and the space before an empty reason phrase goes with that.
        String head = withCrlf(headLines).replaceFirst("^(SIP/2\\.0 \\d{3})\r", "$1 \r") + "\r\n";
        PastedBody rest =
                new PastedBody(lines.subList(Math.min(blank + 1, lines.size()), lines.size()), PastedBody.typeIn(head));
        PastedMessage read = withBody(head, rest, allCrlf);
        if (crlf == 0 || allCrlf || !read.findings.isEmpty()) {
            return read;
        }
        Check mixed = FileRule.LINE_ENDS.broken(
                "headers", "CRLF", "LF after some lines: the file's line ends were changed, or the client's are wrong");
        return new PastedMessage(read.message, List.of(mixed), read.linesLeft);
    }

    private static PastedMessage withBody(String head, PastedBody rest, boolean allCrlf) {
        Optional<Long> stated = contentLength(head);
        PastedBody body = rest.type().isEmpty() && stated.orElse(0L) == 0 ? rest.firstLines(0) : rest.trimmed();
        int left = rest.lines().size() - body.lines().size();
        String saved = body.asSaved();
        String restored = allCrlf || rest.isBinary() ? saved : body.withCrlf();
        long length = stated.orElse((long) saved.length());
        if (length == saved.length()) {
            return of(head, restored, left, List.of());
        }
        if ((allCrlf || rest.isBinary())
                && endsALine(rest.asSaved(), length)
                && length >= PastedBody.withoutLineEnd(saved).length()) {
            return of(head, rest.asSaved().substring(0, (int) length), left, List.of());
        }
        if (length == PastedBody.withoutLineEnd(saved).length()) {
            return of(head, PastedBody.withoutLineEnd(restored), left, List.of());
        }
        Check changed = FileRule.LINE_ENDS.broken(
                "Content-Length",
                Integer.toString(saved.length()),
                length + ", which fits the body only with other line ends: they were changed in saving");
        if (isExplainedByLineEnds(length, body, left, allCrlf)) {
            return of(head, body.withCrlf(), left, List.of(changed));
        }
        String free = rest.hasKnownEnd() ? "" : rest.withCrlf();
        if (!free.isEmpty() && endsALine(free, length)) {
            // Only the length tells where free text ends and a log goes on.
            String text = free.substring(0, (int) length);
            boolean asSaved = rest.asSaved().startsWith(text);
            return of(
                    head,
                    text,
                    rest.lines().size() - (int) text.lines().count(),
                    asSaved ? List.of() : List.of(changed));
        }
        if (length > restored.length()) {
            return new PastedMessage(SipMessage.parse(Bytes.ofLatin1(head + restored)), List.of(), left);
        }
        Check wrong = FileRule.CONTENT_LENGTH.broken(
                "Content-Length", Integer.toString(restored.length()), Long.toString(length));
        return of(head, restored, left, List.of(wrong));
    }

    private static boolean endsALine(String text, long length) {
        return length <= text.length()
                && (length == text.length()
                        || (length > 0 && text.charAt((int) length - 1) == '\n')
                        || text.startsWith("\r\n", (int) length)
                        || text.startsWith("\n", (int) length));
    }

    /**
     * Text with LF has lost the knowledge of which lines had CRLF, so any mixture will do. Text with CRLF may be the
     * client's own bytes, so there the length must fit exactly.
     */
    private static boolean isExplainedByLineEnds(long length, PastedBody body, int linesAfter, boolean allCrlf) {
        long saving = body.withCrlf().length() - length;
        int lineEnds = body.lineEnds();
        if (lineEnds == 0 || saving > lineEnds + 1) {
            return false;
        }
        if (!allCrlf) {
            return saving >= -2L * Math.min(linesAfter, 2);
        }
        return saving >= lineEnds || (saving >= 0 && body.savingsByDocument().get((int) saving));
    }

    /** The message with this body, and a Content-Length that agrees. */
    private static PastedMessage of(String head, String body, int linesLeft, List<Check> findings) {
        String agreeing = CONTENT_LENGTH.matcher(head).replaceFirst(match -> match.group(1) + body.length());
        return new PastedMessage(SipMessage.parse(Bytes.ofLatin1(agreeing + body)), findings, linesLeft);
    }

    private static String withCrlf(List<String> lines) {
        return lines.stream()
                .map(line -> (line.endsWith("\r\n") ? PastedBody.withoutLineEnd(line) : line.stripTrailing()) + "\r\n")
                .collect(Collectors.joining());
    }

    /** The index of the first such line, or else their number. */
    private static int indexOf(List<String> lines, Predicate<String> wanted) {
        return IntStream.range(0, lines.size())
                .filter(at -> wanted.test(lines.get(at)))
                .findFirst()
                .orElse(lines.size());
    }
}
