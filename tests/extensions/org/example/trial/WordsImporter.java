package org.example.trial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;

import org.respite.io.ImportJob;
import org.respite.io.Importer;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;

/** Takes each word of a file for an exam, and fails carelessly on a file that is not there. */
public final class WordsImporter implements Importer {
    @Override
    public List<String> extensions() {
        return List.of("words");
    }

    @Override
    public Problem read(ImportJob job) {
        Problem problem = ProblemFactory.eINSTANCE.createProblem();
        try {
            for (String word : Files.readString(job.source()).strip().split("\\s+")) {
                Exam exam = ProblemFactory.eINSTANCE.createExam();
                exam.setCode(word);
                problem.getExams().add(exam);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        job.warn("Words have no students.");
        return problem;
    }
}
