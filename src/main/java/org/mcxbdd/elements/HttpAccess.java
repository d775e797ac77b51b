package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.http.Parameters;
import org.mcxbdd.elements.Element.Count;
import org.mcxbdd.input.InputException;

/**
 * What an HTTP request holds beside its headers and documents.
 *
 * @param parameter of the query or the form; empty for all their names, and for the other sources
 */
record HttpAccess(Source source, String parameter) implements Access {
    /** RFC 6749 4.1 and 6, RFC 7636, OpenID Connect Core 3.1.2.1, and the two fields of the log-in form. */
    private static final List<String> PARAMETERS = List.of(
            "response_type",
            "client_id",
            "scope",
            "redirect_uri",
            "state",
            "nonce",
            "acr_values",
            "code_challenge",
            "code_challenge_method",
            "grant_type",
            "code",
            "code_verifier",
            "refresh_token",
            "user",
            "password");

    private static final Set<String> SPACED_LISTS = Set.of("scope", "acr_values");

    enum Source {
        PATH("http/path"),
        BEARER_TOKEN("http/bearer-token"),
        QUERY("http/query"),
        FORM("http/form");

        private final String id;

        Source(String id) {
            this.id = id;
        }

        boolean hasParameters() {
            return this == QUERY || this == FORM;
        }
    }

    static List<Element> elements() {
        List<Element> all = new ArrayList<>();
        for (Source source : Source.values()) {
            all.add(new HttpAccess(source, "").element(source.id, source.hasParameters()));
            for (String name : source.hasParameters() ? PARAMETERS : List.<String>of()) {
                all.add(new HttpAccess(source, name).element(source.id + ";" + name, SPACED_LISTS.contains(name)));
            }
        }
        return all;
    }

    static Optional<Element> ownParameter(Element holder, String name) {
        return holder.access() instanceof HttpAccess whole && whole.source.hasParameters() && whole.parameter.isEmpty()
                ? Optional.of(new HttpAccess(whole.source, name).element(holder + ";\"" + name + "\"", false))
                : Optional.empty();
    }

    private Element element(String name, boolean isList) {
        return new Element(name, Meaning.TEXT, isList ? Count.SET : Count.ONE, Scope.HTTP_REQUEST, this);
    }

    @Override
    public List<String> read(View view) {
        HttpMessage request = (HttpMessage) view.message();
        if (!request.isRequest()) {
            return StartLinePart.UNREADABLE;
        }
        if (source == Source.FORM
                && !request.content().isEmpty()
                && view.parts(Parameters.FORM_TYPE).isEmpty()) {
            return List.of(Flaw.of("the body is not " + Parameters.FORM_TYPE));
        }
        List<String> values = switch (source) {
            case PATH -> List.of(request.path());
            case BEARER_TOKEN -> request.bearerToken().stream().toList();
            case QUERY -> values(request.query());
            case FORM -> values(request.form());
        };
        return values.isEmpty() ? HeaderField.absent(view) : values;
    }

    private List<String> values(Parameters parameters) {
        if (parameter.isEmpty()) {
            return parameters.pairs().stream().map(pair -> pair.getKey()).toList();
        }
        return parameters.all(parameter).stream()
                .flatMap(value -> SPACED_LISTS.contains(parameter) && !value.isBlank()
                        ? Stream.of(StringUtils.split(value, ' '))
                        : Stream.of(value))
                .toList();
    }

    @Override
    public Message write(View view, List<String> values) {
        throw new InputException(source.id + " can only be checked, since the server sends no HTTP request.");
    }
}
