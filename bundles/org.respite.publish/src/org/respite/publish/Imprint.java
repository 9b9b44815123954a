package org.respite.publish;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;

/** What an institution adds to its publications. It is immutable. */
public final class Imprint {

    public static final Imprint NONE = new Imprint("", Optional.empty(), "");

    private final String institution;
    private final Optional<Path> logo;
    private final String notes;

    private Imprint(String institution, Optional<Path> logo, String notes) {
        this.institution = institution;
        this.logo = logo;
        this.notes = notes;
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

    public Imprint withInstitution(String name) {
        return new Imprint(name.strip(), logo, notes);
    }

    /** @param file null for none */
    public Imprint withLogo(@Nullable Path file) {
        return new Imprint(institution, file == null ? Optional.empty()
                : Optional.of(file.toAbsolutePath().normalize()), notes);
    }

    public Imprint withNotes(String text) {
        return new Imprint(institution, logo, text.strip().replaceAll("\\R", "\n"));
    }
}
