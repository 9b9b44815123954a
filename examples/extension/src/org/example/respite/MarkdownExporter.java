package org.example.respite;

import java.nio.charset.StandardCharsets;
import java.util.List;

import org.eclipse.core.runtime.IProgressMonitor;
import org.respite.core.Assessment;
import org.respite.core.Session;
import org.respite.io.AtomicFiles;
import org.respite.io.InputException;
import org.respite.publish.ExportOperation;
import org.respite.publish.Exporter;

/** Lists the exams under the slots that they are in. */
public final class MarkdownExporter implements Exporter {
    @Override
    public String extension() {
        return "md";
    }

    @Override
    public String title() {
        return "Markdown";
    }

    @Override
    public String purpose() {
        return "For a wiki: the exams of each slot";
    }

    @Override
    public List<String> write(ExportOperation export, Assessment assessment, IProgressMonitor monitor)
            throws InputException {
        Session session = export.session();
        StringBuilder text = new StringBuilder("# " + escaped(session.name()) + "\n");
        for (int slot = 0; slot < session.slots().size(); slot++) {
            text.append("\n## ").append(session.slots().get(slot).label()).append("\n\n");
            for (int exam = 0; exam < session.exams().size(); exam++) {
                if (export.schedule().slot(exam) == slot) {
                    text.append("- ").append(escaped(session.exams().get(exam).code())).append('\n');
                }
            }
        }
        AtomicFiles.write(export.file(), out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
        return List.of();
    }

    private static String escaped(String text) {
        return text.replaceAll("\\p{Punct}", "\\\\$0");
    }
}
