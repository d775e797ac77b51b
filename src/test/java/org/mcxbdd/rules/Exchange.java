package org.mcxbdd.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.api.UserRequest;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Environments;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Check;
import org.mcxbdd.journal.Direction;
import org.mcxbdd.journal.Hop;
import org.mcxbdd.journal.Transport;
import org.mcxbdd.security.services.Endpoint;

/**
 * A conforming exchange for one service.
 *
 * @param first the index of its first own step; those before are of the exchange that it follows
 */
record Exchange(String name, Service service, Environment environment, List<Step> steps, int first) {
    static final List<String> SETTINGS = List.of(
            "px_MCX_SIP_HomeDomain_A=ims.test",
            "px_MCX_SIP_PrivateUserId_A=a@ims.test",
            "px_MCX_SIP_PublicUserId_A_1=sip:a@ims.test",
            "pc_MCData_SDS=true",
            "pc_MCData_FD=true",
            "pc_MCPTT_FloorRequestQueueing=true",
            "pc_MCVideo_TransmissionRequestQueueing=true");

    private static final Environment USUAL = Environments.defaults(SETTINGS);
    private static final Pattern NUMBER = Pattern.compile("\\{n(-\\d)?}");
    private static final Pattern ECHOED = Pattern.compile("(Via|From|To|Call-ID|CSeq):.*");

    private static final Hop.Endpoint SERVER = new Hop.Endpoint("127.0.0.1", 5060);

    static Exchange of(String name, Service service, List<Step> before, List<String> lines) {
        List<String> settings = new ArrayList<>(SETTINGS);
        List<Step> steps = new ArrayList<>(before);
        UserRequest action = null;
        for (String block : String.join("\n", lines).split("\n(?=>>>|<<<|user |set )", -1)) {
            if (block.startsWith("set ")) {
                settings.add(block.substring(4).strip());
            } else if (block.startsWith("user ")) {
                action = action(StringUtils.split(block), service);
            } else {
                steps.add(step(block, action, steps));
                action = null;
            }
        }
        Environment environment = settings.equals(SETTINGS) ? USUAL : Environments.defaults(settings);
        return new Exchange(name, service, environment, List.copyOf(steps), before.size());
    }

    private static UserRequest action(String[] words, Service service) {
        Map<String, String> parameters = Stream.of(words)
                .skip(2)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return new UserRequest(words[1], service.id(), parameters, "");
    }

    private static Step step(String block, @Nullable UserRequest action, List<Step> earlier) {
        Direction direction = block.startsWith(">>>") ? Direction.FROM_UE : Direction.TO_UE;
        String[] marks =
                StringUtils.split(StringUtils.substringBefore(block, '\n').substring(3));
        String numbered = NUMBER.matcher(StringUtils.substringAfter(block, '\n'))
                .replaceAll(found ->
                        Integer.toString(earlier.size() + Integer.parseInt(Objects.toString(found.group(1), "0"))));
        Map<Boolean, List<String>> isCase =
                numbered.lines().collect(Collectors.partitioningBy(line -> line.matches("[!?].*")));
        String text = String.join("\n", isCase.get(false)).stripTrailing();
        return new Step(
                direction,
                text.contains("{echo}") ? text.replace("{echo}", echo(direction, earlier)) : text,
                action,
                inspection(marks),
                isCase.get(true).stream().map(Case::parse).toList());
    }

    private static Inspection inspection(String[] marks) {
        Inspection inspection = Inspection.NONE;
        for (String mark : marks) {
            inspection = mark.startsWith("to=")
                    ? new Inspection(
                            Map.of(Inspection.Subject.HTTP, List.of()),
                            Optional.of(Endpoint.valueOf(mark.substring(3))))
                    : inspection.plus(Inspection.Subject.valueOf(mark), List.of());
        }
        return inspection;
    }

    private static String echo(Direction direction, List<Step> earlier) {
        String request = earlier.stream()
                .filter(step -> step.direction() != direction && step.text().matches("(?s)[A-Z]+ sip:.*"))
                .reduce((older, newer) -> newer)
                .orElseThrow()
                .text();
        String tag = direction == Direction.FROM_UE ? ";tag=ue" : ";tag=ss";
        return request.lines()
                .filter(ECHOED.asMatchPredicate())
                .map(line -> line.startsWith("To:") && !line.contains(";tag=") ? line + tag : line)
                .collect(Collectors.joining("\n"));
    }

    /** The indexes of the UE's messages that are this exchange's own. */
    List<Integer> fromUe() {
        return IntStream.range(first, steps.size())
                .filter(index -> steps.get(index).direction() == Direction.FROM_UE)
                .boxed()
                .toList();
    }

    Exchange with(String... settings) {
        List<String> all = Stream.concat(SETTINGS.stream(), Stream.of(settings)).toList();
        return new Exchange(name, service, Environments.defaults(all), steps, first);
    }

    /** A conversation that has seen the steps before this one. */
    Conversation upTo(int index, Case.Mode mode) {
        Conversation conversation = mode.isSaved() ? Conversation.offline(environment) : new Conversation(environment);
        for (Step step : steps.subList(0, mode == Case.Mode.ALONE ? 0 : index)) {
            conversation.observe(
                    step.message(), step.direction(), hop(step.message(), step.direction(), Transport.UDP));
        }
        return conversation;
    }

    /** Puts a message in the place of a step. */
    Sighting sight(int index, Message message, Case.Mode mode) {
        return sight(index, message, mode, steps.get(index).inspection());
    }

    Sighting sight(int index, Message message, Case.Mode mode, Inspection inspection) {
        Hop hop = hop(message, Direction.FROM_UE, mode == Case.Mode.TCP ? Transport.TCP : Transport.UDP);
        return upTo(index, mode)
                .observe(
                        message,
                        Direction.FROM_UE,
                        mode == Case.Mode.ALONE ? null : hop,
                        mode.isSaved() ? Inspection.NONE : inspection);
    }

    Occasion occasion(int index, Case.Mode mode) {
        return switch (mode) {
            case ASKED, TCP -> new Occasion(service, steps.get(index).action(), List.of());
            case UNASKED -> new Occasion(service, null, List.of());
            case SAVED, ALONE -> Occasion.NONE;
        };
    }

    Judgement judge(int index, Message message, Case.Mode mode) {
        return new Judge(environment).judge(sight(index, message, mode), occasion(index, mode));
    }

    static Hop hop(Message message, Direction direction, Transport transport) {
        Hop.Endpoint ue = new Hop.Endpoint("127.0.0.2", message instanceof ControlMessage ? 4004 : 41_000);
        return direction == Direction.FROM_UE
                ? new Hop(direction, transport, ue, SERVER)
                : new Hop(direction, transport, SERVER, ue);
    }

    static List<String> findings(Judgement judgement) {
        return judgement.checks().stream()
                .filter(Check::finding)
                .map(check -> check.rule() + " expected " + check.expected() + ", got " + check.actual())
                .toList();
    }

    String title(int index) {
        return name + ", " + service.title() + ", message " + index + " ("
                + steps.get(index).message().summary() + ")";
    }
}
