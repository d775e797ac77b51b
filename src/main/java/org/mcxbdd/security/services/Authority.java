package org.mcxbdd.security.services;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.keys.KeyDomain;
import org.mcxbdd.security.keys.KeyMessages;
import org.mcxbdd.security.keys.UserKeys;

/**
 * What the servers keep for a whole run: the KMS's domain, the key that signs tokens, the group keys and the templates.
 * Making one takes about a second. It is thread-safe.
 */
public final class Authority {
    private final Environment environment;
    private final Clock clock;
    private final KmsFormat kmsFormat;
    private final Templates templates;
    private final TokenKey tokenKey;
    private final KeyDomain keyDomain;
    private final Map<String, Key> groupKeys = new ConcurrentHashMap<>();
    private final Map<List<String>, MikeyMessage> groupKeyMessages = new ConcurrentHashMap<>();

    /** Throws InputException for a missing InK, an unfit token key, or a mistake in one of the team's documents. */
    public Authority(Environment environment, Clock clock) {
        this.environment = environment;
        this.clock = clock;
        this.kmsFormat = KmsFormat.of(environment);
        this.templates = new Templates(environment);
        this.tokenKey = new TokenKey(environment.ixit());
        this.keyDomain = new KeyDomain(kmsFormat.kmsUri(), clock.instant());
    }

    /** Gives the keys of the servers and of user B as well, for opening and sealing MIKEY messages. */
    public KeyDomain keyDomain() {
        return keyDomain;
    }

    /** Does now what takes too long for a client's first requests to wait for. */
    public void prepare(List<String> documentServers) {
        List<String> receivers = new ArrayList<>(documentServers);
        for (Service service : environment.client().services()) {
            receivers.add(ixit().get(Identity.PSI, service));
            receivers.add(ixit().get(Identity.USER_B, service));
            groupKeyMessage(ixit().get(Identity.GROUP_A, service), service);
        }
        receivers.parallelStream().map(keyDomain::keysOf).forEach(UserKeys::prepare);
    }

    /** The GMK of a group. */
    public Key groupKey(String group) {
        return groupKeys.computeIfAbsent(group, unknown -> Key.generate(Key.Purpose.GMK));
    }

    /** From the group server, whose identity has no scheme, to user A. */
    MikeyMessage groupKeyMessage(String group, Service service) {
        String user = ixit().get(Identity.USER_A, service);
        return groupKeyMessages.computeIfAbsent(
                List.of(group, user),
                unknown -> KeyMessages.sealForGroup(
                        groupKey(group), group, keyDomain.keysOf(ixit().get("tsc_MCX_GMS_Hostname")), user, now()));
    }

    Environment environment() {
        return environment;
    }

    Ixit ixit() {
        return environment.ixit();
    }

    Instant now() {
        return clock.instant();
    }

    KmsFormat kmsFormat() {
        return kmsFormat;
    }

    Templates templates() {
        return templates;
    }

    TokenKey tokenKey() {
        return tokenKey;
    }
}
