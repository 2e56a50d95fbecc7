package org.pumpbench.pump.sizing;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Contour;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.ParallelKey;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.impeller.TwistedBlade;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.flow.MeridianFlow;
import org.pumpbench.pump.formulas.Calibration;
import org.pumpbench.pump.formulas.HydraulicEfficiency;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** An impeller of 3 to 9 blades for a duty. What the user fixes stays, and the rest follows. */
public final class RadialDesign {
    private static final double LEAST_NQ = 4;
    private static final double MOST_NQ = 100;

    private final Brief brief;
    private final UnitSystem units;
    private final Rating rating;
    private final int blades;
    private final int stages;
    private final int eyes;
    private final boolean calibrated;
    private final double shaft;
    private final double hub;
    private final double eye;
    private final double slipScale;
    private final Optional<Double> fixedWidth;
    private final Optional<Double> fixedThickness;
    private final LossModel model;
    private final Outlet outlet;

    /**
     * @throws AnalysisException if no radial impeller suits the duty
     * @throws ImpellerShape.Impossible if the fixed dimensions do not fit together
     */
    public RadialDesign(Brief brief, LossModel model, UnitSystem units)
            throws AnalysisException, ImpellerShape.Impossible {
        this.model = model;
        this.brief = brief;
        this.units = units;
        blades = brief.blades();
        stages = brief.stages();
        eyes = brief.has(Brief.Option.DOUBLE_SUCTION) ? 2 : 1;
        rating = brief.rating();
        if (rating.nq() > MOST_NQ || rating.nq() < LEAST_NQ) {
            throw AnalysisException.noSolution(
                    "nq is " + Numbers.rounded(rating.nq(), 3) + ", and a radial impeller is sized from 4 to 100. "
                            + (rating.nq() > MOST_NQ
                                    ? "Lower the speed, or use double suction."
                                    : "Raise the speed, or add stages."));
        }
        calibrated = !brief.has(Brief.Option.TEXTBOOK_RULES);
        slipScale = brief.has(Brief.Option.WIESNER_SLIP) ? 1 : 0.98;
        shaft = brief.fixed(Dimension.BORE_DIAMETER).orElse(rating.shaft(stages * eyes));
        hub = brief.fixed(Dimension.HUB_DIAMETER).orElse(eyes == 2 ? keyed() : 1.3 * shaft);
        eye = brief.fixed(Dimension.EYE_DIAMETER).orElse(hasSmallEye() ? rating.smallEye(hub) : usualEye(rating, hub));
        if (eye < 1.05 * hub) {
            throw misfit(
                    Dimension.EYE_DIAMETER,
                    "The eye must be clearly larger than the hub of " + units.format(Measure.LENGTH, hub) + ".");
        }
        fixedWidth = brief.fixed(Dimension.OUTLET_WIDTH);
        fixedThickness = brief.fixed(Dimension.BLADE_THICKNESS);
        OutletSearch search = new OutletSearch(this, brief, rating, units);
        outlet = brief.isByTheBook() ? search.byTheBook() : search.byTheModel();
    }

    private static ImpellerShape.Impossible misfit(Dimension dimension, String message) {
        return new ImpellerShape.Impossible(List.of(new Flaw(dimension, message)));
    }

    /** Whether the eye is that of the least relative velocity. So it is in a stack of diffuser stages, of which only the first must suck. */
    public boolean hasSmallEye() {
        return brief.has(Brief.Option.SMALL_EYE)
                || brief.has(Brief.Option.DIFFUSER)
                        && brief.stages() > 1
                        && rating.smallEye(hub) < usualEye(rating, hub);
    }

    /** The eye of a first stage of its own, if it gets one. */
    public Optional<Double> firstEye() {
        return brief.fixed(Dimension.FIRST_EYE_DIAMETER)
                .or(() -> Optional.of(RoundFigures.nearest(Dimension.EYE_DIAMETER, usualEye(rating, hub)))
                        .filter(wide -> brief.has(Brief.Option.DIFFUSER)
                                && !brief.has(Brief.Option.SMALL_EYE)
                                && wide > 1.03 * eye))
                .filter(any -> stages > 1);
    }

    public Rating rating() {
        return rating;
    }

    public Outlet outlet() {
        return outlet;
    }

    public boolean isCalibrated() {
        return calibrated;
    }

    public int stages() {
        return stages;
    }

    public int eyes() {
        return eyes;
    }

    public double shaft() {
        return shaft;
    }

