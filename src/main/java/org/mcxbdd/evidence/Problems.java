package org.mcxbdd.evidence;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mcxbdd.evidence.output.Wording;

/** What could not be written to a pack. One failure costs one file, never the rest. Thread-safe. */
final class Problems {
    /** A full disk fails every file that follows; the first few say enough. */
    private static final int LISTED = 5;

    private final List<String> sentences;
    private final Set<String> failed = new HashSet<>();

    @FunctionalInterface
    interface Writing {
        void run() throws IOException;
    }

    Problems(List<String> known) {
        sentences = new ArrayList<>(known);
    }

    /** Writes something, unless that has failed before. */
    void attempt(String what, Writing writing) {
        if (hasFailed(what)) {
            return;
        }
        try {
            writing.run();
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            fail(what, e);
        }
    }

    synchronized void add(String sentence) {
        sentences.add(sentence);
    }

    synchronized List<String> sentences() {
        List<String> listed = new ArrayList<>(sentences.subList(0, Math.min(LISTED, sentences.size())));
        if (sentences.size() > LISTED) {
            listed.add("The same goes for " + Wording.count(sentences.size() - LISTED, "more file") + ".");
        }
        return listed;
    }

    private synchronized boolean hasFailed(String what) {
        return failed.contains(what);
    }

    private synchronized void fail(String what, Throwable cause) {
        failed.add(what);
        add(what + " could not be written (" + Wording.cause(cause) + ").");
    }
}
