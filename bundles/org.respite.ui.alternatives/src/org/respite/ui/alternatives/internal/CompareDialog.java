package org.respite.ui.alternatives.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.respite.io.InputException;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Latest;
import org.respite.ui.Siblings;
import org.respite.ui.Toolkit;

/** Chooses two timetables, and shows what changes from the first to the second. */
final class CompareDialog extends ComparisonDialog {
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Combo> choosers = new ArrayList<>();
    private ComparisonPanel panel;
    private Latest comparer;

    private CompareDialog(Shell parent) {
        super(parent, "Compare Timetables");
    }

    /**
     * @param context files whose folders hold more timetables to offer
     * @param wanted those to begin with; the newest others make up the pair
     */
    static void open(IWorkbenchPage page, List<Path> context, List<Candidate> wanted) {
        CompareDialog dialog = new CompareDialog(page.getWorkbenchWindow().getShell());
        List<OpenTimetable> editors = Stream.of(page.getEditorReferences())
                .flatMap(editor -> OpenTimetable.of(editor.getPart(false)).stream())
                .filter(open -> open.timetable().isPresent()).toList();
        wanted.forEach(dialog::offer);
        editors.stream().filter(open -> open.editor().isDirty())
                .forEach(open -> dialog.offer(Candidate.unsaved(open.file(), open.timetable().get())));
        context.stream().flatMap(file -> Siblings.of(file, "timetable").stream()).map(Candidate::saved)
                .forEach(dialog::offer);
        for (OpenTimetable open : editors) {
            dialog.offer(Candidate.saved(open.file()));
            Timetable result = open.timetable().get();
            for (int index = 0; index < result.getAlternatives().size(); index++) {
                dialog.offer(Candidate.alternative(open.file(), result, index));
            }
        }
        dialog.open();
    }

    @Override
    void fill(Composite area, Toolkit toolkit) {
        Composite row = toolkit.grid(area, 6);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        for (String label : List.of("From", "to")) {
            toolkit.createLabel(row, label);
            Combo chooser = new Combo(row, SWT.READ_ONLY);
            GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(chooser);
            candidates.forEach(candidate -> chooser.add(candidate.label()));
            chooser.select(choosers.size());
            chooser.addListener(SWT.Selection, event -> compare());
            choosers.add(chooser);
            Toolkit.button(row, "Browse\u2026", null, () -> browse(chooser));
        }
        panel = new ComparisonPanel(area, toolkit);
        comparer = new Latest(area, "Comparing timetables");
        compare();
    }

    /** @return its place in the lists */
    private int offer(Candidate candidate) {
        for (int index = 0; index < candidates.size(); index++) {
            Candidate known = candidates.get(index);
            if (known.label().equals(candidate.label()) && known.file().equals(candidate.file())) {
                return index;
            }
        }
        candidates.add(candidate);
        choosers.forEach(chooser -> chooser.add(candidate.label()));
        return candidates.size() - 1;
    }

    private void browse(Combo chooser) {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setFilterNames(new String[] {"Timetables"});
        dialog.setFilterExtensions(new String[] {"*.timetable;*.csv;*.xlsx;*.xls;*.ods;*.sol"});
        String chosen = dialog.open();
        if (chosen != null) {
            chooser.select(offer(Candidate.saved(Path.of(chosen))));
            compare();
        }
    }

    private void compare() {
        if (choosers.stream().anyMatch(chooser -> chooser.getSelectionIndex() < 0)) {
            panel.showMessage("Choose two timetables of the same problem.");
            return;
        }
        panel.showMessage("Comparing\u2026");
        Compared.Side first = side("The first", choosers.get(0));
        Compared.Side second = side("The second", choosers.get(1));
        comparer.<Runnable>compute(() -> {
            try {
                Compared compared = Compared.of(first, second);
                return () -> panel.show(compared);
            } catch (InputException e) {
                return () -> panel.showFault(e.getMessage());
            }
        }, Runnable::run);
    }

    private Compared.Side side(String name, Combo chooser) {
        Candidate candidate = candidates.get(chooser.getSelectionIndex());
        return new Compared.Side(name, candidate.file(), candidate.snapshot().get());
    }
}
