package org.mcxbdd.steps;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.rtcp.ControlType;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.run.bench.Bench;
import org.mcxbdd.run.bench.Expected;
import org.mcxbdd.run.script.Contents;
import org.mcxbdd.server.Outgoing;
import org.mcxbdd.server.Status;

/** The placeholders of the step phrases. Their names begin in capitals, so that they cannot clash with a team's own. */
@Help("Placeholders")
public final class Placeholders {
    private static final String CONTROL =
            "a Floor (?:Request|Granted|Taken|Deny|Release|Idle|Revoke|Ack|Queue Position Request"
                    + "|Queue Position Info)|a Connect|a Disconnect|an Acknowledge|a Transmission (?:Granted|Control Ack)";

    private final Bench bench;

    public Placeholders(Bench bench) {
        this.bench = bench;
    }

    /** A user or a group, as the parameter of a user action. */
    public record Party(String kind, String uri) {}

    @Help("`a SIP` REGISTER, SUBSCRIBE, PUBLISH, MESSAGE, INVITE, re-INVITE, UPDATE, `UPDATE or re-INVITE`, ACK, BYE,"
            + " CANCEL, REFER or `PUBLISH of its service settings`; `an MSRP SEND`; `an MSRP SEND that binds its"
            + " connection`; "
            + "`a SIP SUBSCRIBE to` its configuration, its group or the group key; `an HTTP request` for the initial"
            + " configuration, for authentication, with the user's credentials, for tokens, for the KMS certificate, for its"
            + " keys, for the UE configuration, for the user profile, for the service configuration, for the group document"
            + " or that uploads a file; or a {Control}")
    @ParameterType(
            name = "Expected",
            value =
                    "an HTTP request (?:for (?:authentication|tokens|its keys|the (?:(?:initial|UE|service) configuration"
                            + "|KMS certificate|user profile|group document))|with the user's credentials|that uploads a file)"
                            + "|a SIP (?:REGISTER|SUBSCRIBE(?: to (?:its configuration|its group|the group key))?"
                            + "|PUBLISH(?: of its service settings)?|MESSAGE|(?:re-)?INVITE"
                            + "|UPDATE(?: or re-INVITE)?|ACK|BYE|CANCEL|REFER)|an MSRP SEND(?: that binds its connection)?|"
                            + CONTROL)
    public Expected expected(String phrase) {
        return Expected.of(phrase);
    }

    @Help("one of the requests that are listed below")
    @ParameterType(
            name = "Request",
            value =
                    "a SIP (?:NOTIFY(?: that the change is under way| of the (?:configuration documents|group document|group key))?"
                            + "|MESSAGE that (?:accepts the request|brings a new CSK"
                            + "|asks to (?:select|affiliate to) group A|configures location reporting|holds an SDS)"
                            + "|INVITE to a (?:group|private) call|re-INVITE(?: without SDP)?|UPDATE|PRACK|ACK|BYE)"
                            + "|an MSRP SEND that (?:holds an SDS|reports the delivery)")
    public Outgoing request(String phrase) {
        return Stream.of(Outgoing.values())
                .filter(known -> known.phrase().equals(phrase))
                .findFirst()
                .orElseThrow();
    }

    @Help(
            "`a Floor` Request, Granted, Taken, Deny, Release, Idle, Revoke, Ack, Queue Position Request or Queue Position"
                    + " Info; `a Connect`; `a Disconnect`; `an Acknowledge`; `a Transmission` Granted or Control Ack")
    @ParameterType(name = "Control", value = CONTROL)
    public ControlType control(String phrase) {
        return ControlType.named(phrase.replaceFirst("^an? ", "")).orElseThrow();
    }

    @Help("a status code with or without a reason, such as `403 Forbidden`; only the code is compared")
    @ParameterType(name = "Status", value = "([1-6]\\d\\d)((?: (?!with:|within \\d|after \\d)[A-Za-z][A-Za-z/'-]*)*)")
    public Status status(String code, @Nullable String reason) {
        return new Status(Integer.parseInt(code), reason == null ? "" : reason.strip());
    }

    @Help("such as `1 second`, `1.5 seconds`, `200 milliseconds` or `2 minutes`")
    @ParameterType(name = "Time", value = "(\\d{1,6}(?:\\.\\d{1,3})?) (millisecond|second|minute)s?")
    public Duration time(String amount, String unit) {
        long nanos = switch (unit) {
            case "minute" -> 60_000_000_000L;
            case "second" -> 1_000_000_000L;
            default -> 1_000_000L;
        };
        return Duration.ofNanos(
                new BigDecimal(amount).multiply(BigDecimal.valueOf(nanos)).longValue());
    }

    @Help("`user A`, who has the UE, or `user B`")
    @ParameterType(name = "User", value = "user ([AB])")
    public String user(String letter) {
        return bench.identity(letter.equals("A") ? Identity.USER_A : Identity.USER_B);
    }

    @Help("`user B` or `group A`")
    @ParameterType(name = "Party", value = "user B|group A")
    public Party party(String name) {
        return name.equals("user B")
                ? new Party("user", bench.identity(Identity.USER_B))
                : new Party("group", bench.identity(Identity.GROUP_A));
    }

    @Help("`delivery`, `read` or `delivery and read`")
    @ParameterType(name = "Disposition", value = "delivery and read|delivery|read")
    public String disposition(String words) {
        return words.replace(' ', '-');
    }

    @Help("`an emergency` or `an imminent peril`")
    @ParameterType(name = "Priority", value = "an (emergency|imminent peril)")
    public String priority(String words) {
        return words.replace(' ', '-');
    }

    @Help(
            "nothing, or any of `, with manual commencement`, `, with an implicit request`, `, without an implicit request`,"
                    + " `, without floor control`, `, over the pre-established session`, `, as an emergency call` and"
                    + " `, as an imminent peril call`")
    @ParameterType(
            name = "Options",
            value = "(?:, (?:with manual commencement|with(?:out)? an implicit request|without floor control"
                    + "|over the pre-established session|as an (?:emergency|imminent peril) call))*")
    public Map<String, String> options(@Nullable String written) {
        String words = written == null ? "" : written;
        return Map.of(
                "commencement", words.contains("manual") ? "manual" : "automatic",
                "floor",
                        words.contains("with an implicit")
                                ? "implicit"
                                : words.contains("floor control") ? "none" : "explicit",
                "session", words.contains("pre-established") ? "pre-established" : "on-demand",
                "priority",
                        words.contains("emergency")
                                ? "emergency"
                                : words.contains("peril") ? "imminent-peril" : "normal");
    }

    static Contents contents(DataTable table) {
        return Contents.parse(
                table.cells().stream()
                        .map(row -> row.stream()
                                .map(cell -> cell == null ? "" : cell)
                                .toList())
                        .toList(),
                false);
    }
}
