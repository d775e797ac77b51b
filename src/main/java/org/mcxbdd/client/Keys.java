package org.mcxbdd.client;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.client.io.Protection;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.environment.Environment;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.keys.KeyMessages;
import org.mcxbdd.security.keys.UserKeys;
import org.mcxbdd.security.srtcp.Srtcp;
import org.mcxbdd.security.xml.BodyKeys;
import org.mcxbdd.security.xml.BodyProtection;

/**
 * The user's keys in one service, and the protection that they give (TS 33.180 5, 7 to 9). Until the key server has
 * provisioned some, or while all protection is off, there are no keys and everything passes in clear.
 */
final class Keys {
    private final Service service;
    private final String user;
    private final boolean media;
    private final Map<String, Key> groupKeys = new HashMap<>();
    private boolean xml;
    private Optional<UserKeys> own = Optional.empty();
    private Optional<Key> csk = Optional.empty();

    /** A new key, and the message that brings it to the other side. */
    record Shared(Key key, MikeyMessage message) {}

    Keys(Environment environment, Service service) {
        this.service = service;
        user = environment.ixit().get(Identity.USER_A, service);
        xml = environment.security().xml();
        media = environment.security().media();
    }

    void provision(UserKeys keys) {
        own = Optional.of(keys);
    }

    void protectXml(boolean on) {
        xml = on;
    }

    boolean protectsMedia() {
        return media && own.isPresent();
    }

    Optional<Shared> share(Key.Purpose purpose, String receiver) {
        return own.filter(keys -> xml || media).map(keys -> {
            Key key = purpose == Key.Purpose.CSK ? keys.clientKey(receiver) : Key.generate(purpose);
            return new Shared(key, KeyMessages.seal(key, keys, receiver, Instant.now()));
        });
    }

    /** The key in a message, if that is sound and from this sender. */
    Optional<Key> take(MikeyMessage message, Key.Purpose purpose, String sender) {
        return own.flatMap(
                keys -> KeyMessages.open(message, purpose, sender, keys).trusted());
    }

    /** Sets the key that is shared with the service's server. */
    void useCsk(Key key) {
        csk = Optional.of(key);
    }

    void addGroupKey(String group, Key key) {
        groupKeys.put(group, key);
    }

    /** The key for data to a group; empty where data goes in clear. */
    Optional<Key> groupKey(String group) {
        return csk.filter(present -> xml)
                .map(present -> NotYet.need(Optional.ofNullable(groupKeys.get(group)), "it has no key for " + group));
    }

    /** For the service's server. Data that comes in names its key: the PCK beside it, or that of its group. */
    Protection<Body> bodies() {
        return new Bodies(() -> csk, this::payloadKeyOf);
    }

    /** For the service's server, with data under this key. */
    Protection<Body> bodies(Optional<Key> payloadKey) {
        return new Bodies(() -> csk, body -> payloadKey);
    }

    /** For a configuration or group server, which has a CSK of its own. */
    Protection<Body> bodiesUnder(Optional<Key> otherCsk) {
        return new Bodies(() -> otherCsk, body -> Optional.empty());
    }

    private Optional<Key> payloadKeyOf(Body body) {
        if (csk.isEmpty() || body.part(McdataMessage.PAYLOAD_TYPE).isEmpty()) {
            return Optional.empty();
        }
        // This first look only picks the key. The body is trusted when it opens with that key and no problem.
        Body glimpsed =
                BodyProtection.open(body, new BodyKeys(user, csk.get())).value().orElse(body);
        Info info = Info.in(glimpsed, service);
        return body.part(MikeyMessage.MEDIA_TYPE)
                .flatMap(part -> take(
                        MikeyMessage.of(part),
                        Key.Purpose.PCK,
                        info.get(Field.CALLING_USER).orElse("")))
                .or(() -> info.get(Field.CALLING_GROUP).map(groupKeys::get));
    }

    /** For the control port of one session. */
    Protection<Bytes> control() {
        return new Control();
    }

    private final class Bodies implements Protection<Body> {
        private final Supplier<Optional<Key>> inForce;
        private final Function<Body, Optional<Key>> payloadKey;

        Bodies(Supplier<Optional<Key>> inForce, Function<Body, Optional<Key>> payloadKey) {
            this.inForce = inForce;
            this.payloadKey = payloadKey;
        }

        private Optional<BodyKeys> keysFor(Body body) {
            return inForce.get()
                    .filter(key -> xml && !body.isEmpty())
                    .map(key -> new BodyKeys(user, key, payloadKey.apply(body)));
        }

        @Override
        public Body seal(Body clear) {
            return keysFor(clear)
                    .map(keys -> BodyProtection.protect(clear, keys))
                    .orElse(clear);
        }

        @Override
        public Optional<Body> open(Body received) {
            return keysFor(received)
                    .map(keys -> BodyProtection.open(received, keys).trusted())
                    .orElse(Optional.of(received));
        }
    }

    /** A downloaded CSK starts a new stream. */
    private final class Control implements Protection<Bytes> {
        private final Map<Key, Srtcp> streams = new HashMap<>();

        private Optional<Srtcp> stream() {
            return csk.filter(key -> media).map(key -> streams.computeIfAbsent(key, absent -> Srtcp.of(key, service)));
        }

        @Override
        public Bytes seal(Bytes clear) {
            return stream().map(srtcp -> srtcp.protect(clear)).orElse(clear);
        }

        @Override
        public Optional<Bytes> open(Bytes received) {
            return stream().map(srtcp -> srtcp.open(received).trusted()).orElse(Optional.of(received));
        }
    }
}
