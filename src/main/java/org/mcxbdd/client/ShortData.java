package org.mcxbdd.client;

import static org.mcxbdd.codec.mcdata.McdataMessage.PAYLOAD_TYPE;
import static org.mcxbdd.codec.mcdata.McdataMessage.SIGNALLING_TYPE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.mcxbdd.client.body.Documents;
import org.mcxbdd.client.body.Info;
import org.mcxbdd.client.body.Info.Field;
import org.mcxbdd.client.io.ClientException;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.http.HttpMessage;
import org.mcxbdd.codec.mcdata.McdataField;
import org.mcxbdd.codec.mcdata.McdataMessage;
import org.mcxbdd.codec.mcdata.McdataType;
import org.mcxbdd.codec.mime.Body;
import org.mcxbdd.codec.mime.Part;
import org.mcxbdd.environment.Identity;
import org.mcxbdd.security.keys.Key;

/** Short data, file distribution and disposition notifications (TS 24.282 9.2.2, 10.2.4, 12.2.1). */
final class ShortData {
    private static final List<String> ARRIVED = List.of("DELIVERED", "READ", "DELIVERED AND READ");

    private final Account account;
    private final List<String> untold = new ArrayList<>();
    private String lastSent = "";
    private boolean delivered;

    private enum Disposition {
        DELIVERY,
        READ,
        DELIVERY_AND_READ
    }

    ShortData(Account account) {
        this.account = account;
    }

    void sendText(Parameters parameters) {
        Target target = Target.of(parameters);
        Optional<Key> key = target.isGroup() ? account.keys().groupKey(target.uri()) : Optional.empty();
        List<Part> parts = new ArrayList<>(addressing("sds", target));
        parts.addAll(write(parameters));
        Optional<Keys.Shared> pck =
                target.isGroup() ? Optional.empty() : account.keys().share(Key.Purpose.PCK, target.uri());
        pck.ifPresent(shared -> parts.add(shared.message().part()));
        account.message(Tags.SDS, parts, key.or(() -> pck.map(Keys.Shared::key)));
    }

    /** After a log-in it uploads a file of its own (TS 24.282 10.2.2.1); otherwise the URL names one that is there. */
    void sendFile(Parameters parameters) {
        Target target = Target.of(parameters);
        account.logIn()
                .ifPresentOrElse(
                        logIn -> logIn.send(
                                upload(target),
                                201,
                                created -> announce(
                                        target,
                                        created.headers().first("Location").orElse(""))),
                        () -> announce(target, parameters.text("url")));
    }

    private HttpMessage upload(Target target) {
        Info info = request("fd", target).with(Field.CALLING_USER, account.user());
        Part file = Part.of("application/octet-stream", Bytes.ofUtf8("A file from the reference client.\n"));
        return HttpMessage.request("POST", account.identity(Identity.MEDIA_STORAGE))
                .withBody(Body.mixed(List.of(info.part(), file)));
    }

    private void announce(Target target, String url) {
        McdataMessage signalling =
                newMessage(McdataType.FD_SIGNALLING_PAYLOAD).with(McdataField.CONTENT_TYPE, "FILEURL");
        List<Part> parts = new ArrayList<>(addressing("fd", target));
        parts.add(Part.of(SIGNALLING_TYPE, withText(signalling, url).bytes()));
        account.message(Tags.FD, parts, Optional.empty());
    }

    private Info request(String kind, Target target) {
        Info info = account.info().with(Field.REQUEST_TYPE, (target.isGroup() ? "group-" : "one-to-one-") + kind);
        return target.isGroup() ? info.with(Field.REQUEST_URI, target.uri()) : info;
    }

    private List<Part> addressing(String kind, Target target) {
        Info info = request(kind, target);
        return target.isGroup()
                ? List.of(info.with(Field.CLIENT_ID, account.clientId()).part())
                : List.of(info.part(), Documents.recipient(target.uri()));
    }

