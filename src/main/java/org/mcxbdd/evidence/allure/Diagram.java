package org.mcxbdd.evidence.allure;

import java.time.Duration;
import java.util.List;
import org.mcxbdd.evidence.output.Wording;
import org.mcxbdd.input.Printable;

/** Draws a sequence diagram as SVG. */
final class Diagram {
    private static final int WIDTH = 780;
    private static final int HEAD = 34;
    private static final int TIME_COLUMN = 46;
    private static final int STEP_COLUMN = 56;
    private static final String STYLE = ".mcx-diagram{font:12px Helvetica,Arial,sans-serif}"
            + ".mcx-diagram text{fill:currentColor;stroke:#fff;stroke-width:3;paint-order:stroke}"
            + ".mcx-diagram line{stroke:currentColor}.mcx-diagram polygon{fill:currentColor}"
            + ".mcx-diagram .mcx-margin{font-size:11px}.mcx-lane{color:#c9ced4}.mcx-name{color:#222;font-weight:bold}"
            + ".mcx-plain{color:#1a1a1a}.mcx-plain line{stroke-width:1.3}.mcx-quiet{color:#737373;font-size:11px}"
            + ".mcx-radio{color:#5b7fa6;font-size:10px}.mcx-radio line{stroke-dasharray:2 2}"
            + ".mcx-failing,.mcx-missing{color:#c62310;font-weight:bold}.mcx-failing line{stroke-width:2.4}"
            + ".mcx-missing line{stroke-width:2;stroke-dasharray:7 5}";

    private final StringBuilder svg = new StringBuilder();

    enum Lane {
        USER("User", 118),
        UE("UE", 270),
        CELL("Cell (simulated)", 530),
        SERVER("Server", 748);

        private final String title;
        private final int x;

        Lane(String title, int x) {
            this.title = title;
            this.x = x;
        }
    }

    /** How loud a row is. */
    enum Tone {
        PLAIN(26, 6.3),
        QUIET(21, 5.7),
        RADIO(18, 5.6),
        FAILING(28, 7),
        MISSING(28, 7);

        private final int height;
        private final double characterWidth;

        Tone(int height, double characterWidth) {
            this.height = height;
            this.characterWidth = characterWidth;
        }
    }

    /** An arrow, or a remark where both lanes are the same. */
    record Row(
            Duration time, String label, String step, boolean preamble, Lane from, Lane to, Tone tone, String text) {}

    private Diagram() {}

    static String svg(List<Row> rows) {
        Diagram body = new Diagram();
        int y = HEAD;
        Row previous = null;
        for (Row row : rows) {
            // The UE may act ahead of its step, so only the first row of the test body ends the preamble.
            if (previous == null || (previous.preamble && !row.preamble && !row.step.isEmpty())) {
                y += 24;
                body.heading(row.preamble ? "Preamble" : "Test body", y);
                previous = row;
            }
            y += row.tone.height;
            body.row(row, y);
        }
        int height = y + 14;
        Diagram frame = new Diagram();
        frame.lanes(height);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"mcx-diagram\" role=\"img\" aria-label=\"Sequence diagram\""
                + " width=\"" + WIDTH + "\" height=\"" + height + "\" viewBox=\"0 0 " + WIDTH + " " + height + "\">"
                + "<style>" + STYLE + "</style>" + frame.svg + body.svg + "</svg>\n";
    }

    private void lanes(int height) {
        svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/><g class=\"mcx-lane\">");
        for (Lane lane : Lane.values()) {
            line(lane.x, HEAD - 8, lane.x, height);
        }
        svg.append("</g><g class=\"mcx-name\">");
        for (Lane lane : Lane.values()) {
            text(lane.x, 18, "middle", lane.title);
        }
        text(TIME_COLUMN, 18, "end", "Time/s");
        text(STEP_COLUMN, 18, "start", "Step");
        svg.append("</g>");
    }

    private void heading(String title, int y) {
        svg.append("\n<g class=\"mcx-lane\">");
        line(0, y - 6, WIDTH, y - 6);
        svg.append("</g><g class=\"mcx-name mcx-margin\">");
        text(4, y - 2, "start", title);
        svg.append("</g>");
    }

    private void row(Row row, int y) {
        String whole = Printable.cut(row.text, 300);
        svg.append("\n<g class=\"mcx-").append(Wording.lowerCase(row.tone)).append("\"><title>");
        svg.append(Html.text(row.step.isEmpty() ? whole : whole + " (" + row.step + ")"));
        svg.append("</title><g class=\"mcx-margin\">");
        text(TIME_COLUMN, y + 2, "end", Wording.seconds(Math.max(0, row.time.toMillis())));
        text(STEP_COLUMN, y + 2, "start", Printable.cut(row.label, 8));
        svg.append("</g>");
        int left = Math.min(row.from.x, row.to.x) + 12;
        boolean arrow = row.from != row.to;
        boolean marked = arrow && (row.tone == Tone.FAILING || row.tone == Tone.MISSING);
        int room = (int) ((WIDTH - left) / row.tone.characterWidth);
        text(left, arrow ? y - 4 : y + 2, "start", Printable.cut((marked ? "✗ " : "") + whole, room));
        if (arrow) {
            int back = row.to.x + (row.to.x > row.from.x ? -8 : 8);
            line(row.from.x, y, back, y);
            svg.append("<polygon points=\"" + row.to.x + "," + y + " " + back + "," + (y - 3) + " " + back + ","
                    + (y + 3) + "\"/>");
        }
        svg.append("</g>");
    }

    private void line(int x1, int y1, int x2, int y2) {
        svg.append("<line x1=\"" + x1 + "\" y1=\"" + y1 + "\" x2=\"" + x2 + "\" y2=\"" + y2 + "\"/>");
    }

    private void text(int x, int y, String anchor, String text) {
        svg.append(
                "<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + Html.text(text) + "</text>");
    }
}
