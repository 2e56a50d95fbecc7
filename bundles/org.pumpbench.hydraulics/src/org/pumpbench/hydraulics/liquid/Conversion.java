package org.pumpbench.hydraulics.liquid;

import java.util.Optional;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;

/**
 * A set of curves at another speed, size and fluid. Curves that were taken with a viscous liquid are first brought
 * back to water, by the same method.
 */
public final class Conversion {
    /** Up to this viscosity, in m²/s, a liquid counts as water. */
    private static final double THIN = 1.5e-6;

    private static final int ROUNDS = 30;

    private final int stages;
    private final ViscousMethod method;
    private final Performance curves;
    private final Optional<ViscosityCorrection> correction;
    private final boolean complete;

    /** For a pump or a fan of so many stages. The ratios are those of {@link Performance#similar}. */
    public Conversion(
            Performance from, int stages, double speedRatio, double sizeRatio, FluidState to, ViscousMethod method) {
        this.method = method;
        this.stages = stages;
        boolean same = speedRatio == 1 && sizeRatio == 1;
        boolean needed = (isViscous(from.fluid()) || isViscous(to))
                && !(same && from.fluid().viscosity() == to.viscosity());
        boolean possible =
                needed && from.speed().isPresent() && from.bestEfficiency().isPresent();
        Performance start = possible && isViscous(from.fluid()) ? onWater(from) : from;
        Performance scaled =
                same && start.density() == to.density() ? start : start.similar(speedRatio, sizeRatio, to.density());
        Optional<BestEfficiencyPoint> best = possible && isViscous(to) ? scaled.bestEfficiency() : Optional.empty();
        complete = possible || !needed;
        correction = best.map(point -> correction(point.flow(), point.head(), scaled, to));
        Performance changed = correction
                .filter(known -> known.parameter() > 1)
                .map(known -> known.apply(scaled, best.orElseThrow().flow()))
                .orElse(scaled);
        curves = changed.fluid().equals(to) ? changed : changed.copy().fluid(to).build();
    }

    /** The curves as they have become; the same object where nothing differs. */
    public Performance curves() {
        return curves;
    }

    /** The correction from water to the new liquid, if that is viscous. */
    public Optional<ViscosityCorrection> correction() {
        return correction;
    }

    /** Whether the viscosity was allowed for where it matters. That needs a speed and a best efficiency point. */
    public boolean isComplete() {
        return complete;
    }

    /** Whether a fluid is thicker than water. */
    public static boolean isViscous(FluidState fluid) {
        return fluid.kind() == FluidState.Kind.LIQUID && fluid.viscosity() > THIN;
    }

    /**
     * B is defined by the best point on water, which is about the one seen over CQ and CH. An added drag moves the best point further, so
     * that is then sought on the curves themselves.
     */
    private Performance onWater(Performance viscous) {
        BestEfficiencyPoint seen = viscous.bestEfficiency().orElseThrow();
        ViscosityCorrection known = new ViscosityCorrection(0, method);
        for (int round = 0; round < ROUNDS; round++) {
            known = correction(
                    seen.flow() / known.flowFactor(), seen.head() / known.headFactor(), viscous, viscous.fluid());
        }
        if (known.parameter() <= 1) {
            return viscous;
        }
        double flow = seen.flow() / known.flowFactor();
        Performance water = known.undo(viscous, flow);
        for (int round = 0; round < ROUNDS / 3 && method.drag().isPresent(); round++) {
            BestEfficiencyPoint best = water.bestEfficiency().orElse(seen);
            flow = (flow + best.flow()) / 2;
            water = correction(flow, water.head().at(flow), viscous, viscous.fluid())
                    .undo(viscous, flow);
        }
        return water;
    }

    private ViscosityCorrection correction(double flow, double head, Performance at, FluidState fluid) {
        return ViscosityCorrection.of(flow, head / stages, at.speed().orElseThrow(), fluid.viscosity())
                .by(method);
    }
}
