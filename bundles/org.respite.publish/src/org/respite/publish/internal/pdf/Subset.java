package org.respite.publish.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The part of a font that one document uses. A code stands for a glyph, a width and a character, each chosen freely.
 * PDFBox's own embedding derives the last two from the glyph, which gives a reader the joined forms of Arabic letters
 * for the letters themselves, and it measures the whole font for each document.
 */
final class Subset {

    /** Widths are in these parts of an em. */
    static final int EM = 1000;

    private static final List<String> TABLES = List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx",
            "fpgm", "gasp");
    private static final int MOST_IN_A_BLOCK = 100;
    private static final int SYMBOLIC = 4;
    private static final int STEM_WIDTH = 80;
    private static final HexFormat HEX = HexFormat.of();

    private record Code(int glyph, int width, int codePoint) {
    }

    final String name;
    private final Face face;
    private final Map<Code, String> codes = new LinkedHashMap<>();

    Subset(String name, Face face) {
        this.name = name;
        this.face = face;
    }

    /** In hexadecimal. Codes count from 1, since 0 means a missing glyph. */
    String code(int glyph, int width, int codePoint) {
        return codes.computeIfAbsent(new Code(glyph, width, codePoint),
                fresh -> HEX.toHexDigits((short) (codes.size() + 1)));
    }

    COSDictionary embed(PDDocument document) throws IOException {
        Set<Integer> glyphs = codes.keySet().stream().map(Code::glyph).collect(Collectors.toSet());
        TTFSubsetter subsetter = new TTFSubsetter(face.font(), TABLES);
        subsetter.addGlyphIds(glyphs);
        Map<Integer, Integer> renumbered = new HashMap<>();
        subsetter.getGIDMap().forEach((now, before) -> renumbered.put(before, now));
        ByteArrayOutputStream program = new ByteArrayOutputStream();
        subsetter.writeToStream(program);

        ByteBuffer glyphOfCode = ByteBuffer.allocate(2 * (codes.size() + 1)).putShort((short) 0);
        codes.keySet().forEach(code -> glyphOfCode.putShort(renumbered.get(code.glyph()).shortValue()));
        String fontName = tag(glyphs) + "+" + face.font().getName();
        COSDictionary descendant = Cos.dictionary("Type", "Font", "Subtype", "CIDFontType2", "BaseFont", fontName,
                "CIDSystemInfo", Cos.dictionary("Registry", new COSString("Adobe"), "Ordering",
                        new COSString("Identity"), "Supplement", 0),
                "FontDescriptor", descriptor(fontName,
                        Cos.stream(document, Cos.deflate(program.toByteArray()), "Length1", program.size())),
                "W", Cos.array(1, Cos.array(codes.keySet().stream().map(Code::width).toArray())),
                "CIDToGIDMap", Cos.stream(document, Cos.deflate(glyphOfCode.array())));
        return Cos.dictionary("Type", "Font", "Subtype", "Type0", "BaseFont", fontName, "Encoding", "Identity-H",
                "DescendantFonts", Cos.array(descendant), "ToUnicode", Cos.stream(document, characters()));
    }

    private COSDictionary descriptor(String fontName, COSStream program) throws IOException {
        HeaderTable head = face.font().getHeader();
        int units = head.getUnitsPerEm();
        int ascent = face.font().getHorizontalHeader().getAscender() * EM / units;
        return Cos.dictionary("Type", "FontDescriptor", "FontName", fontName, "Flags", SYMBOLIC, "FontBBox",
                Cos.array(IntStream.of(head.getXMin(), head.getYMin(), head.getXMax(), head.getYMax())
                        .mapToObj(edge -> edge * EM / units).toArray()),
                "ItalicAngle", 0, "Ascent", ascent, "CapHeight", ascent, "StemV", STEM_WIDTH,
                "Descent", face.font().getHorizontalHeader().getDescender() * EM / units, "FontFile2", program);
    }

    /** Six capitals that tell this subset from others, for when documents are merged. */
    private static String tag(Set<Integer> glyphs) {
        return new Random(new TreeSet<>(glyphs).toString().hashCode()).ints(6, 'A', 'Z' + 1)
                .mapToObj(Character::toString).collect(Collectors.joining());
    }

    private StringBuilder characters() {
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <FFFF> endcodespacerange
                """);
        List<Code> all = List.copyOf(codes.keySet());
        for (int start = 0; start < all.size(); start += MOST_IN_A_BLOCK) {
            List<Code> block = all.subList(start, Math.min(all.size(), start + MOST_IN_A_BLOCK));
            map.append(block.size()).append(" beginbfchar\n");
            block.forEach(code -> map.append('<').append(codes.get(code)).append("> <")
                    .append(HEX.formatHex(Character.toString(code.codePoint()).getBytes(StandardCharsets.UTF_16BE)))
                    .append(">\n"));
            map.append("endbfchar\n");
        }
        return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n");
    }
}
