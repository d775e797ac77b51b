package org.mcxbdd.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Header;
import org.mcxbdd.codec.mime.Headers;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.codec.sip.StartLine;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;
import org.mcxbdd.transport.Link;

/** The SIP MESSAGEs that the server sends: Table 5.5.2.7.2-1. */
final class Messages {
    private final SipStack sip;
    private @Nullable ServerTransaction lastRequest;

    Messages(SipStack sip) {
        this.sip = sip;
    }

    void accepted(ServerTransaction message) {
        lastRequest = message;
    }

    /** The response that goes with the request type of the UE's last MESSAGE. */
    void acceptRequest(Service service, Edit edit) {
        String asked = Optional.ofNullable(lastRequest)
                .flatMap(request -> request.read("info/request-type"))
                .filter(type -> type.endsWith("-request"))
                .orElse("group-selection-change-request");
        String response = asked.replaceFirst("-request$", "-response");
        send(service, edit, Headers.NONE, List.of(), request -> {
            SipMessage accepting = Edit.set(fromUserB(request, service), service, "info/response-type", response);
            return response.startsWith("group-selection")
                    ? Edit.set(inGroupA(accepting, service), service, "info/selected-group-change-outcome", "success")
                    : accepting;
        });
    }

    void askToSelectGroup(Service service, Edit edit) {
        send(
                service,
                edit,
                Headers.NONE,
                List.of(),
                request -> Edit.set(
                        inGroupA(fromUserB(request, service), service),
                        service,
                        "info/request-type",
                        "group-selection-change-request"));
    }

    void askToAffiliate(Service service, Edit edit) {
        send(
                service,
                edit,
                Headers.NONE.plus("P-Asserted-Service", service.icsi()),
                List.of(),
                request -> Edit.set(
                        request,
                        service,
                        "affiliation-command/affiliate/group",
                        sip.identity(Identity.GROUP_A, service)));
    }

    void configureLocation(Service service, Edit edit) {
        Headers headers = Headers.NONE
                .plus("P-Asserted-Service", service.icsi())
                .plus("P-Asserted-Identity", "<" + sip.identity(Identity.PARTICIPATING_FUNCTION, service) + ">");
        send(service, edit, headers, List.of(LocationConfiguration.of(service)), UnaryOperator.identity());
    }

    /** A one-to-one SDS from user B. */
    void shortData(Service service, Edit edit) {
        if (service != Service.MCDATA) {
            throw new InputException("only MCData has short data messages.");
        }
        Headers headers = Headers.NONE
                .plus("Accept-Contact", Addresses.acceptContact(Addresses.icsiRef(service, true)))
                .plus("Accept-Contact", Addresses.acceptContact(Addresses.featureTag(service, true)))
                .plus("P-Asserted-Service", Addresses.icsi(service, true))
                .plus(
                        "P-Asserted-Identity",
                        "<"
                                + sip.environment()
                                        .ixit()
                                        .find(Identity.PUBLIC_USER_B, service)
                                        .orElseGet(() -> sip.identity(Identity.USER_B, service))
                                + ">");
        List<Part> parts = new ArrayList<>(ShortData.message());
        sip.wire()
                .protection()
                .filter(any -> sip.environment().security().xml())
                .ifPresent(protection ->
                        parts.add(protection.keys().newPrivateKey(service).part()));
        send(
                service,
                edit,
                headers,
                parts,
                request -> Edit.set(fromUserB(request, service), service, "info/request-type", "one-to-one-sds"));
    }

    /** Table 5.5.9.1-1A, as the only body. */
    void bringClientKey(Service service, Edit edit) {
        Keys.Download download = sip.wire()
                .protection()
                .orElseThrow(() -> new InputException("there are keys only with preamble: full."))
                .keys()
                .newClientKey(service);
        UnaryOperator<SipMessage> body =
                request -> request.withBody(Body.of(download.message().part()));
        send(
                service,
                edit,
                Headers.NONE.plus("P-Asserted-Service", service.icsi()),
                List.of(),
                body,
                download.accepted());
    }

    private SipMessage fromUserB(SipMessage request, Service service) {
        return Edit.set(request, service, "info/calling-user-id", sip.identity(Identity.USER_B, service));
    }

    private SipMessage inGroupA(SipMessage request, Service service) {
        return Edit.set(request, service, "info/calling-group-id", sip.identity(Identity.GROUP_A, service));
    }

    private void send(Service service, Edit edit, Headers own, List<Part> parts, UnaryOperator<SipMessage> info) {
        send(service, edit, own, parts, info, () -> {});
    }

    private void send(
            Service service,
            Edit edit,
            Headers own,
            List<Part> parts,
            UnaryOperator<SipMessage> info,
            Runnable onSuccess) {
        String server = sip.identity(Identity.PSI, service);
        Dialog dialog = Dialog.begun(sip.ports(), server, sip.registrar());
        Link link = dialog.link();
        Headers headers = dialog.headers("MESSAGE", link, 67, Addresses.S_CSCF, Addresses.hostOf(server));
        if (!own.has("Accept-Contact")) {
            headers = headers.plus("Accept-Contact", Addresses.acceptContact(Addresses.icsiRef(service, false)));
        }
        for (Header field : own.fields()) {
            headers = headers.plus(field.name(), field.value());
        }
        SipMessage request = SipMessage.of(
                new StartLine.RequestLine("MESSAGE", sip.registrar().publicUser()), headers, Body.NONE);
        request = Edit.set(request, service, "info/request-uri", sip.identity(Identity.USER_A, service));
        request = request.withBody(Body.mixed(
                Stream.concat(request.body().parts().stream(), parts.stream()).toList()));
        sip.transactions().send(link, edit.apply(info.apply(request), service), false, response -> {
            if (response.status() / 100 == 2) {
                onSuccess.run();
            }
        });
    }
}
