package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Preferences;
import org.pumpbench.units.UnitSystem;

/** Runs an analysis off the UI thread. Only the newest request can show its outcome. */
final class Calculator {
    /** The family of the jobs, for those who wait for them. */
    private static final Object FAMILY = Preferences.BUNDLE;

    /** The outcomes of all views that wait to be shown. Those that are shown in one go are painted in one frame. */
    private static final Queue<Runnable> READY = new ConcurrentLinkedQueue<>();

    private static final int SLOW_MS = 400;
    private static final long TURN_NS = 40_000_000;

    private final Link progress;
    private final String name;
    private final Runnable showProgress = this::showProgress;
    private DoubleSupplier done = () -> Double.NaN;
    private Optional<Job> running = Optional.empty();
    private Optional<Object> preparing = Optional.empty();
    private Consumer<AnalysisException> onFailure = failure -> {};

    /** A calculation that can tell when it is no longer wanted. */
    interface Work<T> {
        T run(BooleanSupplier cancelled) throws AnalysisException;
    }

    Calculator(Composite parent, String name) {
        this.name = name;
        progress = new Link(parent, SWT.NONE);
        Controls.named(progress, "Progress");
        Controls.setShown(progress, false);
        progress.addListener(SWT.Selection, event -> {
            abandon();
            onFailure.accept(new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE, "Cancelled. Change an input to calculate again."));
        });
        progress.addListener(SWT.Dispose, event -> running.ifPresent(Job::cancel));
    }

    <T> void start(Work<T> work, Consumer<T> success, Consumer<AnalysisException> failure) {
        abandon();
        done = () -> Double.NaN;
        onFailure = failure;
        Display display = progress.getDisplay();
        Job job = new Job(name) {
            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                Runnable outcome;
                try {
                    T result = work.run(monitor::isCanceled);
                    outcome = () -> success.accept(result);
                } catch (AnalysisException cause) {
                    outcome = () -> failure.accept(cause);
                    if (cause.getCause() != null) {
                        Platform.getLog(Calculator.class).warn(cause.getMessage(), cause.getCause());
                    }
                } catch (CancellationException unwanted) {
                    return Status.CANCEL_STATUS;
                } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
                    AnalysisException cause = AnalysisException.fault(name, fault);
                    outcome = () -> failure.accept(cause);
                }
                deliver(display, this, outcome);
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(@Nullable Object family) {
                return FAMILY.equals(family);
            }
        };
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
        running = Optional.of(job);
        display.timerExec(SLOW_MS, showProgress);
        job.schedule();
    }

    /** Checks and copies machines in short turns, so that a large catalogue does not hold up the window, and then goes on. */
    void afterSnapshots(List<Machine> machines, UnitSystem units, Runnable then) {
        abandon();
        Object turn = new Object();
        preparing = Optional.of(turn);
        prepare(turn, machines, 0, units, then);
    }

    private void prepare(Object turn, List<Machine> machines, int from, UnitSystem units, Runnable then) {
        if (progress.isDisposed() || !preparing.equals(Optional.of(turn))) {
            return;
        }
        long end = System.nanoTime() + TURN_NS;
        for (int index = from; index < machines.size(); index++) {
            Snapshots.prepare(machines.get(index), units);
            int next = index + 1;
            if (next < machines.size() && System.nanoTime() > end) {
                Controls.setShown(progress, true);
                progress.setText("Reading " + next + " of " + machines.size() + " pumps…");
                progress.getDisplay().timerExec(1, () -> prepare(turn, machines, next, units, then));
                return;
            }
        }
        preparing = Optional.empty();
        then.run();
    }

    /** For a calculation that knows which share of it is done. */
    void showShare(DoubleSupplier share) {
        done = share;
    }

    boolean isBusy() {
        return running.isPresent() || preparing.isPresent();
    }

    /** Drops the running calculation, if any. */
    void abandon() {
        running.ifPresent(Job::cancel);
        preparing = Optional.empty();
        running = Optional.empty();
        Controls.setShown(progress, false);
    }

    private void deliver(Display display, Job job, Runnable outcome) {
        if (!display.isDisposed()) {
            READY.add(() -> {
                if (!progress.isDisposed() && running.filter(job::equals).isPresent()) {
                    abandon();
                    outcome.run();
                }
            });
            display.asyncExec(() ->
                    Stream.generate(READY::poll).takeWhile(Objects::nonNull).forEach(Runnable::run));
        }
    }

    private void showProgress() {
        if (!progress.isDisposed()) {
            Controls.setShown(progress, running.isPresent());
            double share = done.getAsDouble();
            progress.setText(
                    "Calculating… " + (Double.isNaN(share) ? "" : Math.round(100 * share) + " % ") + "<a>Cancel</a>");
            progress.requestLayout();
            if (running.isPresent()) {
                progress.getDisplay().timerExec(SLOW_MS / 2, showProgress);
            }
        }
    }
}
