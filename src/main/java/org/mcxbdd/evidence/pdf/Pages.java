package org.mcxbdd.evidence.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.PageSize;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.mcxbdd.journal.RunRecord;

/** Lays out headings, paragraphs and tables on A4. A full page goes to the stream, so memory does not grow. */
final class Pages implements AutoCloseable {
    private static final Color RULE = new Color(0xb8bec6);
    private static final Color SHADE = new Color(0xeceff3);
    private static final float LEADING = 1.25f;
    /** A heading needs this many points below it, so that it does not end a page. */
    private static final float ROOM_FOR_A_START = 110;

    private static final int ROWS_IN_MEMORY = 50;

    private final Document document = new Document(PageSize.A4, 50, 50, 62, 58);
    private final Typeface typeface = new Typeface();
    private final PdfWriter writer;

    Pages(RunRecord run, OutputStream out) throws IOException {
        writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        document.addTitle("Protocol conformance test report " + run.id());
        document.addSubject("Pre-certification evidence");
        document.addCreator("mcx-bdd " + run.setup().toolVersion());
        document.open();
        writer.setPageEvent(new Margins(run, typeface, writer));
    }

    /** Starts a section, with a bookmark. */
    void section(String title) {
        keepTogether(ROOM_FOR_A_START + 20);
        PdfDestination here = new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(false));
        new PdfOutline(writer.getRootOutline(), here, title);
        paragraph(Text.of(Style.SECTION, title), 9);
    }

    void subsection(String title) {
        keepTogether(ROOM_FOR_A_START);
        paragraph(Text.of(Style.SUBSECTION, title), 6);
    }

    void paragraph(Text text) {
        paragraph(text, 0);
    }

    /** Starts a new page unless this one has that many points left. */
    void keepTogether(float height) {
        if (writer.getVerticalPosition(false) - document.bottom() < height) {
            document.newPage();
        }
    }

    /** A table whose columns share the page's width in these proportions. */
    Table table(float... widths) {
        return new Table(widths);
    }

    @Override
    public void close() {
        document.close();
    }

    /** OpenPDF draws all plain paragraphs of a page before its tables. As a table, a paragraph is copied in its place. */
    private void paragraph(Text text, float spaceBefore) {
        PdfPCell cell = cell(text);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setPaddingTop(spaceBefore);
        cell.setPaddingBottom(6);
        PdfPTable frame = new PdfPTable(1);
        frame.setWidthPercentage(100);
        frame.setSplitLate(false);
        frame.addCell(cell);
        document.add(frame);
    }

    private PdfPCell cell(Text text) {
        PdfPCell cell = new PdfPCell(phrase(text));
        cell.setLeading(0, LEADING);
        cell.setPadding(4);
        cell.setPaddingTop(0.5f);
        cell.setBorderColor(RULE);
        return cell;
    }

    private Phrase phrase(Text text) {
        List<Chunk> lines = text.lines().stream()
                .map(line -> typeface.set(line.style(), line.words()))
                .toList();
        Phrase phrase = new Phrase(lines.get(0));
        for (Chunk line : lines.subList(1, lines.size())) {
            phrase.add(new Chunk("\n" + line.getContent(), line.getFont()));
        }
        return phrase;
    }

    /** A table that is being filled. Closing it puts its last rows on the page. */
    final class Table implements AutoCloseable {
        private final PdfPTable table;
        private int rows;

        private Table(float[] widths) {
            table = new PdfPTable(widths);
            table.setWidthPercentage(100);
            table.setComplete(false);
        }

        /** The titles of the columns, which are repeated on each page. */
        Table headed(String... titles) {
            for (String title : titles) {
                table.addCell(label(title));
            }
            table.setHeaderRows(1);
            return this;
        }

        void row(Text... cells) {
            for (Text text : cells) {
                table.addCell(cell(text));
            }
            if (++rows % ROWS_IN_MEMORY == 0) {
                document.add(table);
            }
        }

        /** A row of two columns. */
        void field(String name, Text value) {
            table.addCell(label(name));
            row(value);
        }

        void field(String name, String value) {
            field(name, Text.of(value));
        }

        /** An empty row to write in by hand. */
        void blankRow(float height) {
            for (int column = 0; column < table.getNumberOfColumns(); column++) {
                PdfPCell cell = cell(Text.of(""));
                cell.setMinimumHeight(height);
                table.addCell(cell);
            }
        }

        @Override
        public void close() {
            table.setComplete(true);
            document.add(table);
        }

        private PdfPCell label(String title) {
            PdfPCell cell = cell(Text.of(Style.STRONG, title));
            cell.setBackgroundColor(SHADE);
            return cell;
        }
    }
}
