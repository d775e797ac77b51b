package org.mcxbdd.offline;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.input.InputException;

/** A host, with or without a port, that the user has named as the UE. */
public record UeAddress(String host, OptionalInt port) {
    private static final Pattern FORM = Pattern.compile("(?:\\[([0-9a-fA-F:.]+)]|([\\w.-]+))(?::(\\d{1,5}))?");
    private static final int MAX_PORT = 65_535;

    public static UeAddress parse(String text) {
        if (Hosts.literal(text).isPresent()) {
            return new UeAddress(text, OptionalInt.empty());
        }
        Matcher match = FORM.matcher(text);
        if (!match.matches() || (match.group(3) != null && Integer.parseInt(match.group(3)) > MAX_PORT)) {
            throw new InputException(
                    "--ue " + text + ": expected an address such as 192.0.2.7, 192.0.2.7:5080 or [2001:db8::7]:5080");
        }
        return new UeAddress(
                match.group(match.group(1) == null ? 2 : 1),
                match.group(3) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(match.group(3))));
    }

    boolean names(String otherHost, int otherPort) {
        return port.orElse(otherPort) == otherPort && Hosts.same(host, otherHost);
    }
}
