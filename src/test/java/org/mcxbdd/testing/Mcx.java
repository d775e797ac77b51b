package org.mcxbdd.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.mcxbdd.cli.Main;

/** One command line, run in this process: its exit code, and what it printed on both streams. */
public record Mcx(int code, String text) {
    public static Mcx run(Object... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        int code = Main.execute(
                writer, writer, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Mcx(code, text.toString().replace(System.lineSeparator(), "\n"));
    }
}
