package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.Header;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.input.InputException;

/** A header. It reads as the main value of each item: no parameters, and of an address only the URI. */
record HeaderField(String name, Meaning meaning, Shape shape, Scope scope) implements Access {
    /** How a field's text divides into items. */
    enum Shape {
        /** Not at all. */
        WHOLE,
        /** One item with parameters. */
        ITEM,
        LIST,
        /** A list whose order matters. */
        SEQUENCE,
        /** A scheme, then parameters between commas. */
        CREDENTIALS,
        /** MSRP URIs between spaces. */
        PATH
    }

    Element element() {
        Count count = switch (shape) {
            case LIST -> Count.SET;
            case SEQUENCE, PATH -> Count.SEQUENCE;
            case WHOLE, ITEM, CREDENTIALS -> Count.ONE;
        };
        return new Element(name, meaning, count, scope, this);
    }

    boolean isAddress() {
        return meaning == Meaning.URI && shape != Shape.PATH;
    }

    /** A field that is there but empty has one empty item. */
    List<HeaderValue> items(Headers headers) {
        List<HeaderValue> items = new ArrayList<>(2);
        for (Header field : headers.fields(name)) {
            items.addAll(field.value().isEmpty() ? List.of(bare("")) : items(field));
        }
        return items;
    }

    private List<HeaderValue> items(Header field) {
        String text = field.value();
        return switch (shape) {
            case WHOLE -> List.of(bare(text));
            case ITEM, LIST, SEQUENCE -> field.items();
            case CREDENTIALS -> List.of(HeaderValue.parseCredentials(text));
            case PATH ->
                Stream.of(StringUtils.split(text)).map(HeaderField::bare).toList();
        };
    }

    private static HeaderValue bare(String text) {
        return new HeaderValue(text, List.of());
    }

    @Override
    public List<String> read(View view) {
        List<String> values = new ArrayList<>(2);
        for (HeaderValue item : view.items(this)) {
            values.add(main(item));
        }
        return values.isEmpty() ? absent(view) : values;
    }

    /** Nothing is known to be absent from a message that was cut off at a limit or could not be read at all. */
    static List<String> absent(View view) {
        boolean unread = view.text().headers().fields().isEmpty();
        for (Fault fault : view.message().faults()) {
            if (fault.kind() == Fault.Kind.LIMIT || (unread && fault.kind() == Fault.Kind.START_LINE)) {
                return List.of(Flaw.of(fault.detail()));
            }
        }
        return List.of();
    }

    private String main(HeaderValue item) {
        if (meaning == Meaning.MEDIA_TYPE) {
            return item.mediaType();
        }
        return isAddress() ? item.uri() : item.main();
    }

    @Override
    public String comparable(String expected) {
        HeaderValue item = written(expected);
        if (!item.parameters().isEmpty()) {
            throw new InputException(name + " is compared without its parameters. Give each a row of its own, such as "
                    + name + ";" + item.parameters().get(0).name() + ".");
        }
        return main(item);
    }

    /** A value that comes without parameters takes over those of the item that it replaces. */
    @Override
    public Message write(View view, List<String> values) {
        if (name.equals("Content-Type") && values.size() == 1) {
            return Bodies.labelled(view, values.get(0));
        }
        List<HeaderValue> old = view.items(this);
        List<HeaderValue> items = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            HeaderValue item = written(values.get(i));
            boolean inherits = item.parameters().isEmpty() && i < old.size();
            items.add(inherits ? new HeaderValue(item.main(), old.get(i).parameters()) : item);
        }
        return withItems(view, items);
    }

    /** A person's URI keeps its own parameters unless it stands in angle brackets. */
    private HeaderValue written(String value) {
        if (isAddress() && !value.contains("<")) {
            return bare(value.equals("*") ? value : "<" + value + ">");
        }
        return switch (shape) {
            case WHOLE, PATH -> bare(value);
            case CREDENTIALS -> HeaderValue.parseCredentials(value);
            case ITEM, LIST, SEQUENCE -> HeaderValue.parse(value);
        };
    }

    Message withItems(View view, List<HeaderValue> items) {
        List<String> texts = items.stream()
                .map(item -> shape == Shape.CREDENTIALS
                        ? (item.main() + " " + StringUtils.join(item.parameters(), ", ")).strip()
                        : item.toString())
                .toList();
        List<String> fields = shape == Shape.PATH && !texts.isEmpty() ? List.of(String.join(" ", texts)) : texts;
        return view.text().withHeaders(view.text().headers().with(name, fields));
    }
}
