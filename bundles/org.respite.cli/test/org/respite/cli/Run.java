package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** One finished command. */
record Run(int exitCode, String out, String err) {

    /** A text is split at its spaces into several arguments; anything else, such as a path, is one. */
    static Run respite(Object... parts) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Cli.run(new PrintWriter(out), new PrintWriter(err), Arrays.stream(parts)
                .flatMap(part -> (part instanceof String text ? List.of(text.split(" ")) : List.of(part.toString()))
                        .stream())
                .toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }

    Run exits(int expected) {
        assertEquals(expected, exitCode, err + out);
        return this;
    }

    Run succeeds() {
        return exits(Cli.SUCCESS);
    }

    Run prints(String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(out.contains(part), part + " is not in: " + out));
        return this;
    }

    Run complains(String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(err.contains(part), part + " is not in: " + err));
        return this;
    }

    /** Bad input gets one line, and no result. */
    void isRefused(String... parts) {
        exits(Cli.BAD_INPUT).complains(parts);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertTrue(!err.contains("Exception"), err);
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    long figure(String key) {
        return json().get(key).getAsLong();
    }

    List<JsonElement> list(String key) {
        return json().getAsJsonArray(key).asList();
    }
}
