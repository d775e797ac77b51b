package org.mcxbdd.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mcdata.McdataType;
import org.mcxbdd.codec.msrp.MsrpMessage;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.elements.Document;
import org.mcxbdd.elements.Element;
import org.mcxbdd.elements.View;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Service;

/** Tells what a message is for when no action of the user does. */
final class Inference {
    private static final List<Element> ALIAS_SIGNS =
            List.of(Element.named("pidf/functionalAlias"), Element.named("pidf/p-id-fa"));

    private final View view;
    private final Memory memory;

    private Inference(View view, Memory memory) {
        this.view = view;
        this.memory = memory;
    }

    static Intent of(View view, Memory memory, Environment environment) {
        Inference inference = new Inference(view, memory);
        if (!(view.message() instanceof SipMessage sip)) {
            Purpose purpose = view.message() instanceof MsrpMessage msrp ? inference.send(msrp) : Purpose.OTHER;
            return new Intent(purpose, false, false, Optional.empty());
        }
        if (!sip.isRequest()) {
            return new Intent(inference.response(sip), false, false, Optional.empty());
        }
        boolean makesDialog = sip.isRequest("INVITE") || sip.isRequest("SUBSCRIBE");
        boolean inDialog = Intent.needsDialog(sip.method())
                || (makesDialog && sip.tag("To").isPresent());
        Purpose purpose = switch (sip.method()) {
            case "REGISTER" -> inference.hasInfo() ? Purpose.AUTHORISATION : Purpose.OTHER;
            case "PUBLISH" -> inference.publish(sip, environment.preamble());
            case "SUBSCRIBE" -> inference.subscribe(sip);
            case "MESSAGE" -> inference.message(sip);
            case "INVITE", "UPDATE" -> inDialog ? inference.change(sip) : inference.invite(sip);
            case "REFER" -> inference.refer(sip);
            default -> Purpose.OTHER;
        };
        boolean authorises = purpose == Purpose.AUTHORISATION && sip.isRequest("PUBLISH");
        return new Intent(purpose, !authorises && sip.expires().equals(Optional.of(0L)), inDialog, Optional.empty());
    }

    private Purpose publish(SipMessage request, Environment.Preamble preamble) {
        if (request.event().equals("poc-settings") || Documents.carries(view, Document.POC_SETTINGS)) {
            Registration registration = memory.registration();
            boolean tokenDue = memory.live()
                    && preamble != Environment.Preamble.NONE
                    && preamble != Environment.Preamble.REGISTER
                    && registration.binding().isPresent()
                    && !registration.authorised().contains(view.service());
            return tokenDue || Info.ACCESS_TOKEN.isIn(view) ? Purpose.AUTHORISATION : Purpose.SETTINGS;
        }
        boolean alias = ALIAS_SIGNS.stream().anyMatch(sign -> view.first(sign).isPresent());
        return alias ? Purpose.ALIAS : Purpose.AFFILIATION;
    }

    private Purpose subscribe(SipMessage request) {
        if (Documents.areSubscribedToBy(request)) {
            return Purpose.DOCUMENTS;
        }
        if (request.event().equals("conference")) {
            return Purpose.CONFERENCE;
        }
        String type = Info.REQUEST_TYPE.text(view);
        boolean misplaced = type.isEmpty() && Info.REQUEST_TYPE.isIn(view);
        if (misplaced || type.equals(InfoTable.ALIAS_STATUS_REQUEST)) {
            return Purpose.ALIAS;
        }
        return request.event().equals("presence") && type.isEmpty() ? Purpose.AFFILIATION : Purpose.OTHER;
    }

    private Purpose message(SipMessage request) {
        String type = Info.REQUEST_TYPE.text(view);
        if (view.service() != Service.MCDATA) {
            if (memory.messaging().groupChange().isPresent()
                    || Info.RESPONSE_TYPE.text(view).equals(InfoTable.GROUP_CHANGE_RESPONSE)) {
                return Purpose.GROUP_CHANGE_ANSWER;
            }
            if (type.equals(InfoTable.GROUP_CHANGE_REQUEST)) {
                return Purpose.GROUP_CHANGE;
            }
        }
        if (Documents.carries(view, Document.AFFILIATION_COMMAND)) {
            return Purpose.AFFILIATION_COMMAND;
        }
        if (Info.ALERT_IND.isTrue(view)) {
            return Purpose.ALERT;
        }
        return view.service() == Service.MCDATA ? data(request, type) : Purpose.OTHER;
    }

    private Purpose data(SipMessage request, String type) {
        if (Messaging.signals(view, McdataType.SDS_NOTIFICATION)) {
            return Purpose.SDS_NOTIFICATION;
        }
        if (Set.of("one-to-one-fd", "group-fd").contains(type)
                || (type.isEmpty() && Messaging.signals(view, McdataType.FD_SIGNALLING_PAYLOAD))) {
            return Purpose.FD;
        }
        boolean signsOfSds = Messaging.signals(view, McdataType.SDS_SIGNALLING_PAYLOAD)
                || request.body().part(McdataMessage.PAYLOAD_TYPE).isPresent();
        return Set.of("one-to-one-sds", "group-sds").contains(type) || (signsOfSds && !type.startsWith("ad-hoc"))
                ? Purpose.SDS
                : Purpose.OTHER;
    }

    private Purpose invite(SipMessage request) {
        if (Topic.opensSession(request, view)) {
            return Purpose.SESSION;
        }
        return view.service() == Service.MCDATA ? Purpose.OTHER : Purpose.CALL;
    }

    private Purpose change(SipMessage request) {
        if (request.isRequest("INVITE") && hasInfo() && view.service() != Service.MCDATA) {
            return Purpose.CALL_CHANGE;
        }
        return isInSession() ? Purpose.SESSION : Purpose.OTHER;
    }

    private Purpose refer(SipMessage request) {
        if (request.uriOf("Refer-To").orElse("").regionMatches(true, 0, "sip", 0, 3)
                || request.body().isEmpty()) {
            return Purpose.LEAVE;
        }
        return view.service() == Service.MCDATA ? Purpose.SDS_SESSION : Purpose.CALL;
    }

    private Purpose response(SipMessage response) {
        if (!Set.of("INVITE", "UPDATE").contains(response.method())) {
            return Purpose.OTHER;
        }
        if (isInSession()) {
            return Purpose.SESSION;
        }
        boolean call = response.method().equals("INVITE")
                && view.service() != Service.MCDATA
                && (memory.transaction().isPresent() || hasInfo() || response.status() < 200);
        return call ? Purpose.ANSWER : Purpose.OTHER;
    }

    private Purpose send(MsrpMessage request) {
        if (!request.method().equals("SEND")
                || request.body().part("application/vnd.3gpp.mcdata-file").isPresent()) {
            return Purpose.OTHER;
        }
        if (request.content().isEmpty()) {
            return Purpose.BINDING;
        }
        return Messaging.signals(view, McdataType.SDS_NOTIFICATION) ? Purpose.SDS_NOTIFICATION : Purpose.SDS;
    }

    /** Where the dialog's start was not seen, ICE candidates give a pre-established session away. */
    private boolean isInSession() {
        return memory.dialog()
                .map(dialog -> dialog.topic().preEstablished())
                .orElseGet(() -> memory.transaction().isEmpty()
                        && view.sdp().stream()
                                .flatMap(sdp -> sdp.media().stream())
                                .anyMatch(section ->
                                        !section.attributes("candidate").isEmpty()));
    }

    private boolean hasInfo() {
        return Documents.carries(view, Document.INFO);
    }
}
