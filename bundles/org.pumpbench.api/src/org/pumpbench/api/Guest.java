package org.pumpbench.api;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.CoreException;

/** A contributed object, and the threads that call it where it cannot be trusted to return. */
final class Guest<T> {
    /** Java cannot end a thread that will not stop, so each call that hangs may keep a core busy for good. */
    private static final int MOST_HUNG = 3;

    /** Work that waits in the system, as for a network, looks like work that waits for a core. It gets this many times as long. */
    private static final int MOST_DELAY = 10;

    private static final long LOOK_MS = 100;
    /** A thread that is asleep or blocked at so many looks in a row is not waiting for a core. */
    private static final int IDLE_LOOKS = 5;

    private final Callable<T> loader;
    private final Set<CountDownLatch> hung = ConcurrentHashMap.newKeySet();
    private Optional<T> loaded = Optional.empty();
    private Optional<CoreException> broken = Optional.empty();

    Guest(Callable<T> loader) {
        this.loader = loader;
    }

    /** Java tells only the first caller why a class cannot be initialised, so that cause is kept for the others. */
    synchronized T get() throws Exception {
        if (broken.isPresent()) {
            throw broken.get();
        }
        if (loaded.isEmpty()) {
            try {
                loaded = Optional.of(loader.call());
            } catch (CoreException failure) {
                broken = Optional.of(failure);
                throw failure;
            }
        }
        return loaded.get();
    }

    /** @throws TimeoutException with the end of a sentence for the user */
    <R> R call(Callable<R> work, int seconds) throws Exception {
        hung.removeIf(ended -> ended.getCount() == 0);
        if (hung.size() >= MOST_HUNG) {
            throw new TimeoutException("is not called again, since it has hung " + hung.size()
                    + " times. Correct the plug-in, and restart.");
        }
        CountDownLatch ended = new CountDownLatch(1);
        FutureTask<R> outcome = new FutureTask<>(work);
        Thread thread = new Thread(
                () -> {
                    outcome.run();
                    ended.countDown();
                },
                "Plug-in");
        thread.setDaemon(true);
        thread.start();
        try {
            if (!ended.await(seconds, TimeUnit.SECONDS)) {
                waitWhileStarved(thread, ended, seconds);
            }
            return outcome.get(0, TimeUnit.SECONDS);
        } catch (TimeoutException late) {
            hung.add(ended);
            outcome.cancel(true);
            throw new TimeoutException("gave no answer within " + seconds
                    + " s, and was given up. If it needs longer, raise its timeout in plugin.xml.");
        } catch (InterruptedException unwanted) {
            outcome.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof LinkageError missing) {
                throw missing;
            }
            throw failure.getCause() instanceof Exception cause ? cause : failure;
        }
    }

    /** On a busy machine, the time that a plug-in waits for a core is not held against it. */
    private static void waitWhileStarved(Thread thread, CountDownLatch ended, int seconds) throws InterruptedException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        int idle = 0;
        for (long waited = 1000L * seconds;
                waited < 1000L * MOST_DELAY * seconds && idle < IDLE_LOOKS;
                waited += LOOK_MS) {
            boolean spent = threads.isThreadCpuTimeSupported()
                    && threads.getThreadCpuTime(thread.getId()) >= TimeUnit.SECONDS.toNanos(seconds);
            if (spent || ended.await(LOOK_MS, TimeUnit.MILLISECONDS)) {
                return;
            }
            idle = thread.getState() == Thread.State.RUNNABLE ? 0 : idle + 1;
        }
    }
}
