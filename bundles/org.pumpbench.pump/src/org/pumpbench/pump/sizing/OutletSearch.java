package org.pumpbench.pump.sizing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.formulas.DiffuserDesign;
import org.pumpbench.pump.formulas.HydraulicEfficiency;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.Channel;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Finds the outer diameter and the outlet angle with which a design gives its head. */
record OutletSearch(RadialDesign design, Brief brief, Rating rating, UnitSystem units) {
    private static final double FLATTEST = Math.toRadians(15);
    private static final double STEEPEST = Math.toRadians(35);
    private static final double USUAL = Math.toRadians(27);
    /** The angle that the real impellers are taken to have, and the range within which the loss model moves it. */
    private static final double TYPICAL = Math.toRadians(25);

    private static final double REACH = Math.toRadians(7);

    /** Where a radian of β2 gives less than about this share of the head, the diameter is changed rather than the angle. */
    private static final double WEAK = 0.25;

    /**
     * The diameter is that of real impellers, and the angle moves towards the one that gives the head. What is then missing, the
     * diameter makes up. So the sizes change smoothly with the duty, also where the angle can do little.
     */
    Outlet byTheModel() throws AnalysisException, ImpellerShape.Impossible {
        Optional<Double> fixedOuter = brief.fixed(Dimension.OUTER_DIAMETER);
        Optional<Double> fixedAngle = brief.fixed(Dimension.OUTLET_ANGLE);
        double outer = fixedOuter.orElse(design.usualOuter(rating));
        if (fixedOuter.isPresent()) {
            return design.outlet(outer, fixedAngle.isPresent() ? fixedAngle.get() : angleFor(outer));
        }
        double angle = fixedAngle.orElse(TYPICAL);
        if (fixedAngle.isEmpty()) {
            double excess = excess(design.outlet(outer, TYPICAL));
            double slope = Math.max(0, excess - excess(design.outlet(outer, TYPICAL - REACH / 2))) / (REACH / 2);
            angle -= Math.max(-REACH, Math.min(REACH, excess * slope / (slope * slope + WEAK * WEAK)));
        }
        double chosen = angle;
        double growth = Secant.solve(
                log -> excess(design.outlet(outer * Math.exp(log), chosen)),
                0,
                2.5,
                Math.log(Math.max(0.7, design.eye() / outer / 0.94)),
                Math.log(1.6));
        return design.outlet(outer * Math.exp(growth), chosen);
    }

    /** The flattest that gives the head, or else the one that comes nearest. */
    private double angleFor(double outer) throws AnalysisException, ImpellerShape.Impossible {
        double best = FLATTEST;
        double nearest = Double.NEGATIVE_INFINITY;
        double step = (STEEPEST - FLATTEST) / 4;
        for (double angle = FLATTEST; angle < STEEPEST + step / 2; angle += step) {
            double excess = excess(design.outlet(outer, angle));
            if (excess >= 0) {
                return angle == FLATTEST
                        ? angle
                        : Secant.solve(
                                tried -> excess(design.outlet(outer, tried)),
                                angle,
                                (excess - nearest) / step,
                                angle - step,
                                angle);
            }
            best = excess > nearest ? angle : best;
            nearest = Math.max(nearest, excess);
        }
        return best;
    }

    /** The share by which the head is above the duty's, in the volute or the diffuser that suits it. */
    private double excess(Outlet tried) throws AnalysisException, ImpellerShape.Impossible {
        try {
            if (brief.has(Brief.Option.DIFFUSER)) {
                Channel channel = Channel.of(design.shape(tried));
                Diffuser diffuser = DiffuserDesign.exact(rating, Map.of(), units)
                        .around(channel.shape().sizes(), design.model().swirl(channel, rating));
                return design.model().use(channel, diffuser, rating.speed(), stage -> stage.head(rating.flow()))
                                / rating.head()
                        - 1;
            }
            return new VoluteMatch(design.shape(tried), rating, brief.volute().free(), units).head(design.model())
                            / rating.head()
                    - 1;
        } catch (AnalysisException failure) {
            if (failure.kind() != AnalysisException.Kind.NO_SOLUTION) {
                throw failure;
            }
            return -1;
        }
    }

    Outlet byTheBook() throws AnalysisException {
        double needed = rating.head() / HydraulicEfficiency.expected(rating);
        Optional<Double> fixedOuter = brief.fixed(Dimension.OUTER_DIAMETER);
        Optional<Double> fixedAngle = brief.fixed(Dimension.OUTLET_ANGLE);
        Outlet first = design.outlet(fixedOuter.orElse(design.usualOuter(rating)), fixedAngle.orElse(USUAL));
        if (fixedAngle.isEmpty()) {
            DoubleUnaryOperator excess = angle -> first.withAngle(angle).head(rating) - needed;
            List<Double> roots = Solvers.roots(excess, FLATTEST, STEEPEST);
            if (excess.applyAsDouble(FLATTEST) > 0) {
                return fixedOuter.isPresent() ? first.withAngle(FLATTEST) : solveDiameter(FLATTEST, needed);
            }
            if (!roots.isEmpty() || fixedOuter.isPresent()) {
                return first.withAngle(roots.isEmpty() ? Solvers.maximum(excess, FLATTEST, STEEPEST) : roots.get(0));
            }
        }
        return fixedOuter.isPresent() ? first : solveDiameter(first.angle(), needed);
    }

    private Outlet solveDiameter(double angle, double needed) throws AnalysisException {
        List<Double> roots = Solvers.roots(
                outer -> design.outlet(outer, angle).head(rating) - needed,
                design.meanInlet(),
                Math.max(2 * design.meanInlet(), 3 * design.usualOuter(rating)));
        if (roots.isEmpty()) {
            throw AnalysisException.noSolution(
                    "No diameter gives the head at β2 = " + units.format(Measure.ANGLE, angle)
                            + ". Make the blades steeper or thinner, or the outlet wider.");
        }
        return design.outlet(roots.get(0), angle);
    }
}
