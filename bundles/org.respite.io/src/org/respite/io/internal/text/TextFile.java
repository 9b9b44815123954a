package org.respite.io.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.respite.io.ImportOptions;
import org.respite.io.InputException;

/** A file of text whose encoding has been worked out. All text is read through here. */
public final class TextFile {

    /** Takes a line and its number, counted from 1. */
    @FunctionalInterface
    public interface LineHandler {
        void accept(int number, String line) throws BadValue;
    }

    private record Mark(String hex, Charset charset) {
    }

    /** UTF-32 comes first, since its little-endian mark begins with UTF-16's. */
    private static final List<Mark> MARKS = List.of(
            new Mark("fffe0000", Charset.forName("UTF-32LE")), new Mark("0000feff", Charset.forName("UTF-32BE")),
            new Mark("efbbbf", StandardCharsets.UTF_8), new Mark("fffe", StandardCharsets.UTF_16LE),
            new Mark("feff", StandardCharsets.UTF_16BE));
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE_BYTES = 4096;
    private static final int LONGEST_LINE = 16 << 20;
    private static final int FOREIGN_RUN = 5;
    /** The bytes of the no-break space, the ellipsis and the dashes, which do come in runs. */
    private static final String PADDING = "\u00A0\u0085\u0096\u0097";
    private static final Pattern ACCENTED_WORD = Pattern.compile("\\w{0,20}[^\\x00-\\x7F][^\\s,;\"]{0,20}");
    private static final char END_OF_DOS_FILE = 0x1A;

    private final Path file;
    private final Charset charset;

    private TextFile(Path file, Charset charset) {
        this.file = file;
        this.charset = charset;
    }

    /** A byte-order mark decides, then the option, then the bytes themselves. */
    public static TextFile of(Path file, ImportOptions options, Notes notes) throws InputException {
        FileNames.checkReadable(file);
        try {
            byte[] sample = firstBytes(file, SAMPLE_BYTES);
            Optional<Charset> stated = marked(sample).or(options::encoding).or(() -> wide(sample));
            TextFile text = new TextFile(file, stated.orElse(StandardCharsets.UTF_8));
            if (text.decodes()) {
                return text;
            }
            if (stated.isPresent()) {
                throw new InputException(file, text.firstUndecodedLine(), "This is not " + text.charset + " text.",
                        "Save the file again as UTF-8, or choose its encoding (--encoding).");
            }
            TextFile legacy = new TextFile(file, WINDOWS);
            if (!legacy.decodes() || !legacy.looksWestern()) {
                throw new InputException(file, text.firstUndecodedLine(),
                        "The text is neither UTF-8 nor Windows-1252, or is a mixture of the two.",
                        "Save the file again as UTF-8, or choose its encoding (--encoding).");
            }
            notes.warn(FileNames.name(file) + " is not UTF-8, so it was read as Windows-1252. If "
                    + legacy.firstAccentedWord(text.firstUndecodedLine())
                    + " looks wrong, choose its encoding (--encoding).");
            return legacy;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    public static byte[] firstBytes(Path file, int count) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        }
    }

    public Path file() {
        return file;
    }

    /** The text after any byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        try {
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    public void forEachLine(LineHandler handler) throws InputException {
        int number = 0;
        try (BufferedReader reader = open()) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                handler.accept(++number, line.replace(END_OF_DOS_FILE, ' '));
            }
        } catch (BadValue e) {
            throw e.at(file, number);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    private static Optional<Charset> marked(byte[] sample) {
        String start = HexFormat.of().formatHex(sample, 0, Math.min(4, sample.length));
        return MARKS.stream().filter(mark -> start.startsWith(mark.hex())).map(Mark::charset).findFirst();
    }

    /** In UTF-16 without a mark, every digit, delimiter and line end has a zero byte, always on the same side. */
    private static Optional<Charset> wide(byte[] sample) {
        int[] zeros = new int[2];
        for (int at = 0; at < sample.length; at++) {
            zeros[at % 2] += sample[at] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= sample.length / 16 || Math.min(zeros[0], zeros[1]) > most / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** Whether every byte is valid in the encoding. What is not text in any encoding is refused here. */
    private boolean decodes() throws IOException, InputException {
        try (Reader reader = new InputStreamReader(Files.newInputStream(file), charset.newDecoder())) {
            char[] buffer = new char[1 << 16];
            int lineLength = 0;
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int at = 0; at < count; at++) {
                    lineLength = buffer[at] == '\n' || buffer[at] == '\r' ? 0 : lineLength + 1;
                    if (buffer[at] == 0 || lineLength > LONGEST_LINE) {
                        throw new InputException(file, 0, "This is not a text file, or it is damaged.",
                                "Save it again as CSV or as an .xlsx workbook.");
                    }
                }
            }
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /**
     * Nearly any bytes are valid Windows-1252. But other scripts read in it as long runs of accented letters, and
     * UTF-8 with a few stray bytes turns each of its accents into a telltale pair.
     */
    private boolean looksWestern() throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            int run = 0;
            int previous = 0;
            for (int b = in.read(); b >= 0; b = in.read()) {
                run = b < 0x80 || PADDING.indexOf(b) >= 0 ? 0 : run + 1;
                if (run >= FOREIGN_RUN || previous == 0xC3 && b >= 0x80 && b < 0xC0 && b != 0xA0) {
                    return false;
                }
                previous = b;
            }
            return true;
        }
    }

    private String firstAccentedWord(int line) throws IOException {
        try (BufferedReader reader = open()) {
            Matcher word = ACCENTED_WORD.matcher(reader.lines().skip(line - 1L).findFirst().orElse(""));
            return (word.find() ? Words.quote(word.group()) : "the text") + " on line " + line;
        }
    }

    private int firstUndecodedLine() throws IOException {
        try (BufferedReader reader = open()) {
            int line = 1;
            for (int c = reader.read(); c >= 0 && c != '\uFFFD'; c = reader.read()) {
                line += c == '\n' ? 1 : 0;
            }
            return line;
        }
    }
}
