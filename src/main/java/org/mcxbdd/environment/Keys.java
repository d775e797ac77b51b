package org.mcxbdd.environment;

import static org.mcxbdd.environment.DriverType.COMMAND;
import static org.mcxbdd.environment.DriverType.CUSTOM;
import static org.mcxbdd.environment.DriverType.HTTP;
import static org.mcxbdd.environment.DriverType.PROCESS;
import static org.mcxbdd.environment.DriverType.REFERENCE;
import static org.mcxbdd.environment.Key.UNSET;
import static org.mcxbdd.environment.Structures.ENTRIES;
import static org.mcxbdd.environment.Types.ADDRESS;
import static org.mcxbdd.environment.Types.DURATION;
import static org.mcxbdd.environment.Types.FILE;
import static org.mcxbdd.environment.Types.FLAG;
import static org.mcxbdd.environment.Types.PATH;
import static org.mcxbdd.environment.Types.PORT;
import static org.mcxbdd.environment.Types.PROSE;
import static org.mcxbdd.environment.Types.REGEX;
import static org.mcxbdd.environment.Types.choice;

import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.environment.DriverSettings.Entry;
import org.mcxbdd.environment.DriverSettings.SipTransport;
import org.mcxbdd.environment.DriverSettings.Until;
import org.mcxbdd.environment.Environment.Preamble;
import org.mcxbdd.environment.Environment.Restart;
import org.mcxbdd.environment.Environment.SipSecurity;
import org.mcxbdd.environment.Type.Shape;

/** The table of all keys. Validation, the JSON Schema and the reference in docs/ all come from it. */
final class Keys {
    /** Filled while this class is initialised, and not changed after that. */
    private static final List<Key<?>> DECLARED = new ArrayList<>();

    private static final Type<Bytes> KEY_128 = Types.hex(Shape.SECRET, 16).map(Bytes::ofHex);

    static final Key<String> NAME = key("client.name", Types.TEXT, "Unnamed client", "The client as reports name it");
    static final Key<Set<Service>> SERVICES =
            key("client.services", Structures.SERVICES, "mcptt, mcvideo, mcdata", "The services to test");
    static final Key<InetAddress> CLIENT_ADDRESS =
            key("client.address", ADDRESS, "127.0.0.1", "The only address that the simulator hears and sends to");
    static final Key<String> CONTACT =
            key("client.contact", Types.IDENTITY, UNSET, "Where a client that does not register listens");
    static final Key<Restart> RESTART =
            key("client.restart", choice(Restart.class), "each-scenario", "How often the client is switched on");

    static final Key<DriverType> DRIVER =
            key("client.driver.type", choice(DriverType.class), "none", "How requests reach the user");
    static final Key<Duration> TIMEOUT = key(
            "client.driver.timeout", DURATION, UNSET, "The limit for one request; by default 30s, for an operator 5m");
    static final Key<SipTransport> TRANSPORT = key(
            "client.driver.transport",
            choice(SipTransport.class),
            "udp",
            "What the reference client sends SIP on",
            REFERENCE,
            HTTP);
    static final Key<URI> URL = key("client.driver.url", Types.URL, UNSET, "Where requests are posted", HTTP);
    static final Key<Map<String, String>> HEADERS =
            key("client.driver.headers", Structures.HEADERS, UNSET, "More headers for each request", HTTP);
    static final Key<Entry> PROGRAM =
            key("client.driver.program", Structures.PROGRAM, UNSET, "The long-lived program", PROCESS);
    static final Key<Until> UNTIL =
            key("client.driver.until", choice(Until.class), "end-of-run", "How long that program lives", PROCESS);
    static final Key<Map<String, Entry>> ACTIONS =
            key("client.driver.actions", ENTRIES, UNSET, "The program or line for each action", COMMAND, PROCESS);
    static final Key<Map<String, Entry>> QUESTIONS =
            key("client.driver.questions", ENTRIES, UNSET, "The program or line for each question", COMMAND, PROCESS);
    static final Key<Pattern> YES =
            key("client.driver.answer-yes", REGEX, "(?i)^yes$", "Finds a yes in a line of output", PROCESS);
    static final Key<Pattern> NO =
            key("client.driver.answer-no", REGEX, "(?i)^no$", "Finds a no in a line of output", PROCESS);
    static final Key<String> CLASS =
            key("client.driver.class", Types.TEXT, UNSET, "A class that implements org.mcxbdd.api.Driver", CUSTOM);
    static final Key<Map<String, String>> SETTINGS =
            key("client.driver.settings", Structures.SETTINGS, UNSET, "What its constructor is given", CUSTOM);

