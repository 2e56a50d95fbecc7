package org.pumpbench.design.requirements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.impeller.FreePassage;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.geometry.volute.PumpPassage;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.pump.loads.ShaftLoads;
import org.pumpbench.pump.state.MissedDuty;
import org.pumpbench.units.Measure;

/** Holds a pump as it is against its duty and its requirements. It serves one pump on one thread. */
public final class Judge {
    /** The name of the judgement on the sphere. */
    public static final String PASSAGE = "Free passage";

    /** A predicted curve falls throughout if it nowhere rises by more than this share of its head. */
    private static final double LEVEL = 0.002;

    /** The same for a measured one, whose points scatter. */
    private static final double SCATTER = 0.005;

    private static final int POINTS = 41;

    private final Request request;
    private final MachineData pump;
    private final PumpState state;
    private final Performance curves;
    private Optional<Double> mass;

    /**
     * @param request for the units and the systems
     * @param mass of the impeller, where the caller knows it; otherwise it is weighed when it is needed
     */
    public Judge(Request request, MachineData pump, Optional<Double> mass) throws AnalysisException {
        this.request = request;
        this.pump = pump;
        this.mass = mass;
        state = PumpState.of(pump, request.units());
        curves = state.curves();
    }

    public PumpState state() {
        return state;
    }

    /** The duty's flow, or else that of the best point. */
    public double flow() throws AnalysisException {
        return pump.duty()
                .map(Duty::flow)
                .or(() -> curves.bestEfficiency().map(BestEfficiencyPoint::flow))
                .orElseThrow(() -> lacking("The pump has neither a duty nor a best point."));
    }

    /** A value of the curves at that flow. */
    public double atDuty(Quantity quantity) throws AnalysisException {
        double flow = flow();
        Curve curve = curve(quantity);
        if (!curve.covers(flow)) {
            throw lacking(
                    "The curve of " + quantity.label() + " does not reach " + request.format(Measure.FLOW, flow) + ".");
        }
        return curve.at(flow);
    }

    /** The head at the duty, if the pump has one. */
    public Optional<Judgement> duty() {
        return pump.duty()
                .map(duty -> judged("Head at the duty", Measure.HEAD, true, duty.head(), () -> {
                    double head = atDuty(Quantity.HEAD);
                    // As everywhere, a head that is a hair short still meets the duty.
                    return Judgement.atLeast("Head at the duty", Measure.HEAD, duty.head(), head)
                            .with(Judgement.Scatter.HEAD)
                            .allowing(MissedDuty.MISS);
                }));
    }

    /** All that the user has stated, in a fixed order. */
    public List<Judgement> stated() {
        List<Judgement> verdicts = new ArrayList<>();
        for (Requirement each : Requirement.values()) {
            each.of(pump)
                    .filter(limit -> each != Requirement.NPSH_MARGIN)
                    .ifPresent(limit -> verdicts.add(of(each, limit)));
        }
        Requirement.partOf(pump)
                .children(OwnLimits.PART)
                .forEach(limit -> verdicts.add(OwnLimits.judge(limit, pump, request)));
        return verdicts;
    }

    /** One requirement against any limit. */
    public Judgement of(Requirement requirement, double limit) {
        Measure measure = requirement.input().measure();
        return switch (requirement) {
            case NPSH, NPSH_MARGIN ->
                atMost(
                                "NPSH required",
                                measure,
                                limit - Requirement.NPSH_MARGIN.of(pump).orElse(0.0),
                                () -> atDuty(Quantity.NPSHR))
                        .with(Judgement.Scatter.NPSH);
            case MOTOR -> judged("Greatest power", measure, false, limit, () -> power(limit));
            case HEAD_RISE -> judged("Head rise", measure, true, limit, () -> rise(limit));
            case EFFICIENCY ->
                atLeast("Efficiency", measure, limit, () -> atDuty(Quantity.EFFICIENCY))
                        .with(Judgement.Scatter.EFFICIENCY);
            case DIAMETER ->
                atMost(
                        "Impeller",
                        measure,
                        limit,
                        () -> state.diameter().orElseThrow(() -> lacking("The pump has no diameter.")));
            case SPHERE -> judged(PASSAGE, measure, true, limit, () -> passage(limit));
            case WALL ->
                atLeast(
                        "Thinnest wall",
                        measure,
                        limit,
                        () -> Making.thinnestWall(new Sizes(pump))
                                .orElseThrow(() -> lacking("Give the thickness of the blades and of the shrouds.")));
            case BEARING_LIFE ->
                atLeast(
                                "Bearing life",
                                measure,
                                limit,
                                () -> OwnLimits.number(
                                        "org.pumpbench.shaft",
                                        "l10_h",
                                        Map.of("impeller-mass", mass() + " kg"),
                                        pump,
                                        request))
                        .noting(
                                0,
                                assumed(
                                        Dimension.BEARING_DYNAMIC_RATING,
                                        "The bearings are assumed. Give them in the view Shaft."));
            case DEFLECTION ->
                atMost("Deflection at the seal", measure, limit, this::deflection)
                        .noting(
                                0,
                                assumed(Dimension.SHAFT_DIAMETER, "The shaft is assumed. Give it in the view Shaft."));
            case SUCTION_SPEED ->
                atMost("Suction speed nss", measure, limit, this::suctionSpeed).with(Judgement.Scatter.SUCTION_SPEED);
            case INDEX -> {
                String type =
                        Requirement.partOf(pump).text(Requirement.INDEX_TYPE).orElse("ESOB");
                yield atLeast(
                                "EU index as " + type,
                                measure,
                                limit,
                                () -> OwnLimits.number("org.pumpbench.mei", "mei", Map.of("type", type), pump, request))
                        .with(Judgement.Scatter.INDEX);
            }
        };
    }

