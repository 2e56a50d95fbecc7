package org.pumpbench.pump.losses;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.units.UnitSystem;

/** The curves that a pump's geometry gives in water at a speed. */
public final class PredictedPump {
    /** They end at this multiple of the matched flow, or where this share of the matched head is left. */
    private static final double RUN_OUT = 1.5;

    private static final double LEAST_HEAD = 0.3;
    private static final int POINTS = 31;
    private final MachineData pump;
    private final Stage stage;
    private final int eyes;
    private final double end;
    private final Performance curves;

    private PredictedPump(MachineData pump, Stage stage) {
        this.pump = pump;
        this.stage = stage;
        eyes = pump.isDoubleSuction() ? 2 : 1;
        Rating matched = stage.rating();
        DoubleUnaryOperator left = flow -> stage.head(flow) - LEAST_HEAD * matched.head();
        end = left.applyAsDouble(RUN_OUT * matched.flow()) > 0
                ? RUN_OUT * matched.flow()
                : Solvers.root(left, matched.flow(), RUN_OUT * matched.flow());
        curves = modelled();
    }

    /** @throws AnalysisException if the geometry is incomplete or impossible, or gives no head */
    public static PredictedPump of(MachineData pump, double speed, UnitSystem units) throws AnalysisException {
        if (pump.isFan()) {
            throw new AnalysisException(AnalysisException.Kind.INCOMPLETE, "Curves are predicted for pumps.");
        }
        try {
            Channel channel = Channel.of(ImpellerShape.of(pump, units));
            int eyes = pump.isDoubleSuction() ? 2 : 1;
            double flow = pump.fullCurves()
                    .flatMap(set -> set.bestEfficiency()
                            .map(best -> best.flow() * speed / set.speed().orElse(speed)))
                    .or(() -> pump.duties().stream()
                            .findFirst()
                            .map(duty -> duty.flow() * speed / pump.speed().orElse(speed)))
                    .filter(known -> known > 0)
                    .map(known -> known / eyes)
                    .orElse(0.9 * channel.shockless(speed, channel.outlet().meanInlet(), channel.meanAngle()));
            MeanLine model = new MeanLine(
                    channel, Collector.of(Volute.of(Collector.completed(pump, channel, speed, flow), units)), speed);
            if (!(model.matched().head() > 0)) {
                throw AnalysisException.noSolution(
                        pump.name()
                                + ": the losses take all the head of this geometry. Check the widths, the angles and the throat.");
            }
            return new PredictedPump(pump, Stage.corrected(model, eyes));
        } catch (ImpellerShape.Impossible impossible) {
            boolean incomplete = !new Sizes(pump).missing().isEmpty();
            throw new AnalysisException(
                    incomplete ? AnalysisException.Kind.INCOMPLETE : AnalysisException.Kind.BAD_INPUT,
                    pump.name() + ": " + impossible.getMessage()
                            + (incomplete ? " Give it in the editor's tab Impeller." : ""));
        }
    }

    /**
     * The NPSH that a pump's inlet needs along some curves, as sizing gives it for their best point. There is none without
     * a whole geometry, a speed and a best point.
     */
    public static Optional<Curve> npshRequired(MachineData pump, Performance curves, int stages) {
        if (curves.speed().isEmpty() || !new Sizes(pump).missing().isEmpty()) {
            return Optional.empty();
        }
        int eyes = pump.isDoubleSuction() ? 2 : 1;
        try {
            Channel channel = Channel.of(ImpellerShape.of(pump, UnitSystem.METRIC));
            return curves.bestEfficiency()
                    .map(best -> channel.npshRequired(
                                    new Rating(
                                            best.flow() / eyes,
                                            best.head() / stages,
                                            curves.speed().getAsDouble()),
                                    curves.head().maxFlow() / eyes)
                            .scaled(eyes, 1));
        } catch (ImpellerShape.Impossible noInlet) {
            return Optional.empty();
        }
    }

    /** Of the whole pump. */
    public Performance curves() {
        return curves;
    }

    private Performance modelled() {
        int stages = pump.stages();
        return Performance.builder()
                .origin(Origin.ESTIMATED)
                .diameter(stage.model().channel().outlet().diameter())
                .speed(stage.model().speed())
                .curve(Quantity.HEAD, tabulated(stage::head).scaled(eyes, stages))
                .curve(Quantity.POWER, tabulated(stage::power).scaled(eyes, stages * eyes))
                .curve(
                        Quantity.NPSHR,
                        stage.model()
                                .channel()
                                .npshRequired(stage.rating(), end)
                                .scaled(eyes, 1))
                .build();
    }

    /** The flow of the whole pump at which impeller and volute match. */
    public double matchedFlow() {
        return eyes * stage.rating().flow();
    }

    /**
     * The shaft power at a flow, from what the blades of one stage give to that flow alone.
     *
     * @param density of what rubs on the shrouds; 0 if that is in the blades' power
     */
    public double shaftPower(double flow, double ofBlades, double density) {
        double disks = stage.model().diskFriction();
        double inner =
                ofBlades * (1 + stage.model().at(flow).leakage() / flow) + disks * density / Physics.WATER_DENSITY;
        return pump.stages()
                * (inner + stage.model().mechanical(inner, stage.rating().flow()));
    }

    /** Curves that hold for another geometry at the same speed, changed as the model changes from that geometry to this. */
    public Performance carry(Performance known, PredictedPump from) {
        boolean trusted = stage.model().channel().outlet().blades() > 2;
        return new Carrying(known, from.curves, curves, matchedFlow() / from.matchedFlow(), trusted).curves();
    }

    public Stage stage() {
        return stage;
    }

    public int eyes() {
        return eyes;
    }
    /** The last flow of one eye. */
    public double end() {
        return end;
    }

    /** A spline through some points, since analyses ask for a curve very often. */
    private Curve tabulated(DoubleUnaryOperator function) {
        return new Fit(new Curve(0, end, function).sample(POINTS), FitMethod.SPLINE).curve();
    }
}
