package org.respite.publish.internal.pack;

import java.io.IOException;
import java.util.List;

import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.respite.core.seating.Seat;
import org.respite.core.seating.Sitting;
import org.respite.publish.internal.pdf.Canvas;
import org.respite.publish.internal.pdf.Document;
import org.respite.publish.internal.pdf.Pages;
import org.respite.publish.internal.pdf.Style;
import org.respite.publish.internal.pdf.Tag;

/** A slip for each desk, in seat order, to be cut along the lines. Each room starts a new sheet. */
final class DeskLabels {

    private static final int ACROSS = 3;
    private static final int DOWN = 8;
    private static final float MARGIN = 24;
    private static final float PADDING = 9;
    private static final float RULE = 0.4f;
    private static final float NUMBER_WIDTH = 52;
    private static final Style NUMBER = new Style(22, true);
    private static final Style ID = new Style(12, true);
    private static final Style SMALL = new Style(7, false);

    private final Material material;
    private final Document document;
    private final PDRectangle paper = Pages.paper();
    private final float width = (paper.getWidth() - 2 * MARGIN) / ACROSS;
    private final float height = (paper.getHeight() - 2 * MARGIN) / DOWN;

    private DeskLabels(Material material, Document document) {
        this.material = material;
        this.document = document;
    }

    static void compose(Material material, Document document, Sitting sitting, boolean ofMainRooms)
            throws IOException {
        new DeskLabels(material, document).compose(sitting, material.seats(sitting, ofMainRooms));
    }

    private void compose(Sitting sitting, List<Seat> seats) throws IOException {
        for (int first = 0; first < seats.size(); first += ACROSS * DOWN) {
            Canvas page = document.addPage(paper);
            if (first == 0) {
                document.bookmark(material.room(sitting.room()), page, paper.getHeight());
            }
            for (int at = 0; at < ACROSS * DOWN && first + at < seats.size(); at++) {
                label(page, sitting, seats.get(first + at), MARGIN + at % ACROSS * width,
                        paper.getHeight() - MARGIN - at / ACROSS * height);
            }
        }
    }

    private void label(Canvas page, Sitting sitting, Seat seat, float left, float top) throws IOException {
        page.box(Pages.LINE, left, top, width, RULE);
        page.box(Pages.LINE, left, top - height, width, RULE);
        page.box(Pages.LINE, left, top - height, RULE, height);
        page.box(Pages.LINE, left + width, top - height, RULE, height);
        Tag tag = document.root().add("P");
        float x = left + PADDING;
        float room = width - 2 * PADDING;
        float y = top - PADDING - NUMBER.size() + 2;
        page.text(tag, document.squeezed(Material.number(seat), NUMBER, NUMBER_WIDTH - 4), Pages.ACCENT, x, y);
        page.text(tag, document.squeezed(material.plan().candidate(seat), ID, room - NUMBER_WIDTH), Pages.INK,
                x + NUMBER_WIDTH, y);
        y -= 17;
        page.text(tag, document.squeezed(material.student(seat).name(), Pages.TEXT, room), Pages.INK, x, y);
        y -= 14;
        page.text(tag, document.squeezed(material.exam(seat.exam()).allCodes(), Pages.STRONG, room), Pages.INK, x, y);
        y -= 12;
        page.text(tag, document.squeezed(sitting.label(material.session()), SMALL, room), Pages.FAINT, x, y);
        y -= 9;
        page.text(tag, document.squeezed(material.publication().edition().label(), SMALL, room), Pages.FAINT, x, y);
    }
}
