package org.respite.io;

import java.util.List;

import org.respite.model.problem.Problem;

/** The service that reads a problem in one format. {@link ProblemFiles} chooses one by a file's extension. */
public interface Importer {

    /** Best first. An extension's comes before a built-in one. */
    static List<Importer> all() {
        return BuiltInImporter.withExtensions();
    }

    /** Its files' extensions, in lower case and without the dot. */
    List<String> extensions();

    /** It may leave out the slots, which the user's options then give. */
    Problem read(ImportJob job) throws InputException;
}
