package org.mcxbdd.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcxbdd.input.Shipped;
import org.mcxbdd.testing.Packs;

/** The launcher, in a checkout whose jar is up to date. */
class LauncherIT {
    private static final Launched VERSION = new Launched(0, "mcx-bdd " + Shipped.version() + "\n");

    @TempDir
    Path directory;

    @Test
    void itMakesAClassArchiveSilentlyAndDoesWithoutOneThatIsUnfit() throws Exception {
        Path home = directory.resolve("a checkout");
        for (String name : List.of("src/main", "stepdefs", "features", "environments", "allure-config", "target")) {
            Files.createDirectories(home.resolve(name));
        }
        Files.createFile(home.resolve("pom.xml"));
        Files.copy(Path.of("mcx-bdd"), home.resolve("mcx-bdd"));
        Files.copy(Launched.JAR, home.resolve("target/mcx-bdd.jar"));

        assertEquals(VERSION, version(home, "-Xshare:on"));
        List<Path> files = Packs.files(home.resolve("target"));
        assertEquals(2, files.size(), files::toString);
        Path archive = files.get(0);
        assertTrue(Files.size(archive) > 0, "The self-test left no archive");

        assertEquals(VERSION, version(home, "-XX:+UseG1GC"));

        Files.delete(archive);
        Files.writeString(archive, "not an archive");
        assertEquals(VERSION, version(home, ""));
    }

    private Launched version(Path home, String options) throws IOException, InterruptedException {
        return Launched.in(
                directory,
                "env",
                "JAVA_OPTS=" + options,
                "sh",
                home.resolve("mcx-bdd").toString(),
                "--version");
    }
}
