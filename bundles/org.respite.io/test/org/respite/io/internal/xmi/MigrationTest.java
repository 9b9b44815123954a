package org.respite.io.internal.xmi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.respite.io.FileFixture;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Problem;
import org.w3c.dom.Element;

@NonNullByDefault({})
class MigrationTest extends FileFixture {

    private static final String OLD =
            "<p:Problem xmlns:p=\"urn:respite:problem:0\"><exams label=\"Café\"/></p:Problem>";

    @Test
    void anOldFileIsBroughtUpToDateInMemoryOnly() throws Exception {
        Migration rename = new Migration(Format.PROBLEM, 0, root -> {
            Element exam = (Element) root.getFirstChild();
            exam.setAttribute("code", exam.getAttribute("label"));
            exam.removeAttribute("label");
        });
        Path file = write("old.problem", OLD);
        assertEquals("Café||0|", exams(new XmiReader(file, List.of(rename)).read(Problem.class)));
        assertEquals(OLD, Files.readString(file));
    }

    @Test
    void aVersionThatNoStepCoversIsRefused() {
        assertRefused(() -> NativeFiles.load(write("old.problem", OLD), Problem.class), 0, "format 0");
    }
}
