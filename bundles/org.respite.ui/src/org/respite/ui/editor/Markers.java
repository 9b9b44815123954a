package org.respite.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.respite.ui.Latest;

/** Keeps an editor's issues in the Problems view for as long as it is open. */
final class Markers {

    private static final String TYPE = "org.respite.ui.finding";
    private static final int MOST = 500;

    private final Map<IMarker, EObject> subjects = new ConcurrentHashMap<>();
    private final AtomicReference<ICoreRunnable> next = new AtomicReference<>();
    private final Job job = new Job("Listing problems") {
        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                ResourcesPlugin.getWorkspace().run(next.get(), null, IWorkspace.AVOID_UPDATE, monitor);
                return Status.OK_STATUS;
            } catch (CoreException e) {
                // The file was deleted meanwhile, and its markers with it.
                return Status.CANCEL_STATUS;
            }
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == Latest.FAMILY;
        }
    };

    Markers() {
        job.setSystem(true);
    }

    /** The file is null when it lies outside the workspace. */
    void replace(IFile file, List<Issue> issues) {
        next.set(monitor -> write(file, issues));
        job.schedule();
    }

    Optional<EObject> subject(IMarker marker) {
        return Optional.ofNullable(subjects.get(marker));
    }

    private void write(IFile file, List<Issue> issues) throws CoreException {
        ResourcesPlugin.getWorkspace().deleteMarkers(subjects.keySet().toArray(IMarker[]::new));
        subjects.clear();
        if (file == null || !file.exists()) {
            return;
        }
        for (Issue issue : issues.stream().sorted(Comparator.comparingInt(Issue::severity).reversed()).limit(MOST)
                .toList()) {
            subjects.put(file.createMarker(TYPE, Map.of(IMarker.SEVERITY, issue.severity(), IMarker.MESSAGE,
                    issue.message(), IMarker.LOCATION, issue.location())), issue.subject());
        }
    }
}
