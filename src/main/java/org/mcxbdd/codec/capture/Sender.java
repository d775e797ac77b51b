package org.mcxbdd.codec.capture;

/** Who sent a packet, as far as the file says. Only our own traces do. */
public enum Sender {
    UNSTATED,
    UE,
    SIMULATOR
}
