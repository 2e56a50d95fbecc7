package org.pumpbench.pump.loads;

/** The sizes that a workshop has. */
public enum Stock {
    /** Drills in steps of 0.5 mm up to 14 mm and of 1 mm above, and circles of whole millimetres. */
    METRIC(0.002, 0.0005, 0.014, 0.001),
    /** Drills in steps of 1/64 in up to 1/2 in and of 1/32 in above, and circles in 1/16 in. */
    INCH(0.0254 * 5 / 64, 0.0254 / 64, 0.0254 / 2, 0.0254 / 16);

    private final double smallest;
    private final double fine;
    private final double fineUpTo;
    private final double circleStep;

    Stock(double smallest, double fine, double fineUpTo, double circleStep) {
        this.smallest = smallest;
        this.fine = fine;
        this.fineUpTo = fineUpTo;
        this.circleStep = circleStep;
    }

    /** The smallest drill of at least a size. */
    public double drill(double atLeast) {
        double step = atLeast <= fineUpTo ? fine : 2 * fine;
        return Math.max(smallest, Math.ceil(atLeast / step - 1e-9) * step);
    }

    /** The same for a pitch circle. */
    double circle(double atLeast) {
        return Math.ceil(atLeast / circleStep) / (1 / circleStep);
    }
}
