package org.mcxbdd.offline;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.rtcp.MediaDatagram;

/** Opens a file, and tells by its first bytes what it is. */
final class Inputs {
    private static final int BUFFER = 64 * 1024;
    private static final int START = 2048;

    /** By their first bytes, in hexadecimal. */
    private static final Map<String, String> ARCHIVES = Map.of(
            "504b0304",
            "zip",
            "28b52ffd",
            "zstd",
            "fd377a58",
            "xz",
            "04224d18",
            "lz4",
            "425a68",
            "bzip2",
            "377abcaf",
            "7z");

    private Inputs() {}

    /** The content, with gzip undone. The file may be a pipe. */
    static BufferedInputStream open(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw new IOException("no such file");
        }
        if (Files.isDirectory(file)) {
            throw new IOException("is a directory; name the files in it");
        }
        if (!Files.isReadable(file)) {
            throw new IOException("cannot be read: permission denied");
        }
        BufferedInputStream in = new BufferedInputStream(new FileInputStream(file.toFile()), BUFFER);
        try {
            return startOf(in).hex().startsWith("1f8b")
                    ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER)
                    : in;
        } catch (IOException e) {
            in.close();
            throw new IOException(describe(e, "in its gzip header"), e);
        }
    }

    /** The first bytes, which stay to be read. A fault among them is left for that reading to meet. */
    static Bytes startOf(BufferedInputStream in) throws IOException {
        byte[] start = new byte[START];
        int count = 0;
        in.mark(START);
        try {
            for (int octet = in.read(); octet >= 0; octet = count < START ? in.read() : -1) {
                start[count++] = (byte) octet;
            }
        } catch (IOException e) {
            if (count == 0) {
                throw new IOException(describe(e, "at its start"), e);
            }
        }
        in.reset();
        return Bytes.of(start, 0, count);
    }

    /** Whether the file is one RTCP datagram, as Wireshark's "Export Packet Bytes" saves it. */
    static boolean isDatagram(Bytes start) {
        return start.length() < START && MediaDatagram.isRtcp(start);
    }

    static String describe(IOException failure, String place) {
        return failure instanceof EOFException
                ? "cut short " + place
                : "damaged " + place + ": " + failure.getMessage();
    }

    /** Why a file that is no capture gave no message. */
    static String whyNoText(Bytes start) {
        if (start.isEmpty()) {
            return "is empty";
        }
        return ARCHIVES.entrySet().stream()
                .filter(magic -> start.hex().startsWith(magic.getKey()))
                .map(magic -> "is packed with " + magic.getValue() + "; unpack it first, since only gzip is read")
                .findFirst()
                .orElse("is not a pcap or pcapng capture, and holds no SIP message as text");
    }
}
