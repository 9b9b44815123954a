package org.respite.io;

import java.nio.file.Path;

/**
 * A file of delimited text, or one sheet of a workbook.
 *
 * @param tab empty for a file of text
 */
public record SheetId(Path file, String tab) {

    public SheetId {
        file = file.toAbsolutePath().normalize();
    }
}
