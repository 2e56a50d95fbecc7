package org.pumpbench.pump.sizing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.Channel;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;

/** Gives an impeller of round figures its volute or its diffuser, and the round outer diameter with which it meets its duty by the loss model. */
final class DutyFit {
    private static final Dimension OUTER = Dimension.OUTER_DIAMETER;

    private static final Dimension ANGLE = Dimension.OUTLET_ANGLE;

    /** The most steps from one round figure to the next that are tried. */
    private static final int MOST_STEPS = 8;

    /** A surplus of head below this share is left alone. */
    private static final double CLOSE = 0.003;

    private static final double HALF_STEP = 0.0005;

    /** A greater surplus is not that of rounding. */
    private static final double MOST_THROTTLED = 0.02;

    /** The throat stays within this factor of the one that suits a usual cone. */
    private static final double REACH = 1.15;

    private final StandardVolute casing;
    private final LossModel model;
    private final Rating rating;

    /** A pump that was tried, and the share by which its head is above the duty's. */
    private record Tried(Housing housing, double excess) {
        double of(Dimension dimension) {
            return housing.of(dimension);
        }
    }

    DutyFit(StandardVolute casing, LossModel model) {
        this.casing = casing;
        this.model = model;
        rating = casing.rating();
    }

    /**
     * @param fixed the dimensions that must stay
     * @param mayShrink whether a surplus of head is taken away. If not, the diameter is kept as long as a little more wrap meets the duty
     */
    Housing meet(MachineData impeller, Set<Dimension> fixed, boolean mayShrink)
            throws AnalysisException, ImpellerShape.Impossible {
        if (impeller.hasDiffuser()) {
            return search(impeller, fixed, mayShrink).housing();
        }
        // A fixed throat is the user's trial, whose effect is to be seen and not made up for.
        Map<Dimension, Double> rest = new HashMap<>(casing.design().fixed());
        boolean ownThroat = rest.remove(Dimension.THROAT_AREA) != null;
        StandardVolute free = new StandardVolute(
                new VoluteDesign(casing.design().count(), casing.design().constantVelocity(), rest),
                rating,
                casing.sphere(),
                casing.units());
        DutyFit steady = new DutyFit(
                free.withNozzlesOf(
                        new DutyFit(free, model).tried(impeller, false).housing()),
                model);
        Housing found = steady.search(impeller, fixed, mayShrink).housing();
        return ownThroat ? casing.around(found.sizes(), found.of(Dimension.THROAT_AREA)) : found;
    }

    private Tried search(MachineData impeller, Set<Dimension> fixed, boolean mayShrink)
            throws AnalysisException, ImpellerShape.Impossible {
        Tried best = tried(impeller, true);
        if (!mayShrink && !fixed.contains(Dimension.WRAP_ANGLE)) {
            best = raised(best, Dimension.WRAP_ANGLE);
        }
        MachineData wrapped = best.housing().sizes().machine();
        if (!fixed.contains(OUTER) && (mayShrink || best.excess() < 0)) {
            double outer = best.of(OUTER);
            double inside = Math.max(best.of(Dimension.EYE_DIAMETER), best.of(Dimension.INLET_DIAMETER)) / 0.9;
            double growth = Secant.solve(
                    log -> tried(with(wrapped, OUTER, outer * Math.exp(log)), true)
                            .excess(),
                    0,
                    2.5,
                    Math.min(0, Math.log(Math.max(0.8, inside / outer))),
                    Math.log(1.3),
                    1e-3);
            best = raised(
                    tried(with(wrapped, OUTER, RoundFigures.nearest(OUTER, outer * Math.exp(growth))), true), OUTER);
        }
        if (!mayShrink || fixed.contains(OUTER) && fixed.contains(ANGLE)) {
            return best;
        }
        Tried whole = throttled(fixed.contains(ANGLE) ? best : lowered(raised(best, ANGLE)));
        if (whole.excess() <= 2 * CLOSE
                || fixed.contains(OUTER)
                || RoundFigures.step(OUTER, best.of(OUTER)) <= HALF_STEP) {
            return whole;
        }
        // At a high specific speed, angle and throat can do little.
        Tried half = tried(
                with(
                        best.housing().sizes().machine(),
                        OUTER,
                        Tidy.dimension(Measure.LENGTH, best.of(OUTER) - HALF_STEP)),
                true);
        return half.excess() >= 0 && half.excess() < whole.excess() ? half : whole;
    }