    static final Key<InetAddress> SERVER_ADDRESS = key(
            "server.address", ADDRESS, "127.0.0.1", "Where the simulator listens; it is also written in SIP and SDP");
    static final Key<Integer> SIP_PORT =
            key("server.sip-port", PORT, "5060", "SIP on UDP and TCP; 0 takes a free port");
    static final Key<Integer> TLS_PORT = key("server.tls-port", PORT, UNSET, "SIP on TLS, which is off without it");
    static final Key<Integer> HTTPS_PORT =
            key("server.https-port", PORT, "8443", "The identity, key, configuration and media storage servers");
    static final Key<Long> MAX_EXPIRES = key(
            "server.max-expires",
            Types.integer(1, 4_294_967_295L),
            "4294967295",
            "The longest expiry that the server grants, in seconds");
    static final Key<Path> CERTIFICATE =
            key("server.tls.certificate", FILE, UNSET, "The server's certificate chain (PEM); generated without it");
    static final Key<Path> TLS_KEY = key("server.tls.key", FILE, UNSET, "The private key of that certificate (PEM)");
    static final Key<Path> EXPORT =
            key("server.tls.export", PATH, UNSET, "Where to write the certificate for the client to trust");
    static final List<Key<Path>> DOCUMENTS = Stream.of(Service.values())
            .flatMap(service -> Stream.of(Documents.Kind.values()).map(kind -> Documents.key(kind, service)))
            .distinct()
            .map(path -> key(path, FILE, UNSET, "A document to serve in place of the generated one"))
            .toList();

    static final Key<Preamble> PREAMBLE =
            key("preamble", choice(Preamble.class), "authorise", "What brings the client into service");

    static final Key<SipSecurity> SIP_SECURITY =
            key("security.sip", choice(SipSecurity.class), "none", "How the client authenticates its registration");
    static final Key<String> PASSWORD = key("security.password", Types.PASSWORD, UNSET, "The password for digest");
    static final Key<Aka.Algorithm> ALGORITHM =
            key("security.aka.algorithm", choice(Aka.Algorithm.class), "xor", "The test USIM's algorithm, or MILENAGE");
    static final Key<Bytes> K =
            key("security.aka.k", KEY_128, "000102030405060708090a0b0c0d0e0f", "The subscriber key");
    static final Key<Bytes> OP = key("security.aka.op", KEY_128, UNSET, "The operator's value for MILENAGE");
    static final Key<Bytes> OPC = key("security.aka.opc", KEY_128, UNSET, "The same, already combined with the key");
    static final Key<Bytes> AMF = key(
            "security.aka.amf",
            Types.hex(Shape.SCALAR, 2).map(Bytes::ofHex),
            "8000",
            "The authentication management field");
    static final Key<Long> SQN = key(
            "security.aka.sqn", Types.integer(0, (1L << 48) - 1), "0", "The sequence number of the first challenge");
    static final Key<Long> RES_LENGTH =
            key("security.aka.res-length", Types.integer(4, 16), "16", "The octets in the test USIM's answer, for xor");
    static final Key<Boolean> XML = key("security.xml", FLAG, "false", "XML bodies are encrypted and signed");
    static final Key<Boolean> MEDIA = key("security.media", FLAG, "false", "Media control uses SRTCP");

    static final Key<Duration> MESSAGE = key("timers.message", DURATION, "10s", "How long a step waits for the client");
    static final Key<Duration> PREAMBLE_TIMER = key(
            "timers.preamble",
            DURATION,
            UNSET,
            "The same while the client starts; by default timers.message, for an operator at least 180s");
    static final Key<Double> SCALE = key(
            "timers.scale",
            Types.FACTOR,
            "1",
            "Multiplies the specification's fixed waits; reports show any other value");

    static final Key<List<Waiver>> WAIVERS =
            key("waivers", Structures.WAIVERS, UNSET, "Findings that are reported but do not fail a step");

    static final Key<String> LABORATORY = key("report.laboratory", PROSE, UNSET, "The laboratory, for the test report");
    static final Key<String> OPERATOR = key("report.operator", PROSE, UNSET, "Who ran the tests");
    static final Key<Path> SIGNING_KEY =
            key("report.signing-key", FILE, UNSET, "A private key (PEM) that signs the pack's checksums");
    static final Key<Path> HISTORY = key("report.history", PATH, UNSET, "An earlier pack whose trends carry over");

    static final List<Key<?>> ALL = Stream.of(DECLARED, IcsTable.KEYS, IxitTable.KEYS)
            .<Key<?>>flatMap(List::stream)
            .toList();

    private Keys() {}

    private static <T> Key<T> key(String path, Type<T> type, String fallback, String meaning, DriverType... drivers) {
        Key<T> key = Key.of(path, type, fallback, meaning, drivers);
        DECLARED.add(key);
        return key;
    }
}
