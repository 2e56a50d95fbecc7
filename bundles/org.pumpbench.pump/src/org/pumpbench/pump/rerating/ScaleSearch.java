package org.pumpbench.pump.rerating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.state.PreferredRegion;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Finds the scale and the trim with which a pump meets a duty best. */
public final class ScaleSearch {
    /** Beyond this factor either way, a scaled pump is a new design. */
    public static final double MOST_SCALE = 2.5;

    private static final double[] TRIMS = {1, 0.975, 0.95, 0.925, 0.9, 0.875, 0.85};

    /** A pump whose specific speed is further than this factor from the duty's is not tried. */
    private static final double NEAR_NQ = 1.6;

    private static final double SCALE_STEP = 0.001;
    private static final double TRIM_STEP = 1e-4;
    private static final int ROUNDS = 8;

    /** Where a curve of head alone is taken to have its best point, as a share of its last flow. */
    private static final double USUAL_BEST = 0.68;

    private ScaleSearch() {}

    /**
     * One way to meet the duty, by the affinity laws and the step-up.
     *
     * @param trim the diameter over the full one
     * @param share the duty flow over that of the best point or, for curves of head alone, of the usual place of that
     */
    public record Match(MachineData pump, double scale, double trim, double share, Optional<Double> efficiency) {
        /** The efficiency. Matches without one come behind all others, by how little the pump must change. */
        public double merit() {
            return efficiency.orElse(-Math.abs(Math.log(share)) - Math.abs(Math.log(scale)) / 2 - 2 * (1 - trim));
        }
    }

    /** The new pump, cut to its duty. */
    public record Made(Rerating rerating, MachineData pump) {}

