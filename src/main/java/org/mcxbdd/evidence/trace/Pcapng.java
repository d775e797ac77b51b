package org.mcxbdd.evidence.trace;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.journal.Direction;

/** Writes the blocks of one pcapng section, little-endian and with times in nanoseconds. */
final class Pcapng {
    private static final int SECTION_HEADER = 0x0a0d0d0a;
    private static final int INTERFACE_DESCRIPTION = 1;
    private static final int ENHANCED_PACKET = 6;
    private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
    private static final int OPT_COMMENT = 1;
    private static final int SHB_USERAPPL = 4;
    private static final int IF_NAME = 2;
    private static final int IF_DESCRIPTION = 3;
    private static final int IF_TSRESOL = 9;
    private static final int EPB_FLAGS = 2;
    private static final int INBOUND = 1;
    private static final int OUTBOUND = 2;
    /** Keeps an option far below the 65,535 bytes that its length can state. */
    private static final int LONGEST_TEXT = 2000;

    private static final List<Link> LINKS = List.of(Link.values());

    private final OutputStream out;

    /** Starts the section and describes every {@link Link}. */
    Pcapng(OutputStream out, String comment) throws IOException {
        this.out = out;
        ByteBuffer versionAndUnknownLength = buffer(16)
                .putInt(BYTE_ORDER_MAGIC)
                .putShort((short) 1)
                .putShort((short) 0)
                .putLong(-1);
        block(
                SECTION_HEADER,
                Octets.of(versionAndUnknownLength)
                        .plus(text(OPT_COMMENT, comment))
                        .plus(text(SHB_USERAPPL, "mcx-bdd")));
        for (Link link : LINKS) {
            block(
                    INTERFACE_DESCRIPTION,
                    Octets.of(buffer(8).putShort((short) link.type))
                            .plus(text(IF_NAME, link.title))
                            .plus(text(IF_DESCRIPTION, link.title + ": " + link.description))
                            .plus(option(IF_TSRESOL, Bytes.ofHex("09"))));
        }
    }

    /** The direction is recorded as the simulator sees it. */
    void packet(Link link, Instant time, Direction direction, Bytes data, List<String> comments) throws IOException {
        long nanos = ChronoUnit.NANOS.between(Instant.EPOCH, time);
        ByteBuffer head = buffer(20)
                .putInt(LINKS.indexOf(link))
                .putInt((int) (nanos >>> Integer.SIZE))
                .putInt((int) nanos)
                .putInt(data.length())
                .putInt(data.length());
        Bytes options =
                option(EPB_FLAGS, Octets.of(buffer(4).putInt(direction == Direction.FROM_UE ? INBOUND : OUTBOUND)));
        for (String comment : comments) {
            options = options.plus(text(OPT_COMMENT, comment));
        }
        block(ENHANCED_PACKET, Octets.of(head).plus(Octets.padded(data)).plus(options));
    }

    private void block(int type, Bytes body) throws IOException {
        int length = body.length() + 16;
        int endOfOptions = 0;
        out.write(buffer(length)
                .putInt(type)
                .putInt(length)
                .put(body.buffer())
                .putInt(endOfOptions)
                .putInt(length)
                .array());
    }

    /** Command-line readers print comments as they are, so nothing in one may act on a terminal. */
    private static Bytes text(int code, String text) {
        return option(
                code, Bytes.ofUtf8(StringUtils.abbreviate(text, LONGEST_TEXT).replaceAll("[\\p{Cc}\\p{Cf}]", "?")));
    }

    private static Bytes option(int code, Bytes value) {
        return Octets.of(buffer(4).putShort((short) code).putShort((short) value.length()))
                .plus(Octets.padded(value));
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