    public double hub() {
        return hub;
    }

    public double eye() {
        return eye;
    }

    public double factor(Calibration of, Rating at) {
        return calibrated ? of.factor(at) : 1;
    }

    public double usualOuter(Rating at) {
        return at.outerDiameter() * factor(Calibration.OUTER, at);
    }

    public double usualWidth(Rating at) {
        return at.relativeWidth() * at.outerDiameter() * factor(Calibration.WIDTH, at);
    }
    /** The calibration scales the part of the eye that a single stage's hub would leave. */
    public double usualEye(Rating at, double around) {
        double plain = 1.3 * at.shaft(1);
        return Math.sqrt(Math.pow(at.eye(plain) * factor(Calibration.EYE, at), 2) - plain * plain + around * around);
    }

    public double efficiency(Rating at) {
        return calibrated ? at.efficiency(eyes) : at.textbookEfficiency();
    }

    public double npsh() {
        return calibrated ? rating.npsh(eye, hub) : 1.3 * rating.bareNpsh(eye, hub);
    }
    /** What nine of ten real pumps make do with. */
    public double safeNpsh() {
        return calibrated
                ? Calibration.NPSH.high(true) * Calibration.NPSH.factor(rating) * rating.bareNpsh(eye, hub)
                : npsh() + 1.5;
    }

    public Brief brief() {
        return brief;
    }

    public LossModel model() {
        return model;
    }

    /** The curves that the textbook's rules give. */
    public Estimate estimate() {
        double head = stages * HydraulicEfficiency.expected(rating) * outlet.head(rating);
        double shutOff =
                stages * rating.shutOffCoefficient() * Math.pow(outlet.tipSpeed(rating.speed()), 2) / (2 * Physics.G);
        return new Estimate(
                eyes * rating.flow(), head, Math.max(1.02 * head, Math.min(2 * head, shutOff)), efficiency(rating), 0);
    }

    /** c2u, as the textbook has it. */
    public double swirl() {
        return outlet.swirl(rating.speed(), rating.impellerFlow());
    }

    /** The blade angle that meets a flow at a diameter, with blockage and incidence. */
    public double inletAngle(double diameter, double through) throws ImpellerShape.Impossible {
        return inletAngle(outlet, diameter, through);
    }

    private double inletAngle(Outlet at, double diameter, double through) throws ImpellerShape.Impossible {
        double incidence = brief.incidence();
        if (Outlet.open(blades, at.thickness(), diameter, Math.PI / 2) <= 0.05) {
            throw misfit(
                    Dimension.BLADE_THICKNESS,
                    "%d blades of %s close the inlet at a diameter of %s. Make them thinner or fewer."
                            .formatted(
                                    blades,
                                    units.format(Measure.LENGTH, at.thickness()),
                                    units.format(Measure.LENGTH, diameter)));
        }
        DoubleUnaryOperator miss = angle -> angle
                - incidence
                - Math.atan2(
                        through,
                        Math.PI * diameter * rating.speed() * Outlet.open(blades, at.thickness(), diameter, angle));
        return miss.applyAsDouble(Math.PI / 2) <= 0 ? Math.PI / 2 : Solvers.root(miss, 1e-6, Math.PI / 2);
    }

    public CurvedShape shape() throws AnalysisException, ImpellerShape.Impossible {
        return shape(outlet);
    }

    CurvedShape shape(Outlet at) throws AnalysisException, ImpellerShape.Impossible {
        if (at.head(rating) < 0.2 * rating.head()) {
            throw AnalysisException.noSolution(
                    "With these fixed dimensions, the impeller gives next to no head at this flow. Free d2, b2 or β2.");
        }
        MachineData.Builder pump = channel(at);
        Sizes sizes = new Sizes(pump.build());
        Contour contour = Contour.of(sizes);
        List<Dimension> angles = TwistedBlade.inletAngles((int) sizes.of(Dimension.STREAMLINE_COUNT));
        Optional<Double> fixed = brief.fixed(Dimension.INLET_ANGLE);
        Optional<MeridianFlow> solved =
                brief.has(Brief.Option.POTENTIAL_INFLOW) ? Optional.of(new MeridianFlow(contour)) : Optional.empty();
        double shift = 0;
        for (int index = angles.size() - 1; index >= 0; index--) {
            double flowShare = index / (angles.size() - 1.0);
            double edge = Contour.edge(sizes, flowShare);
            double angle = inletAngle(
                    at,
                    2 * contour.at(flowShare, edge).r(),
                    rating.impellerFlow()
                            * solved.map(flow -> flow.velocity(flowShare, edge)).orElse(1 / contour.area(edge)));
            shift = flowShare == 1 ? fixed.orElse(angle) - angle : shift;
            pump.dimension(angles.get(index), Math.min(Math.PI / 2, angle + shift));
        }
        brief.fixed(Dimension.WRAP_ANGLE).ifPresent(wrap -> pump.dimension(Dimension.WRAP_ANGLE, wrap));
        double wrap = ImpellerShape.of(pump.build(), units).wrap();
        return (CurvedShape)
                ImpellerShape.of(pump.dimension(Dimension.WRAP_ANGLE, wrap).build(), units);
    }

