package org.mcxbdd.codec.sdp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Limits;

/** Checks a description against RFC 4566 5 and 9: which lines there are, their order, and the form of each. */
final class SdpSyntax {
    static final String SESSION_ORDER = "vosiuepcbtrzka";

    private static final String MEDIA_ORDER = "micbka";
    private static final String ONLY_ONCE = "vosiuzk";
    private static final int MAX_FAULTS = 20;

    private record Form(String due, Pattern pattern) {
        Form(String due, String regex) {
            this(due, Pattern.compile(regex, Pattern.DOTALL));
        }
    }

    private static final Form TEXT = new Form("some text", ".+");
    private static final Map<Character, Form> FORMS = Map.of(
            'v', new Form("version 0", "0 *"),
            'o', new Form("a user, two numbers and an address", "\\S+ \\d+ \\d+ \\S+ \\S+ \\S+ *"),
            'c', new Form("a network type, an address type and an address", "\\S+ \\S+ \\S+ *"),
            'b', new Form("a bandwidth type and a number", "[^\\s:]+:\\d+ *"),
            't', new Form("a start time and a stop time", "\\d+ \\d+ *"),
            'm', new Form("a media type, a port, a protocol and formats", "\\S+ \\d+(?:/\\d+)? \\S+ \\S.*"),
            'a', new Form("an attribute", "[^\\s:]+(?::.*| *)"));

    private static final Pattern OTHER_FAMILY = Pattern.compile(" IP(?:4 [^ :]*:|6 \\d+(?:\\.\\d+){3} *$)");

    private final List<Fault> faults = new ArrayList<>();

    private SdpSyntax() {}

    static List<Fault> check(Sdp sdp) {
        if (sdp.lines().size() > Limits.SDP_LINES) {
            return List.of(new Fault(Fault.Kind.LIMIT, "SDP", "more than " + Limits.SDP_LINES + " lines"));
        }
        SdpSyntax syntax = new SdpSyntax();
        syntax.checkLines(sdp.session(), SESSION_ORDER);
        for (char type : "vost".toCharArray()) {
            if (sdp.session().values(type).isEmpty()) {
                syntax.fault("the " + type + "= line is missing");
            }
        }
        boolean sessionConnects = !sdp.session().values('c').isEmpty();
        for (Section section : sdp.media()) {
            syntax.checkLines(section, MEDIA_ORDER);
            if (section.port() < 0) {
                syntax.fault("no such port: " + section.lines().get(0));
            }
            if (!sessionConnects && section.values('c').isEmpty()) {
                syntax.fault("no c= line applies to " + section.lines().get(0));
            }
        }
        return List.copyOf(syntax.faults);
    }

    private void checkLines(Section section, String order) {
        char previous = order.charAt(0);
        boolean first = true;
        for (String line : section.lines()) {
            char type = line.length() > 1 && line.charAt(1) == '=' ? line.charAt(0) : '?';
            if (order.indexOf(type) < 0) {
                fault((SESSION_ORDER.indexOf(type) < 0 ? "not an SDP line: " : "not a line for media: ") + line);
                continue;
            }
            Form form = FORMS.getOrDefault(type, TEXT);
            if (!form.pattern().matcher(line).region(2, line.length()).matches()) {
                fault("not " + form.due() + ": " + line);
            }
            if ((type == 'c' || type == 'o') && OTHER_FAMILY.matcher(line).find()) {
                fault("the address is not of its stated type: " + line);
            }
            if (order.indexOf(type) < order.indexOf(previous) && !(type == 't' && previous == 'r')) {
                fault(type + "= must come before " + previous + "=: " + line);
            } else if (!first && type == previous && ONLY_ONCE.indexOf(type) >= 0) {
                fault("a second " + type + "= line: " + line);
            }
            previous = type;
            first = false;
        }
    }

    private void fault(String detail) {
        if (faults.size() < MAX_FAULTS) {
            faults.add(new Fault(Fault.Kind.SYNTAX, "SDP", detail));
        }
    }
}