    /** The signalling and the payload of a new SDS. */
    List<Part> write(Parameters parameters) {
        McdataMessage payload = withText(McdataMessage.of(McdataType.DATA_PAYLOAD), parameters.text("text"));
        McdataMessage plain = newMessage(McdataType.SDS_SIGNALLING_PAYLOAD);
        McdataMessage signalling = parameters
                .choice("disposition", Disposition.class)
                .map(asked ->
                        plain.with(McdataField.DISPOSITION_REQUEST, asked.name().replace('_', ' ')))
                .orElse(plain);
        return List.of(Part.of(SIGNALLING_TYPE, signalling.bytes()), Part.of(PAYLOAD_TYPE, payload.bytes()));
    }

    private static McdataMessage withText(McdataMessage message, String text) {
        try {
            return message.with(McdataField.TEXT, text);
        } catch (IllegalArgumentException e) {
            throw new ClientException("the text does not fit a payload", e);
        }
    }

    private McdataMessage newMessage(McdataType type) {
        lastSent = UUID.randomUUID().toString();
        delivered = false;
        return stamped(type, UUID.randomUUID().toString(), lastSent);
    }

    private static McdataMessage stamped(McdataType type, String conversation, String message) {
        return McdataMessage.of(type)
                .with(McdataField.DATE_TIME, Long.toString(Instant.now().getEpochSecond()))
                .with(McdataField.CONVERSATION_ID, conversation)
                .with(McdataField.MESSAGE_ID, message);
    }

    /** Acts on the body of a SIP MESSAGE that has been answered. */
    void received(Body body) {
        Info info = Info.in(body, account.service());
        read(body)
                .ifPresent(notification -> info.get(Field.CALLING_USER).ifPresent(sender -> {
                    List<Part> parts = new ArrayList<>(List.of(Documents.recipient(sender), notification));
                    info.get(Field.CALLING_GROUP)
                            .ifPresent(group -> parts.add(
                                    0,
                                    account.info()
                                            .with(Field.CALLING_GROUP, group)
                                            .part()));
                    account.message(Tags.SDS, parts, Optional.empty());
                }));
    }

    /** Takes an SDS or a notification, and gives the notification that it asks for. The user reads at once. */
    Optional<Part> read(Body body) {
        McdataMessage signalling = decode(body, SIGNALLING_TYPE).orElse(null);
        if (signalling == null) {
            return Optional.empty();
        }
        String id = field(signalling, McdataField.MESSAGE_ID);
        delivered |= id.equals(lastSent) && ARRIVED.contains(field(signalling, McdataField.NOTIFICATION_TYPE));
        if (signalling.type().orElse(null) != McdataType.SDS_SIGNALLING_PAYLOAD) {
            return Optional.empty();
        }
        decode(body, PAYLOAD_TYPE).ifPresent(payload -> untold.addAll(payload.values(McdataField.TEXT)));
        return Optional.of(field(signalling, McdataField.DISPOSITION_REQUEST).replace("DELIVERY", "DELIVERED"))
                .filter(ARRIVED::contains)
                .map(outcome -> stamped(McdataType.SDS_NOTIFICATION, field(signalling, McdataField.CONVERSATION_ID), id)
                        .with(McdataField.NOTIFICATION_TYPE, outcome))
                .map(notification -> Part.of(SIGNALLING_TYPE, notification.bytes()));
    }

    private static Optional<McdataMessage> decode(Body body, String type) {
        return body.part(type).map(part -> McdataMessage.decode(part.content()));
    }

    private static String field(McdataMessage message, McdataField field) {
        return message.values(field).stream().findFirst().orElse("");
    }

    /** Tells the user of an SDS with this text, or of any; it is not told twice. */
    boolean tellReceived(Optional<String> text) {
        return text.or(() -> untold.stream().findFirst()).filter(untold::remove).isPresent();
    }

    boolean tellDelivered() {
        boolean news = delivered;
        delivered = false;
        return news;
    }
}
