package org.respite.publish.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.respite.publish.internal.Languages;

/** An element of a document's structure, by which a screen reader finds its headings, tables and reading order. */
public final class Tag {

    /** For what a screen reader should pass over: rules, footers and headings that are repeated. */
    public static final Tag DECORATION = new Tag("Artifact");

    final String role;
    final COSDictionary element;
    private final COSArray children = new COSArray();
    private final List<Line> lines = new ArrayList<>();
    private boolean reordered;

    Tag(String role) {
        this.role = role;
        this.element = Cos.dictionary("S", role, "K", children);
    }

    /** @param childRole one of PDF's standard ones, such as H1, P, Table, TR, TH, TD or Figure */
    public Tag add(String childRole) {
        if (this == DECORATION) {
            return this;
        }
        Tag child = new Tag(childRole);
        Cos.fill(child.element, "P", element);
        if (childRole.equals("TH")) {
            Cos.fill(child.element, "A", direct(Cos.dictionary("O", "Table", "Scope", "Column")));
        }
        children.add(child.element);
        return child;
    }

    /** What is read out in place of a figure. */
    public Tag describedAs(String text) {
        element.setString(COSName.ALT, text);
        return this;
    }

    /** Gives the language of its text, as {@link Languages#of} finds it. */
    Tag inLanguageOf(String text, String stated) {
        Languages.of(text, stated).ifPresent(language -> element.setString(COSName.LANG, language));
        return this;
    }

    /** Right-to-left text is stored as it is seen, so its tag says how it is read. */
    void addLine(Line line) {
        if (this == DECORATION) {
            return;
        }
        lines.add(line);
        reordered |= line.isReordered();
        if (reordered) {
            element.setString(COSName.ACTUAL_TEXT,
                    lines.stream().map(each -> each.text().strip()).collect(Collectors.joining(" ")));
        }
    }

    void addContent(PDPage page, int id) {
        if (!element.containsKey(COSName.PG)) {
            element.setItem(COSName.PG, page);
        }
        children.add(element.getItem(COSName.PG) == page.getCOSObject() ? COSInteger.get(id)
                : direct(Cos.dictionary("Type", "MCR", "Pg", page.getCOSObject(), "MCID", id)));
    }

    private static COSDictionary direct(COSDictionary dictionary) {
        dictionary.setDirect(true);
        return dictionary;
    }
}
