package org.respite.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;

/** Something that the user gave cannot be used. The message says where, what is wrong and what to do. */
public class InputException extends Exception {

    private static final long serialVersionUID = 1L;

    private final transient @Nullable Path file;
    private final int line;
    private final String problem;
    private final String fix;

    /**
     * @param line counted from 1; 0 when the fault has no line
     * @param problem what is wrong, as a sentence
     * @param fix what to do about it, as a sentence; may be empty
     */
    public InputException(@Nullable Path file, int line, String problem, String fix) {
        super((place(file, line) + sentence(problem) + " " + sentence(fix)).strip());
        this.file = file;
        this.line = line;
        this.problem = problem;
        this.fix = fix;
    }

    /** The error for a file that the system would not let us read. */
    public static InputException unreadable(Path file, IOException cause) {
        InputException error = cause instanceof NoSuchFileException
                ? new InputException(file, 0, "There is no such file or folder.", "Check its name and location.")
                : new InputException(file, 0, "It cannot be read: " + reason(cause),
                        "Check that you may read it and that no other program has locked it.");
        error.initCause(cause);
        return error;
    }

    /** A message or note without the command-line options that it names in brackets, for showing on screen. */
    public static String withoutOptions(String message) {
        return message.replaceAll(" \\(--[^)]*\\)", "");
    }

    public @Nullable Path file() {
        return file;
    }

    public int line() {
        return line;
    }

    public String problem() {
        return problem;
    }

    public String fix() {
        return fix;
    }

    /** Why the system refused, as a clause. */
    public static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        return reason == null ? "the system refused" : reason;
    }

    private static String place(@Nullable Path file, int line) {
        if (file == null) {
            return line > 0 ? "Line " + line + ": " : "";
        }
        return file + (line > 0 ? ", line " + line : "") + ": ";
    }

    private static String sentence(String text) {
        return text.isEmpty() || ".?!".indexOf(text.charAt(text.length() - 1)) >= 0 ? text : text + ".";
    }
}
