package org.respite.publish;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.respite.core.Assessment;
import org.respite.io.InputException;

/** The forms in which Respite itself can publish a timetable. {@link Exporter#all} has those of extensions too. */
public enum ExportFormat implements Exporter {

    WORKBOOK("xlsx", "Excel workbook", "Sheets by day, exam, room and department"),
    PDF("pdf", "PDF", "To print: each day's exams, and an index by code"),
    WEB_PAGE("html", "Web page", "One file for your site, which students can search"),
    CALENDAR("ics", "Calendar", "For Outlook, Google Calendar or a phone"),
    TABLE("csv", "CSV table", "A row for each exam, for a student records system"),
    /** The solution file of the Toronto or ITC 2007 benchmark. */
    SOLUTION("sol", "Benchmark solution", "For researchers: Toronto or ITC 2007");

    private final String extension;
    private final String title;
    private final String purpose;

    ExportFormat(String extension, String title, String purpose) {
        this.extension = extension;
        this.title = title;
        this.purpose = purpose;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String purpose() {
        return purpose;
    }

    @Override
    public String extension() {
        return extension;
    }

    @Override
    public boolean suitsOneStudent() {
        return this != SOLUTION;
    }

    /** Whether the format is for people, and so shows an edition and an imprint. The others are for programs. */
    @Override
    public boolean hasEditions() {
        return this != TABLE && this != SOLUTION;
    }

    @Override
    public List<String> write(ExportOperation export, Assessment assessment, IProgressMonitor monitor)
            throws InputException {
        return new BuiltInExport(export, assessment, monitor).writeAs(this);
    }

    /** The format that a file's extension stands for, in any letter case. */
    public static Optional<ExportFormat> of(Path file) {
        return Arrays.stream(values()).filter(format -> Exporters.names(file, format)).findFirst();
    }
}
