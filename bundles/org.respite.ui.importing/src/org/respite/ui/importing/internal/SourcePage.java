package org.respite.ui.importing.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.io.ImportOptions;
import org.respite.io.ImportReport.Note;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.io.SheetChoice;
import org.respite.io.SheetId;
import org.respite.io.SheetReading;
import org.respite.io.TableKind;
import org.respite.ui.Banner;
import org.respite.ui.Latest;
import org.respite.ui.Toolkit;

/** Takes files and folders, shows how each sheet would be read, and lets the user correct that. */
final class SourcePage extends ImportPage implements OptionsBar.Listener {

    /**
     * What a wizard wants of this page.
     *
     * @param kinds the tables that it can take
     */
    record Purpose(String title, String description, String help, List<TableKind> kinds,
            Inspection.Inspector inspector) {
    }

    /** @param first the sheets before any remembered choices were applied */
    private record Look(ImportOptions choices, boolean recalled, List<SheetReading> first, Inspection inspection) {
    }

    private static final int WIDTH = 1040;
    private static final int NOTES_HEIGHT = 62;

    private final Purpose purpose;
    private final Memory memory;
    /** Each sheet as it was read before the user said anything of it, which is how it will be known next time. */
    private final Map<SheetId, SheetReading> first = new HashMap<>();
    private SourceField field;
    private OptionsBar optionsBar;
    private Label help;
    private Composite tables;
    private SheetList sheets;
    private ColumnGrid grid;
    private RivalRow rivals;
    private TickRow statuses;
    private NoteList notes;
    private Latest inspector;
    private IProgressMonitor reading = new NullProgressMonitor();

    private List<Path> paths = List.of();
    private ImportOptions choices = ImportOptions.defaults();
    private boolean touched;
    private Look look;

    SourcePage(Purpose purpose, Memory memory) {
        super(purpose.title(), purpose.description());
        this.purpose = purpose;
        this.memory = memory;
        setPageComplete(false);
    }

    @Override
    void fill(Composite body) {
        field = new SourceField(body, toolkit, WIDTH, memory, this::sourcesChanged);
        banner = new Banner(body);
        optionsBar = new OptionsBar(body, toolkit, purpose.kinds(), this);
        help = toolkit.note(body, purpose.help());
        GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(help);
        tables = toolkit.grid(body, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tables);
        sheets = new SheetList(tables, toolkit, this::showSheet);
        Composite detail = toolkit.grid(tables, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(detail);
        grid = new ColumnGrid(detail, toolkit, this::chooseForShown);
        rivals = new RivalRow(detail, toolkit, this::chooseForShown);
        statuses = new TickRow(detail, toolkit, "Keep these statuses:",
                unticked -> change(options -> options.withSkippedStatuses(unticked)));
        notes = new NoteList(body, NOTES_HEIGHT, false);
        inspector = new Latest(body, "Looking at the tables");
        body.addDisposeListener(event -> reading.setCanceled(true));
        showNoSheets();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            field.setFocus();
        }
    }

    List<Path> paths() {
        return paths;
    }

    /** With every source but the first as a further file. */
    ImportOptions options() {
        ImportOptions options = look.inspection().options().withFiles(paths.subList(1, paths.size()));
        // The ticks are the user's word on every status, whether or not they changed any.
        List<TickRow.Tick> ticks = Choices.statuses(look.inspection().sheets());
        return ticks.isEmpty() ? options : options.withSkippedStatuses(
                ticks.stream().filter(tick -> !tick.ticked()).map(TickRow.Tick::name).toList());
    }

    boolean hasCalendar() {
        return look != null && look.inspection().hasCalendar();
    }

    void remember() {
        memory.remember(paths.get(0), look.inspection().sheets().stream().map(sheet -> first.get(sheet.id())).toList(),
                choices);
    }

    @Override
    public void chooseForSheets(Function<SheetReading, SheetChoice> choice) {
        choose(sheets.selection(), choice);
    }

    @Override
    public void change(UnaryOperator<ImportOptions> edit) {
        choices = edit.apply(choices);
        touched = true;
        inspect();
    }

    private void chooseForShown(SheetChoice choice) {
        choose(sheets.selection().subList(0, 1), sheet -> choice);
    }

    private void choose(List<SheetReading> chosen, Function<SheetReading, SheetChoice> choice) {
        change(before -> {
            ImportOptions options = Choices.pinned(before, look.inspection().sheets());
            for (SheetReading sheet : chosen) {
                options = options.withChoice(sheet.id(), choice.apply(sheet));
            }
            return options;
        });
    }

