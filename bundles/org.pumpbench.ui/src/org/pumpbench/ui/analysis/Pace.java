package org.pumpbench.ui.analysis;

import org.eclipse.swt.widgets.Control;

/** Lets a view follow a dragged shape without holding up its picture: when the mouse rests, and otherwise twice a second. */
final class Pace {
    private static final int REST_MS = 60;
    private static final long LONGEST_NS = 500_000_000;

    private final Control owner;
    private final Runnable work;
    private final Runnable later = this::now;
    private boolean waiting;
    private long since;

    Pace(Control owner, Runnable work) {
        this.owner = owner;
        this.work = work;
    }

    void soon() {
        if (!waiting) {
            waiting = true;
            since = System.nanoTime();
        }
        if (System.nanoTime() - since > LONGEST_NS) {
            now();
        } else {
            owner.getDisplay().timerExec(REST_MS, later);
        }
    }

    void now() {
        if (!owner.isDisposed()) {
            owner.getDisplay().timerExec(-1, later);
            waiting = false;
            work.run();
        }
    }
}
