package org.respite.ui.plot;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of a chart. They follow the background that the theme gave the control, so ask afresh at each paint. */
public record Palette(Color background) {
    /** Hues that stay apart with the common forms of colour blindness. */
    private static final int[] ON_LIGHT = {
        0x0072B2, 0xD55E00, 0x008A63, 0xB0559A, 0xA87900, 0x5B4BC4, 0x7A5230, 0x55707D};
    private static final int[] ON_DARK = {
        0x56B4E9, 0xFF9147, 0x3CCFA0, 0xE79BD0, 0xF0D442, 0xA79BFF, 0xCFA57E, 0x9FB8C4};
    /** Lightness rises steadily along it, so that it also reads in grey. */
    private static final int[] HEAT = {0x2B2F77, 0x27699A, 0x2A9D8F, 0x8CCB6B, 0xF7E463};
    private static final Color BLACK = colour(0x14171A);
    private static final Color WHITE = colour(0xF5F6F7);

    public static Palette of(Control control) {
        return new Palette(control.getBackground());
    }

    /** The heat scale, from dark blue at 0 to yellow at 1. It is the same in both themes. */
    public static Color heat(double fraction) {
        double position = Math.max(0, Math.min(1, fraction)) * (HEAT.length - 1);
        int lower = Math.min((int) position, HEAT.length - 2);
        return mix(colour(HEAT[lower]), colour(HEAT[lower + 1]), position - lower);
    }

    /** Black or white, whichever reads better on a colour. */
    public static Color textOn(Color fill) {
        return isDark(fill) ? WHITE : BLACK;
    }

    /** The colour that lies {@code share} of the way from one to another. */
    public static Color mix(Color from, Color to, double share) {
        return new Color(mix(from.getRed(), to.getRed(), share), mix(from.getGreen(), to.getGreen(), share),
                mix(from.getBlue(), to.getBlue(), share));
    }

    public Color text() {
        return textOn(background);
    }

    /** For numbers along an axis and other text of second rank. */
    public Color muted() {
        return mix(text(), background, 0.3);
    }

    public Color grid() {
        return mix(text(), background, 0.87);
    }

    /** The colour of the series with this index; they repeat after eight. */
    public Color series(int index) {
        int[] hues = isDark(background) ? ON_DARK : ON_LIGHT;
        return colour(hues[Math.floorMod(index, hues.length)]);
    }

    public Color bad() {
        return colour(isDark(background) ? 0xFF8078 : 0xC0271E);
    }

    public Color good() {
        return colour(isDark(background) ? 0x6FD08C : 0x1B7A3D);
    }

    private static boolean isDark(Color colour) {
        return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue() < 128;
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
