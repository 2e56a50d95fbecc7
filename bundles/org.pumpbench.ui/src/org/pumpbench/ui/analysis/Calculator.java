package org.pumpbench.ui.analysis;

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
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Preferences;

/** Runs an analysis off the UI thread. Only the newest request can show its outcome. */
final class Calculator {
    /** The family of the jobs, for those who wait for them. */
    private static final Object FAMILY = Preferences.BUNDLE;

    /** The outcomes of all views that wait to be shown. Those that are shown in one go are painted in one frame. */
    private static final Queue<Runnable> READY = new ConcurrentLinkedQueue<>();

    private static final int SLOW_MS = 400;

    private final Link progress;
    private final String name;
    private final Runnable showProgress = this::showProgress;
    private DoubleSupplier done = () -> Double.NaN;
    private Optional<Job> running = Optional.empty();
    private Consumer<AnalysisException> onFailure = failure -> {};

    /** A calculation that can tell when it is no longer wanted. */
    interface Work<T> {
        T run(BooleanSupplier cancelled) throws AnalysisException;
    }

    Calculator(Composite parent, String name) { this.name = name;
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

    /** For a calculation that knows which share of it is done. */
    void showShare(DoubleSupplier share) {
        done = share;
    }

    boolean isBusy() {
        return running.isPresent();
    }

    /** Drops the running calculation, if any. */
    void abandon() {
        running.ifPresent(Job::cancel);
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
