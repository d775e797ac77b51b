package org.mcxbdd.codec.mikey;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.mime.Part;

/** A MIKEY message, with as much of it as could be read. */
public record MikeyMessage(Bytes bytes, Optional<MikeyHeader> header, List<Payload> payloads, List<Fault> faults)
        implements Message {
    public static final String MEDIA_TYPE = "application/mikey";

    public MikeyMessage {
        payloads = List.copyOf(payloads);
        faults = List.copyOf(faults);
    }

    public static MikeyMessage decode(Bytes bytes) {
        return new MikeyReader(bytes).read();
    }

    /** Reads the form that SDP's {@code key-mgmt} attribute holds. */
    public static MikeyMessage fromBase64(String text) {
        try {
            return decode(Bytes.of(Base64.getDecoder().decode(text.replaceAll("\\s", ""))));
        } catch (IllegalArgumentException e) {
            Fault fault = new Fault(Fault.Kind.SYNTAX, "MIKEY", "not valid base64");
            return new MikeyMessage(Bytes.ofUtf8(text), Optional.empty(), List.of(), List.of(fault));
        }
    }

    /** Reads a MIME part, which holds base64 unless a transfer encoding has been undone. */
    public static MikeyMessage of(Part part) {
        Bytes content = part.content();
        boolean binary = !content.isEmpty() && content.at(0) == MikeyWriter.VERSION;
        return binary ? decode(content) : fromBase64(content.latin1());
    }

    /**
     * A MIKEY-SAKKE I_MESSAGE without crypto sessions, which leaves the default policies in force.
     *
     * @param eccsi gives the 129 octets of the signature over its argument
     */
    public static MikeyMessage signed(Bytes csbId, List<Payload> payloads, UnaryOperator<Bytes> eccsi) {
        Bytes covered = MikeyWriter.upToSignature(csbId, payloads);
        return decode(covered.plus(eccsi.apply(covered)));
    }

    public String base64() {
        return Base64.getEncoder().encodeToString(bytes.toArray());
    }

    public Part part() {
        return Part.of(MEDIA_TYPE, Bytes.ofUtf8(base64()));
    }

    public <P extends Payload> List<P> all(Class<P> kind) {
        return payloads.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public <P extends Payload> Optional<P> first(Class<P> kind) {
        return all(kind).stream().findFirst();
    }

    /** The value of each IDR payload that has this role. */
    public List<Bytes> identities(int role) {
        return all(Payload.Identity.class).stream()
                .filter(identity -> identity.role() == role)
                .map(Payload.Identity::value)
                .toList();
    }

    @Override
    public String summary() {
        return header.map(head -> "MIKEY message for key " + head.csbId()).orElse("unreadable MIKEY message");
    }
}
