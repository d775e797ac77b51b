package org.mcxbdd.elements;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.function.Executable;
import org.mcxbdd.codec.Message;
import org.mcxbdd.environment.Service;
import org.mcxbdd.input.InputException;

/** A message as a feature's author meets it: by names and cells. */
record Reading(View view) {
    static Reading of(Message message) {
        return of(message, Service.MCPTT);
    }

    static Reading of(Message message, Service service) {
        return new Reading(View.of(message, service));
    }

    static Row row(String name, String cell) {
        return Row.parse(name, cell, value -> Optional.empty());
    }

    static String refusal(Executable mistake) {
        return assertThrows(InputException.class, mistake).getMessage();
    }

    List<String> get(String name) {
        return view.read(Element.named(name));
    }

    boolean holds(String name, String cell) {
        return row(name, cell).matcher().matches(get(name));
    }

    /** The message after these rows, given as a name and a cell in turn. */
    Reading with(String... namesAndCells) {
        Draft draft = Draft.of(view.message(), view.service());
        for (int i = 0; i < namesAndCells.length; i += 2) {
            row(namesAndCells[i], namesAndCells[i + 1]).writeTo(draft);
        }
        return of(draft.message(), view.service());
    }

    /** Neither its right value nor any other form passes. */
    void assertFlawed(String name, String value) {
        assertTrue(get(name).stream().anyMatch(Flaw::is), () -> name + " reads " + get(name));
        for (String cell : List.of(value, "present", "not present", "matches .*")) {
            assertFalse(holds(name, cell), cell);
        }
    }
}
