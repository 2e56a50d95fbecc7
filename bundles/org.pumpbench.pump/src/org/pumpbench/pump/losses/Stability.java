package org.pumpbench.pump.losses;

import java.util.Optional;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * Whether the head falls all the way from shut-off.
 *
 * @param rise from the best point to shut-off, as a share of the best point's head
 * @param hump by which the highest head is above that at shut-off, as the same share
 */
public record Stability(double rise, double hump) {
    /** Less is lost in the scatter of a test. */
    private static final double LEAST_HUMP = 0.005;

    /** The shut-off head is not known well enough to call a flatter curve stable. */
    private static final double LEAST_RISE = 0.05;

    /** Of curves that have a best point, and start near shut-off. */
    public static Optional<Stability> of(Performance curves) {
        Curve head = curves.head();
        return curves.bestEfficiency()
                .filter(best -> head.minFlow() < 0.1 * best.flow())
                .map(best -> new Stability(
                        head.at(0) / best.head() - 1, Math.max(0, head.peak().value() - head.at(0)) / best.head()));
    }

    public boolean isStable() {
        return hump < LEAST_HUMP && rise >= LEAST_RISE;
    }

    public Optional<Finding> warning(UnitSystem units) {
        return isStable()
                ? Optional.empty()
                : Optional.of(Finding.warning("The curve may be unstable: "
                        + (hump < LEAST_HUMP
                                ? "its head rises by only " + share(rise, units) + " from the best point to shut-off"
                                : "its highest head is " + share(hump, units) + " above that at shut-off")
                        + ". A narrower outlet, a flatter outlet angle or fewer blades make it steeper."));
    }

    private static String share(double value, UnitSystem units) {
        return units.format(Measure.FRACTION, Math.round(1000 * value) / 1000.0);
    }
}
