package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.HeaderValue.Parameter;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.elements.HeaderField.Shape;
import org.mcxbdd.input.InputException;

/**
 * A parameter of a header, in whichever of its items have it.
 *
 * @param isList whether its value is a quoted list, as a feature tag's is (RFC 3840 9)
 */
record HeaderParameter(HeaderField field, String name, Meaning meaning, boolean isList) implements Access {
    /** The parameters of credentials that RFC 3261 25.1 does not quote. */
    private static final Set<String> UNQUOTED = Set.of("algorithm", "qop", "nc", "stale");

    Element element(String elementName) {
        return new Element(elementName, meaning, isList ? Count.SET : Count.ONE, field.scope(), this);
    }

    @Override
    public List<String> read(View view) {
        List<String> values = new ArrayList<>(2);
        for (HeaderValue item : view.items(field)) {
            for (Parameter parameter : item.parameters()) {
                if (parameter.name().equalsIgnoreCase(name)) {
                    values.addAll(values(parameter));
                }
            }
        }
        return values.isEmpty() ? HeaderField.absent(view) : values;
    }

    private List<String> values(Parameter parameter) {
        String value = parameter.value();
        if (meaning == Meaning.FLAG) {
            // RFC 3840 9: a boolean feature tag may spell out "TRUE", and says the opposite with "FALSE".
            boolean set = value.isEmpty() || value.equalsIgnoreCase("TRUE");
            return List.of(set ? "" : Flaw.of("a flag with a value, " + parameter));
        }
        return isList && value.contains(",")
                ? List.of(value.split(",", -1)).stream().map(String::strip).toList()
                : List.of(isList ? value.strip() : value);
    }

    /** Changes the items that have the parameter, or else the first. */
    @Override
    public Message write(View view, List<String> values) {
        List<HeaderValue> items = new ArrayList<>(view.items(field));
        if (values.isEmpty()) {
            return field.withItems(
                    view, items.stream().map(item -> item.without(name)).toList());
        }
        if (items.isEmpty() && !field.name().endsWith("-Contact")) {
            throw new InputException("The message has no " + field.name() + " to take the parameter " + name + ". Set "
                    + field.name() + " first.");
        }
        if (items.isEmpty()) {
            items.add(new HeaderValue("*", List.of()));
        }
        boolean anywhere = items.stream().anyMatch(item -> item.parameter(name).isPresent());
        for (int i = 0; i < items.size(); i++) {
            if (anywhere ? items.get(i).parameter(name).isPresent() : i == 0) {
                items.set(i, with(items.get(i), values));
            }
        }
        return field.withItems(view, items);
    }

    private HeaderValue with(HeaderValue item, List<String> values) {
        String value = values.stream()
                .map(each -> meaning == Meaning.URN ? Uri.escape(Uri.unescape(each)) : each)
                .collect(Collectors.joining(","));
        boolean credential = field.shape() == Shape.CREDENTIALS && !UNQUOTED.contains(name.toLowerCase(Locale.ROOT));
        if (!isList && !credential) {
            return item.with(name, value);
        }
        List<Parameter> parameters = new ArrayList<>(item.without(name).parameters());
        parameters.add(new Parameter(name, HeaderValue.quote(value)));
        return new HeaderValue(item.main(), parameters);
    }
}
