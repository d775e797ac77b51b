package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Suggestions;

/** Every name. One that is not here must say so itself, with {@code header/} or with quotes around its last piece. */
final class Catalogue {
    private static final List<Element> ALL = collect();
    private static final Map<String, Element> BY_NAME = index();
    private static final Pattern OWN_HEADER = Pattern.compile("(?i)header/([^;/]+)(.*)");
    private static final Pattern OWN_PIECE = Pattern.compile("(.+?)(/uri;|[;/])\"([^\"]+)\"", Pattern.CASE_INSENSITIVE);

    private Catalogue() {}

    private static List<Element> collect() {
        List<Element> all = new ArrayList<>(HeaderElements.all());
        all.add(Bodies.element());
        for (Document document : Document.values()) {
            all.addAll(XmlAccess.elements(document));
        }
        all.addAll(HttpAccess.elements());
        all.addAll(SdpElements.all());
        all.addAll(McdataAccess.elements());
        all.addAll(ControlAccess.elements());
        return List.copyOf(all);
    }

    private static Map<String, Element> index() {
        Map<String, Element> byName = new HashMap<>();
        for (Element element : ALL) {
            if (byName.put(element.name().toLowerCase(Locale.ROOT), element) != null) {
                throw new IllegalStateException("two elements are named " + element);
            }
        }
        return byName;
    }

    static List<Element> all() {
        return ALL;
    }

    static Element find(String name) {
        if (!name.regionMatches(true, 0, Referred.PREFIX, 0, Referred.PREFIX.length())) {
            return lookUp(name).orElseThrow(() -> unknown("", name));
        }
        String rest = name.substring(Referred.PREFIX.length());
        Element inner = lookUp(rest).orElseThrow(() -> unknown(Referred.PREFIX, rest));
        if (!List.of(Scope.ANY, Scope.SIP_OR_HTTP, Scope.SIP, Scope.SIP_REQUEST).contains(inner.scope())) {
            throw new InputException("There is no element \"" + name + "\": a list entry asks for a SIP request, and "
                    + inner + " is a part of " + inner.scope().description() + ".");
        }
        return Referred.of(inner);
    }

    private static Optional<Element> lookUp(String name) {
        Optional<Element> known = known(name).or(() -> known(name.replace("\"", "")));
        if (known.isPresent()) {
            return known;
        }
        Matcher header = OWN_HEADER.matcher(name);
        if (header.matches() && HeaderValue.isToken(header.group(1))) {
            String field = SipMessage.longName(header.group(1));
            if (known(field)
                    .filter(element -> element.access() instanceof HeaderField)
                    .isPresent()) {
                return lookUp(field + header.group(2));
            }
            if (header.group(2).isEmpty()) {
                return Optional.of(HeaderElements.ownHeader(field));
            }
        }
        Matcher own = OWN_PIECE.matcher(name);
        if (!own.matches() || !HeaderValue.isToken(own.group(3))) {
            return Optional.empty();
        }
        String piece = own.group(3);
        return lookUp(own.group(1)).flatMap(holder -> switch (own.group(2)) {
            case "/" -> SdpElements.ownAttribute(holder, piece);
            case ";" ->
                SdpElements.ownParameter(holder, piece)
                        .or(() -> HttpAccess.ownParameter(holder, piece))
                        .or(() -> HeaderElements.ownParameter(holder, false, piece));
            default -> HeaderElements.ownParameter(holder, true, piece);
        });
    }

    private static Optional<Element> known(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    private static InputException unknown(String prefix, String name) {
        Matcher header = OWN_HEADER.matcher(name);
        List<String> names = new ArrayList<>();
        for (Element element : ALL) {
            names.add(prefix + element);
        }
        if (prefix.isEmpty()) {
            ALL.forEach(element -> names.add(Referred.PREFIX + element));
        }
        return new InputException("There is no element \"" + prefix + name + "\"."
                + Suggestions.didYouMean(prefix + (header.matches() ? header.group(1) + header.group(2) : name), names)
                + escapeHint(prefix, name));
    }

    /** How to write the name if it is the client's own and no misspelling. */
    private static String escapeHint(String prefix, String name) {
        int cut = Math.max(name.lastIndexOf(';'), name.lastIndexOf('/')) + 1;
        String escaped = cut == 0 ? "header/" + name : name.substring(0, cut) + '"' + name.substring(cut) + '"';
        return lookUp(escaped).isPresent() ? " For a name of your own, write " + prefix + escaped + "." : "";
    }
}
