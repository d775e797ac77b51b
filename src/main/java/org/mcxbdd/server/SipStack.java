package org.mcxbdd.server;

import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;

/** The lower layers, which every part of the server that speaks SIP needs. */
record SipStack(Wire wire, SipPorts ports, Transactions transactions, Registrar registrar) {
    Environment environment() {
        return wire.environment();
    }

    String identity(Identity identity, Service service) {
        return environment().ixit().get(identity, service);
    }
}
