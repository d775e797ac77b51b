package org.mcxbdd.packaged;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.input.Shipped;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Programs;

/** A team's project, made by {@code init} and built by Maven against the installed jar. */
class OwnProjectIT {
    private final List<Path> links = new ArrayList<>();

    @TempDir
    Path directory;

    /** JUnit would warn of each link that leads out of the directory. */
    @AfterEach
    void unlink() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }

    @Test
    void theProjectPassesAndWritesAPackAndFailsOnceAnExpectationIsChanged() throws Exception {
        String maven = Programs.require("mvn");
        String repository = "-Dmaven.repo.local=" + scratchRepository();
        Path project = directory.resolve("team project");
        assertEquals(0, Mcx.run("init", project).code());

        Launched passing = Launched.in(project, maven, "--batch-mode", repository, "-Dmcx.set.timers.scale=0", "test");
        assertEquals(0, passing.code(), passing.text());
        assertThat(passing.text(), containsString("Tests run: 2, Failures: 0, Errors: 0"));
        assertEquals(0, Mcx.run("verify", Launched.packIn(project)).code());

        Path feature = project.resolve("features/affiliation.feature");
        Files.writeString(feature, Files.readString(feature).replace("4000 bytes", "40 bytes"));
        Launched failing = Launched.in(project, maven, "--batch-mode", repository, "-Dmcx.set.timers.scale=0", "test");
        assertEquals(1, failing.code(), failing.text());
        assertThat(failing.text(), containsString("Tests run: 2, Failures: 1, Errors: 0"));
        assertThat(failing.text(), containsString("custom/size"));
    }

    /** Holds our jar, and links to the build's own repository for everything else, so that nothing is downloaded twice. */
    private Path scratchRepository() throws IOException {
        Path real = Path.of(System.getProperty("maven.local"));
        Path scratch = directory.resolve("repository");
        String name = "mcx-bdd-" + Shipped.version();
        Path ours =
                Files.createDirectories(scratch.resolve("org/mcxbdd/mcx-bdd").resolve(Shipped.version()));
        Files.copy(Path.of("target", name + ".jar"), ours.resolve(name + ".jar"));
        Files.copy(Path.of("pom.xml"), ours.resolve(name + ".pom"));
        for (String level : List.of("", "org")) {
            try (Stream<Path> groups = Files.list(real.resolve(level))) {
                for (Path group : groups.toList()) {
                    Path link = scratch.resolve(real.relativize(group));
                    if (!Files.exists(link)) {
                        links.add(Files.createSymbolicLink(link, group));
                    }
                }
            }
        }
        return scratch;
    }
}
