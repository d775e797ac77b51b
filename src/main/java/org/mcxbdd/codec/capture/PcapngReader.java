package org.mcxbdd.codec.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pcapng format: any number of sections and interfaces, in either byte order. */
final class PcapngReader implements FrameReader {
    static final int SECTION = 0x0a0d0d0a;

    private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
    private static final int INTERFACE = 1;
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;

    /** Journal and custom blocks hold no packet, but Wireshark gives them a frame number. */
    private static final Set<Integer> NUMBERED = Set.of(9, 0xbad, 0x40000bad);

    private static final int COMMENT = 1;
    private static final int PACKET_FLAGS = 2;
    private static final int INTERFACE_DESCRIPTION = 3;
    private static final int MOST_INTERFACES = 65_536;

    /** An interface; ours are known by their description, which survives editcap and mergecap. */
    private record Link(int type, boolean ours) {}

    private final InputStream in;
    private final List<Link> links = new ArrayList<>();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private long number;

    PcapngReader(InputStream in) {
        this.in = in;
    }

    @Override
    public @Nullable Frame next() throws IOException {
        Frame frame = null;
        while (frame == null && !FrameReader.isAtEnd(in)) {
            try {
                frame = readBlock();
            } catch (IndexOutOfBoundsException e) {
                throw new IOException("a block is shorter than its content, or names an unknown interface", e);
            }
        }
        return frame;
    }

    private @Nullable Frame readBlock() throws IOException {
        ByteBuffer head = FrameReader.read(in, 8, order);
        int type = head.getInt(0);
        int read = 8;
        if (type == SECTION) {
            boolean big = FrameReader.read(in, 4, ByteOrder.BIG_ENDIAN).getInt() == BYTE_ORDER_MAGIC;
            order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            links.clear();
            read += 4;
        }
        int length = head.order(order).getInt(4);
        if (length < read + 4 || length > Frame.LONGEST) {
            throw new IOException("a block claims " + Integer.toUnsignedString(length) + " bytes");
        }
        ByteBuffer body = FrameReader.read(in, length - read - 4, order);
        if (FrameReader.read(in, 4, order).getInt() != length) {
            throw new IOException("the two lengths of a block differ");
        }
        return switch (type) {
            case ENHANCED_PACKET -> packet(body.getInt(0), body);
            case OBSOLETE_PACKET -> packet(body.getShort(0) & 0xffff, body);
            case SIMPLE_PACKET -> frame(links.get(0), body.slice(4, Math.min(body.getInt(0), body.limit() - 4)));
            default -> {
                remember(type, body);
                yield null;
            }
        };
    }

    private void remember(int type, ByteBuffer body) {
        if (type == INTERFACE && links.size() < MOST_INTERFACES) {
            boolean ours = Stream.of("wire: ", "wire-pdu: ")
                    .anyMatch(ourName -> hasText(body, 8, INTERFACE_DESCRIPTION, ourName));
            links.add(new Link(body.getShort(0) & 0xffff, ours));
        } else if (NUMBERED.contains(type)) {
            number++;
        }
    }

    private Frame packet(int link, ByteBuffer body) {
        ByteBuffer data = body.slice(20, body.getInt(12));
        if (!links.get(link).ours()) {
            return frame(links.get(link), data);
        }
        int optionsAt = 20 + padded(data.limit());
        // The flags are those of the simulator's interface: 1 is inbound and 2 is outbound.
        int heading = options(body, optionsAt, PACKET_FLAGS).stream()
                .mapToInt(flags -> flags.getInt(0) & 3)
                .sum();
        Sender sender = heading == 1 ? Sender.UE : heading == 2 ? Sender.SIMULATOR : Sender.UNSTATED;
        return new Frame(++number, links.get(link).type(), data, sender, hasText(body, optionsAt, COMMENT, "TLS"));
    }

    private Frame frame(Link link, ByteBuffer data) {
        return new Frame(++number, link.type(), data, Sender.UNSTATED, false);
    }

    private boolean hasText(ByteBuffer body, int from, int code, String start) {
        return options(body, from, code).stream()
                .anyMatch(text -> UTF_8.decode(text).toString().startsWith(start));
    }

    private List<ByteBuffer> options(ByteBuffer body, int from, int code) {
        List<ByteBuffer> values = new ArrayList<>();
        int at = from;
        while (at + 4 <= body.limit() && body.getShort(at) != 0) {
            int length = body.getShort(at + 2) & 0xffff;
            if (body.getShort(at) == code) {
                values.add(body.slice(at + 4, length).order(order));
            }
            at += 4 + padded(length);
        }
        return values;
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }
}
