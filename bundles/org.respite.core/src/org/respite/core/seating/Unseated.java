package org.respite.core.seating;

/** A student who needs a seat for an exam, and has none. */
public record Unseated(Seat seat, Reason reason) {

    public enum Reason {
        NO_ROOMS("the exam has no room", "Give it rooms, or move it to a slot that has some free."),
        FULL("its rooms are full", "Give the exam another room."),
        NEEDS("none of its rooms meets their needs", "Give the exam a room that does."),
        ALONE("they sit alone, and no room is left for that", "Give the exam another small room."),
        ROOM_BUSY("its rooms close, or are needed again, before they end", "Give the exam a room that stays free."),
        TRAVEL("they could not get between sites in time", "Move an exam, or give it a room on the other site."),
        NOT_YET("the seats are out of date", "Seat the students again.");

        private final String text;
        private final String fix;

        Reason(String text, String fix) {
            this.text = text;
            this.fix = fix;
        }

        public String text() {
            return text;
        }

        public String fix() {
            return fix;
        }
    }
}
