package org.mcxbdd.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A program and the processes that it started. A process whose parent has exited is nobody's descendant any more, so on
 * Linux each program leads a session of its own, in which such orphans are still found.
 */
final class Family {
    private static final Path PROC = Path.of("/proc");

    /** Fields of /proc/PID/stat, counted from the one after the name. */
    private static final int STATE = 0;

    private static final int SESSION = 3;

    private final ProcessHandle head;
    private final Set<ProcessHandle> remembered = ConcurrentHashMap.newKeySet();

    /** Once the session has been seen empty, its number may come to belong to a stranger. */
    private volatile boolean over;

    Family(ProcessHandle head) {
        this.head = head;
    }

    static boolean hasSessions() {
        return Files.isReadable(PROC.resolve("self/stat"));
    }

    /** Notes the descendants while their parents live. */
    void remember() {
        if (head.isAlive()) {
            head.descendants().forEach(remembered::add);
        }
    }

    List<ProcessHandle> living() {
        if (over) {
            return List.of();
        }
        List<ProcessHandle> living = Stream.of(Stream.of(head), remembered.stream(), session())
                .flatMap(members -> members)
                .distinct()
                .filter(member -> member.isAlive() && !stat(member, STATE).equals(Optional.of("Z")))
                .toList();
        over = living.isEmpty();
        return living;
    }

    private Stream<ProcessHandle> session() {
        boolean numberReused = !head.isAlive() && ProcessHandle.of(head.pid()).isPresent();
        if (!hasSessions() || numberReused) {
            return Stream.empty();
        }
        Optional<String> own = Optional.of(String.valueOf(head.pid()));
        return ProcessHandle.allProcesses()
                .filter(process -> stat(process, SESSION).equals(own));
    }

    /** Empty for a process that has gone, and on a system without /proc. */
    private static Optional<String> stat(ProcessHandle process, int field) {
        try {
            String stat = Files.readString(PROC.resolve(process.pid() + "/stat"), ISO_8859_1);
            return Stream.of(stat.substring(stat.lastIndexOf(')') + 1).strip().split(" "))
                    .skip(field)
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
