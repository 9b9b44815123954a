package org.respite.publish;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

/** What an institution adds to its publications. It is immutable. */
public final class Imprint {

    public static final Imprint NONE = new Imprint("", Optional.empty(), "", "");

    private final String institution;
    private final Optional<Path> logo;
    private final String notes;
    private final String language;

    private Imprint(String institution, Optional<Path> logo, String notes, String language) {
        this.institution = institution;
        this.logo = logo;
        this.notes = notes;
        this.language = language;
    }

    public String institution() {
        return institution;
    }

    /** A PNG, JPEG or GIF. */
    public Optional<Path> logo() {
        return logo;
    }

    /** For the reader, a paragraph to a line. */
    public String notes() {
        return notes;
    }

    /** That of the exams' titles, the institution's name and the notes, such as "pt-BR"; empty if none is given. */
    public String language() {
        return language;
    }

    public Imprint withInstitution(String name) {
        return new Imprint(name.strip(), logo, notes, language);
    }

    /** @param file null for none */
    public Imprint withLogo(@Nullable Path file) {
        return new Imprint(institution, file == null ? Optional.empty()
                : Optional.of(file.toAbsolutePath().normalize()), notes, language);
    }

    public Imprint withNotes(String text) {
        return new Imprint(institution, logo, text.strip().replaceAll("\\R", "\n"), language);
    }

    /**
     * @param code an IETF language tag; empty for none
     * @throws IllegalArgumentException if it is not one, with a message for the user
     */
    public Imprint withLanguage(String code) {
        String tag = code.strip().replace('_', '-');
        if (!tag.matches("([A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*)?")) {
            throw new IllegalArgumentException("Give the language as a code, such as fr or pt-BR.");
        }
        return new Imprint(institution, logo, notes, tag.isEmpty() ? "" : Locale.forLanguageTag(tag).toLanguageTag());
    }
}
