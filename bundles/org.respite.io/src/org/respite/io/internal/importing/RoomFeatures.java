package org.respite.io.internal.importing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Problem;

/** The features that a problem's rooms have. With no rooms they are assigned elsewhere, and so are needs. */
final class RoomFeatures {

    private final boolean hasRooms;
    private final Map<String, String> byFolded = new TreeMap<>();

    RoomFeatures(Problem problem) {
        hasRooms = !problem.getRooms().isEmpty();
        problem.getRooms().forEach(room -> room.getFeatures()
                .forEach(feature -> byFolded.putIfAbsent(Words.fold(feature), feature)));
    }

    void check(List<String> needs) throws BadValue {
        for (String need : needs) {
            if (hasRooms && !byFolded.containsKey(Words.fold(need))) {
                throw new BadValue("No room has the feature " + Words.quote(need) + ".", "Add it to the \"features\" "
                        + "of a room" + (byFolded.isEmpty() ? "." : ", or use " + Words.list(byFolded.values()) + "."));
            }
        }
    }
}
