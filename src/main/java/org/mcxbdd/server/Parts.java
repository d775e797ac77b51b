package org.mcxbdd.server;

import java.util.Optional;

/** The parts of one server, wired together. */
final class Parts {
    private final SipStack sip;
    private final Optional<Https> https;
    private final Optional<DocumentSubscriptions> documents;
    private final MediaControl control;
    private final Msrp msrp;
    private final MediaPorts media;
    private final Sessions sessions;
    private final Subscriptions subscriptions;
    private final Messages messages;
    private final Calls calls;
    private final Responder responder;
    private final Dispatcher dispatcher;

    /** The caller holds the lock, so that nothing is received before all parts are there. */
    Parts(Wire wire, Inbox inbox, Credentials credentials) {
        SipPorts ports = new SipPorts(
                wire, credentials::tls, (link, message) -> dispatcher().received(link, message));
        sip = new SipStack(
                wire,
                ports,
                new Transactions(wire, ports, inbox),
                new Registrar(wire.environment(), credentials.authenticationCentre()));
        https = credentials.authority().map(authority -> {
            Https opened = new Https(wire, inbox, authority, credentials.tls());
            wire.protectWith(new Protection(wire.environment(), authority, opened.services()));
            return opened;
        });
        documents = https.map(opened -> new DocumentSubscriptions(sip, opened.services()));
        control = new MediaControl(wire, inbox);
        msrp = new Msrp(wire, inbox);
        media = new MediaPorts(
                wire, (link, bytes) -> control.received(link, bytes, sessions().current()), msrp, this::icePassword);
        sessions = new Sessions(sip, media);
        subscriptions = new Subscriptions(sip);
        messages = new Messages(sip);
        calls = new Calls(sip, sessions);
        responder = new Responder(sip, subscriptions, documents, sessions, messages);
        dispatcher = new Dispatcher(sip, inbox, responder);
    }

    private String icePassword() {
        return sessions.all().stream()
                .filter(session -> session.preEstablished)
                .map(session -> session.icePassword)
                .findFirst()
                .orElse("");
    }

    SipStack sip() {
        return sip;
    }

    Optional<Https> https() {
        return https;
    }

    Optional<DocumentSubscriptions> documents() {
        return documents;
    }

    MediaControl control() {
        return control;
    }

    Msrp msrp() {
        return msrp;
    }

    MediaPorts media() {
        return media;
    }

    Sessions sessions() {
        return sessions;
    }

    Subscriptions subscriptions() {
        return subscriptions;
    }

    Messages messages() {
        return messages;
    }

    Calls calls() {
        return calls;
    }

    Responder responder() {
        return responder;
    }

    Dispatcher dispatcher() {
        return dispatcher;
    }
}
