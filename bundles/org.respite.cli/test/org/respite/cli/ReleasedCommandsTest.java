package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;

import com.google.gson.JsonParser;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The record stands for scripts that users have. It is never edited: a new release gets a new one. */
class ReleasedCommandsTest extends CommandTest {

    @Test
    void everyCommandOptionAndKeyOfRelease1IsKept() throws IOException {
        try (InputStream in = ReleasedCommandsTest.class.getResourceAsStream("release-1.txt")) {
            List<String> breaks = ReleasedCommands.breaks(
                    new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList(),
                    ReleasedCommands.facts(folder));
            assertTrue(breaks.isEmpty(), () -> "See docs/compatibility.md.\n" + String.join("\n", breaks));
        }
    }

    @Test
    void theGuardNoticesEachChangeToACommand() {
        OptionSpec flag = OptionSpec.builder("--a").build();
        List<String> released = command("go", flag);
        assertEquals(List.of("lost: go", "lost: go --a"), ReleasedCommands.breaks(released, command("run", flag)));
        assertEquals(List.of("lost: go --a"), ReleasedCommands.breaks(released, command("go")));
        assertEquals(List.of("lost: go --a"),
                ReleasedCommands.breaks(released, command("go", flag.toBuilder().arity("1").build())));
        assertEquals(List.of("new: go demands --b"), ReleasedCommands.breaks(released,
                command("go", flag, OptionSpec.builder("--b").required(true).build())));
        assertEquals(List.of(),
                ReleasedCommands.breaks(released, command("go", flag, OptionSpec.builder("--b").build())));
    }

    @Test
    void theGuardNoticesAKeyThatIsLostOrChangesItsType() {
        assertEquals(List.of("lost: $.a number", "lost: $.b[].c boolean"),
                ReleasedCommands.breaks(keys("{a:1,b:[{c:true}],d:1}"), keys("{a:'1',b:[{}],d:2,e:3}")));
    }

    private static List<String> command(String name, OptionSpec... options) {
        CommandSpec command = CommandSpec.create().name(name);
        List.of(options).forEach(command::addOption);
        List<String> facts = new ArrayList<>();
        ReleasedCommands.describe(command, facts);
        return facts;
    }

    private static List<String> keys(String json) {
        List<String> facts = new ArrayList<>();
        ReleasedCommands.keys("$", JsonParser.parseString(json), facts);
        return facts;
    }
}
