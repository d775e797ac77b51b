package org.mcxbdd.codec.xml;

import java.util.List;
import java.util.Optional;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Fault;
import org.mcxbdd.codec.mime.HeaderValue;
import org.mcxbdd.codec.mime.Part;

/** What came of reading an XML document: its root, or else the fault that stopped the reading. */
public record XmlDocument(Optional<Xml> root, List<Fault> faults) {
    /** Reads a document in the encoding of its byte order mark or its declaration, by default UTF-8. */
    public static XmlDocument parse(Bytes bytes) {
        return XmlReader.read(bytes, "", "XML");
    }

    /** Reads a MIME part. Its {@code charset} outranks the declaration, but not a byte order mark (RFC 7303 3.2). */
    public static XmlDocument parse(Part part) {
        String charset = part.headers()
                .first("Content-Type")
                .flatMap(type -> HeaderValue.parse(type).parameter("charset"))
                .orElse("");
        return XmlReader.read(part.content(), charset, part.type());
    }
}
