package org.mcxbdd.offline;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.capture.Flow;
import org.mcxbdd.codec.capture.Recent;
import org.mcxbdd.codec.capture.Sender;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.rtcp.ControlMessage;
import org.mcxbdd.codec.sdp.Sdp;
import org.mcxbdd.codec.sdp.Section;
import org.mcxbdd.codec.sip.Hosts;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.Uri;
import org.mcxbdd.codec.sip.Via;
import org.mcxbdd.offline.Roles.Role;

/** Decides for each message of one file whether a UE sent it. docs/check.md gives the order of the evidence. */
final class Sides {
    private static final int TRANSACTION_BUDGET = 4 << 20;
    private static final int OVERHEAD = 160;
    private static final int SIP_PORT = 5060;
    private static final Set<String> TEACHING = Set.of("REGISTER", "INVITE", "SUBSCRIBE");

    private final List<UeAddress> named;
    private final Roles roles = new Roles();
    private final Recent<String, Side> requests = new Recent<>(TRANSACTION_BUDGET, forgotten -> {});

    Sides(List<UeAddress> named) {
        this.named = named;
    }

    /** {@code alone} says whether the user gave this message by itself, and so most likely means it to be judged. */
    Side of(Message message, @Nullable Flow flow, Sender stated, boolean alone) {
        if (stated != Sender.UNSTATED) {
            return Side.of(stated == Sender.UE, true);
        }
        if (message instanceof SipMessage sip) {
            Side side = bySocketsAlone(sip, flow).orElseGet(() -> ofSip(sip, flow, alone));
            learnMedia(sip, side);
            return side;
        }
        List<String> sender = new ArrayList<>();
        List<String> receiver = new ArrayList<>();
        if (message instanceof MsrpMessage msrp) {
            msrp.headers().first("From-Path").ifPresent(sender::add);
            msrp.headers().first("To-Path").ifPresent(receiver::add);
        }
        if (flow != null) {
            sender.add(Roles.name(flow.source()));
            receiver.add(Roles.name(flow.destination()));
        }
        Clue clue = message instanceof ControlMessage control ? Clue.in(control) : Clue.NONE;
        Role senderRole = roles.of(sender);
        Role receiverRole = roles.of(receiver);
        Side side = (flow == null
                        ? Optional.<Side>empty()
                        : byChoice(
                                isNamedHost(flow.source()), isNamedHost(flow.destination()), senderRole, receiverRole))
                .or(() -> Roles.sideOf(senderRole, receiverRole, clue))
                .orElse(Side.of(true, false));
        // A wrong type or path must not turn round what the SDP has settled, so it teaches presumptions only.
        roles.learn(sender, receiver, new Side(side.way(), false));
        return side;
    }

    /** Most messages go between two known sockets and have no further name to teach. */
    private Optional<Side> bySocketsAlone(SipMessage message, @Nullable Flow flow) {
        if (flow == null || !named.isEmpty() || TEACHING.contains(message.method())) {
            return Optional.empty();
        }
        Role sender = roles.of(List.of(Roles.name(flow.source())));
        Role receiver = roles.of(List.of(Roles.name(flow.destination())));
        return sender.isCertain() && receiver.isCertain() && sender != receiver
                ? Optional.of(Side.of(sender == Role.UE, true))
                : Optional.empty();
    }

    private Side ofSip(SipMessage message, @Nullable Flow flow, boolean alone) {
        boolean response = message.isResponse();

        Optional<Via> via = message.topVia();
        boolean forwarded = message.headers().items("Via").size() > 1 && !alone;
        InetSocketAddress from = flow == null ? null : response ? flow.destination() : flow.source();
        InetSocketAddress to = flow == null ? null : response ? flow.source() : flow.destination();
        List<String> asker = names(message, from, "From", forwarded, via);
        List<String> asked = names(message, to, "To", forwarded, Optional.empty());
        String transaction = via.map(Via::branch).orElse("") + " "
                + message.headers().first("CSeq").orElse("") + " " + message.callId();
        Side request = response ? requests.get(transaction) : null;
        if (request == null) {
            boolean viaNamed = !forwarded && via.filter(this::isNamed).isPresent();
            Role askerRole = roles.of(asker);
            Role askedRole = roles.of(asked);
            Clue clue = Clue.in(message, forwarded);
            request = byChoice(viaNamed || isNamed(from), flow == null ? !viaNamed : isNamed(to), askerRole, askedRole)
                    .or(() -> clue == Clue.UE && message.isRequest("REGISTER")
                            ? Optional.of(Side.of(true, true))
                            : Optional.empty())
                    .or(() -> Roles.sideOf(askerRole, askedRole, clue))
                    .or(() -> flow == null ? byUser(message) : Optional.empty())
                    // A capture may start between any request and its response, whereas a person chooses what to paste.
                    .orElse(response && flow != null ? Side.UNKNOWN : Side.of(!response, false));
            requests.put(transaction, request, OVERHEAD + transaction.length());
            if (clue == Clue.CORE && request.way() == Side.Way.ELSEWHERE) {
                roles.learn(asker, Role.NETWORK);
                roles.learn(asked.subList(0, flow == null ? 0 : 1), Role.NETWORK);
            }
        }
        roles.learn(asker, asked, request);
        if (request.way() == Side.Way.FROM_UE && request.certain() && !response) {
            learnUser(message, flow);
        }
        return response ? request.reversed() : request;
    }

