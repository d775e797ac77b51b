package org.mcxbdd.server;

import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mikey.Payload;
import org.mcxbdd.codec.sip.SipMessage;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.environment.Ixit;
import org.mcxbdd.environment.Service;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;
import org.mcxbdd.security.keys.Key;
import org.mcxbdd.security.keys.KeyMessages;
import org.mcxbdd.security.services.Authority;
import org.mcxbdd.security.xml.BodyKeys;

/** The keys that the UE and the servers have exchanged in MIKEY-SAKKE messages (Tables 5.5.9.1-1 to -3). */
final class Keys {
    private final Authority authority;
    private final Ixit ixit;
    private final Map<Service, Key> clientKeys = new EnumMap<>(Service.class);
    private final Map<String, BodyKeys> subscriptionKeys = new HashMap<>();
    private @Nullable Key privateKey;

    Keys(Authority authority, Ixit ixit) {
        this.authority = authority;
        this.ixit = ixit;
    }

    /** The CSK that the UE shares with the MCX server. */
    Optional<Key> clientKey(Service service) {
        return Optional.ofNullable(clientKeys.get(service));
    }

    /** Each subscription to the configuration or the group server has a CSK of its own. */
    Optional<BodyKeys> ofSubscription(SipMessage message) {
        return Optional.ofNullable(subscriptionKeys.get(message.callId()));
    }

    Optional<BodyKeys> ofService(Service service, boolean toGroup) {
        Key payloadKey =
                (toGroup || privateKey == null) ? authority.groupKey(ixit.get(Identity.GROUP_A, service)) : privateKey;
        return clientKey(service).map(key -> new BodyKeys(userA(service), key).withPayloadKey(payloadKey));
    }

    /** The service whose user A has signed this message. */
    Optional<Service> senderOf(MikeyMessage message) {
        List<Bytes> senders = message.identities(Payload.Identity.INITIATOR);
        return Stream.of(Service.values())
                .filter(service -> senders.contains(Bytes.ofUtf8(userA(service))))
                .findFirst();
    }

    List<Problem> takeClientKey(MikeyMessage message, Service service) {
        return take(
                message,
                Key.Purpose.CSK,
                service,
                ixit.get(Identity.PSI, service),
                key -> clientKeys.put(service, key));
    }

    List<Problem> takeSubscriptionKey(MikeyMessage message, Service service, SipMessage subscribe, String server) {
        return take(
                message,
                Key.Purpose.CSK,
                service,
                server,
                key -> subscriptionKeys.put(subscribe.callId(), new BodyKeys(userA(service), key)));
    }

    /** The simulator also plays user B. */
    List<Problem> takePrivateKey(MikeyMessage message, Service service) {
        return take(message, Key.Purpose.PCK, service, ixit.get(Identity.USER_B, service), key -> privateKey = key);
    }

    /** A key under a bad signature is kept too, so that the rest of the message can be judged. */
    private List<Problem> take(
            MikeyMessage message, Key.Purpose purpose, Service service, String receiver, Consumer<Key> keep) {
        Opened<Key> opened = KeyMessages.open(
                message, purpose, userA(service), authority.keyDomain().keysOf(receiver));
        opened.value().ifPresent(keep);
        return opened.problems();
    }

    /** User B's PCK for the next private call or message. */
    MikeyMessage newPrivateKey(Service service) {
        privateKey = Key.generate(Key.Purpose.PCK);
        return seal(privateKey, Identity.USER_B, service);
    }

    /** A CSK on its way to the UE. It comes into force when the UE has accepted it. */
    record Download(MikeyMessage message, Runnable accepted) {}

    Download newClientKey(Service service) {
        Key key = Key.generate(Key.Purpose.CSK);
        return new Download(seal(key, Identity.PSI, service), () -> clientKeys.put(service, key));
    }

    private MikeyMessage seal(Key key, Identity sender, Service service) {
        return KeyMessages.seal(
                key, authority.keyDomain().keysOf(ixit.get(sender, service)), userA(service), Instant.now());
    }

    private String userA(Service service) {
        return ixit.get(Identity.USER_A, service);
    }
}
