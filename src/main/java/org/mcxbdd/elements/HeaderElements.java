package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.elements.HeaderField.Shape;

/** Names the start line, the headers of headers.txt, their parameters and their pieces. */
final class HeaderElements {
    /** RFC 3261 19.1.1, RFC 5626 and RFC 5627. */
    static final List<String> URI_PARAMETERS = List.of("transport", "user", "method", "ttl", "maddr", "lr", "ob", "gr");

    private static final Pattern URI_BASE = Pattern.compile("((?:[^@]*+@)?+[^;?]*+)");
    private static final String SENT_BY = "[^/]*+/[^/]*+/\\s*+\\S++\\s++";
    private static final String HOST = "\\[[^]]*+]|[^\\s:]++";

    private HeaderElements() {}

    static List<Element> all() {
        List<Element> all = new ArrayList<>();
        for (StartLinePart part : StartLinePart.values()) {
            all.add(part.element());
        }
        addUriParts(StartLinePart.REQUEST_URI.element(), "Request-URI", all);
        List<String> lines = DataFile.lines("headers");
        String features = StringUtils.substringAfter(lines.get(0), ' ');
        for (String line : lines.subList(1, lines.size())) {
            addHeader(List.of(StringUtils.split(line.replace("features", features))), all);
        }
        return all;
    }

    private static void addHeader(List<String> words, List<Element> all) {
        HeaderField field = new HeaderField(
                words.get(1),
                Meaning.named(words.get(2)),
                Shape.valueOf(words.get(3).toUpperCase(Locale.ROOT)),
                Scope.valueOf(words.get(0).toUpperCase(Locale.ROOT)));
        Element header = field.element();
        all.add(header);
        for (String word : words.subList(4, words.size())) {
            String[] nameAndMeaning = StringUtils.split(word, ":*");
            Meaning meaning = nameAndMeaning.length > 1 ? Meaning.named(nameAndMeaning[1]) : Meaning.TOKEN;
            all.add(new HeaderParameter(field, nameAndMeaning[0], meaning, word.endsWith("*"))
                    .element(field.name() + ";" + nameAndMeaning[0]));
        }
        if (field.isAddress()) {
            addUriParts(header, field.name() + "/uri", all);
        }
        all.addAll(pieces(header));
    }

    private static List<Element> pieces(Element header) {
        return switch (header.name()) {
            case "CSeq" ->
                List.of(
                        Piece.of(header, "number", Meaning.NUMBER, Pattern.compile("(\\d++)\\s")),
                        Piece.of(header, "method", Meaning.TEXT, Pattern.compile("\\d++\\s++(.+)")));
            case "Via" ->
                List.of(
                        Piece.of(header, "transport", Meaning.TOKEN, Pattern.compile("[^/]*+/[^/]*+/\\s*+(\\S+)")),
                        Piece.of(header, "host", Meaning.TOKEN, Pattern.compile(SENT_BY + "(" + HOST + ")")),
                        Piece.of(
                                header,
                                "port",
                                Meaning.NUMBER,
                                Pattern.compile(SENT_BY + "(?:" + HOST + ")(?:\\s*+:\\s*+(.+))?")));
            case "Warning" ->
                List.of(
                        Piece.of(header, "code", Meaning.NUMBER, Pattern.compile("(\\d{3}) ")),
                        Piece.of(
                                header,
                                "text",
                                Meaning.TEXT,
                                Pattern.compile("\\d{3} ++\\S++ ++\"((?:[^\"\\\\]++|\\\\.)*+)\"")));
            default -> List.of();
        };
    }

    private static void addUriParts(Element holder, String prefix, List<Element> all) {
        all.add(Piece.of(holder, "base", Meaning.URI, URI_BASE));
        for (String name : URI_PARAMETERS) {
            Meaning meaning = name.equals("lr") || name.equals("ob") ? Meaning.FLAG : Meaning.TOKEN;
            all.add(new UriParameter(holder, name).element(prefix + ";" + name, meaning));
        }
    }

    /** A header that is not in the vocabulary reads as the whole text of each field. */
    static Element ownHeader(String name) {
        return new Element(
                "header/" + name,
                Meaning.TEXT,
                Count.ONE,
                Scope.ANY,
                new HeaderField(name, Meaning.TEXT, Shape.WHOLE, Scope.ANY));
    }

    /** A parameter that is not in the vocabulary, of a header or, with {@code inUri}, of the URI that it holds. */
    static Optional<Element> ownParameter(Element holder, boolean inUri, String name) {
        String suffix = ";\"" + name + "\"";
        if (holder.access() == StartLinePart.REQUEST_URI) {
            return Optional.of(new UriParameter(holder, name).element(holder + suffix, Meaning.TOKEN));
        }
        if (!(holder.access() instanceof HeaderField field)) {
            return Optional.empty();
        }
        if (inUri) {
            return Optional.of(new UriParameter(holder, name).element(holder + "/uri" + suffix, Meaning.TOKEN))
                    .filter(element -> field.isAddress());
        }
        HeaderField divided = holder.name().startsWith("header/")
                ? new HeaderField(field.name(), Meaning.TEXT, Shape.LIST, Scope.ANY)
                : field;
        return Optional.of(new HeaderParameter(divided, name, Meaning.TOKEN, false).element(holder + suffix))
                .filter(element -> divided.shape() != Shape.WHOLE && divided.shape() != Shape.PATH);
    }
}
