package org.mcxbdd.codec;

import java.util.List;

/**
 * One immutable protocol message. Decoding never throws: what is wrong with the bytes travels with the message, so
 * that it becomes a finding and not silence.
 */
public interface Message {
    /** The exact bytes that crossed the wire, or that will. */
    Bytes bytes();

    /** A few words that name the message in a report, such as {@code SUBSCRIBE} or {@code 200 OK (NOTIFY)}. */
    String summary();

    /** What the decoder found wrong; empty for a well-formed message. */
    List<Fault> faults();
}
