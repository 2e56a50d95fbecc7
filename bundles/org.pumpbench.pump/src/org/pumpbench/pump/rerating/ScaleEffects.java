package org.pumpbench.pump.rerating;

import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.formulas.Rating;

/**
 * What the affinity laws leave out.
 *
 * @param stepUp the efficiency that the best point gains, as a share
 * @param efficiency the factor on the whole efficiency curve that gives it
 * @param npsh the factor on the NPSH of the affinity laws
 */
public record ScaleEffects(double stepUp, double efficiency, double npsh) {
    /** At a lower speed, the NPSH falls only with this power of it. That errs on the safe side. */
    private static final double NPSH_EXPONENT = 1.5;

    /** @param similar the curves after the affinity laws, with these ratios */
    static ScaleEffects of(MachineData pump, Performance similar, double speedRatio, double scale, boolean withStepUp) {
        double npsh = speedRatio < 1 ? Math.pow(speedRatio, NPSH_EXPONENT - 2) : 1;
        return similar.bestEfficiency()
                .filter(best -> withStepUp && similar.speed().isPresent())
                .map(best -> {
                    Rating now = new Rating(
                            best.flow() / (pump.isDoubleSuction() ? 2 : 1),
                            best.head() / pump.stages(),
                            similar.speed().getAsDouble());
                    double gain = stepUp(now, speedRatio, scale, best.efficiency());
                    return new ScaleEffects(gain, 1 + gain / best.efficiency(), npsh);
                })
                .orElse(new ScaleEffects(0, 1, npsh));
    }

    /** The difference of the textbook's efficiencies. A pump that is better than the textbook has less to gain. */
    static double stepUp(Rating now, double speedRatio, double scale, double efficiency) {
        Rating before = new Rating(
                now.flow() / (speedRatio * Math.pow(scale, 3)),
                now.head() / Math.pow(speedRatio * scale, 2),
                now.speed() / speedRatio);
        return Math.max(
                -efficiency / 2,
                Math.min((1 - efficiency) / 2, now.textbookEfficiency() - before.textbookEfficiency()));
    }

    /** The head stays as it is. */
    Performance applyTo(Performance similar) {
        Performance.Builder changed =
                similar.withoutCurves().origin(Origin.ESTIMATED).curve(Quantity.HEAD, similar.head());
        boolean powerLeads = !similar.isDerived(Quantity.POWER);
        Quantity leading = powerLeads ? Quantity.POWER : Quantity.EFFICIENCY;
        similar.curve(leading)
                .ifPresent(curve -> changed.curve(leading, curve.scaled(1, powerLeads ? 1 / efficiency : efficiency)));
        similar.curve(Quantity.NPSHR).ifPresent(curve -> changed.curve(Quantity.NPSHR, curve.scaled(1, npsh)));
        return changed.build();
    }
}