    /** A proxy passes the tags on, so they name a party only where no proxy has been. */
    private static List<String> names(
            SipMessage message,
            @Nullable InetSocketAddress socket,
            String header,
            boolean forwarded,
            Optional<Via> via) {
        List<String> names = new ArrayList<>(3);
        String host = socket == null ? "" : socket.getAddress().getHostAddress();
        if (socket != null) {
            names.add(Roles.name(socket));
        }
        via.ifPresent(top -> names.add(host + " via " + top.sentBy()));
        if (!forwarded || socket == null) {
            message.tag(header).ifPresent(tag -> names.add(host + " tag " + tag + " " + message.callId()));
        }
        return names;
    }

    /** The user's choice, where it tells the two ends apart. A named UE may also use ports that were not named. */
    private Optional<Side> byChoice(boolean sender, boolean receiver, Role senderRole, Role receiverRole) {
        if (named.isEmpty() || (sender && receiver)) {
            return Optional.empty();
        }
        if (sender || receiver) {
            return Optional.of(Side.of(sender, true));
        }
        return senderRole == Role.UE || receiverRole == Role.UE ? Optional.empty() : Optional.of(Side.ELSEWHERE);
    }

    private boolean isNamed(Via via) {
        return named.stream().anyMatch(ue -> ue.names(via.host(), via.port().orElse(SIP_PORT)));
    }

    private boolean isNamed(@Nullable InetSocketAddress socket) {
        return socket != null
                && named.stream().anyMatch(ue -> ue.names(Hosts.text(socket.getAddress()), socket.getPort()));
    }

    /** A named port is that of SIP, so it says nothing of media, where only a name without a port counts. */
    private boolean isNamedHost(InetSocketAddress socket) {
        return isNamed(new InetSocketAddress(socket.getAddress(), 0));
    }

    private Optional<Side> byUser(SipMessage message) {
        boolean asks = roles.of(message.uriOf("From").stream().toList()) == Role.UE;
        boolean isAsked = roles.of(message.uriOf("To").stream().toList()) == Role.UE;
        return asks || isAsked ? Optional.of(Side.of(asks, true)) : Optional.empty();
    }

    /** The network will address the UE by its user in pasted text, and reach it at its Contact in a capture. */
    private void learnUser(SipMessage request, @Nullable Flow flow) {
        if (flow == null) {
            roles.learn(request.uriOf("From").stream().toList(), Role.UE);
        } else if (request.isRequest("REGISTER")) {
            request.uriOf("Contact")
                    .flatMap(Uri::parse)
                    .map(contact -> Roles.name(new InetSocketAddress(
                            flow.source().getAddress(), contact.port().orElse(SIP_PORT))))
                    .filter(name -> !name.equals(Roles.name(flow.destination())))
                    .ifPresent(name -> roles.learn(List.of(name), Role.UE));
        }
    }

    private void learnMedia(SipMessage message, Side side) {
        if (side.way() == Side.Way.ELSEWHERE || !message.content().latin1().contains("\nm=")) {
            return;
        }
        message.body().part(Sdp.TYPE).map(part -> Sdp.parse(part.content())).ifPresent(sdp -> {
            List<String> names = new ArrayList<>();
            for (Section media : sdp.media()) {
                names.addAll(media.attributes("path"));
                sdp.address(media)
                        .flatMap(Hosts::literal)
                        .ifPresent(address -> names.add(address.getHostAddress() + " " + media.port()));
            }
            roles.learn(names, List.of(), side);
        });
    }
}
