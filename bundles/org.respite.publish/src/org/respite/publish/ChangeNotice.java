package org.respite.publish;

import java.util.List;

/** What one student or invigilator must be told since an earlier publication. It is immutable. */
public final class ChangeNotice {

    private final boolean staff;
    private final String id;
    private final String name;
    private final List<String> changes;
    private final List<String> headlines;

    public ChangeNotice(boolean staff, String id, String name, List<String> changes, List<String> headlines) {
        this.staff = staff;
        this.id = id;
        this.name = name;
        this.changes = List.copyOf(changes);
        this.headlines = List.copyOf(headlines);
    }

    public boolean isStaff() {
        return staff;
    }

    public String id() {
        return id;
    }

    /** Empty when unknown. */
    public String name() {
        return name;
    }

    /** A sentence for each exam or duty, with the person's own room and end time. They are confidential. */
    public List<String> changes() {
        return changes;
    }

    /** The same changes without rooms and end times, so that they tell of no arrangement. */
    public List<String> headlines() {
        return headlines;
    }
}
