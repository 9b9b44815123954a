package org.respite.publish.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.respite.publish.internal.Languages;
import org.respite.publish.internal.Logo;

/** A tagged PDF in the making. {@link Pages} flows text down it; anything else is drawn on its canvases. */
public final class Document {

    final Fonts fonts;
    private final PDDocument pdf;
    private final Typesetter typesetter;
    private final Tag root = new Tag("Document");
    private final List<Canvas> canvases = new ArrayList<>();
    private final Map<Face, Subset> subsets = new LinkedHashMap<>();
    private final COSDictionary images = new COSDictionary();
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();

    Document(PDDocument pdf, Fonts fonts, Typesetter typesetter) {
        this.pdf = pdf;
        this.fonts = fonts;
        this.typesetter = typesetter;
    }

    public Tag root() {
        return root;
    }

    public Canvas addPage(PDRectangle paper) {
        Canvas canvas = new Canvas(this, new PDPage(paper));
        pdf.addPage(canvas.page);
        canvases.add(canvas);
        return canvas;
    }

    /** Breaks text into lines no wider than given. */
    public List<Line> lines(String text, Style style, float width) throws IOException {
        return typesetter.lines(text, style, width);
    }

    /** One line, in smaller type if need be, and cut short only where half the size is still too wide. */
    public Line squeezed(String text, Style style, float width) throws IOException {
        String flat = text.replaceAll("\\R", " ");
        List<Line> whole = lines(flat, style, Float.MAX_VALUE);
        if (whole.isEmpty()) {
            return new Line(List.of(), List.of(), style.size());
        }
        if (whole.get(0).width() <= width) {
            return whole.get(0);
        }
        Style smaller = new Style(style.size() * Math.max(0.5f, 0.99f * width / whole.get(0).width()), style.bold());
        return lines(flat, smaller, width).size() == 1 ? lines(flat, smaller, width).get(0)
                : lines(lines(flat, smaller, width - 2 * smaller.size()).get(0).text().strip() + "…", smaller,
                        Float.MAX_VALUE).get(0);
    }

    public void bookmark(String title, Canvas canvas, float y) {
        PDPageXYZDestination place = new PDPageXYZDestination();
        place.setPage(canvas.page);
        place.setTop(Math.round(y));
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(place);
        bookmarks.addLast(item);
    }

    Subset subset(Face face) {
        return subsets.computeIfAbsent(face, fresh -> new Subset("F" + subsets.size(), face));
    }

    /** A document has one logo, however often it is drawn. */
    String nameOf(Logo logo) throws IOException {
        if (images.size() == 0) {
            Cos.fill(images, "Logo", Cos.fill(image(logo, logo.deflatedColours(), "DeviceRGB"), "SMask",
                    image(logo, logo.deflatedOpacities(), "DeviceGray")));
        }
        return "Logo";
    }

    private COSStream image(Logo logo, byte[] samples, String colours) throws IOException {
        return Cos.stream(pdf, samples, "Type", "XObject", "Subtype", "Image", "Width", logo.width(), "Height",
                logo.height(), "ColorSpace", colours, "BitsPerComponent", Byte.SIZE);
    }

    void save(String title, OutputStream out) throws IOException {
        COSDictionary embedded = new COSDictionary();
        for (Subset subset : subsets.values()) {
            Cos.fill(embedded, subset.name, subset.embed(pdf));
        }
        COSDictionary resources = Cos.dictionary("Font", embedded, "XObject", images);
        COSArray ownersByPage = new COSArray();
        for (int index = 0; index < canvases.size(); index++) {
            Canvas canvas = canvases.get(index);
            Cos.fill(canvas.page.getCOSObject(), "Resources", resources, "Contents", Cos.stream(pdf, canvas.content),
                    "StructParents", index, "Tabs", "S");
            ownersByPage.addAll(Cos.array(index, canvas.owners));
        }
        COSDictionary structure = Cos.dictionary("Type", "StructTreeRoot", "K", root.element, "ParentTree",
                Cos.dictionary("Nums", ownersByPage), "ParentTreeNextKey", canvases.size());
        Cos.fill(root.element, "P", structure);
        PDDocumentCatalog catalog = pdf.getDocumentCatalog();
        Cos.fill(catalog.getCOSObject(), "StructTreeRoot", structure, "MarkInfo", Cos.dictionary("Marked", true),
                "ViewerPreferences", Cos.dictionary("DisplayDocTitle", true));
        catalog.setLanguage(Languages.OWN);
        catalog.setDocumentOutline(bookmarks);
        pdf.getDocumentInformation().setTitle(title);
        pdf.getDocumentInformation().setCreator("Respite");
        pdf.save(out);
    }
}
