package org.pumpbench.pump.losses;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.FirstStage;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The curves that a pump's geometry gives in water at a speed. */
public final class PredictedPump {
    private static final int POINTS = 41;

    /** A gap of over this share of its ring's diameter seals nothing. */
    private static final double WIDEST_GAP = 0.1;

    private final MachineData pump;
    private final LossModel model;
    private final Stage stage;
    private final Rating best;
    private final int eyes;
    private final double end;
    private final Performance curves;

    /**
     * An impeller in its volute or its diffuser, for any loss model.
     *
     * @param first the impeller of the first stage, which sets the NPSH
     */
    public record Prepared(MachineData pump, Channel channel, Housing housing, ImpellerShape first, double speed) {
        public PredictedPump by(LossModel model) throws AnalysisException {
            return model.use(channel, housing, speed, stage -> new PredictedPump(pump, model, stage, first));
        }
    }

    private PredictedPump(MachineData pump, LossModel model, Stage stage, ImpellerShape first) {
        this.pump = pump;
        this.model = model;
        this.stage = stage;
        eyes = pump.isDoubleSuction() ? 2 : 1;
        best = stage.best();
        end = stage.end(best);
        int stages = pump.stages();
        curves = Performance.builder()
                .origin(Origin.ESTIMATED)
                .diameter(stage.model().channel().outlet().diameter())
                .speed(stage.model().speed())
                .curve(Quantity.HEAD, tabulated(stage::head).scaled(eyes, stages))
                .curve(Quantity.POWER, tabulated(stage::power).scaled(eyes, stages * eyes))
                .curve(Quantity.NPSHR, Inlet.of(first).npshRequired(best, end).scaled(eyes, 1))
                .build();
    }

    /**
     * By the pump's own loss model.
     *
     * @throws AnalysisException if the geometry is incomplete or impossible, or gives no head
     */
    public static PredictedPump of(MachineData pump, double speed, UnitSystem units) throws AnalysisException {
        return prepare(pump, speed, units).by(LossModels.named(LossModels.idOf(pump)));
    }

    /** What a volute or a diffuser lacks is chosen to suit the best point of the pump's curves, or else its duty, or else its blades. */
    public static Prepared prepare(MachineData pump, double speed, UnitSystem units) throws AnalysisException {
        if (pump.isFan()) {
            throw new AnalysisException(AnalysisException.Kind.INCOMPLETE, "Curves are predicted for pumps.");
        }
        try {
            Channel channel = Channel.of(ImpellerShape.of(pump, units));
            if (channel.seal().clearance() > WIDEST_GAP * channel.seal().diameter()) {
                throw new AnalysisException(
                        AnalysisException.Kind.BAD_INPUT,
                        pump.name() + ": a front seal clearance of "
                                + units.format(Measure.LENGTH, channel.seal().clearance())
                                + " is over a tenth of its ring, and seals nothing. Usual is "
                                + units.format(
                                        Measure.LENGTH,
                                        SealRing.usualClearance(channel.seal().diameter())) + ".");
            }
            double flow = pump.fullCurves()
                    .flatMap(set -> set.bestEfficiency()
                            .map(best -> best.flow() * speed / set.speed().orElse(speed)))
                    .or(() -> pump.duties().stream()
                            .findFirst()
                            .map(duty -> duty.flow() * speed / pump.speed().orElse(speed)))
                    .filter(known -> known > 0)
                    .map(known -> known / channel.eyes())
                    .orElseGet(() -> 0.9 * Inlet.of(channel.shape()).shockless() * speed);
            return new Prepared(
                    pump,
                    channel,
                    Collector.completed(pump, channel, speed, flow, units),
                    FirstStage.isOwn(pump) ? FirstStage.shape(pump, units) : channel.shape(),
                    speed);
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
            Inlet inlet = Inlet.of(FirstStage.shape(pump, UnitSystem.METRIC));
            return curves.bestEfficiency()
                    .map(best -> inlet.npshRequired(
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

    public LossModel model() {
        return model;
    }

    /** The point of best efficiency, for one eye and one stage. */
    public Rating best() {
        return best;
    }

    /** That of the whole pump. */
    public double bestFlow() {
        return eyes * best.flow();
    }

    /** What goes through the blades of one eye while the whole pump delivers a flow. */
    public double throughBlades(double flow) {
        return flow / eyes + stage.model().at(flow / eyes).leakage();
    }

    /** By how much it is like the pumps that its model knows. */
    public Trust trust() {
        return model.trust(traits());
    }

    /** How many steps it lies outside those pumps, by each trait in which it does. */
    public Map<Trait, Double> strangeness() {
        return model.beyond(traits());
    }

    /** The flow of the whole pump at which impeller and volute match. */
    public double matchedFlow() {
        return eyes * stage.matched().flow();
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
                * (inner + stage.model().mechanical(inner, stage.matched().flow()));
    }

    /** Curves that hold for another geometry at the same speed, changed as the model changes from that geometry to this. */
    public Performance carry(Performance known, PredictedPump from) {
        return new Carrying(known, from.curves, curves, matchedFlow() / from.matchedFlow()).curves();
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

    Map<Trait, Double> traits() {
        return Stream.of(Trait.values())
                .collect(Collectors.toMap(
                        trait -> trait, trait -> trait.of(pump, stage.model().channel(), best)));
    }

    /** A spline through some points, since analyses ask for a curve very often. */
    private Curve tabulated(DoubleUnaryOperator function) {
        return new Fit(new Curve(0, end, function).sample(POINTS), FitMethod.SPLINE).curve();
    }
}
