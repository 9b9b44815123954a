package org.respite.ui.problem.internal;

/** What a newcomer does not see until the session holds some of it, or the More menu asks for it. */
enum Extra {
    DETAILS("Students' &Names and Programmes", "students"),
    ARRANGEMENTS("Extra &Time, Needs and Absences", "students"),
    STAFF("&Staff and Instructors", "staff"),
    SITES("Sites and Tra&vel", "rooms"),
    SEAT_PLANS("&Rows of Seats", "rooms"),
    WISHES("&Wishes, and Whom Rules Are For", "rules");

    private final String label;
    private final String page;

    Extra(String label, String page) {
        this.label = label;
        this.page = page;
    }

    String label() {
        return label;
    }

    /** The id of the page on which to start. */
    String page() {
        return page;
    }
}
