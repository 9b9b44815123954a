package org.respite.cli.internal;

import java.io.PrintWriter;
import java.util.List;

import org.respite.core.Words;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;

/** Results go to standard output; progress and warnings go to standard error. */
record Terminal(PrintWriter out, PrintWriter err) {

    void print(String line) {
        out.println(line);
    }

    void print(JsonElement json) {
        out.println(new GsonBuilder().disableHtmlEscaping().create().toJson(json));
    }

    /** Prints a heading and its items after a blank line, unless there are none. */
    void list(String heading, List<String> items) {
        list(heading, items, items.size());
    }

    void list(String heading, List<String> items, int most) {
        if (items.isEmpty()) {
            return;
        }
        out.println();
        out.println(heading);
        items.stream().limit(most).forEach(item -> out.println("  " + item));
        if (items.size() > most) {
            out.println("  and " + Words.number(items.size() - most) + " more");
        }
    }

    void note(String line) {
        err.println(line);
        err.flush();
    }

    void warn(String warning) {
        note("Warning: " + warning);
    }

    void flush() {
        out.flush();
        err.flush();
    }
}
