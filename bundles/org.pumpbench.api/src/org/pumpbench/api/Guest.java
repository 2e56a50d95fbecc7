package org.pumpbench.api;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A contributed object, and the threads that call it where it cannot be trusted to return. */
final class Guest<T> {
    /** Java cannot end a thread that will not stop, so each call that hangs may keep a core busy for good. */
    private static final int MOST_HUNG = 3;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Plug-in");
        thread.setDaemon(true);
        return thread;
    });

    private final Callable<T> loader;
    private final Set<CountDownLatch> hung = ConcurrentHashMap.newKeySet();
    private Optional<T> loaded = Optional.empty();

    Guest(Callable<T> loader) {
        this.loader = loader;
    }

    synchronized T get() throws Exception {
        if (loaded.isEmpty()) {
            loaded = Optional.of(loader.call());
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
        Future<R> outcome = THREADS.submit(() -> {
            try {
                return work.call();
            } finally {
                ended.countDown();
            }
        });
        try {
            return outcome.get(seconds, TimeUnit.SECONDS);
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
}
