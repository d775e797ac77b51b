package org.mcxbdd.client;

import java.net.InetSocketAddress;
import java.util.Optional;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.environment.DriverSettings.SipTransport;
import org.mcxbdd.environment.Environment;

/**
 * What holds from one {@code switch-on} to the next.
 *
 * @param local where SIP listens; port 0 takes a free one
 * @param contact the environment's, for a client that does not register
 * @param trying whether an INVITE gets the optional 100 Trying
 * @param reliable whether 180 and 183 require 100rel
 * @param reinvite whether a pre-established session is modified by re-INVITE, and not by UPDATE
 * @param apart whether the group key has a subscription of its own
 * @param web present when the user logs in
 */
record Settings(
        InetSocketAddress server,
        InetSocketAddress local,
        SipTransport transport,
        Optional<String> contact,
        boolean trying,
        boolean reliable,
        boolean reinvite,
        boolean apart,
        Optional<Web> web) {
    private static final int SIP_PORT = 5060;

    /** The one listener that serves every URL, and the hash of its certificate. */
    record Web(InetSocketAddress address, String certificateSha256) {}

    static Settings of(Environment environment, SipTransport transport, Parameters parameters) {
        Optional<String> contact =
                environment.client().contact().filter(given -> environment.preamble() == Environment.Preamble.NONE);
        int port = contact.flatMap(Uri::parse)
                .map(uri -> uri.port().orElse(SIP_PORT))
                .orElse(0);
        return new Settings(
                address(parameters, "server"),
                new InetSocketAddress(environment.client().address(), port),
                transport,
                contact,
                parameters.isYes("trying", true),
                parameters.isYes("reliable", false),
                parameters.isYes("reinvite", false),
                parameters.isYes("apart", false),
                environment.preamble() == Environment.Preamble.FULL
                        ? Optional.of(new Web(address(parameters, "https"), parameters.text("certificate-sha256")))
                        : Optional.empty());
    }

    private static InetSocketAddress address(Parameters parameters, String name) {
        String text = parameters.text(name);
        return Uri.parse("sip:" + text)
                .flatMap(uri -> Hosts.literal(uri.host())
                        .map(host -> new InetSocketAddress(host, uri.port().orElse(SIP_PORT))))
                .orElseThrow(
                        () -> new ClientException("the parameter " + name + " is not an IP address and port: " + text));
    }

    String transportParameter() {
        return transport == SipTransport.TCP ? ";transport=tcp" : "";
    }
}
