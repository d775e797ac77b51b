package org.mcxbdd.codec.sip;

import gov.nist.javax.sip.parser.ParserFactory;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.Header;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Headers;

/**
 * Checks each header field against its grammar. The fields that verdicts rest on have a grammar here, because JAIN-SIP
 * rejects 32-bit numbers and some lists in them and accepts much that is wrong. The others go to JAIN-SIP.
 */
final class HeaderSyntax {
    private static final String WORD = "[\\w.!%*+`'~()<>:\\\\\"/\\[\\]?{}-]+";
    private static final Pattern CALL_ID = Pattern.compile(WORD + "(?:@" + WORD + ")?");
    private static final Pattern SERVICE = Pattern.compile("(?i)urn:urn-7:[a-z0-9.-]+");
    private static final Pattern HOST_VALUE = Pattern.compile("\\[?[0-9A-Fa-f:.]+]?");
    private static final long MAX_32_BITS = 0xFFFF_FFFFL;

    private record Grammar(String due, boolean repeats, Predicate<Header> accepts) {}

    private static final Map<String, Grammar> GRAMMARS = grammars();

    static {
        QuietLogger.install();
    }

    private HeaderSyntax() {}

    private static Map<String, Grammar> grammars() {
        Map<String, Grammar> all = new HashMap<>();
        BiConsumer<String, Grammar> define = (names, grammar) ->
                Stream.of(names.toLowerCase(Locale.ROOT).split(" ", -1)).forEach(name -> all.put(name, grammar));
        define.accept(
                "Via", list("a protocol and a host", value -> Via.parse(value).isPresent()));
        define.accept("From To Refer-To Referred-By", one("an address", HeaderSyntax::isAddress));
        define.accept(
                "Contact",
                list(
                        "an address, with any ICSI in quotes",
                        value -> value.main().equals("*") || isContact(value)));
        define.accept("P-Preferred-Identity P-Asserted-Identity", list("an address", HeaderSyntax::isAddress));
        define.accept(
                "Route Record-Route Path Service-Route",
                list("an address in angle brackets", value -> value.main().endsWith(">") && isAddress(value)));
        define.accept("Call-ID", whole("a word, or word@word", CALL_ID.asMatchPredicate()));
        define.accept("CSeq", whole("a 32-bit number and a method", HeaderSyntax::isSequence));
        define.accept("Max-Forwards", whole("a number up to 255", text -> isNumber(text, 255)));
        define.accept(
                "Expires Min-Expires Content-Length RSeq",
                whole("a 32-bit number", text -> isNumber(text, MAX_32_BITS)));
        define.accept("Session-Expires Min-SE", one("seconds", value -> isNumber(value.main(), MAX_32_BITS)));
        define.accept("Content-Type", one("a media type", HeaderSyntax::isMediaType));
        define.accept("Accept", listOrEmpty("media types", HeaderSyntax::isMediaType));
        define.accept(
                "Event Subscription-State Answer-Mode Priv-Answer-Mode Refer-Sub SIP-If-Match SIP-ETag",
                one("a token", HeaderSyntax::isToken));
        define.accept("Supported Allow", listOrEmpty("tokens", HeaderSyntax::isToken));
        define.accept(
                "Require Proxy-Require Resource-Priority P-Access-Network-Info Security-Client Security-Verify",
                list("tokens", HeaderSyntax::isToken));
        define.accept(
                "Accept-Contact Reject-Contact",
                list(
                        "* and parameters, with any ICSI in quotes",
                        value -> value.main().equals("*") && quotesItsIcsi(value)));
        define.accept(
                "P-Preferred-Service P-Asserted-Service",
                list("a service URN", value -> SERVICE.matcher(value.main()).matches()));
        return Map.copyOf(all);
    }

