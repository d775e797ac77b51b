package org.mcxbdd.client.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;

/** Frees sockets. */
public final class Closing {
    private Closing() {}

    public static void all(Collection<? extends Closeable> sockets) {
        for (Closeable socket : sockets) {
            try {
                socket.close();
            } catch (IOException e) {
                // The descriptor is released all the same, and the others must follow.
            }
        }
    }
}
