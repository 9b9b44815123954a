package org.respite.ui.importing.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.respite.io.InputException;
import org.respite.ui.Errors;

/** A wizard that begins with files to read, ends with a review, and reads the files on the way. */
abstract class SourceWizard extends Wizard {

    @FunctionalInterface
    interface Work<T> {
        T run(IProgressMonitor monitor) throws InputException, CoreException;
    }

    static final String ENROLMENTS = "Enrolments";
    static final String ENROLMENTS_HELP = """
            A spreadsheet (.xlsx, .xls, .ods) or a text export (.csv, .tsv) will do as it comes from the student \
            records: a row for each enrolment, a row for each student, or cohorts with a head count. You will see its \
            columns here, and can say what each holds.

            Further files or sheets may hold exams, slots, rooms and rules. Toronto (.stu) and ITC 2007 (.exam) \
            benchmarks are read too.""";

    final SourcePage source;
    final ReviewPage review;

    SourceWizard(String title, SourcePage.Purpose purpose, ReviewPage review) {
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
        IDialogSettings settings = PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(SourceWizard.class))
                .getDialogSettings();
        source = new SourcePage(purpose, new Memory(settings, purpose.title()));
        this.review = review;
    }

    /** Does the reading that the next page needs. False keeps the user on the page that they are leaving. */
    abstract boolean prepare(ImportPage leaving, ImportPage entering);

    abstract boolean finish();

    final void open(Shell parent) {
        new WizardDialog(parent, this).open();
    }

    @Override
    public final void setContainer(IWizardContainer container) {
        if (container != getContainer() && container instanceof WizardDialog dialog) {
            dialog.addPageChangingListener(event -> {
                if (event.getCurrentPage() instanceof ImportPage leaving && leaving.getWizard() == this
                        && event.getTargetPage() instanceof ImportPage entering && entering == getNextPage(leaving)) {
                    event.doit = prepare(leaving, entering);
                }
            });
        }
        super.setContainer(container);
    }

    /** Nobody should import without having seen what was skipped. */
    @Override
    public final boolean canFinish() {
        return getContainer().getCurrentPage() == review && review.isPageComplete();
    }

    @Override
    public final boolean performFinish() {
        source.remember();
        return finish();
    }

    /** Works off the UI thread, with progress. Gives null when cancelled, or when the page now shows an error. */
    final <T> T run(ImportPage page, boolean cancellable, Work<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            getContainer().run(true, cancellable, monitor -> {
                try {
                    result.set(work.run(monitor));
                } catch (InputException | CoreException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return result.get();
        } catch (InvocationTargetException e) {
            page.showError(Errors.explain(e));
            return null;
        } catch (InterruptedException | OperationCanceledException e) {
            return null;
        }
    }
}
