package org.respite.ui.rulebase.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.swt.widgets.Control;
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
            Path file = ruleBase.get();
            reader.compute(() -> newest(file), this::offer);
        };
        FolderWatch.watch(owner, Set.of("timetable"), read);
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

    static String name(Path timetable) {
        return timetable.getFileName().toString().replaceFirst("\\.timetable$", "");
    }
}
