package org.pumpbench.ui.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.pumpbench.ui.api.Widgets;

/** Works off the UI thread. Only the newest request delivers, and only while a control lives. */
public final class Background implements Widgets.Worker {
    private final Control owner;
    private final String name;
    private Optional<Job> running = Optional.empty();

    /** For the life of a control. */
    public Background(Control owner, String name) {
        this.owner = owner;
        this.name = name;
        owner.addListener(SWT.Dispose, event -> abandon());
    }

    @Override
    public <T> void start(int pauseMs, Supplier<T> work, Consumer<T> deliver) {
        abandon();
        Display display = owner.getDisplay();
        Job job = new Job(name) {
            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                T outcome = work.get();
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (running.filter(this::equals).isPresent()) {
                            deliver.accept(outcome);
                        }
                    });
                }
                return Status.OK_STATUS;
            }
        };
        job.setSystem(true);
        running = Optional.of(job);
        job.schedule(pauseMs);
    }

    @Override
    public void abandon() {
        running.ifPresent(Job::cancel);
        running = Optional.empty();
    }
}
