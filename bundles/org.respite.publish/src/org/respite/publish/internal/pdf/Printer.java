package org.respite.publish.internal.pdf;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;

import org.apache.pdfbox.pdmodel.PDDocument;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Makes PDFs. It keeps the fonts that it has read and the text that it has shaped, so use one for a whole batch. It
 * serves one thread.
 */
public final class Printer implements Closeable {

    private static final int MISSING_SHOWN = 8;

    /** Fills a document. */
    @FunctionalInterface
    public interface Composer {
        void compose(Document document) throws IOException;
    }

    private final Fonts fonts;
    private final Typesetter typesetter;

    public Printer() {
        this(null);
    }

    /** @param fallbackFonts the files to take missing characters from; null for the computer's fonts */
    Printer(@Nullable List<File> fallbackFonts) {
        fonts = new Fonts(new SystemFonts(fallbackFonts));
        typesetter = new Typesetter(fonts);
    }

    public void print(String title, Composer composer, OutputStream out) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            Document document = new Document(pdf, fonts, typesetter);
            composer.compose(document);
            document.save(title, out);
        }
    }

    /** What the user should know about all that has been printed. */
    public Optional<String> warning() {
        SortedSet<Integer> missing = fonts.missing();
        String sample = missing.stream().limit(MISSING_SHOWN).map(Character::toString).collect(Collectors.joining(" "));
        return missing.isEmpty() ? Optional.empty() : Optional.of("No font on this computer has " + sample
                + (missing.size() > MISSING_SHOWN ? " …" : "") + ", so the PDF shows a replacement mark there. Install"
                + " a font for that script, such as Noto Sans, and export again.");
    }

    @Override
    public void close() throws IOException {
        fonts.close();
    }
}
