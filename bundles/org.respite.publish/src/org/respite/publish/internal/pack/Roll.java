package org.respite.publish.internal.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.respite.io.InputException;

import com.google.gson.Gson;
import com.google.gson.stream.JsonReader;

/**
 * What a pack knows that its timetable does not: how to reach each person, which is needed once they have left the
 * problem, and which of their events have been cancelled, which every later calendar repeats.
 *
 * @param key that of the session's editions
 */
record Roll(String key, int edition, List<Person> people) {

    static final String FILE = PackFolder.STAFF + "/.respite-people.json";

    /** A student and one of the staff may have the same id. */
    record Who(boolean staff, String id) {
        Who {
            Objects.requireNonNull(id);
        }
    }

    record Person(Who who, String name, String email, List<Cancellation> cancelled) {
        Person {
            Stream.of(who, name, email).forEach(Objects::requireNonNull);
            cancelled = List.copyOf(cancelled);
        }
    }

    /** @param start and end in ISO form */
    record Cancellation(String key, String what, String start, String end) {
        Cancellation {
            Stream.of(key, what).forEach(Objects::requireNonNull);
            Stream.of(start, end).forEach(LocalDateTime::parse);
        }
    }

    /** Refuses what a damaged file may hold, so that nothing fails later. */
    Roll {
        Objects.requireNonNull(key);
        people = List.copyOf(people);
    }

    static Roll read(Path file) throws InputException {
        try {
            return Objects.requireNonNull(new Gson().fromJson(Files.readString(file), Roll.class));
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (RuntimeException damaged) {
            throw new InputException(file, 0, "This record of a pack is damaged.", "Restore the pack from a copy.");
        }
    }

    /** Quick, since the key is written first and nothing after it is read. A damaged file has none. */
    static boolean hasKey(Path file, String key) {
        try (JsonReader json = new JsonReader(Files.newBufferedReader(file))) {
            json.beginObject();
            while (!json.nextName().equals("key")) {
                json.skipValue();
            }
            return json.nextString().equals(key);
        } catch (IOException | IllegalStateException damaged) {
            return false;
        }
    }

    void write(OutputStream out) throws IOException {
        out.write(new Gson().toJson(this).getBytes(StandardCharsets.UTF_8));
    }
}
