package org.respite.io.internal.text;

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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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

    public static final int LONGEST_LINE = 16 << 20;

    /** UTF-32 comes first, since its little-endian mark begins with UTF-16's. */
    private static final List<Mark> MARKS = List.of(
            new Mark("fffe0000", Charset.forName("UTF-32LE")), new Mark("0000feff", Charset.forName("UTF-32BE")),
            new Mark("efbbbf", StandardCharsets.UTF_8), new Mark("fffe", StandardCharsets.UTF_16LE),
            new Mark("feff", StandardCharsets.UTF_16BE));
    private static final Set<String> NO_TABLES = Set.of("fll", "fis", "fld", "crs", "stu", "exam", "sol");
    private static final int SAMPLE_BYTES = 4096;
    private static final int MOST_JUDGED = 8000;
    /** No code page uses a delimiter as the second byte of a character, so cells can be parted undecoded. */
    private static final Pattern CELL = Pattern.compile("[^\\x00-\\x1F,;\"]+");
    private static final Pattern ACCENTED_WORD = Pattern.compile("\\w{0,20}[^\\x00-\\x7F][^\\s,;\"]{0,20}");
    /** An accented letter, a word of another script, or a mark from General Punctuation onwards. */
    private static final Pattern WRITTEN = Pattern.compile(
            "[\\xC0-\\u017F\\u0800-\\uFFFC]|[\\p{L}&&[^\\x00-\\x7F]]{3}");
    private static final Pattern ACCENT = Pattern.compile("(?<=\\p{L})[\\xC0-\\u017F]");
    private static final char END_OF_DOS_FILE = 0x1A;

    private final Path file;
    private final Charset charset;

    private TextFile(Path file, Charset charset) {
        this.file = file;
        this.charset = charset;
    }

    public static TextFile of(Path file, ImportOptions options, Notes notes) throws InputException {
        return of(file, options, notes, word -> false);
    }

    /**
     * A byte-order mark decides, then the option, then the bytes themselves.
     *
     * @param isKnown tells the words that such a file is expected to have, which speak for the page that spells them
     */
    public static TextFile of(Path file, ImportOptions options, Notes notes, Predicate<String> isKnown)
            throws InputException {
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
            Optional<TextFile> legacy = text.inCodePage(isKnown);
            if (legacy.isEmpty() || !legacy.get().decodes()) {
                throw new InputException(file, text.firstUndecodedLine(),
                        "The text is neither UTF-8 nor in a code page that Respite can tell, or is a mixture.",
                        "Save the file again as UTF-8, or choose its encoding (--encoding).");
            }
            notes.warn(FileNames.name(file) + " is not UTF-8, so it was read as " + legacy.get().charset + ". If "
                    + legacy.get().firstAccentedWord(text.firstUndecodedLine())
                    + " looks wrong, choose its encoding (--encoding).");
            return legacy.get();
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
                                NO_TABLES.contains(FileNames.extension(file))
                                        ? "Check that it is the right file, and export it again as text."
                                        : "Save it again as CSV or as an .xlsx workbook.");
                    }
                }
            }
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Empty when no code page fits, or when some lines are UTF-8, which would give their codes a second spelling. */
    private Optional<TextFile> inCodePage(Predicate<String> isKnown) throws IOException {
        Set<String> cells = new LinkedHashSet<>();
        int length = 0;
        int lines = 0;
        int unicodeLines = 0;
        try (BufferedReader bytes = new TextFile(file, StandardCharsets.ISO_8859_1).open()) {
            for (String line = bytes.readLine(); line != null; line = bytes.readLine()) {
                if (isAscii(line)) {
                    continue;
                }
                lines++;
                unicodeLines += isWrittenInUtf8(line) ? 1 : 0;
                for (Matcher cell = CELL.matcher(line); length < MOST_JUDGED && cell.find();) {
                    length += !isAscii(cell.group()) && cells.add(cell.group()) ? cell.group().length() : 0;
                }
            }
        }
        Optional<Charset> likeliest = CodePages.likeliest(
                (" " + String.join(" ", cells) + " ").getBytes(StandardCharsets.ISO_8859_1), isKnown);
        // Other scripts pass for UTF-8 by chance now and then; accents among plain letters next to never do.
        boolean mixed = unicodeLines > (likeliest.filter(page -> page.name().matches("windows-125[0247]"))
                .isPresent() ? 0 : lines / 4);
        return mixed ? Optional.empty() : likeliest.map(page -> new TextFile(file, page));
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    /** Whether bytes, one to a character, are UTF-8 for something that people write, but for a stray few. */
    private static boolean isWrittenInUtf8(String bytes) {
        String text = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        long strays = text.chars().filter(c -> c == '\uFFFD').count();
        return strays == 0 ? WRITTEN.matcher(text).find() : ACCENT.matcher(text).results().count() > 2 * strays;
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
