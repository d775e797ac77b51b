package org.mcxbdd.run.script;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One step of a scenario.
 *
 * @param text without keyword, label and condition
 * @param location {@code file:line}
 * @param preamble whether it is, or runs within, a {@code Given} step
 * @param steps those that it stands for; null for a step that a step definition carries out
 */
public record Step(
        String keyword,
        @Nullable String label,
        @Nullable Guard guard,
        String text,
        List<List<String>> table,
        @Nullable DocString docString,
        String location,
        boolean preamble,
        @Nullable List<Step> steps) {
    private static final Pattern LABEL = Pattern.compile("(?i)step (\\S+?) ?: ?(.+)");
    private static final Pattern GUARD = Pattern.compile("(if|unless) ([^,]+), (.+)");

    /** A block of text below a step. */
    public record DocString(String content, @Nullable String mediaType) {}

    /** Splits the label and the condition off the text as it was written. */
    static Step written(
            String keyword,
            String written,
            List<List<String>> table,
            @Nullable DocString docString,
            String location,
            boolean preamble) {
        Matcher labelled = LABEL.matcher(written);
        String label = labelled.matches() ? labelled.group(1) : null;
        String text = label == null ? written : labelled.group(2);
        Matcher guarded = GUARD.matcher(text);
        Guard guard = guarded.matches() ? new Guard(guarded.group(1).equals("unless"), guarded.group(2)) : null;
        // A team's own step may begin with "if" too.
        if (guard != null
                && (guard.isIcs() || Condition.withPhrase(guard.subject()).isPresent())) {
            return new Step(keyword, label, guard, guarded.group(3), table, docString, location, preamble, null);
        }
        return new Step(keyword, label, null, text, table, docString, location, preamble, null);
    }

    /** The text with its condition, as a report shows it. */
    public String fullText() {
        return (guard == null ? "" : guard.toString()) + text;
    }

    /** This step and then all that it stands for, in the order in which they run. */
    public Stream<Step> flattened() {
        return Stream.concat(
                Stream.of(this), steps == null ? Stream.empty() : steps.stream().flatMap(Step::flattened));
    }

    /** Whether the user, or the network behind the server, does something that sets a procedure off. */
    boolean isTrigger() {
        return (text.startsWith("the user ") && !text.startsWith("the user is ")) || text.startsWith("the network ");
    }

    Step standingFor(List<Step> nested) {
        return new Step(keyword, label, guard, text, table, docString, location, preamble, nested);
    }

    Step within(boolean inPreamble) {
        return new Step(keyword, label, guard, text, table, docString, location, inPreamble, steps);
    }

    Step holding(Contents contents) {
        String bare = text.replaceFirst(" with:$", "");
        return contents.rows().isEmpty()
                ? new Step(keyword, label, guard, bare, List.of(), docString, location, preamble, steps)
                : new Step(
                        keyword, label, guard, bare + " with:", contents.cells(), docString, location, preamble, steps);
    }
}
