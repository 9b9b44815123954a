package org.respite.rcp.internal.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.respite.ui.Theme;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Sets one page in a styled text, for a given width. The data of a style is the target of a link, or a picture. It is
 * one text throughout, tables too, so that it can be selected, searched and read aloud.
 */
final class Typesetter {
    private static final String PICTURE = "\uFFFC";
    private static final double[] HEADING_SCALES = {1.7, 1.3, 1.1};
    private static final int INDENT = 18;
    private static final int COLUMN_GAP = 18;
    private static final int BLOCK_GAP = 10;
    private static final int ROW_GAP = 4;
    /** A last column that has to wrap needs this share of the width. */
    private static final double LEAST_LAST_COLUMN = 0.35;

    private record Line(int gap, int indent, int wrapIndent, int[] tabs, boolean shaded) {
    }

    private final StyledText text;
    private final int width;
    private final Function<String, Image> pictures;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, Integer> headings = new HashMap<>();

    /** @param pictures gives the picture at a path, or null */
    Typesetter(StyledText text, int width, Function<String, Image> pictures) {
        this.text = text;
        this.width = width;
        this.pictures = pictures;
    }

    /** Returns the line of each heading, by its anchor. */
    Map<String, Integer> set(Element page) {
        Manual.elements(page).forEach(block -> block(block, 0));
        text.setText(content.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            text.setLineVerticalIndent(index, line.gap());
            text.setLineIndent(index, 1, line.indent());
            text.setLineWrapIndent(index, 1, line.wrapIndent());
            if (line.tabs().length > 0) {
                text.setLineTabStops(index, 1, line.tabs());
            }
            if (line.shaded()) {
                text.setLineBackground(index, 1, Theme.SURFACE.color());
            }
        }
        return headings;
    }

    private void block(Element block, int indent) {
        int level = Manual.level(block);
        if (level > 0) {
            headings.put(block.getAttribute("id"), lines.size());
            StyleRange style = new StyleRange();
            style.font = Theme.font(HEADING_SCALES[Math.min(level, HEADING_SCALES.length) - 1], SWT.BOLD);
            write(block.getTextContent(), style);
            endLine(level == 1 ? 0 : 2 * BLOCK_GAP, indent, indent, false);
            return;
        }
        switch (block.getTagName()) {
            case "ul", "ol" -> list(block, indent);
            case "pre" -> code(block, indent);
            case "table" -> table(Manual.elements(block).stream().flatMap(part -> Manual.elements(part).stream())
                    .map(Manual::elements).toList());
            case "blockquote" -> Manual.elements(block).forEach(inner -> block(inner, indent + INDENT));
            default -> {
                inline(block, new StyleRange());
                endLine(BLOCK_GAP, indent, indent, false);
            }
        }
    }

    private void list(Element list, int indent) {
        int number = list.hasAttribute("start") ? Integer.parseInt(list.getAttribute("start")) : 1;
        for (Element item : Manual.elements(list)) {
            content.append(list.getTagName().equals("ol") ? number++ + ".\t" : "\u2022\t");
            List<Element> blocks = new ArrayList<>();
            int start = content.length();
            for (Node part : Manual.children(item)) {
                if (part instanceof Element inner && (inner.getTagName().matches("ul|ol|pre|table")
                        || inner.getTagName().equals("p") && content.length() > start)) {
                    blocks.add(inner);
                } else if (!part.getTextContent().equals("\n")) {
                    inline(part, new StyleRange());
                }
            }
            endLine(ROW_GAP, indent, indent + INDENT, false, INDENT);
            blocks.forEach(inner -> block(inner, indent + INDENT));
        }
    }

    private void code(Element block, int indent) {
        StyleRange style = new StyleRange();
        style.font = JFaceResources.getTextFont();
        int gap = BLOCK_GAP;
        for (String line : block.getTextContent().split("\n")) {
            write(line, style);
            endLine(gap, indent + ROW_GAP, indent + 2 * INDENT, true);
            gap = 0;
        }
    }

