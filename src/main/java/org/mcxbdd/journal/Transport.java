package org.mcxbdd.journal;

/** What carried a message. */
public enum Transport {
    UDP,
    TCP,
    TLS
}
