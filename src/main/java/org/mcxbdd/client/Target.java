package org.mcxbdd.client;

import org.mcxbdd.client.io.ClientException;

/** The user or the group that a call or a message is for. */
record Target(String uri, boolean isGroup) {
    static Target of(Parameters parameters) {
        return parameters
                .findUri("group")
                .map(group -> new Target(group, true))
                .or(() -> parameters.findUri("user").map(user -> new Target(user, false)))
                .orElseThrow(() -> new ClientException("the parameter user or group is missing"));
    }
}
