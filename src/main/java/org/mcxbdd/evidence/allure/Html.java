package org.mcxbdd.evidence.allure;

import org.mcxbdd.input.Printable;

/** The two ways in which text gets into the report. */
final class Html {
    private Html() {}

    /** Text for our own HTML or SVG, in an element or a quoted attribute. */
    static String text(String text) {
        return Printable.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /**
     * Text for a status message. Allure shows that as markup in one view and as text in another, so no escape suits
     * both, and the angle brackets become their look-alikes.
     */
    static String inert(String text) {
        return Printable.lines(text).replace('<', '‹').replace('>', '›');
    }
}
