package org.respite.ui.exporting.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.respite.io.InputException;
import org.respite.publish.Editions;
import org.respite.publish.PackOperation;
import org.respite.publish.PackReport;
import org.respite.ui.Errors;

/** Writes a timetable's whole pack, and shows who must be told of what. */
public final class PublishWizard extends TimetableWizard {

    private PublishPage page;
    private EditionPage editionPage;

    public PublishWizard() {
        super("Publish Pack", "publish");
    }

    @Override
    void addPages(Subject subject, Editions editions) {
        page = new PublishPage(subject, editions);
        editionPage = new EditionPage(editions);
        addPage(page);
        addPage(editionPage);
    }

    @Override
    public boolean performFinish() {
        if (!editionPage.update()) {
            getContainer().showPage(editionPage);
            return false;
        }
        Supplier<PackOperation> operation = page.operation();
        Editions editions = editionPage.editions();
        Path folder = page.folder();
        AtomicReference<PackReport> report = new AtomicReference<>();
        try {
            getContainer().run(true, true, monitor -> {
                try {
                    report.set(operation.get().editions(editions).run(monitor));
                    adopt();
                    refresh(folder);
                } catch (InputException | CoreException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException failure) {
            Errors.show("Publishing Failed", failure.getCause());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        page.remember();
        new PublishedDialog(getShell(), folder, report.get()).open();
        return true;
    }

    private static void refresh(Path folder) throws CoreException {
        for (IContainer known : ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
            known.refreshLocal(IResource.DEPTH_INFINITE, null);
        }
    }
}
