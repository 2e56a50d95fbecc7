package org.pumpbench.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleConsumer;

/** Tells on standard error that a command is still at work, once it has taken two seconds. */
final class Ticker implements DoubleConsumer, AutoCloseable {
    private static final long FIRST_MS = 2000;

    /** A terminal has one line that is written over. A log gets a line each time, and so fewer. */
    private static final long IN_A_TERMINAL_MS = 500;

    private static final long IN_A_LOG_MS = 5000;

    private final PrintWriter err;
    private final boolean terminal;
    private final long start = System.nanoTime();
    private final Timer timer = new Timer("Progress", true);
    private volatile double share = Double.NaN;
    private boolean closed;
    private int shown;

    Ticker(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    Ticker start() {
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        tick();
                    }
                },
                FIRST_MS,
                terminal ? IN_A_TERMINAL_MS : IN_A_LOG_MS);
        return this;
    }

    /** Takes the share of the work that is done. */
    @Override
    public void accept(double done) {
        share = done;
    }

    synchronized void tick() {
        if (!closed) {
            String line = "pumpbench: working, " + (System.nanoTime() - start) / 1_000_000_000 + " s"
                    + (Double.isNaN(share) ? "" : ", " + Math.round(100 * share) + " % done");
            shown = Math.max(shown, line.length());
            err.print(terminal ? "\r" + line + " ".repeat(shown - line.length()) : line + System.lineSeparator());
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        timer.cancel();
        if (terminal && shown > 0 && !closed) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
        }
        closed = true;
    }
}
