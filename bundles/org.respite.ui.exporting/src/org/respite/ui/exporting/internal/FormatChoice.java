package org.respite.ui.exporting.internal;

import java.util.List;

import org.respite.publish.ExportFormat;

/** A format as the wizard offers it. */
record FormatChoice(ExportFormat format, String label, String purpose) {

    static final List<FormatChoice> ALL = List.of(
            new FormatChoice(ExportFormat.PDF, "&PDF", "To print: each day's exams, and an index by code"),
            new FormatChoice(ExportFormat.WEB_PAGE, "&Web page", "One file for your site, which students can search"),
            new FormatChoice(ExportFormat.WORKBOOK, "E&xcel workbook", "Sheets by day, exam, room and department"),
            new FormatChoice(ExportFormat.CALENDAR, "Ca&lendar", "For Outlook, Google Calendar or a phone"),
            new FormatChoice(ExportFormat.TABLE, "CS&V table", "A row for each exam, for a student records system"),
            new FormatChoice(ExportFormat.SOLUTION, "Benc&hmark solution", "For researchers: Toronto or ITC 2007"));
}
