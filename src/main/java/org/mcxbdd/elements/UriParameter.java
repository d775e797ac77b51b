package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.input.InputException;

/** A parameter inside the SIP URI that another element reads as. */
record UriParameter(Element holder, String name) implements Access {
    Element element(String elementName, Meaning meaning) {
        return new Element(elementName, meaning, Count.ONE, holder.scope(), this);
    }

    @Override
    public List<String> read(View view) {
        List<String> values = new ArrayList<>(1);
        for (String text : holder.access().read(view)) {
            Optional<Uri> uri = Uri.parse(text);
            if (uri.isPresent()) {
                uri.get().parameter(name).ifPresent(values::add);
            } else if (!text.equals("*")) {
                values.add(Flaw.is(text) ? text : Flaw.of("not a URI: " + text));
            }
        }
        return values;
    }

    /** Sets the parameter in the first URI, or removes it from all. */
    @Override
    public Message write(View view, List<String> values) {
        List<String> uris = new ArrayList<>(holder.access().read(view));
        if (values.isEmpty()) {
            uris.replaceAll(text ->
                    Uri.parse(text).map(uri -> uri.withoutParameter(name)).orElse(text));
        } else {
            Uri first = uris.stream()
                    .findFirst()
                    .flatMap(Uri::parse)
                    .filter(Uri::isSip)
                    .orElseThrow(() -> new InputException("The message has no SIP URI in " + holder
                            + " to take the parameter " + name + ". Set " + holder + " first."));
            uris.set(0, first.withParameter(name, values.get(0)));
        }
        return holder.access().write(view, uris);
    }
}