    /** What the user has said holds for as long as they only add files. */
    private void sourcesChanged() {
        List<Path> now = field.paths();
        touched &= now.containsAll(paths);
        paths = now;
        if (!touched) {
            choices = ImportOptions.defaults();
            first.clear();
        }
        inspect();
    }

    private void inspect() {
        setPageComplete(false);
        reading.setCanceled(true);
        if (paths.isEmpty()) {
            inspector.cancel();
            banner.hide();
            showNoSheets();
            return;
        }
        IProgressMonitor monitor = new NullProgressMonitor();
        reading = monitor;
        List<Path> sources = paths;
        ImportOptions asked = choices;
        boolean recall = !touched;
        banner.show(Banner.Tone.INFO, "Reading\u2026");
        inspector.compute(() -> look(sources, asked, recall, monitor), this::show);
    }

    private Look look(List<Path> sources, ImportOptions asked, boolean recall, IProgressMonitor monitor) {
        Inspection plain = attempt(sources, asked, monitor);
        Optional<ImportOptions> recalled = recall ? memory.recall(plain.sheets(), asked) : Optional.empty();
        if (recalled.isPresent()) {
            Inspection again = attempt(sources, recalled.get(), monitor);
            // Choices that no longer fit, such as an encoding, must not stand in the way.
            if (again.fault().isEmpty() || !plain.fault().isEmpty() && !again.sheets().isEmpty()) {
                return new Look(recalled.get(), true, plain.sheets(), again);
            }
        }
        return new Look(asked, false, plain.sheets(), plain);
    }

    private Inspection attempt(List<Path> sources, ImportOptions options, IProgressMonitor monitor) {
        try {
            return purpose.inspector().inspect(sources, options, monitor);
        } catch (InputException e) {
            return Inspection.failed(options, e.getMessage());
        }
    }

    private void show(Look found) {
        look = found;
        choices = found.choices();
        Inspection inspection = found.inspection();
        Stream.concat(found.first().stream(), inspection.sheets().stream())
                .forEach(sheet -> first.putIfAbsent(sheet.id(), sheet));
        sheets.show(inspection);
        if (inspection.sheets().isEmpty()) {
            showNoSheets();
            if (paths.stream().allMatch(path -> Files.exists(path) && ProblemFiles.isTabular(path))) {
                optionsBar.show(null, inspection, choices);
            }
        } else {
            showSheet();
        }
        showVerdict(inspection);
        setPageComplete(inspection.isReady());
    }

    private void showNoSheets() {
        optionsBar.hide();
        Toolkit.show(help, true);
        Toolkit.show(tables, false);
        notes.show(List.of());
    }

    private void showSheet() {
        SheetReading sheet = sheets.selection().get(0);
        Inspection inspection = look.inspection();
        Toolkit.show(help, false);
        Toolkit.show(tables, true);
        optionsBar.show(sheet, inspection, choices);
        grid.show(sheet);
        rivals.show(sheet);
        statuses.show(sheet.statuses().isEmpty() ? List.of() : Choices.statuses(inspection.sheets()));
        notes.show(inspection.notesFor(sheet));
    }

    private void showVerdict(Inspection inspection) {
        Optional<SheetReading> incomplete = inspection.incomplete();
        if (incomplete.isPresent() && !inspection.fault().isEmpty() && !incomplete.get().rows().isEmpty()) {
            banner.show(Banner.Tone.WARNING, (inspection.sheets().size() > 1 ? incomplete.get().name() + ": " : "")
                    + "Choose \"" + incomplete.get().missing().orElseThrow().label()
                    + "\" above the column that holds it.");
        } else if (!inspection.fault().isEmpty()) {
            showError(inspection.fault());
        } else if (inspection.sheets().isEmpty()) {
            banner.show(Banner.Tone.GOOD, inspection.summary());
        } else if (look.recalled()) {
            NoteList.summarise(banner, (inspection.summary() + " The columns are set as they were the last time you "
                    + "imported such a file.").strip(), inspection.notes(), new Banner.Choice("Start afresh",
                            () -> change(options -> ImportOptions.defaults())));
        } else {
            NoteList.summarise(banner, (inspection.summary() + (inspection.notes().stream().anyMatch(Note::warning) ? ""
                    : " Check what each column holds, then press Next.")).strip(), inspection.notes());
        }
    }
}
