package org.pumpbench.trimming;

import org.pumpbench.api.AnalysisException;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;

/** Trims by constant exponents, with Gülich's rule for the efficiency. */
record Trimmer(TrimBasis basis, double flowExponent, double headExponent, double epsilon) {
    /** No impeller is cut to less than this share of its diameter. */
    static final double SMALLEST_RATIO = 0.5;

    Curve head(double ratio) {
        return basis.full().head().scaled(Math.pow(ratio, flowExponent), Math.pow(ratio, headExponent));
    }

    Performance predict(double ratio) throws AnalysisException {
        Performance full = basis.full();
        Performance.Builder trimmed =
                full.withoutCurves().diameter(ratio * basis.diameter()).origin(Origin.PREDICTED);
        boolean fan = basis.machine().isFan();
        trimmed.curve(basis.machine().lift(), fan ? head(ratio).scaled(1, full.density() * Physics.G) : head(ratio));
        if (basis.bestEfficiency().isPresent()) {
            // The rule holds at the best point. Taken as a share elsewhere, it keeps the power finite at low flow.
            double share =
                    1 - epsilon * (1 - ratio) / basis.bestEfficiency().get().efficiency();
            if (share <= 0) {
                throw AnalysisException.noSolution("By Gülich's rule no efficiency is left after such a trim.");
            }
            trimmed.curve(
                    Quantity.EFFICIENCY,
                    full.curve(Quantity.EFFICIENCY).orElseThrow().scaled(Math.pow(ratio, flowExponent), share));
        }
        return trimmed.build();
    }
}