    static List<Fault> check(Headers headers) {
        List<Fault> faults = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Header field : headers.fields()) {
            String key = field.name().toLowerCase(Locale.ROOT);
            Grammar grammar = GRAMMARS.get(key);
            if (grammar == null) {
                askJainSip(field).ifPresent(faults::add);
            } else if (!grammar.accepts().test(field)) {
                faults.add(new Fault(Fault.Kind.SYNTAX, field.name(), "not " + grammar.due() + ": " + field.value()));
            } else if (!grammar.repeats() && !seen.add(key)) {
                faults.add(new Fault(Fault.Kind.SYNTAX, field.name(), "appears more than once"));
            }
        }
        return faults;
    }

    private static Optional<Fault> askJainSip(Header field) {
        try {
            if (!field.value().isEmpty()) {
                ParserFactory.createParser(field.name() + ": " + field.value() + "\n")
                        .parse();
            }
            return Optional.empty();
        } catch (ParseException | RuntimeException e) {
            return Optional.of(new Fault(Fault.Kind.DOUBTFUL, field.name(), "could not be parsed: " + field.value()));
        }
    }

    private static Grammar whole(String due, Predicate<String> text) {
        return new Grammar(due, false, field -> text.test(field.value()));
    }

    private static Grammar one(String due, Predicate<HeaderValue> item) {
        return new Grammar(due, false, field -> holds(field.items(), 1, 1, item));
    }

    private static Grammar list(String due, Predicate<HeaderValue> item) {
        return new Grammar(due, true, field -> holds(field.items(), 1, Integer.MAX_VALUE, item));
    }

    private static Grammar listOrEmpty(String due, Predicate<HeaderValue> item) {
        return new Grammar(due, true, field -> holds(field.items(), 0, Integer.MAX_VALUE, item));
    }

    private static boolean holds(List<HeaderValue> items, int fewest, int most, Predicate<HeaderValue> item) {
        for (HeaderValue value : items) {
            if (!item.test(value) || !(value.parameters().isEmpty() || hasSoundParameters(value))) {
                return false;
            }
        }
        return items.size() >= fewest && items.size() <= most;
    }

    /** RFC 3261 7.3.1: no name twice, and each value a token, a host or a quoted string. */
    private static boolean hasSoundParameters(HeaderValue value) {
        Set<String> names = new HashSet<>();
        for (HeaderValue.Parameter parameter : value.parameters()) {
            String written = parameter.written();
            boolean sound = written == null
                    || HeaderValue.isToken(written)
                    || HeaderValue.isQuoted(written)
                    || HOST_VALUE.matcher(written).matches();
            if (!sound
                    || !HeaderValue.isToken(parameter.name())
                    || !names.add(parameter.name().toLowerCase(Locale.ROOT))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAddress(HeaderValue value) {
        int open = value.main().endsWith(">") ? value.main().lastIndexOf('<') : -1;
        String name = open < 0 ? "" : value.main().substring(0, open).strip();
        boolean soundName = name.isEmpty()
                || HeaderValue.isQuoted(name)
                || Stream.of(StringUtils.split(name)).allMatch(HeaderValue::isToken);
        return soundName && Uri.parse(value.uri()).isPresent();
    }

    private static boolean isContact(HeaderValue value) {
        return isAddress(value)
                && quotesItsIcsi(value)
                && value.parameter("expires")
                        .map(text -> isNumber(text, MAX_32_BITS))
                        .orElse(true);
    }

    /** RFC 3840 9: without quotes it is no feature tag, though it would be a legal parameter. */
    private static boolean quotesItsIcsi(HeaderValue value) {
        for (HeaderValue.Parameter parameter : value.parameters()) {
            String written = parameter.written();
            if (parameter.name().equalsIgnoreCase("+g.3gpp.icsi-ref")
                    && written != null
                    && !HeaderValue.isQuoted(written)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSequence(String text) {
        String[] numberAndMethod = StringUtils.split(text);
        return numberAndMethod.length == 2
                && isNumber(numberAndMethod[0], MAX_32_BITS)
                && HeaderValue.isToken(numberAndMethod[1]);
    }

    private static boolean isMediaType(HeaderValue value) {
        String[] halves = value.main().split("/", -1);
        return halves.length == 2 && HeaderValue.isToken(halves[0].strip()) && HeaderValue.isToken(halves[1].strip());
    }

    private static boolean isToken(HeaderValue value) {
        return HeaderValue.isToken(value.main());
    }

    private static boolean isNumber(String text, long max) {
        return SipMessage.unsigned(text).filter(number -> number <= max).isPresent();
    }
}
