package org.respite.rcp.internal.help;

/**
 * A place in the manual, written as the links in docs/ are: {@code editing.md#the-calendar}.
 *
 * @param anchor empty for the top of the page
 */
record Address(String page, String anchor) {
    static final Address FRONT = new Address("index.md", "");

    /** Where a link on this page leads. */
    Address resolve(String link) {
        String[] parts = link.split("#", 2);
        return new Address(parts[0].isEmpty() ? page : parts[0], parts.length > 1 ? parts[1] : "");
    }

    static boolean isOnTheWeb(String link) {
        return link.startsWith("https://") || link.startsWith("http://");
    }

    /** Such a link leads to a file of the checkout, which an installation lacks. */
    static boolean isInTheSources(String link) {
        return link.startsWith("../");
    }
}