    /** The most efficient one inside the preferred region, if there is any. It needs curves with a diameter and a speed. */
    public static Optional<Match> best(MachineData pump, Duty duty, Wanted wanted, UnitSystem units)
            throws AnalysisException {
        MachineData staged =
                wanted.stages().isPresent() ? withStages(pump, wanted.stages().get()) : pump.selecting("");
        PumpState.Builder builder =
                PumpState.builder(staged, units).fullImpeller().withoutWear();
        wanted.speed().ifPresent(builder::speed);
        wanted.liquid().ifPresent(builder::fluid);
        PumpState full = builder.build();
        if (full.speed().isEmpty() || full.fullDiameter().isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE, pump.name() + " needs curves with a diameter and a speed.");
        }
        double speed = full.speed().get();
        double best = bestFlow(full.curves());
        if (Math.abs(Math.log(staged.nq(speed, duty.flow(), duty.head())
                        / staged.nq(speed, best, full.curves().head().at(best))))
                > Math.log(NEAR_NQ)) {
            return Optional.empty();
        }
        List<Match> matches = new ArrayList<>();
        for (double trim : TRIMS) {
            match(pump, full, full.trimmedTo(trim * full.fullDiameter().get()), trim, duty, wanted.stepUp())
                    .ifPresent(matches::add);
        }
        return matches.stream().max(Comparator.comparingDouble(Match::merit));
    }

    /** The scale goes up to the next thousandth, and the trim to the next tenth of a millimetre. */
    public static Made make(Match match, Duty duty, Wanted wanted, UnitSystem units) throws AnalysisException {
        MachineData from = match.pump()
                .selecting("")
                .copy()
                .change(part -> part.without("trimmedTo"))
                .build();
        double scale = Math.ceil(match.scale() / SCALE_STEP - 1e-9) * SCALE_STEP;
        for (int round = 0; round < ROUNDS; round++) {
            Rerating made = new Rerating(from, wanted.atScale(scale), units);
            PumpState full = made.stateOf(made.pump());
            double diameter = full.diameter().orElseThrow();
            Curve head = full.trimmedTo(match.trim() * diameter).curves().head();
            // Viscosity and under-filing do not scale, so the scale is found again on the new pump's own curve.
            double again = scale * scaleFor(head, duty).orElse(1.0);
            boolean enough = full.curves().head().at(duty.flow()) >= duty.head();
            if (enough && (Math.abs(again - scale) <= 2 * SCALE_STEP || round >= ROUNDS / 2)) {
                MachineData.Builder pump = made.pump()
                        .copy()
                        .change(part -> part.withChildren("duty", List.of()))
                        .mainDuty(duty);
                if (match.trim() < 1) {
                    cut(full, duty, match.trim()).ifPresent(pump::trimmedTo);
                }
                return new Made(made, pump.build());
            }
            scale = Math.max(enough ? 0 : scale + SCALE_STEP, Math.ceil(again / SCALE_STEP - 1e-9) * SCALE_STEP);
        }
        throw AnalysisException.noSolution("No scale of " + from.name() + " was found that meets the duty.");
    }

    /** The stages of curves that do not name theirs are those of the pump, and must stay so. */
    private static MachineData withStages(MachineData pump, int stages) {
        return pump.selecting("")
                .copy()
                .change(part -> part.withChildren(
                        "curves",
                        part.children("curves").stream()
                                .map(set -> set.number("stages").isPresent() ? set : set.with("stages", pump.stages()))
                                .toList()))
                .stages(stages)
                .build();
    }

    private static Optional<Match> match(
            MachineData pump, PumpState full, PumpState cut, double trim, Duty duty, boolean stepUp) {
        Performance curves = cut.curves();
        return scaleFor(curves.head(), duty).flatMap(scale -> {
            Performance similar = curves.similar(1, scale, curves.density());
            double factor = ScaleEffects.of(
                            cut.machine(),
                            full.curves().similar(1, scale, curves.density()),
                            cut.speed().orElseThrow()
                                    / cut.source().speed().orElse(cut.speed().orElseThrow()),
                            scale,
                            stepUp)
                    .efficiency();
            return Optional.of(duty.flow() / bestFlow(similar))
                    .filter(share -> !PreferredRegion.excludes(share))
                    .map(share -> new Match(
                            pump,
                            scale,
                            trim,
                            share,
                            similar.curve(Quantity.EFFICIENCY)
                                    .filter(curve -> curve.covers(duty.flow()))
                                    .map(curve -> factor * curve.at(duty.flow()))));
        });
    }

    private static double bestFlow(Performance curves) {
        return curves.bestEfficiency()
                .map(BestEfficiencyPoint::flow)
                .orElse(USUAL_BEST * curves.head().maxFlow());
    }

    private static Optional<Double> scaleFor(Curve head, Duty duty) {
        double least = Math.max(1 / MOST_SCALE, Math.cbrt(duty.flow() / head.maxFlow()));
        double most = Math.min(MOST_SCALE, Math.cbrt(duty.flow() / Math.max(1e-12, head.minFlow())));
        return least >= most
                ? Optional.empty()
                : Solvers.roots(
                                scale -> scale * scale * head.at(duty.flow() / Math.pow(scale, 3)) - duty.head(),
                                least,
                                most)
                        .stream()
                        .findFirst();
    }

    /** The smallest diameter near the planned one that still gives the head. */
    private static Optional<Double> cut(PumpState full, Duty duty, double trim) throws AnalysisException {
        double diameter = full.diameter().orElseThrow();
        long over = (long) Math.floor(diameter / TRIM_STEP);
        long under = (long) (0.95 * trim * diameter / TRIM_STEP);
        while (over - under > 1) {
            long middle = (over + under) / 2;
            if (full.trimmedTo(middle * TRIM_STEP).curves().head().at(duty.flow()) >= duty.head()) {
                over = middle;
            } else {
                under = middle;
            }
        }
        return Optional.of(Tidy.value(Measure.LENGTH, over * TRIM_STEP))
                .filter(found -> found < diameter * (1 - KnownSets.SAME));
    }
}
