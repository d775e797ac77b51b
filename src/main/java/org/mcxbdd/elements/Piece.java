package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Message;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.input.InputException;

/** A piece of another element's value, such as the port of an m-line: the first group of a pattern. */
record Piece(Element whole, String name, Pattern pattern) implements Access {
    static Element of(Element whole, String name, Meaning meaning, Pattern pattern) {
        Count count = whole.count() == Count.SEQUENCE ? Count.SEQUENCE : Count.ONE;
        return new Element(whole.name() + "/" + name, meaning, count, whole.scope(), new Piece(whole, name, pattern));
    }

    @Override
    public List<String> read(View view) {
        List<String> pieces = new ArrayList<>(2);
        for (String value : whole.access().read(view)) {
            Matcher match = pattern.matcher(value);
            if (Flaw.is(value) || !match.lookingAt()) {
                pieces.add(Flaw.is(value) ? value : Flaw.of("no " + name + " can be read in " + value));
            } else if (match.group(1) != null) {
                pieces.add(match.group(1));
            }
        }
        return pieces;
    }

    /** Replaces the piece in each value of the whole in turn. */
    @Override
    public Message write(View view, List<String> pieces) {
        List<String> values = new ArrayList<>(whole.access().read(view));
        if (pieces.isEmpty()) {
            throw new InputException(
                    whole + "/" + name + " cannot be left out by itself. Set or remove " + whole + ".");
        }
        for (int i = 0; i < pieces.size(); i++) {
            String value = i < values.size() ? values.get(i) : "";
            Matcher match = pattern.matcher(value);
            if (value.isEmpty() || Flaw.is(value) || !match.lookingAt() || match.group(1) == null) {
                throw new InputException("The message has no " + whole + "/" + name + " to change. Set " + whole + ".");
            }
            values.set(i, value.substring(0, match.start(1)) + pieces.get(i) + value.substring(match.end(1)));
        }
        return whole.access().write(view, values);
    }
}
