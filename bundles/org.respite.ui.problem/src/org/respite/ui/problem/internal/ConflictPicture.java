package org.respite.ui.problem.internal;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.respite.core.Session.ExamInfo;
import org.respite.ui.CellCursor;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.plot.Palette;

/** Draws a {@link ConflictMatrix}, with the departments named beside it. */
final class ConflictPicture extends Canvas implements CellCursor.Cells {

    private static final int NAMES_WIDTH = 120;
    private static final int SHADES = 64;
    private static final int LEAST_CURSOR = 5;

    private ConflictMatrix matrix;
    private Point pointed;

    ConflictPicture(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        Theme.keepColors(this).setBackground(Theme.BACKGROUND.color());
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, this::explain);
        new CellCursor(this, "Exams that share students", this).captioned();
    }

    void show(ConflictMatrix shown) {
        matrix = shown;
        redraw();
    }

    @Override
    public Point extent() {
        return matrix == null ? new Point(0, 0) : new Point(matrix.size(), matrix.size());
    }

    @Override
    public Rectangle place(Point cell) {
        int size = Math.max(LEAST_CURSOR, side() / matrix.size());
        return new Rectangle(cell.x * side() / matrix.size(), cell.y * side() / matrix.size(), size, size);
    }

    @Override
    public String describe(Point cell) {
        return cell.x == cell.y ? matrix.name(cell.x) : matrix.name(cell.y) + "\n" + matrix.name(cell.x) + "\n"
                + Words.count(matrix.shared(cell.y, cell.x), "student") + " in common";
    }

    private int side() {
        boolean named = matrix.exams().stream().anyMatch(exam -> !exam.department().isEmpty());
        return Math.max(1, Math.min(getSize().y, getSize().x - (named ? NAMES_WIDTH : 0)));
    }

    private void explain(Event event) {
        if (matrix == null || matrix.size() == 0 || !new Rectangle(0, 0, side(), side()).contains(event.x, event.y)) {
            pointed = null;
            setToolTipText(null);
            return;
        }
        Point cell = new Point(event.x * matrix.size() / side(), event.y * matrix.size() / side());
        if (!cell.equals(pointed)) {
            pointed = cell;
            setToolTipText(Words.literal(describe(cell)));
        }
    }

    private void paint(GC gc) {
        if (matrix == null || matrix.size() == 0) {
            return;
        }
        int side = side();
        RGB[] shades = IntStream.range(0, SHADES).mapToObj(shade -> Palette.mix(Theme.SURFACE.color(),
                Theme.ACCENT.color(), shade / (SHADES - 1.0)).getRGB()).toArray(RGB[]::new);
        ImageData pixels = new ImageData(matrix.size(), matrix.size(), 8, new PaletteData(shades));
        for (int row = 0; row < matrix.size(); row++) {
            for (int column = 0; column < matrix.size(); column++) {
                pixels.setPixel(column, row, (int) (matrix.depth(row, column) * (SHADES - 1)));
            }
        }
        Image image = new Image(getDisplay(), pixels.scaledTo(side, side));
        gc.drawImage(image, 0, 0);
        image.dispose();
        paintDepartments(gc, side);
    }

    private void paintDepartments(GC gc, int side) {
        List<ExamInfo> exams = matrix.exams();
        gc.setFont(Theme.small());
        int line = gc.stringExtent("Ag").y - 3;
        for (int first = 0, end = 1; end <= exams.size(); end++) {
            String department = exams.get(first).department();
            if (end == exams.size() || !exams.get(end).department().equals(department)) {
                int top = first * side / exams.size();
                int height = end * side / exams.size() - top;
                if (height >= line && !department.isEmpty()) {
                    gc.setForeground(Theme.LINE.color());
                    gc.drawLine(side + 4, top + 1, side + 4, top + height - 2);
                    gc.setForeground(Theme.MUTED.color());
                    Drawing.text(gc, department, new Rectangle(side + 9, top, getSize().x - side - 9, height),
                            SWT.LEFT);
                }
                first = end;
            }
        }
    }
}
