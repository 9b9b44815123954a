package org.respite.ui.rulebase.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.respite.ui.Latest;
import org.respite.ui.Siblings;
import org.respite.ui.rulebase.internal.design.Visits;

/** Supplies the overlay: the newest result in the rule base's folder, or a trial if that came after it. */
final class LatestRun {
    private final Supplier<Path> ruleBase;
    private Optional<Visits> latest = Optional.empty();
    private Consumer<Optional<Visits>> listener = visits -> { };

    LatestRun(Supplier<Path> ruleBase) {
        this.ruleBase = ruleBase;
    }

    /** Shows it on the map now and after each later run. */
    void watch(MapPanel map) {
        Control owner = map.control();
        listener = visits -> map.show("Where the search went: " + visits.map(Visits::source)
                .orElse("nothing to show yet"), visits.map(Visits::describe).orElse(""),
                visits.map(Visits::discs).orElse(List.of()));
        Latest reader = new Latest(owner, "Reading the latest run");
        Runnable read = () -> {
            if (!owner.isDisposed()) {
                Path file = ruleBase.get();
                reader.compute(() -> newest(file), this::offer);
            }
        };
        Display display = owner.getDisplay();
        IResourceChangeListener results = event -> {
            if (hasResult(event.getDelta())) {
                display.asyncExec(read);
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(results, IResourceChangeEvent.POST_CHANGE);
        owner.addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(results));
        listener.accept(latest);
        if (latest.isEmpty()) {
            read.run();
        }
    }

    void offer(Optional<Visits> visits) {
        latest = visits;
        listener.accept(visits);
    }

    private static Optional<Visits> newest(Path file) {
        return Siblings.runs(file).flatMap(run -> Visits.of(name(run.file()), run.record()).stream()).findFirst();
    }

    private static String name(Path timetable) {
        return timetable.getFileName().toString().replaceFirst("\\.timetable$", "");
    }

    private static boolean hasResult(IResourceDelta delta) {
        return "timetable".equals(delta.getFullPath().getFileExtension()) && delta.getFlags() != IResourceDelta.MARKERS
                || Stream.of(delta.getAffectedChildren()).anyMatch(LatestRun::hasResult);
    }
}
