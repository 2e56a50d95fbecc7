package org.pumpbench.trimming.solve;

import java.util.Optional;

/** How far an impeller should be trimmed, as a share of its diameter, and its specific speed afterwards. */
public final class Limits {
    /** Where Zlatarev's chart ends. */
    public static final double MOST_NS = 350;

    /** Up to here Gülich's limit is flat. */
    public static final double GULICH_KNEE = 146;

    /** The study's rule is singular at a trim of 1 %, and is not used below this. */
    public static final double LEAST_TRIM_FOR_MS = 0.02;

    private Limits() {}

    /** Zlatarev's limit, as fitted by Popov. */
    public static double zlatarev(double ns) {
        double within = Math.min(ns, MOST_NS);
        return (24.952 - 0.0888 * within + 0.0001 * within * within) / 100;
    }

    /** The upper end of Gülich's 15–20 %. Its fall by 0.25 points per unit of nq is recalled and unconfirmed. */
    public static double gulich(double ns) {
        return Math.max(0, 0.20 - 0.0025 * Math.max(0, ns - GULICH_KNEE) / 3.65);
    }

    /** Mikhailov's ns* = ns r^−1.5. */
    public static double mikhailov(double ns, double ratio) {
        return ns * Math.pow(ratio, -1.5);
    }

    /** The ms of ns* = ns δ^ms, with the trim δ in percent. */
    public static Optional<Double> ms(double ns, double trimmedNs, double ratio) {
        return 1 - ratio < LEAST_TRIM_FOR_MS
                ? Optional.empty()
                : Optional.of(Math.log(trimmedNs / ns) / Math.log(100 * (1 - ratio)));
    }
}
