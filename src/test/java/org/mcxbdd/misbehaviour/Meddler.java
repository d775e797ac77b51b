package org.mcxbdd.misbehaviour;

import java.util.function.Consumer;
import org.mcxbdd.codec.Bytes;

/** Decides what the relay does with each message. Whatever it does not hand on is lost. */
interface Meddler {
    Meddler NONE = (passing, onward) -> onward.accept(passing.message().bytes());

    void handle(Passing passing, Consumer<Bytes> onward);
}