    /** All but the inlet angles and the wrap. */
    private MachineData.Builder channel(Outlet at) throws AnalysisException {
        double outer = at.diameter();
        if (eye > 0.95 * outer) {
            throw AnalysisException.noSolution(
                    "The eye of " + units.format(Measure.LENGTH, eye) + " leaves no room for blades within "
                            + units.format(Measure.LENGTH, outer) + ". Lower the speed, or fix a smaller eye.");
        }
        double wall = brief.fixed(Dimension.SHROUD_THICKNESS).orElse(Math.max(0.003, 0.02 * outer));
        SealRing ring = SealRing.proposed(eye + 2 * wall);
        double axial =
                Math.max((outer - eye) * Math.pow(rating.nq() / 74, 1.07), Math.max(0.4 * (eye - hub), 2 * wall));
        double flow = eyes * rating.flow();
        double head = stages * rating.head();
        MachineData.Builder pump = MachineData.builder("%d blades, %s, %s"
                        .formatted(blades, units.format(Measure.FLOW, flow), units.format(Measure.HEAD, head)))
                .speed(rating.speed())
                .stages(stages)
                .doubleSuction(eyes == 2)
                .diffuser(brief.has(Brief.Option.DIFFUSER))
                .duty(new Duty("Design", flow, head))
                .dimension(Dimension.OUTER_DIAMETER, outer)
                .dimension(Dimension.EYE_DIAMETER, eye)
                .dimension(Dimension.HUB_DIAMETER, hub)
                .dimension(Dimension.OUTLET_WIDTH, at.width())
                .dimension(
                        Dimension.AXIAL_LENGTH,
                        brief.fixed(Dimension.AXIAL_LENGTH).orElse(axial))
                .dimension(Dimension.BLADE_COUNT, blades)
                .dimension(Dimension.OUTLET_ANGLE, at.angle())
                .dimension(Dimension.BLADE_THICKNESS, at.thickness())
                .dimension(Dimension.SHROUD_THICKNESS, wall)
                .dimension(Dimension.BORE_DIAMETER, bore());
        if (eyes == 1) {
            pump.dimension(Dimension.SLEEVE_DIAMETER, Math.ceil(1000 * Math.max(hub, keyed())) / 1000);
        }
        return brief.has(Brief.Option.SEMI_OPEN)
                ? pump.dimension(Dimension.FRONT_SHROUD_DIAMETER, eye)
                : pump.dimension(Dimension.FRONT_SEAL_DIAMETER, ring.diameter())
                        .dimension(Dimension.FRONT_SEAL_CLEARANCE, ring.clearance())
                        .dimension(Dimension.FRONT_SEAL_LENGTH, ring.length());
    }

    private double bore() {
        return brief.fixed(Dimension.BORE_DIAMETER).isPresent() ? shaft : Math.ceil(1000 * shaft) / 1000;
    }

    /** A boss that has room for the keyway. */
    private double keyed() {
        ParallelKey key = ParallelKey.on(bore());
        return Math.hypot(bore() + 2 * key.hubDepth(), key.width())
                + Math.max(0.25 * bore(), 0.01 * rating.outerDiameter());
    }

    Outlet outlet(double outer, double angle) {
        return new Outlet(
                outer,
                fixedWidth.orElse(usualWidth(rating) * outer / usualOuter(rating)),
                angle,
                blades,
                fixedThickness.orElse(usualThickness(outer)),
                meanInlet(),
                slipScale);
    }

    double meanInlet() {
        return Math.sqrt((eye * eye + hub * hub) / 2);
    }

    private static double usualThickness(double outer) {
        return Math.max(0.003, 0.016 * outer);
    }
}
