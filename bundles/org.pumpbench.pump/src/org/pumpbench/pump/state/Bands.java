package org.pumpbench.pump.state;

import java.util.Optional;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/** Carries the band of a trimming law to the pump as it is. */
public final class Bands {
    private Bands() {}

    /** A band of one quantity, changed as the later steps have changed the middle of that quantity's curve. */
    public static Curve carried(Curve band, Quantity quantity, Performance before, Performance after) {
        Optional<Curve> from = before.curve(quantity);
        Optional<Curve> to = after.curve(quantity);
        if (before == after || from.isEmpty() || to.isEmpty()) {
            return band;
        }
        return band.scaled(to.get().maxFlow() / from.get().maxFlow(), middle(to.get()) / middle(from.get()));
    }

    private static double middle(Curve curve) {
        return Math.max(1e-12, curve.at((curve.minFlow() + curve.maxFlow()) / 2));
    }
}
