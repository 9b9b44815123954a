package org.respite.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Session;
import org.respite.io.InputException;
import org.respite.publish.Editions;
import org.respite.publish.Imprint;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say what a publication carries besides the timetable. Each overrides what was recorded. */
final class EditionOptions {

    @Option(names = "--institution", paramLabel = "NAME", description = "Who issues the timetable; '' for no name.")
    @Nullable String institution;

    @Option(names = "--logo", paramLabel = "FILE", description = "A PNG, JPEG or GIF; '' for none.")
    @Nullable Path logo;

    @Option(names = "--notes", paramLabel = "TEXT",
            description = "A paragraph for the reader; repeat it for more, or give '' for none.")
    List<String> notes = new ArrayList<>();

    @Option(names = "--language", paramLabel = "CODE", converter = Language.class,
            description = "The language of the titles and notes, for screen readers, such as fr or pt-BR.")
    @Nullable String language;

    @Option(names = "--edition", paramLabel = "N", converter = Values.Positive.class,
            description = "The edition's number (default: the last, or one more if the timetable has changed).")
    int number;

    @NonNullByDefault({})
    static final class Language implements ITypeConverter<String> {

        @Override
        public String convert(String code) {
            try {
                return Imprint.NONE.withLanguage(code).language();
            } catch (IllegalArgumentException refused) {
                throw new TypeConversionException(refused.getMessage());
            }
        }
    }

    boolean anyGiven() {
        return institution != null || logo != null || !notes.isEmpty() || language != null || number > 0;
    }

    Editions beside(Path timetable, Session session) throws InputException {
        Editions editions = Editions.beside(timetable, session);
        Imprint imprint = editions.imprint();
        String name = institution;
        if (name != null) {
            imprint = imprint.withInstitution(name);
        }
        Path picture = logo;
        if (picture != null) {
            imprint = imprint.withLogo(picture.toString().isEmpty() ? null : picture);
        }
        imprint = imprint.withLanguage(Objects.requireNonNullElse(language, imprint.language()));
        editions.setImprint(notes.isEmpty() ? imprint : imprint.withNotes(String.join("\n", notes)));
        editions.setNumber(number);
        return editions;
    }

    static void report(Editions editions, Terminal terminal) {
        editions.latest().ifPresent(label -> terminal.print(label + "." + (Files.exists(editions.file())
                ? " Keep " + editions.file().getFileName() + " with the timetables: it numbers the editions and keeps"
                        + " calendar UIDs the same." : "")));
    }
}