    /** What the angle could not take away, a throat that is a few per cent smaller may. */
    private Tried throttled(Tried start) throws AnalysisException, ImpellerShape.Impossible {
        Channel channel = Channel.of(ImpellerShape.of(start.housing().sizes().machine(), casing.units()));
        Tried best = start;
        for (int step = 1;
                step < MOST_STEPS
                        && best.excess() > CLOSE
                        && start.excess() < MOST_THROTTLED
                        && start.housing() instanceof Volute;
                step++) {
            Tried other = judged(
                    channel,
                    casing.around(channel.shape().sizes(), (1 - 0.01 * step) * start.of(Dimension.THROAT_AREA)));
            best = other.excess() >= 0 && other.excess() < best.excess() ? other : best;
        }
        return best;
    }

    /** By as few steps as meet the duty, as long as each helps. */
    private Tried raised(Tried start, Dimension dimension) {
        Tried best = start;
        for (int step = 0; step < MOST_STEPS && best.excess() < 0; step++) {
            double before = best.excess();
            best = next(best, dimension, 1)
                    .filter(other -> other.excess() > before)
                    .orElse(best);
            if (best.excess() == before) {
                break;
            }
        }
        return best;
    }

    /** A step of the diameter is worth several of the angle, which therefore takes away what is too much. */
    private Tried lowered(Tried start) {
        Tried best = start;
        for (int step = 0; step < MOST_STEPS && best.excess() > CLOSE; step++) {
            double before = best.excess();
            best = next(best, ANGLE, -1)
                    .filter(other -> other.excess() >= 0 && other.excess() < before)
                    .orElse(best);
            if (best.excess() == before) {
                break;
            }
        }
        return best;
    }

    private Optional<Tried> next(Tried from, Dimension dimension, int steps) {
        double value = from.of(dimension);
        try {
            return Optional.of(tried(
                    with(
                            from.housing().sizes().machine(),
                            dimension,
                            RoundFigures.nearest(dimension, value + steps * RoundFigures.step(dimension, value))),
                    true));
        } catch (AnalysisException | ImpellerShape.Impossible noShape) {
            return Optional.empty();
        }
    }

    /** @param again whether the throat is matched once more, now with its real cone */
    private Tried tried(MachineData impeller, boolean again) throws AnalysisException, ImpellerShape.Impossible {
        ImpellerShape shape = ImpellerShape.of(
                impeller.copy()
                        .change(part -> part.withChildren("casing", List.of()).withChildren("diffuser", List.of()))
                        .build(),
                casing.units());
        if (impeller.hasDiffuser()) {
            Channel channel = Channel.of(shape);
            return judged(
                    channel,
                    new StandardDiffuser(casing.design().fixed(), rating, casing.units()).around(channel, model));
        }
        VoluteMatch match = new VoluteMatch(shape, rating, casing.design().free(), casing.units());
        double usual = match.volute(model).of(Dimension.THROAT_AREA);
        double limit = Math.log(REACH);
        double growth = again
                ? Secant.solve(
                        log -> model.use(
                                match.channel(),
                                casing.around(shape.sizes(), usual * Math.exp(log)),
                                rating.speed(),
                                stage -> stage.efficiencySlope(rating.flow())),
                        0,
                        0.1,
                        -limit,
                        limit,
                        0.01)
                : 0;
        return judged(match.channel(), casing.around(shape.sizes(), usual * Math.exp(growth)));
    }

    private Tried judged(Channel channel, Housing housing) throws AnalysisException {
        return new Tried(
                housing,
                model.use(channel, housing, rating.speed(), stage -> stage.head(rating.flow())) / rating.head() - 1);
    }

    private static MachineData with(MachineData pump, Dimension dimension, double value) {
        return pump.copy().dimension(dimension, value).build();
    }
}
