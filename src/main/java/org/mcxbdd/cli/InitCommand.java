package org.mcxbdd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.input.InputException;
import org.mcxbdd.input.Shipped;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mcx-bdd init}. */
@Command(name = "init", description = "Writes a small Maven project for a team's own scenarios.")
final class InitCommand implements Runnable {
    private static final String TEMPLATE = "project";

    /** Maven leaves dot files out of a jar, and tools would take the template's Java and features for our own. */
    private static final Map<String, String> RESPELLINGS = Map.of("dot-", ".", ".template", "");

    @Parameters(paramLabel = "DIR", description = "A directory that holds none of the project's files yet.")
    private Path directory = Path.of("");

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public void run() {
        Map<Path, byte[]> files = new TreeMap<>();
        for (String template : Shipped.list(TEMPLATE)) {
            String name = template.substring(TEMPLATE.length() + 1);
            for (Map.Entry<String, String> respelling : RESPELLINGS.entrySet()) {
                name = name.replace(respelling.getKey(), respelling.getValue());
            }
            String text = new String(Shipped.read(template).orElseThrow(), UTF_8);
            files.put(
                    directory.resolve(name),
                    text.replace("@VERSION@", Shipped.version()).getBytes(UTF_8));
        }
        files.put(
                directory.resolve("environments/environment.schema.json"),
                Shipped.read("environments/environment.schema.json").orElseThrow());
        files.keySet().stream().filter(Files::exists).findFirst().ifPresent(file -> {
            throw new InputException(file + " exists already. Nothing was written.");
        });
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        files.forEach((file, content) -> {
            write(file, content);
            out.println("wrote  " + file);
        });
        out.println();
        out.println("Next: \"mvn install -Dquick -DskipTests\" once in the mcx-bdd checkout, then \"mvn test\" in "
                + directory);
    }

    private static void write(Path file, byte[] content) {
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Files.write(file, content, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written (" + e + ")", e);
        }
    }
}
