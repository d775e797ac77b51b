package org.mcxbdd.environment;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.environment.DriverSettings.Entry;
import org.mcxbdd.environment.Environment.Preamble;
import org.mcxbdd.environment.Environment.SipSecurity;
import org.mcxbdd.input.InputException;

/** Finds values that are each valid but cannot work together. */
final class CrossChecks {
    private final Settings settings;

    private CrossChecks(Settings settings) {
        this.settings = settings;
    }

    static void run(Settings settings, Problems problems) {
        CrossChecks checks = new CrossChecks(settings);
        List.<Runnable>of(
                        () -> checks.needs(Keys.PREAMBLE, Preamble.NONE, Keys.CONTACT),
                        () -> checks.needs(Keys.SIP_SECURITY, SipSecurity.DIGEST, Keys.PASSWORD),
                        () -> checks.needs(Keys.DRIVER, DriverType.HTTP, Keys.URL),
                        () -> checks.needs(Keys.DRIVER, DriverType.COMMAND, Keys.ACTIONS),
                        () -> checks.needs(Keys.DRIVER, DriverType.PROCESS, Keys.PROGRAM),
                        () -> checks.needs(Keys.DRIVER, DriverType.CUSTOM, Keys.CLASS),
                        () -> checks.together(Keys.CERTIFICATE, Keys.TLS_KEY),
                        () -> checks.keyWithId("px_MCX_InK"),
                        () -> checks.keyWithId("px_MCX_TrK"),
                        checks::addresses,
                        checks::contact,
                        checks::ports,
                        checks::operatorValue,
                        () -> checks.entries(Keys.ACTIONS),
                        () -> checks.entries(Keys.QUESTIONS))
                .forEach(problems::attempt);
    }

    private <E extends Enum<E>> void needs(Key<E> key, E value, Key<?> needed) {
        if (settings.get(key).equals(value) && !settings.isGiven(needed)) {
            throw error(key, "is " + Types.word(value) + ", which needs " + needed.path() + ".");
        }
    }

    private void together(Key<?> one, Key<?> other) {
        if (settings.isGiven(one) != settings.isGiven(other)) {
            throw error(either(one, other), "needs " + (settings.isGiven(one) ? other : one).path() + " too.");
        }
    }

    private void keyWithId(String name) {
        together(
                IxitTable.named(name).orElseThrow(),
                IxitTable.named(name + "_ID").orElseThrow());
    }

    private void addresses() {
        InetAddress client = settings.get(Keys.CLIENT_ADDRESS);
        InetAddress server = settings.get(Keys.SERVER_ADDRESS);
        boolean families = (client instanceof Inet4Address) != (server instanceof Inet4Address);
        if (families || (server.isLoopbackAddress() && !client.isLoopbackAddress())) {
            String cause = families ? "one is IPv4 and the other IPv6" : "another host cannot reach a loopback address";
            throw error(
                    either(Keys.CLIENT_ADDRESS, Keys.SERVER_ADDRESS),
                    "does not fit: client.address is " + Hosts.text(client) + " and server.address is "
                            + Hosts.text(server) + ", but " + cause + ".");
        }
        if (!server.isLoopbackAddress() && !settings.isGiven(Keys.CLIENT_ADDRESS)) {
            throw error(Keys.SERVER_ADDRESS, "is not a loopback address, so client.address must be given too.");
        }
    }

    private void contact() {
        InetAddress client = settings.get(Keys.CLIENT_ADDRESS);
        Optional<Uri> contact = settings.find(Keys.CONTACT).flatMap(Uri::parse);
        if (contact.isPresent() && !Hosts.literal(contact.get().host()).equals(Optional.of(client))) {
            throw error(
                    Keys.CONTACT,
                    "must have client.address, " + Hosts.text(client)
                            + ", as its host: the simulator resolves no name and sends nowhere else.");
        }
    }

    private void ports() {
        Map<Integer, Key<Integer>> taken = new HashMap<>();
        for (Key<Integer> key : List.of(Keys.SIP_PORT, Keys.TLS_PORT, Keys.HTTPS_PORT)) {
            int port = settings.find(key).orElse(0);
            Key<Integer> other = port == 0 ? null : taken.put(port, key);
            if (other != null) {
                throw error(
                        either(key, other),
                        "must be a port of its own, but " + other.path() + " and " + key.path() + " are both " + port
                                + ".");
            }
        }
    }

    private void operatorValue() {
        boolean given = settings.isGiven(Keys.OP) || settings.isGiven(Keys.OPC);
        boolean milenage = settings.get(Keys.ALGORITHM) == Aka.Algorithm.MILENAGE;
        if (settings.isGiven(Keys.OP) && settings.isGiven(Keys.OPC)) {
            throw error(Keys.OPC, "and " + Keys.OP.path() + " are both given. Keep one.");
        }
        if (milenage && !given) {
            throw error(Keys.ALGORITHM, "is milenage, which needs " + Keys.OP.path() + " or " + Keys.OPC.path() + ".");
        }
        if (given && !milenage) {
            throw error(either(Keys.OP, Keys.OPC), "is for milenage, but " + Keys.ALGORITHM.path() + " is xor.");
        }
    }

    private void entries(Key<Map<String, Entry>> key) {
        boolean wantsLines = settings.get(Keys.DRIVER) == DriverType.PROCESS;
        for (Entry entry : settings.find(key).orElse(Map.of()).values()) {
            if (!entry.words().isEmpty() && wantsLines != (entry.form() == Entry.Form.LINE)) {
                throw new InputException(entry.place()
                        + (wantsLines
                                ? " must be one line of text for the program's input."
                                : " must be a list, such as [program, argument]; no shell splits a line into words."));
            }
            if (key.equals(Keys.QUESTIONS) && entry.form() == Entry.Form.BACKGROUND) {
                throw new InputException(entry.place() + " cannot run in the background: its exit code is the answer.");
            }
        }
    }

    /** The one that has a line to point at. */
    private Key<?> either(Key<?> one, Key<?> other) {
        return settings.isGiven(one) ? one : other;
    }

    private InputException error(Key<?> key, String problem) {
        return settings.place(key).error(problem);
    }
}
