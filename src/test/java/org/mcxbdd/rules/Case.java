package org.mcxbdd.rules;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.mcxbdd.codec.Message;
import org.mcxbdd.elements.Draft;
import org.mcxbdd.elements.Element;
import org.mcxbdd.environment.Service;
import org.mcxbdd.journal.Check;
import org.mcxbdd.security.Problem;

/**
 * An edit of a conforming message: {@code !mode edit && edit -> ids} must break those rules, and {@code ?mode edit} must
 * give no finding. An edit is {@code element = value}, {@code no element}, {@code ~ old text => new text}, or
 * {@code found SUBJECT KIND} for a problem that the simulator found. The ids may
 * leave out their start; without any, the rule is the one on the last edit's element.
 */
record Case(String line, boolean breaks, Mode mode, List<String> edits, List<String> ids) {
    private static final String FOUND = "found ";

    /** What the judge knows. */
    enum Mode {
        /** A run, and the user's action. */
        ASKED,
        /** A run with a client that acts by itself. */
        UNASKED,
        /** A run over TCP. */
        TCP,
        /** A capture of the whole exchange. */
        SAVED,
        /** A file with this message alone. */
        ALONE;

        boolean isSaved() {
            return this == SAVED || this == ALONE;
        }
    }

    static Case parse(String line) {
        String word = StringUtils.substringBefore(line.substring(1), ' ');
        String[] editsAndIds = StringUtils.substringAfter(line, ' ').split(" -> ", 2);
        List<String> edits = List.of(editsAndIds[0].split(" && ", -1));
        String element = elementOf(edits.get(edits.size() - 1)).replace("referred/", "");
        return new Case(
                line,
                line.startsWith("!"),
                word.isEmpty() ? Mode.ASKED : Mode.valueOf(word.toUpperCase(Locale.ROOT)),
                edits,
                editsAndIds.length < 2 ? List.of(element) : List.of(editsAndIds[1].split(", ", -1)));
    }

    Message applyTo(Step step, Service service) {
        String text = step.text();
        for (String edit : edits) {
            if (edit.startsWith("~ ")) {
                String[] oldAndNew = edit.substring(2).replace("\\n", "\n").split(" => ?", 2);
                assertThat(line, text, containsString(oldAndNew[0]));
                text = text.replace(oldAndNew[0], oldAndNew[1]);
            }
        }
        Draft draft = Draft.of(Step.encode(text), service);
        for (String edit : edits) {
            if (edit.startsWith("no ")) {
                draft.remove(Element.named(elementOf(edit)));
            } else if (!edit.startsWith("~ ") && !edit.startsWith(FOUND)) {
                draft.set(
                        Element.named(elementOf(edit)),
                        StringUtils.substringAfter(edit, " =").strip());
            }
        }
        return draft.message();
    }

    Inspection inspectionOf(Step step) {
        Inspection inspection = step.inspection();
        for (String edit : edits) {
            if (edit.startsWith(FOUND)) {
                String[] words = StringUtils.split(edit);
                Problem problem = Problem.Kind.valueOf(words[2]).at("somewhere", "this", "that");
                inspection = inspection.plus(Inspection.Subject.valueOf(words[1]), List.of(problem));
            }
        }
        return inspection;
    }

    static boolean names(String id, Check check) {
        return check.rule().equals(id) || check.rule().endsWith("/" + id);
    }

    private static String elementOf(String edit) {
        if (edit.startsWith(FOUND)) {
            return Problem.Kind.valueOf(StringUtils.substringAfterLast(edit, ' '))
                    .id();
        }
        return edit.startsWith("no ") ? edit.substring(3) : StringUtils.substringBefore(edit, " =");
    }
}
