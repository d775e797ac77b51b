package org.mcxbdd.codec.radio;

import org.mcxbdd.codec.Bytes;

/** An encoded RRC message. Its bytes have a meaning only together with the logical channel. */
public record RrcPdu(Channel channel, Bytes bytes) {
    /** The message classes of TS 36.331 6.2.1. */
    public enum Channel {
        PCCH(1),
        UL_CCCH(2),
        DL_CCCH(4),
        UL_DCCH(16),
        DL_DCCH(16);

        private final int messageTypes;

        Channel(int messageTypes) {
            this.messageTypes = messageTypes;
        }

        /** Starts the message that has this place in the class's choice {@code c1}. */
        Uper start(int messageType) {
            return new Uper().oneOf(0, 2).oneOf(messageType, messageTypes);
        }

        RrcPdu finish(Uper message) {
            return new RrcPdu(this, message.finish());
        }
    }
}
