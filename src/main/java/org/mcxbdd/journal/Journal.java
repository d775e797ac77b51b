package org.mcxbdd.journal;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Records one scenario as it happens. Any thread may add to it. */
public final class Journal {
    private final Clock clock;
    private final List<Mark> marks = new ArrayList<>();
    private int runningStep = Event.NO_STEP;

    public Journal(Clock clock) {
        this.clock = clock;
    }

    /** An entry's place in the journal. */
    public final class Mark {
        private final Instant time = clock.instant();
        private final Entry entry;
        private int step = runningStep;

        private Mark(Entry entry) {
            this.entry = entry;
        }

        /** Gives the entry to the step that runs now. A message often arrives before the step that deals with it. */
        public void claim() {
            synchronized (Journal.this) {
                step = runningStep;
            }
        }
    }

    public synchronized Mark add(Entry entry) {
        Mark mark = new Mark(entry);
        marks.add(mark);
        return mark;
    }

    public void note(String text) {
        add(new Entry.Note(text));
    }

    /** Names the step that runs from now on, or {@link Event#NO_STEP}. */
    public synchronized void enter(int step) {
        runningStep = step;
    }

    public synchronized List<Event> events() {
        List<Event> events = new ArrayList<>(marks.size());
        for (Mark mark : marks) {
            events.add(new Event(events.size(), mark.time, mark.step, mark.entry));
        }
        return events;
    }
}
