package org.respite.io;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.respite.io.internal.benchmark.ItcReader;
import org.respite.io.internal.benchmark.TorontoReader;
import org.respite.io.internal.importing.Contents;
import org.respite.io.internal.importing.TableImport;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.xmi.XmiReader;
import org.respite.io.services.Registry;
import org.respite.model.problem.Problem;

/** The formats that Respite itself reads. */
enum BuiltInImporter implements Importer {
    NATIVE("problem"),
    TORONTO("stu", "crs"),
    ITC_2007("exam"),
    /** It also takes a folder, and any file that no other importer claims. */
    TABLES("csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods");

    private final List<String> extensions;

    BuiltInImporter(String... extensions) {
        this.extensions = List.of(extensions);
    }

    static List<Importer> withExtensions() {
        return Registry.all(Importer.class, List.of(values()), importer -> {
            if (!String.join(" ", importer.extensions()).matches("[a-z0-9]+( [a-z0-9]+)*")) {
                throw new IllegalArgumentException("an importer needs extensions such as \"txt\"");
            }
        });
    }

    @Override
    public List<String> extensions() {
        return extensions;
    }

    @Override
    public Problem read(ImportJob job) throws InputException {
        ImportOptions options = job.options();
        return switch (this) {
            case NATIVE -> XmiReader.withinLimits(job.source()).read(Problem.class);
            case TORONTO -> TorontoReader.read(job.source(), options, job.notes, job.progress);
            case ITC_2007 -> ItcReader.read(job.source(), options, job.notes, job.progress);
            case TABLES -> {
                try (Source tables = Source.of(job.source(), options, job.notes, job.progress)) {
                    yield new TableImport(tables, new Contents(tables, options), options, job.notes, job.progress)
                            .read(job.whole);
                }
            }
        };
    }

    /** Registers them, since the constants of an enum cannot be declarative services. */
    @NonNullByDefault({})
    public static final class Activator implements BundleActivator {
        @Override
        public void start(BundleContext context) {
            Registry.register(context, Importer.class, List.of(values()));
        }

        @Override
        public void stop(BundleContext context) {
            // The framework withdraws the services.
        }
    }
}
