package org.mcxbdd.codec.sip;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.mime.HeaderValue;

/**
 * One item of a Via header.
 *
 * @param transport in upper case
 * @param host without the brackets of an IPv6 address
 */
public record Via(String transport, String host, OptionalInt port, HeaderValue value) {
    private static final Pattern FORM = Pattern.compile(
            "(?i)SIP\\s*/\\s*2\\.0\\s*/\\s*([\\w.!%*+`'~-]+)\\s+(\\[[^]]+]|[^\\s:]+)(?:\\s*:\\s*(\\d{1,5}))?");

    public static Optional<Via> parse(HeaderValue value) {
        Matcher match = FORM.matcher(value.main());
        if (!match.matches() || !Hosts.isHost(match.group(2))) {
            return Optional.empty();
        }
        OptionalInt port =
                match.group(3) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(match.group(3)));
        return port.orElse(0) > Hosts.MAX_PORT
                ? Optional.empty()
                : Optional.of(
                        new Via(match.group(1).toUpperCase(Locale.ROOT), Hosts.bare(match.group(2)), port, value));
    }

    /** The branch; empty when there is none. */
    public String branch() {
        return value.parameter("branch").orElse("");
    }

    public String sentBy() {
        return Hosts.bracketed(host) + (port.isPresent() ? ":" + port.getAsInt() : "");
    }
}
