package org.mcxbdd.codec.sip;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.apache.commons.lang3.CharUtils;

/** Host names and address literals as SIP writes them. Nothing here resolves a name. */
public final class Hosts {
    static final int MAX_PORT = 65_535;

    private Hosts() {}

    /** Whether the text is a host of RFC 3261 25.1. */
    static boolean isHost(String text) {
        if (text.startsWith("[")) {
            return NetUtil.isValidIpV6Address(text);
        }
        int end = text.length() - (text.endsWith(".") ? 1 : 0);
        int label = 0;
        for (int at = 0; at < end; at++) {
            char c = text.charAt(at);
            boolean inner = at > label && at + 1 < end && (c == '-' ? text.charAt(at + 1) != '.' : c == '.');
            if (!inner && !CharUtils.isAsciiAlphanumeric(c)) {
                return false;
            }
            label = c == '.' ? at + 1 : label;
        }
        return label < end && (CharUtils.isAsciiAlpha(text.charAt(label)) || NetUtil.isValidIpV4Address(text));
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
