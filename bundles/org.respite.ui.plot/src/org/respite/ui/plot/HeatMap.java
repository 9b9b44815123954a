package org.respite.ui.plot;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;

/** Colours a plot's area by a function of both axes. */
public final class HeatMap {
    private static final int SHADES = 256;
    private static final int[] PIXELS = IntStream.range(0, SHADES)
            .map(shade -> pixel(Palette.heat(shade / (SHADES - 1.0)))).toArray();
    private static final int CELL = 2;
    private static final int STRIPE = 3;

    private HeatMap() {
    }

    /** @param scale the values at the two ends of {@link Palette#heat}; where the function is NaN the map is striped */
    public static void paint(Painter painter, DoubleBinaryOperator function, Axis scale) {
        Frame frame = painter.frame();
        Rectangle area = frame.area();
        int columns = Math.max(1, area.width / CELL);
        int rows = Math.max(1, area.height / CELL);
        Palette palette = painter.palette();
        int[] stripes = {pixel(palette.background()), pixel(Palette.mix(palette.background(), palette.bad(), 0.5))};
        ImageData data = new ImageData(columns, rows, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int[] line = new int[columns];
        for (int row = 0; row < rows; row++) {
            double y = frame.y().valueAt(1 - (row + 0.5) / rows);
            for (int column = 0; column < columns; column++) {
                double value = function.applyAsDouble(frame.x().valueAt((column + 0.5) / columns), y);
                line[column] = Double.isNaN(value) ? stripes[(row + column) / STRIPE % 2]
                        : PIXELS[(int) Math.round(scale.fraction(scale.clamp(value)) * (SHADES - 1))];
            }
            data.setPixels(0, row, columns, line, 0);
        }
        Image image = new Image(painter.gc().getDevice(), data);
        try {
            painter.gc().drawImage(image, 0, 0, columns, rows, area.x, area.y, area.width, area.height);
        } finally {
            image.dispose();
        }
    }

    private static int pixel(Color colour) {
        return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
    }
}
