package org.pumpbench.pump.sizing;

import org.pumpbench.api.AnalysisException;
import org.pumpbench.geometry.impeller.ImpellerShape;

/** Finds where a rising function is zero, in few steps, since each may lay out an impeller and fail. */
final class Secant {
    private static final int MOST_STEPS = 12;
    private static final double CLOSE = 2e-6;

    private Secant() {}

    interface Miss {
        double at(double value) throws AnalysisException, ImpellerShape.Impossible;
    }

    /**
     * It ends at a bound where the zero lies beyond that.
     *
     * @param slope a guess, for the first step and wherever the function does not rise
     */
    static double solve(Miss miss, double start, double slope, double least, double most)
            throws AnalysisException, ImpellerShape.Impossible {
        return solve(miss, start, slope, least, most, CLOSE);
    }

    /** The same, which ends at a step that is shorter than {@code close}. */
    static double solve(Miss miss, double start, double slope, double least, double most, double close)
            throws AnalysisException, ImpellerShape.Impossible {
        double at = start;
        double missed = miss.at(at);
        double rise = slope;
        for (int step = 0; step < MOST_STEPS; step++) {
            double reach = (most - least) / 3;
            double next = Math.max(least, Math.min(most, at - Math.max(-reach, Math.min(reach, missed / rise))));
            if (Math.abs(next - at) < close) {
                return next;
            }
            double now = miss.at(next);
            rise = (now - missed) / (next - at) > 0 ? (now - missed) / (next - at) : slope;
            at = next;
            missed = now;
        }
        return at;
    }
}