    /** Only the last column can wrap. A table that needs more is set as a paragraph for each cell. */
    private void table(List<List<Element>> rows) {
        int columns = rows.get(0).size();
        int[] edges = new int[columns];
        for (int column = 0; column < columns; column++) {
            edges[column] = (column == 0 ? 0 : edges[column - 1]) + widest(rows, column) + COLUMN_GAP;
        }
        int[] tabs = IntStream.of(edges).limit(columns - 1).toArray();
        int last = columns == 1 ? 0 : tabs[columns - 2];
        if (edges[columns - 1] - COLUMN_GAP > width && last > width * (1 - LEAST_LAST_COLUMN)) {
            rows.stream().skip(1).forEach(row -> stacked(rows.get(0), row));
            return;
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns; column++) {
                content.append(column == 0 ? "" : "\t");
                inline(rows.get(row).get(column), row == 0 ? bold() : new StyleRange());
            }
            endLine(row == 0 ? BLOCK_GAP : ROW_GAP, 0, last, row == 0, tabs);
        }
    }

    private void stacked(List<Element> titles, List<Element> row) {
        StyleRange quiet = new StyleRange();
        quiet.foreground = Theme.MUTED.color();
        for (int column = 0; column < row.size(); column++) {
            if (!row.get(column).getTextContent().isBlank()) {
                String title = titles.get(column).getTextContent();
                write(title.isBlank() ? "" : title + ": ", quiet);
                inline(row.get(column), column == 0 ? bold() : new StyleRange());
                int indent = column == 0 ? 0 : INDENT;
                endLine(column == 0 ? BLOCK_GAP : 0, indent, indent, false);
            }
        }
    }

    private int widest(List<List<Element>> rows, int column) {
        TextLayout layout = new TextLayout(text.getDisplay());
        layout.setFont(text.getFont());
        int widest = 0;
        for (List<Element> row : rows) {
            Typesetter cell = new Typesetter(text, width, pictures);
            cell.inline(row.get(column), row == rows.get(0) ? bold() : new StyleRange());
            layout.setText("");
            layout.setText(cell.content.toString());
            cell.styles.forEach(style -> layout.setStyle(style, style.start, style.start + style.length - 1));
            widest = Math.max(widest, layout.getBounds().width);
        }
        layout.dispose();
        return widest;
    }

    private void inline(Node node, StyleRange outer) {
        if (!(node instanceof Element element)) {
            write(node.getTextContent().replace('\n', ' '), outer);
            return;
        }
        StyleRange style = (StyleRange) outer.clone();
        String link = element.getAttribute("href");
        switch (element.getTagName()) {
            case "strong" -> style.font = Theme.bold();
            case "em" -> style.font = Theme.font(1, SWT.ITALIC);
            case "code" -> style.font = JFaceResources.getTextFont();
            case "img" -> picture(element, style);
            default -> {
                if (!link.isEmpty() && !Address.isInTheSources(link)) {
                    style.data = link;
                    style.underline = true;
                    style.foreground = Theme.ACCENT.color();
                }
            }
        }
        Manual.children(element).forEach(child -> inline(child, style));
        if (Address.isInTheSources(link)) {
            write(" (in Respite's sources)", outer);
        }
    }

    /** Its description goes below, where a screen reader finds it too. */
    private void picture(Element element, StyleRange caption) {
        Image image = pictures.apply(element.getAttribute("src"));
        if (image != null) {
            Rectangle size = image.getBounds();
            int shown = Math.min(size.width, width);
            StyleRange style = new StyleRange();
            style.data = image;
            style.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
            write(PICTURE, style);
            endLine(BLOCK_GAP, 0, 0, false);
        }
        caption.font = Theme.small();
        caption.foreground = Theme.MUTED.color();
        write(element.getAttribute("alt"), caption);
    }

    private void write(String words, StyleRange look) {
        if (!words.isEmpty() && !look.isUnstyled()) {
            StyleRange style = (StyleRange) look.clone();
            style.start = content.length();
            style.length = words.length();
            styles.add(style);
        }
        content.append(words);
    }

    private void endLine(int gap, int indent, int wrapIndent, boolean shaded, int... tabs) {
        content.append('\n');
        lines.add(new Line(gap, indent, wrapIndent, tabs, shaded));
    }

    private static StyleRange bold() {
        StyleRange style = new StyleRange();
        style.font = Theme.bold();
        return style;
    }
}
