package org.mcxbdd.offline;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcxbdd.codec.Bytes;
import org.mcxbdd.codec.Message;
import org.mcxbdd.codec.capture.Capture;
import org.mcxbdd.codec.capture.Origin;
import org.mcxbdd.codec.capture.Sender;
import org.mcxbdd.codec.rtcp.MediaDatagram;
import org.mcxbdd.journal.Check;
import org.mcxbdd.offline.Result.Place;

/** Reads one file of any kind, hands its messages on and keeps count. */
final class FileCheck implements Capture.Listener, PastedText.Listener {
    private final Path file;
    private final Sides sides;
    private final Examiner examiner;
    private final Output output;
    private final Map<Result.Outcome, Long> counts = new EnumMap<>(Result.Outcome.class);
    private final List<String> remarks = new ArrayList<>();
    private final Backlog backlog = new Backlog(this::report);
    private @Nullable String firstIncomplete;
    private boolean anyWhole;
    private boolean presumed;

    FileCheck(Path file, Sides sides, Examiner examiner, Output output) {
        this.file = file;
        this.sides = sides;
        this.examiner = examiner;
        this.output = output;
    }

    FileResult run() {
        String problem;
        try (BufferedInputStream in = Inputs.open(file)) {
            String whyNone = read(in);
            problem =
                    anyWhole ? null : firstIncomplete == null ? whyNone : "holds no whole message: " + firstIncomplete;
        } catch (IOException e) {
            problem = String.valueOf(e.getMessage());
        }
        backlog.finish();
        if (presumed) {
            remarks.add("where nothing showed who sent a message, it was taken as the UE's; --ue settles that");
        }
        return new FileResult(
                file.toString(),
                count(Result.Outcome.PASS),
                count(Result.Outcome.FAIL),
                count(Result.Outcome.NOT_JUDGED),
                problem,
                List.copyOf(remarks));
    }

    /** Returns what to say if the file gave no message. */
    private String read(BufferedInputStream in) throws IOException {
        Bytes start = Inputs.startOf(in);
        if (Capture.isCapture(start)) {
            Capture.read(in, this);
            return remarks.stream().anyMatch(remark -> remark.contains("encrypted"))
                    ? "holds no SIP in clear text: it is encrypted"
                    : "is a capture that holds no SIP";
        }
        if (Inputs.isDatagram(start)) {
            readDatagram(MediaDatagram.read(start));
        } else {
            new PastedText(new TextWindow(in, start), this).read();
        }
        return Inputs.whyNoText(start);
    }

    private void readDatagram(MediaDatagram datagram) {
        Place place = new Place(file.toString(), null, null, null);
        anyWhole = true;
        datagram.controls().forEach(control -> examine(place, control, Sender.UNSTATED, true, List.of()));
        if (datagram.controls().isEmpty()) {
            report(Result.notJudged(place, datagram.summary(), "it is background traffic"));
        }
    }

    @Override
    public void message(Origin origin, Message message) {
        examine(place(origin), message, origin.sender(), false, List.of());
    }

    @Override
    public void message(long line, PastedMessage pasted, boolean alone) {
        examine(place(line), pasted.message(), Sender.UNSTATED, alone, pasted.findings());
    }

    @Override
    public void incomplete(Origin origin, String summary, String why) {
        incomplete(place(origin), summary, why);
    }

    @Override
    public void incomplete(long line, String summary, String why) {
        incomplete(place(line), summary, why);
    }

    private void incomplete(Place place, String summary, String why) {
        firstIncomplete = firstIncomplete == null ? why : firstIncomplete;
        backlog.add(() -> Result.notJudged(place, summary, why), summary.length());
    }

    @Override
    public void remark(String text) {
        remarks.add(text);
    }

    private void examine(Place place, Message message, Sender stated, boolean alone, List<Check> ofForm) {
        Side side = sides.of(message, place.flow(), stated, alone);
        anyWhole = true;
        presumed |= side.way() == Side.Way.FROM_UE && !side.certain() && !alone;
        backlog.add(
                examiner.examine(place, message, side, ofForm), message.bytes().length());
    }

    private void report(Result result) {
        counts.merge(result.outcome(), 1L, Long::sum);
        output.message(result);
    }

    private long count(Result.Outcome outcome) {
        return counts.getOrDefault(outcome, 0L);
    }

    private Place place(Origin origin) {
        return new Place(file.toString(), origin.frame(), null, origin.flow());
    }

    private Place place(long line) {
        return new Place(file.toString(), null, line, null);
    }
}
