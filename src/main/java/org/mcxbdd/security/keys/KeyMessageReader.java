package org.mcxbdd.security.keys;

import static org.mcxbdd.security.Problem.ABSENT;
import static org.mcxbdd.security.Problem.Kind.BAD_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.CANNOT_DECRYPT;
import static org.mcxbdd.security.Problem.Kind.MALFORMED;
import static org.mcxbdd.security.Problem.Kind.MISSING_SIGNATURE;
import static org.mcxbdd.security.Problem.Kind.WRONG_IDENTITY;
import static org.mcxbdd.security.Problem.Kind.WRONG_KEY_ID;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.mikey.MikeyMessage;
import org.mcxbdd.codec.mikey.Payload;
import org.mcxbdd.codec.mikey.Payload.Identity;
import org.mcxbdd.security.Opened;
import org.mcxbdd.security.Problem;

/** Opens one I_MESSAGE, and goes on after a problem for as long as there is more to find out. */
final class KeyMessageReader {
    private final MikeyMessage message;
    private final UserKeys receiver;
    private final List<Problem> problems = new ArrayList<>();

    KeyMessageReader(MikeyMessage message, UserKeys receiver) {
        this.message = message;
        this.receiver = receiver;
    }

    Opened<Key> open(Key.Purpose purpose, String sender) {
        if (!message.faults().isEmpty()) {
            return Opened.failed(MALFORMED.at(
                    "mikey", "a MIKEY message", message.faults().get(0).detail()));
        }
        Bytes csbId = message.header().orElseThrow().csbId();
        if (!Key.Purpose.of(csbId).equals(Optional.of(purpose))) {
            problems.add(WRONG_KEY_ID.at("mikey/CSB-ID", "the id of a " + purpose, csbId.hex()));
        }
        checkSignature(party("IDRi", Identity.INITIATOR, Identity.INITIATOR_UID, sender));
        party("IDRr", Identity.RESPONDER, Identity.RESPONDER_UID, receiver.identity());
        checkKms("IDRkmsi", Identity.INITIATOR_KMS);
        checkKms("IDRkmsr", Identity.RESPONDER_KMS);
        only(Payload.Timestamp.class, "T");
        Bytes rand = only(Payload.Rand.class, "RAND").map(Payload.Rand::value).orElse(Bytes.EMPTY);
        Optional<Key> key = only(Payload.Sakke.class, "SAKKE")
                .flatMap(this::decapsulate)
                .map(value -> new Key(csbId, value, rand))
                .map(sent -> purpose == Key.Purpose.GMK ? withOwnId(sent) : sent);
        return new Opened<>(key, problems);
    }

    private Key withOwnId(Key sent) {
        return new Key(sent.saltedId(receiver.identity()), sent.value(), sent.rand());
    }

    /** Checks who is named in a role, and gives the UID of the one who is, so that a wrong name is one problem only. */
    private Bytes party(String name, int uriRole, int uidRole, String due) {
        List<Bytes> uris = message.identities(uriRole);
        List<Bytes> uids = new ArrayList<>(message.identities(uidRole));
        uris.forEach(uri -> uids.add(receiver.uid(uri.utf8())));
        Bytes dueUid = receiver.uid(due);
        if (uids.isEmpty()) {
            problems.add(WRONG_IDENTITY.at("mikey/" + name, due, ABSENT));
            return dueUid;
        }
        if (!uids.stream().allMatch(dueUid::equals)) {
            problems.add(WRONG_IDENTITY.at("mikey/" + name, due, uris.isEmpty() ? "UID " + uids.get(0) : text(uris)));
        }
        return uids.get(0);
    }

    private void checkKms(String name, int role) {
        String named = text(message.identities(role));
        if (!named.equals(receiver.kmsUri())) {
            problems.add(WRONG_IDENTITY.at("mikey/" + name, receiver.kmsUri(), named));
        }
    }

    private static String text(List<Bytes> uris) {
        return uris.isEmpty()
                ? ABSENT
                : String.join(", ", uris.stream().map(Bytes::utf8).toList());
    }

    private void checkSignature(Bytes signerUid) {
        String due = "the sender's ECCSI signature";
        Optional<Payload.Signature> found = message.first(Payload.Signature.class);
        if (found.isEmpty()) {
            problems.add(MISSING_SIGNATURE.at("mikey/SIGN", due, ABSENT));
            return;
        }
        Bytes signature = found.get().value();
        Bytes covered = message.bytes().slice(0, message.bytes().length() - signature.length());
        if (found.get().type() != Payload.Signature.ECCSI) {
            problems.add(BAD_SIGNATURE.at(
                    "mikey/SIGN", due, "signature type " + found.get().type()));
        } else if (!receiver.verifies(signerUid, covered, signature)) {
            problems.add(BAD_SIGNATURE.at("mikey/SIGN", due, "one that does not verify"));
        }
    }

    private Optional<Bytes> decapsulate(Payload.Sakke sakke) {
        if (sakke.parameterSet() != Payload.Sakke.PARAMETER_SET_1 || sakke.idScheme() != Payload.Sakke.HASHED_UID) {
            problems.add(MALFORMED.at(
                    "mikey/SAKKE",
                    "parameter set 1 and ID scheme 2",
                    sakke.parameterSet() + " and " + sakke.idScheme()));
        }
        Optional<Bytes> key = receiver.decapsulate(sakke.data());
        if (key.isEmpty()) {
            problems.add(CANNOT_DECRYPT.at(
                    "mikey/SAKKE", "a key encapsulated to " + receiver.identity(), "data that its RSK does not open"));
        }
        return key;
    }

    private <P extends Payload> Optional<P> only(Class<P> kind, String name) {
        List<P> found = message.all(kind);
        if (found.size() != 1) {
            problems.add(MALFORMED.at("mikey/" + name, "one payload", found.isEmpty() ? ABSENT : "" + found.size()));
        }
        return found.stream().findFirst();
    }
}
