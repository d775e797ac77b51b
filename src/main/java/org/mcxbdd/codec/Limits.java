package org.mcxbdd.codec;

/** How much input the decoders take. Each is well above what real clients send; docs/limits.md lists them. */
public final class Limits {
    public static final int MESSAGE_BYTES = 256 * 1024;
    public static final int HEADERS = 256;
    public static final int MIME_PARTS = 64;
    public static final int MIME_NESTING = 4;
    public static final int XML_DEPTH = 64;
    public static final int SDP_LINES = 1024;

    private Limits() {}
}
