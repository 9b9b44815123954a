package org.respite.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.apache.commons.io.FilenameUtils;

/** The parts of an .xlsx file that its sheets share. */
final class XlsxFile {

    private record Link(String id, String type, String part) {
    }

    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final List<StoredSheet> sheets = new ArrayList<>();
    private final List<Value> strings = new ArrayList<>();
    private final List<Value.Style> styles = new ArrayList<>();
    private boolean countsFrom1904;
    private boolean recalculates;

    XlsxFile(Archive archive, Allowance allowance) throws IOException {
        String main = links(archive, "").stream().filter(link -> link.type().equals("officeDocument"))
                .map(Link::part).findFirst().orElse("xl/workbook.xml");
        Map<String, String> sheetParts = new HashMap<>();
        for (Link link : links(archive, main)) {
            if (link.type().equals("worksheet")) {
                sheetParts.put(link.id(), link.part());
            } else if (link.type().equals("sharedStrings") && archive.has(link.part())) {
                readStrings(archive.read(link.part()), allowance);
            } else if (link.type().equals("styles") && archive.has(link.part())) {
                readStyles(archive.read(link.part()), allowance);
            }
        }
        try (Xml xml = archive.read(main)) {
            while (xml.nextWithin(0)) {
                countsFrom1904 |= xml.name().equals("workbookPr") && xml.flag("date1904");
                recalculates |= xml.name().equals("calcPr") && xml.flag("fullCalcOnLoad");
                // A tab with no worksheet is a chart.
                String part = xml.name().equals("sheet") ? sheetParts.remove(xml.attribute("id")) : null;
                if (part != null) {
                    boolean hidden = xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
                    sheets.add(new XlsxSheet(this, archive, part, unescape(xml.attribute("name")), hidden, allowance));
                }
            }
        }
    }

    List<StoredSheet> sheets() {
        return sheets;
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    /** Whether the writer asks for the formulas to be calculated on opening, as one does that stores 0 for each. */
    boolean recalculates() {
        return recalculates;
    }

    Value string(int number) {
        return strings.get(number);
    }

    Value.Style style(int number) {
        return number < styles.size() ? styles.get(number) : Value.Style.GENERAL;
    }

    /** The runs of the string just started, without the phonetic guide that Japanese text carries. */
    static String richText(Xml xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int string = xml.depth(); xml.nextWithin(string);) {
            if (xml.name().equals("rPh")) {
                xml.skip();
            } else if (xml.name().equals("t")) {
                Xml.checkLength(text.append(xml.text()));
            }
        }
        return unescape(text.toString());
    }

    static String unescape(String text) {
        return !text.contains("_x") ? text : ESCAPE.matcher(text).replaceAll(
                escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private void readStrings(Xml xml, Allowance allowance) throws IOException {
        try (xml) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("si")) {
                    String text = richText(xml);
                    allowance.hold(text);
                    strings.add(new Value.Text(text));
                }
            }
        }
    }

    private void readStyles(Xml xml, Allowance allowance) throws IOException {
        Map<Integer, String> patterns = new HashMap<>();
        try (xml) {
            String section = "";
            while (xml.nextWithin(0)) {
                if (xml.depth() == 2) {
                    section = xml.name();
                } else if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                    allowance.hold(xml.attribute("formatCode"));
                    patterns.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
                } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                    allowance.hold(32);
                    styles.add(Value.Style.of(xml.number("numFmtId", 0), patterns));
                }
            }
        }
    }

    /** The parts that a part refers to. The empty name stands for the file as a whole. */
    private static List<Link> links(Archive archive, String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (archive.has(list)) {
            try (Xml xml = archive.read(list)) {
                while (xml.nextWithin(0)) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target");
                    String path = FilenameUtils.normalize(target.startsWith("/") ? target.substring(1)
                            : folder + target, true);
                    if (!type.isEmpty() && path != null) {
                        links.add(new Link(xml.attribute("Id"), type.substring(type.lastIndexOf('/') + 1), path));
                    }
                }
            }
        }
        return links;
    }
}
