package org.mcxbdd.evidence.pdf;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.util.StringJoiner;
import org.mcxbdd.journal.RunRecord;

/** What every page says, so that a single page cannot be taken for more than it is. */
final class Margins extends PdfPageEventHelper {
    private static final float ROOM_FOR_THE_TOTAL = 20;

    private final RunRecord run;
    private final Typeface typeface;
    /** Each page refers to this drawing, which is filled in when the number of pages is known. */
    private final PdfTemplate total;

    private int pages;

    Margins(RunRecord run, Typeface typeface, PdfWriter writer) {
        this.run = run;
        this.typeface = typeface;
        total = PdfTemplate.createTemplate(writer, 2 * ROOM_FOR_THE_TOTAL, 2 * Style.SMALL.size);
    }

    @Override
    public void onEndPage(PdfWriter writer, Document page) {
        pages++;
        PdfContentByte canvas = writer.getDirectContent();
        float head = page.top() + 20;
        float foot = page.bottom() - 26;
        float totalAt = page.right() - ROOM_FOR_THE_TOTAL;
        show(canvas, Style.SMALL, "Pre-certification evidence", Element.ALIGN_LEFT, page.left(), head);
        show(canvas, Style.BAD, marks(), Element.ALIGN_RIGHT, page.right(), head);
        show(canvas, Style.SMALL, "Test report " + run.id(), Element.ALIGN_LEFT, page.left(), foot);
        show(canvas, Style.SMALL, "page " + pages + " of ", Element.ALIGN_RIGHT, totalAt, foot);
        canvas.addTemplate(total, totalAt, foot - Style.SMALL.size);
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        show(total, Style.SMALL, Integer.toString(pages), Element.ALIGN_LEFT, 0, Style.SMALL.size);
    }

    private String marks() {
        StringJoiner marks = new StringJoiner("  |  ");
        if (!run.complete()) {
            marks.add("INCOMPLETE RUN");
        }
        if (run.setup().selfTest()) {
            marks.add("SELF-TEST against the reference client");
        }
        return marks.toString();
    }

    private void show(PdfContentByte canvas, Style style, String words, int alignment, float x, float y) {
        Chunk text = typeface.set(style, words);
        canvas.saveState();
        canvas.beginText();
        canvas.setColorFill(style.colour);
        canvas.setFontAndSize(text.getFont().getBaseFont(), style.size);
        canvas.showTextAligned(alignment, text.getContent(), x, y, 0);
        canvas.endText();
        canvas.restoreState();
    }
}
