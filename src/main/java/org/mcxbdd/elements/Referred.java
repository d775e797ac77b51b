package org.mcxbdd.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.Header;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine.RequestLine;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.input.InputException;

/** An element of the request that an entry of a REFER's list asks for (RFC 5368, RFC 3261 19.1.5). */
record Referred(Element inner) implements Access {
    static final String PREFIX = "referred/";

    private static final Access ENTRIES = new XmlAccess(Document.RESOURCE_LISTS, "entry/uri");

    static Element of(Element inner) {
        return new Element(
                PREFIX + inner,
                inner.meaning(),
                inner.count(),
                Scope.SIP_REQUEST,
                inner.services(),
                new Referred(inner));
    }

    static List<View> requests(View view) {
        return ENTRIES.read(view).stream()
                .flatMap(entry -> request(entry, view).stream())
                .toList();
    }

    private static Optional<View> request(String entry, View outer) {
        return Uri.parse(entry).map(uri -> {
            StringBuilder head = new StringBuilder(new RequestLine("INVITE", uri.withoutHeaders()).encode());
            for (Header field : uri.headers().without("body").fields()) {
                head.append("\r\n").append(Headers.oneLine(field.name() + ": " + field.value()));
            }
            return View.of(SipMessage.parse(Bytes.ofUtf8(head + "\r\n\r\n").plus(uri.body())), outer.service());
        });
    }

    @Override
    public List<String> read(View view) {
        List<String> values = new ArrayList<>();
        view.allReferred().forEach(request -> values.addAll(inner.access().read(request)));
        List<String> entries = ENTRIES.read(view);
        if (entries.size() > view.allReferred().size()) {
            values.add(
                    entries.stream().filter(Flaw::is).findFirst().orElse(Flaw.of("an entry of the list is not a URI")));
        }
        return values;
    }

    @Override
    public String comparable(String expected) {
        return inner.access().comparable(expected);
    }

    /** Edits every entry. */
    @Override
    public Message write(View view, List<String> values) {
        if (view.allReferred().isEmpty() && !values.isEmpty()) {
            throw new InputException("The message has no list entry to take " + PREFIX + inner
                    + ". Set resource-lists/entry/uri first.");
        }
        List<String> entries = view.allReferred().stream()
                .map(request -> entry((SipMessage) inner.access().write(request, values)))
                .toList();
        return entries.isEmpty() ? view.message() : ENTRIES.write(view, entries);
    }

    private static String entry(SipMessage request) {
        List<String> pairs = request.headers().without("Content-Length").fields().stream()
                .map(field -> Uri.escape(Bytes.ofUtf8(field.name())) + "=" + Uri.escape(Bytes.ofUtf8(field.value())))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!request.content().isEmpty()) {
            pairs.add("body=" + Uri.escape(request.content()));
        }
        return request.requestUri() + (pairs.isEmpty() ? "" : "?" + String.join("&", pairs));
    }
}
