package org.mcxbdd.offline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.mcxbdd.benchmark.Round;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.testing.Mcx;
import org.mcxbdd.testing.Wire;

/** One run of {@code mcx-bdd check}. */
record Checked(int exitCode, String out) {
    /** A conforming exchange, whose messages the tests pick by their summary. */
    static final List<Round.Sent> ROUND = Round.of("192.0.2.7", 5080, 1);

    /** What the tests expect of {@link #ROUND}. */
    static final List<String> JUDGED = Stream.of(
                    "REGISTER",
                    "SUBSCRIBE",
                    "200 OK (NOTIFY)",
                    "PUBLISH",
                    "MESSAGE",
                    "INVITE",
                    "ACK",
                    "Floor Request",
                    "Floor Release",
                    "BYE")
            .map(summary -> "PASS " + summary)
            .toList();

    private static final ObjectMapper JSON = new ObjectMapper();

    /** The text of a message in the round, one character a byte. */
    static String text(String summary) {
        return ROUND.stream()
                .map(Round.Sent::message)
                .filter(message -> message.summary().equals(summary))
                .findFirst()
                .orElseThrow()
                .bytes()
                .latin1();
    }

    static Checked run(String... arguments) {
        Mcx run =
                Mcx.run(Stream.concat(Stream.of("check"), Stream.of(arguments)).toArray());
        return new Checked(run.code(), run.text().replace(System.lineSeparator(), "\n"));
    }

    /** Checks a file of this content, with {@code --json}. */
    static Checked of(Bytes content, String... options) throws IOException {
        Path file = Files.createTempFile("mcx-check", ".dat");
        try {
            Files.write(file, content.toArray());
            return run(Stream.concat(Stream.of(file.toString(), "--json"), Stream.of(options))
                    .toArray(String[]::new));
        } finally {
            Files.delete(file);
        }
    }

    static Checked of(String latin1, String... options) throws IOException {
        return of(Bytes.ofLatin1(latin1), options);
    }

    static Checked of(List<Round.Sent> messages, String... options) throws IOException {
        return of(
                Wire.pcap(Wire.RAW_IP, messages.stream().map(Round.Sent::packet).toList()), options);
    }

    JsonNode json() {
        try {
            return JSON.readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(out, e);
        }
    }

    JsonNode file() {
        return json().get("files").get(0);
    }

    private static Stream<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    /** Each message with its verdict, and then its findings or why it was not judged. */
    List<String> all() {
        return items(json().get("messages"))
                .map(message -> message.get("verdict").asText() + " "
                        + message.get("summary").asText()
                        + (message.has("reason") ? ": " + message.get("reason").asText() : "")
                        + items(message.get("findings"))
                                .map(finding -> " " + finding.get("rule").asText())
                                .collect(Collectors.joining()))
                .toList();
    }

    List<String> judged() {
        return all().stream().filter(line -> !line.startsWith("NOT_JUDGED")).toList();
    }
}
