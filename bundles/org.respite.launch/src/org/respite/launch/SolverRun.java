package org.respite.launch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.respite.core.solve.Outcome;

/**
 * One run, as the process of its launch. It queues its events for one reader to {@link #poll()}, so nothing that the UI
 * does can hold up the search.
 */
@NonNullByDefault({})
public final class SolverRun extends PlatformObject implements IProcess {
    /** The job family of all runs. */
    public static final Object FAMILY = new Object();
    /** The code of the status whose handler, if the UI has registered one, is given each run before it starts. */
    public static final int STARTED_STATUS = 1;

    private final ILaunch launch;
    private final String label;
    private final SolveJob job;
    private final Queue<RunEvent> events = new ConcurrentLinkedQueue<>();
    private final Map<String, String> attributes = new HashMap<>();
    private volatile boolean terminated;

    public SolverRun(ILaunch launch, String label, RunInputs inputs) {
        this.launch = launch;
        this.label = label;
        job = new SolveJob(label, inputs, events::add);
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            events.add(job.ending());
            terminated = true;
            fire(DebugEvent.TERMINATE);
        }));
    }

    public void start() {
        launch.addProcess(this);
        fire(DebugEvent.CREATE);
        job.schedule();
    }

    public Optional<RunEvent> poll() {
        return Optional.ofNullable(events.poll());
    }

    /** Empty until the problem has been read. */
    public Optional<Path> problemFile() {
        return job.problemFile();
    }

    /**
     * Once a run has ended with no timetable or with exams left out: the hard rules and workload limits that stand in
     * the way, or may. They belong to the run's own copy of the problem.
     */
    public List<EObject> blamed() {
        return job.blamed();
    }

    /** Returns at once. The run then writes the best timetable so far, and ends. */
    @Override
    public void terminate() {
        job.cancel();
    }

    @Override
    public boolean canTerminate() {
        return !terminated;
    }

    @Override
    public boolean isTerminated() {
        return terminated;
    }

    /** As the command line's. */
    @Override
    public int getExitValue() {
        if (job.ending() instanceof RunEvent.Ended ended) {
            return ended.outcome() instanceof Outcome.Finished finished && finished.assessment().feasible() ? 0 : 1;
        }
        return 2;
    }

    @Override
    public String getLabel() {
        return label;
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    /** Having none keeps the platform from opening a console of its own. */
    @Override
    public IStreamsProxy getStreamsProxy() {
        return null;
    }

    @Override
    public synchronized void setAttribute(String key, String value) {
        attributes.put(key, value);
    }

    @Override
    public synchronized String getAttribute(String key) {
        return attributes.get(key);
    }

    private void fire(int kind) {
        DebugPlugin plugin = DebugPlugin.getDefault();
        if (plugin != null) {
            plugin.fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
        }
    }
}
