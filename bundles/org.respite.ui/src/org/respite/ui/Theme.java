package org.respite.ui;

import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The colours and fonts of everything that Respite paints, in light and in dark. Ask on the UI thread. */
public enum Theme {
    BACKGROUND(0xFFFFFF, 0x26282B),
    /** A card or header on the background. */
    SURFACE(0xF3F5F7, 0x33363A),
    LINE(0xD5DAE0, 0x4C5157),
    TEXT(0x1F2933, 0xE8EAED),
    MUTED(0x5C6773, 0xA5ADB6),
    ACCENT(0x0F6E78, 0x5CC8D0),
    ACCENT_FILL(0xD9EFF1, 0x21474C),
    GOOD(0x1B7340, 0x74D39A),
    GOOD_FILL(0xC9EDD3, 0x235235),
    WARNING(0x8F5B00, 0xF0BE5E),
    WARNING_FILL(0xFDECC2, 0x55431A),
    BAD(0xB3261E, 0xFF958C),
    BAD_FILL(0xFAD9D6, 0x5A2A28);

    private final int light;
    private final int dark;

    Theme(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** Colours need no disposal. */
    public Color color() {
        return color(isDark() ? dark : light);
    }

    /** True under the workbench's dark theme, which redefines this JFace colour, and on a dark desktop. */
    public static boolean isDark() {
        RGB themed = JFaceResources.getColorRegistry().getRGB(JFacePreferences.CONTENT_ASSIST_BACKGROUND_COLOR);
        RGB ground = themed != null ? themed : Display.getDefault().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB();
        return ground.red + ground.green + ground.blue < 3 * 128;
    }

    /** The dialog font at another size. It is shared: do not dispose of it. */
    public static Font font(double scale, int style) {
        String key = "org.respite.ui.font." + scale + "." + style;
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            FontDescriptor base = JFaceResources.getDialogFontDescriptor();
            int height = (int) Math.round(base.getFontData()[0].getHeight() * scale);
            JFaceResources.getFontRegistry().put(key, base.setHeight(height).setStyle(style).getFontData());
        }
        return JFaceResources.getFontRegistry().get(key);
    }

    public static Font bold() {
        return font(1, SWT.BOLD);
    }

    public static Font small() {
        return font(0.88, SWT.NORMAL);
    }

    /** Stops the workbench's style sheet from replacing the colours that were set on a control. */
    public static <C extends Control> C keepColors(C control) {
        OwnColours.keep(control);
        return control;
    }

    private static Color color(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
