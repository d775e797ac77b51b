package org.mcxbdd.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.mcxbdd.api.Driver;

class OperatorDriverTest extends DriverBench {
    private Driver typing(String keys) throws IOException {
        keyboard = new ByteArrayInputStream(keys.getBytes(UTF_8));
        return open("type: operator");
    }

    @Test
    void thePersonIsToldWhatToDoAndConfirmsWithEnter() throws Exception {
        typing("\n").perform(sds("red\u001b[31m"));

        assertEquals(
                List.of(
                        "DO     MCData: Send the short data message \"red\\u001b[31m\".",
                        "       Press Enter when it is done, or type n if it cannot be done."),
                console().lines().toList());
    }

    @Test
    void anActionThatThePersonCannotDoFails() throws Exception {
        Driver driver = typing("n\n");

        assertEquals(
                "The action affiliate failed: the operator could not do it", failure(() -> driver.perform(AFFILIATE)));
    }

    @Test
    void aQuestionIsAskedAgainUntilTheAnswerIsYesOrNo() throws Exception {
        Driver driver = typing("\nmaybe\n No \r\nY\nyes");

        assertEquals(Optional.of(false), driver.ask(AFFILIATED));
        assertEquals(Optional.of(true), driver.ask(AFFILIATED));
        assertEquals(Optional.of(true), driver.ask(AFFILIATED));
    }

    @Test
    void endlessEmptyLinesAreNoAnswer() throws Exception {
        Driver driver = typing("\n".repeat(100));

        assertThat(failure(() -> driver.ask(AFFILIATED)), containsString("neither y nor n in 5 attempts"));
    }

    @Test
    void aClosedInputNeitherConfirmsNorAnswers() throws Exception {
        Driver driver = typing("");

        assertThat(failure(() -> driver.perform(AFFILIATE)), containsString("standard input is closed"));
        assertThat(failure(() -> driver.ask(AFFILIATED)), containsString("standard input is closed"));
    }

    @Test
    void anAbsentPersonRunsIntoTheTimeLimit() throws Exception {
        Pipe pipe = Pipe.open();
        keyboard = Channels.newInputStream(pipe.source());
        Driver driver = open("type: operator\ntimeout: 100ms");

        assertThat(
                failure(() -> driver.ask(AFFILIATED)), startsWith("The question affiliated took longer than 100 ms"));
        pipe.sink().close();
    }

    @Test
    void anAnswerThatCameTooLateDoesNotAnswerTheNextQuestion() throws Exception {
        Pipe pipe = Pipe.open();
        keyboard = Channels.newInputStream(pipe.source());
        Driver driver = open("type: operator");
        CompletableFuture<String> abandoned = new CompletableFuture<>();
        Thread caller = new Thread(() -> abandoned.complete(failure(() -> driver.ask(AFFILIATED))));
        caller.start();
        await(() -> console().contains("Type y or n"));
        caller.interrupt();
        await(() -> abandoned.isDone() && console().contains("no longer awaited"));
        pipe.sink().write(ByteBuffer.wrap("y\n".getBytes(UTF_8)));
        await(() -> keyboardReaders() == 0);

        Future<Optional<Boolean>> next = Background.start("caller", () -> driver.ask(FLOOR_GRANTED));
        await(() -> console().contains("the floor"));
        pipe.sink().write(ByteBuffer.wrap("n\n".getBytes(UTF_8)));

        assertEquals(Optional.of(false), next.get(1, TimeUnit.MINUTES));
        pipe.sink().close();
    }

    private static long keyboardReaders() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("mcx-driver-keyboard"))
                .count();
    }
}
