package org.respite.publish.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes one HTML page that needs no other file. It is complete without scripts; with them it can be searched. */
public final class PageWriter {

    private final Publication publication;
    private final boolean titles;
    private final boolean departments;
    private final boolean rooms;
    private final StringBuilder html = new StringBuilder();

    public PageWriter(Publication publication) {
        this.publication = publication;
        this.titles = publication.hasTitles();
        this.departments = publication.hasDepartments();
        this.rooms = publication.hasRooms();
    }

    public void write(OutputStream out) throws IOException {
        html.append("""
                <!DOCTYPE html>
                <html lang="en-GB">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                """);
        html.append("<title>").append(escape(publication.title())).append("</title>\n");
        html.append("<style>\n").append(resource("page.css")).append("</style>\n</head>\n<body>\n");
        header();
        html.append("<main>\n");
        for (Map.Entry<String, List<Sitting>> day : publication.byDay().entrySet()) {
            day(day.getKey(), day.getValue());
        }
        html.append("</main>\n<script>\n").append(resource("page.js")).append("</script>\n</body>\n</html>\n");
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void header() {
        Edition edition = publication.edition();
        html.append("<header>\n");
        edition.logo().ifPresent(logo -> html.append("<img alt=\"").append(escape(edition.logoText()))
                .append("\" src=\"data:image/png;base64,").append(Base64.getEncoder().encodeToString(logo.png()))
                .append("\">\n"));
        paragraph("institution", edition.institution());
        html.append("<h1>").append(isolated(publication.title())).append("</h1>\n");
        paragraph("subtitle", publication.subtitle());
        paragraph("edition", edition.label());
        paragraph("notice", publication.notice());
        edition.notes().lines().forEach(note -> paragraph("note", note));
        html.append("""
                </header>
                <div id="finder" role="search" hidden>
                <label for="search">Find exams</label>
                <input id="search" type="search" dir="auto" autocomplete="off"
                 placeholder="Codes, titles, rooms or days" title="Separate several with commas">
                <output id="count" for="search" aria-live="polite"></output>
                </div>
                """);
    }

    private void paragraph(String kind, String text) {
        if (!text.isBlank()) {
            html.append("<p class=\"").append(kind).append('"').append(language(kind, text)).append('>')
                    .append(isolated(text)).append("</p>\n");
        }
    }

    private void day(String day, List<Sitting> sittings) {
        html.append("<section>\n<h2>").append(escape(day)).append("</h2>\n<table>\n<thead><tr>");
        heading(true, "time", "Time");
        heading(true, "code", "Exam");
        heading(titles, "title", "Title");
        heading(departments, "department", "Department");
        heading(rooms, "rooms", "Room");
        html.append("</tr></thead>\n<tbody>\n");
        for (Sitting sitting : sittings) {
            html.append("<tr>");
            cell(true, "time", List.of(sitting.when().time()));
            cell(true, "code", sitting.codes());
            cell(titles, "title", List.of(sitting.title()));
            cell(departments, "department", List.of(sitting.department()));
            cell(rooms, "rooms", sitting.roomNames());
            html.append("</tr>\n");
        }
        html.append("</tbody>\n</table>\n</section>\n");
    }

    private void heading(boolean shown, String column, String text) {
        if (shown) {
            html.append("<th scope=\"col\" class=\"").append(column).append("\">").append(text).append("</th>");
        }
    }

    private void cell(boolean shown, String column, List<String> lines) {
        if (shown) {
            html.append("<td class=\"").append(column).append('"').append(language(column, String.join(" ", lines)))
                    .append('>').append(lines.stream().map(PageWriter::isolated).collect(Collectors.joining("<br> ")))
                    .append("</td>");
        }
    }

    private String language(String kind, String text) {
        boolean stated = List.of("institution", "note", "title").contains(kind);
        return Languages.of(text, stated ? publication.edition().language() : "")
                .map(tag -> " lang=\"" + tag + "\"").orElse("");
    }

    /** Lets right-to-left text take its own direction without disturbing its neighbours. */
    private static String isolated(String text) {
        return "<bdi>" + escape(text) + "</bdi>";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Resources.open(PageWriter.class, name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
