package org.respite.model;

/** The weight of a wish in plain words. One point is about one student with exams on consecutive days. */
public enum Strength {
    IF_CONVENIENT("if convenient", 20), PREFERABLY("preferably", 200), STRONGLY("strongly", 2000);

    private final String words;
    private final int points;

    Strength(String words, int points) {
        this.words = words;
        this.points = points;
    }

    public String words() {
        return words;
    }

    public int points() {
        return points;
    }
}
