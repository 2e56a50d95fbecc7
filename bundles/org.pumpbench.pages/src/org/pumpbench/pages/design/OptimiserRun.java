package org.pumpbench.pages.design;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Request;
import org.pumpbench.design.optimise.Optimiser;
import org.pumpbench.design.optimise.Optimum;

/** One run of the optimiser on a thread of its own. It tells the window of its progress and of its end. */
final class OptimiserRun {
    private final AtomicBoolean stopped = new AtomicBoolean();
    private final Control owner;

    OptimiserRun(Control owner) {
        this.owner = owner;
    }

    /** The listeners are called on the UI thread, and never after {@link #stop}. */
    void start(Request request, long seed, DoubleConsumer progress, Consumer<Optimum> done, Consumer<String> failed) {
        Display display = owner.getDisplay();
        Consumer<Runnable> later = action -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!owner.isDisposed() && !stopped.get()) {
                        action.run();
                    }
                });
            }
        };
        Request watched =
                request.cancelledWhen(stopped::get).reportingTo(share -> later.accept(() -> progress.accept(share)));
        Thread thread = new Thread(
                () -> {
                    try {
                        Optimum optimum = Optimiser.run(
                                watched,
                                request.machine(),
                                seed,
                                Optimiser.DESIGNS,
                                Runtime.getRuntime().availableProcessors());
                        later.accept(() -> done.accept(optimum));
                    } catch (AnalysisException failure) {
                        later.accept(() -> failed.accept(String.valueOf(failure.getMessage())));
                    } catch (CancellationException unwanted) {
                        stopped.set(true);
                    } catch (RuntimeException | VirtualMachineError fault) {
                        String message = String.valueOf(
                                AnalysisException.fault("Optimiser", fault).getMessage());
                        later.accept(() -> failed.accept(message));
                    }
                },
                "Optimiser");
        thread.setDaemon(true);
        thread.start();
    }

    void stop() {
        stopped.set(true);
    }
}
