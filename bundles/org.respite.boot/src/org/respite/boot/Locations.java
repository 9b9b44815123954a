package org.respite.boot;

import java.nio.file.Path;

/** Equinox names folders by file URLs that are not encoded, and that parts of the platform decode all the same. */
final class Locations {
    /** In a URL these begin a fragment, a query, an escape and an entry of a jar, or part a list of URLs. */
    private static final String MISREAD = "#?%!;";

    private Locations() {
    }

    /** Whether the path comes back whole from such a URL. */
    static boolean isPlain(Path path) {
        String text = path.toString();
        return text.chars().noneMatch(letter -> MISREAD.indexOf(letter) >= 0 || letter < ' ')
                && text.equals(text.strip());
    }

    /** The path part of a folder's URL. */
    static String path(Path folder) {
        String path = folder.toUri().getSchemeSpecificPart().replaceFirst("^//(?=/)", "");
        return path.endsWith("/") ? path : path + "/";
    }

    static String url(Path folder) {
        return "file:" + path(folder);
    }
}