    /** What a pump that names its material must keep to be made. */
    public List<Judgement> making() {
        List<Judgement> verdicts = new ArrayList<>(Making.of(state));
        if (!verdicts.isEmpty()
                && ShaftDesign.isOverhung(pump)
                && pump.dimension(Dimension.SHAFT_DIAMETER).isPresent()
                && Requirement.DEFLECTION.of(pump).isEmpty()) {
            verdicts.add(of(Requirement.DEFLECTION, ShaftDesign.AT_THE_SEAL));
        }
        return verdicts;
    }

    /** Of the impeller as it is cut, or a rough one where it has no shape. */
    public double mass() throws AnalysisException {
        if (mass.isEmpty()) {
            try {
                mass = Optional.of(
                        Mass.asTrimmed(ImpellerShape.of(pump, request.units())).mass());
            } catch (ImpellerShape.Impossible noShape) {
                mass = Optional.of(loads().roughMass());
            }
        }
        return mass.orElseThrow();
    }

    private Judgement power(double limit) throws AnalysisException {
        Curve power = curve(Quantity.POWER);
        CurvePoint peak = power.peak();
        return Judgement.atMost("Greatest power", Measure.POWER, limit, peak.value())
                .with(Judgement.Scatter.POWER)
                .noting(
                        0,
                        peak.flow() > 0.98 * power.maxFlow()
                                ? "The power still rises where the curve ends, at "
                                        + request.format(Measure.FLOW, power.maxFlow()) + "."
                                : "");
    }

    private Judgement rise(double limit) throws AnalysisException {
        Curve head = curves.head();
        double atDuty = atDuty(Quantity.HEAD);
        if (head.minFlow() > 0.1 * flow()) {
            throw lacking("The head curve starts at " + request.format(Measure.FLOW, head.minFlow())
                    + ". Add the point at shut-off.");
        }
        double lowest = Double.POSITIVE_INFINITY;
        double hump = 0;
        for (CurvePoint point : head.sample(POINTS)) {
            lowest = Math.min(lowest, point.value());
            hump = Math.max(hump, (point.value() - lowest) / atDuty);
        }
        double over = hump - (state.source().origin().isEvidence() ? SCATTER : LEVEL);
        return Judgement.atLeast("Head rise", Measure.FRACTION, limit, head.at(0) / atDuty - 1)
                .with(Judgement.Scatter.RISE)
                .noting(
                        Math.max(0, 2 * over),
                        over > 0
                                ? "The curve has a hump of " + request.format(Measure.HEAD, hump * atDuty)
                                        + ", and must fall throughout."
                                : "");
    }

    private Judgement passage(double limit) throws AnalysisException {
        try {
            double impeller = FreePassage.diameterOf(ImpellerShape.of(pump, request.units()));
            Optional<Double> volute = PumpPassage.ofVolute(pump, request.units());
            return Judgement.atLeast(PASSAGE, Measure.LENGTH, limit, Math.min(impeller, volute.orElse(impeller)))
                    .noting(
                            0,
                            volute.isEmpty()
                                    ? "The pump has no " + Housings.name(pump)
                                            + ", so this is the passage of the impeller alone."
                                    : volute.get() < Math.min(limit, impeller)
                                            ? "The " + Housings.name(pump) + " is too narrow."
                                            : "");
        } catch (ImpellerShape.Impossible impossible) {
            throw lacking(String.valueOf(impossible.getMessage()));
        }
    }

    private double deflection() throws AnalysisException {
        ShaftDesign shaft = ShaftDesign.of(loads(), mass());
        return shaft.rotor(shaft.diameter()).deflection(shaft.bendingForce(), shaft.seal());
    }

    private ShaftLoads loads() throws AnalysisException {
        if (pump.dimension(Dimension.OUTER_DIAMETER).isEmpty()
                || pump.dimension(Dimension.OUTLET_WIDTH).isEmpty()) {
            throw lacking("The radial thrust needs the impeller's outer diameter and outlet width.");
        }
        return ShaftLoads.of(pump, curves);
    }

    /** For one eye. */
    private double suctionSpeed() throws AnalysisException {
        double flow = curves.bestEfficiency()
                .orElseThrow(() -> lacking("The curves have no best point."))
                .flow();
        return Physics.nq(
                state.speed().orElseThrow(() -> lacking("The pump has no speed.")),
                flow / (pump.isDoubleSuction() ? 2 : 1),
                curve(Quantity.NPSHR).at(flow));
    }

    private Curve curve(Quantity quantity) throws AnalysisException {
        return curves.curve(quantity).orElseThrow(() -> lacking("The pump has no curve of " + quantity.label() + "."));
    }

    private String assumed(Dimension dimension, String words) {
        return pump.dimension(dimension).isEmpty() ? words : "";
    }

    private static Judgement atLeast(String name, Measure measure, double limit, Finder<Double> value) {
        return judged(name, measure, true, limit, () -> Judgement.atLeast(name, measure, limit, value.find()));
    }

    private static Judgement atMost(String name, Measure measure, double limit, Finder<Double> value) {
        return judged(name, measure, false, limit, () -> Judgement.atMost(name, measure, limit, value.find()));
    }

    private static Judgement judged(
            String name, Measure measure, boolean atLeast, double limit, Finder<Judgement> verdict) {
        try {
            return verdict.find();
        } catch (AnalysisException unknown) {
            return Judgement.unknown(name, measure, atLeast, limit, String.valueOf(unknown.getMessage()));
        }
    }

    private static AnalysisException lacking(String words) {
        return new AnalysisException(AnalysisException.Kind.INCOMPLETE, words);
    }

    private interface Finder<T> {
        T find() throws AnalysisException;
    }
}
