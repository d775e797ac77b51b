package org.mcxbdd.codec.sip;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Host names and address literals as SIP writes them. Nothing here resolves a name. */
public final class Hosts {
    static final int MAX_PORT = 65_535;

    private static final Pattern LABEL = Pattern.compile("[A-Za-z0-9](?:[A-Za-z0-9-]*[A-Za-z0-9])?");

    private Hosts() {}

    /** Whether the text is a host of RFC 3261 25.1. */
    static boolean isHost(String text) {
        if (text.startsWith("[")) {
            return NetUtil.isValidIpV6Address(text);
        }
        String[] labels = (text.endsWith(".") ? text.substring(0, text.length() - 1) : text).split("\\.", -1);
        return Arrays.stream(labels).allMatch(label -> LABEL.matcher(label).matches())
                && (Character.isLetter(labels[labels.length - 1].charAt(0)) || NetUtil.isValidIpV4Address(text));
    }

    /** The address that the text spells out; empty for a name. */
    public static Optional<InetAddress> literal(String text) {
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(bare(text)));
    }

    /** Whether two hosts are the same name, or the same address in any spelling. */
    public static boolean same(String one, String other) {
        return one.equalsIgnoreCase(other)
                || literal(one)
                        .filter(address -> literal(other).equals(Optional.of(address)))
                        .isPresent();
    }

    /** The short form of an address, without brackets. */
    public static String text(InetAddress address) {
        return NetUtil.toAddressString(address);
    }

    /** {@code host:port}, with an IPv6 address in brackets. */
    public static String text(InetSocketAddress address) {
        return bracketed(text(address.getAddress())) + ":" + address.getPort();
    }

    public static String bracketed(String host) {
        return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    }

    static String bare(String host) {
        return host.startsWith("[") && host.endsWith("]") ? host.substring(1, host.length() - 1) : host;
    }
}
