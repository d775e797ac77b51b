package org.mcxbdd.rules;

import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.codec.sip.Via;
import org.mcxbdd.elements.Expect;
import org.mcxbdd.journal.Hop;

/**
 * Expectations on the IP addresses in a message. Ports are never compared, since a relay may change them. A capture may
 * have been taken anywhere on the way, so only a run knows the addresses.
 */
final class Addresses {
    static final Expectation UE_ADDRESS = at("the UE's address", Hop::source, false);
    static final Expectation UE_HOST = at("the UE's address, or a name", Hop::source, true);
    static final Expectation SERVER_HOST = at("the server's address, or a name", Hop::destination, true);

    private Addresses() {}

    static List<String> uris(SipMessage message, String header) {
        return message.headers().items(header).stream().map(HeaderValue::uri).toList();
    }

    static String hostOf(String uri) {
        return Uri.parse(uri).map(Uri::host).orElse(uri);
    }

    /** One spelling of an address or a name. */
    static String canonical(String host) {
        return Hosts.literal(host).map(Hosts::text).orElseGet(() -> host.toLowerCase(Locale.ROOT));
    }

    /** Empty for what is not a Via. */
    static String sentBy(HeaderValue via) {
        return Via.parse(via)
                .map(parsed -> Hosts.bracketed(canonical(parsed.host())) + ":"
                        + parsed.port().orElse(parsed.transport().equals("TLS") ? 5061 : 5060))
                .orElse("");
    }

    private static Expectation at(String text, Function<Hop, Hop.Endpoint> end, boolean orName) {
        return new Expectation(
                text,
                (facts, element) -> facts.hop()
                        .filter(hop -> facts.memory().live())
                        .map(hop -> end.apply(hop).address())
                        .filter(address -> !Hosts.literal(address)
                                .map(InetAddress::isAnyLocalAddress)
                                .orElse(true))
                        .map(address -> Expectation.Due.of(Expect.each(
                                orName ? address + ", or a name" : address,
                                host -> Hosts.same(host, address)
                                        || (orName && Hosts.literal(host).isEmpty()))))
                        .orElseGet(() -> Expectation.Due.anyValue(text, "only a run knows the address")));
    }
}
