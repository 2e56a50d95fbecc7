package org.pumpbench.thrust;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.units.Numbers;

/**
 * The thrust on an impeller without relief, positive towards the inlet and summed over the stages. The liquid beside the
 * shrouds turns at half the impeller's speed.
 *
 * @param throatNumber Stepanoff's K at the nominal point
 * @param outletHead the static head at the impeller's outlet, if it was measured
 * @param measured the thrust itself, if it was measured
 */
record Unrelieved(
        Operation pump,
        double frontSeal,
        double sleeve,
        double eye,
        double throatNumber,
        double hydraulicEfficiency,
        Optional<Curve> outletHead,
        Optional<Curve> measured) {
    /** The usual sizing of an eye: De = 4.4 ∛(Q/n), with n in rpm. */
    private static final double EYE = 4.4;

    static Unrelieved of(Operation pump, Sources sources) throws AnalysisException {
        double outer = pump.diameter();
        Optional<Double> knownSeal = sources.request()
                .find(ThrustInputs.FRONT_SEAL)
                .or(() -> sources.machine().dimension(Dimension.FRONT_SEAL_DIAMETER));
        double eye = sources.take(
                ThrustInputs.EYE,
                Dimension.EYE_DIAMETER,
                Math.min(
                        knownSeal.map(seal -> 0.85 * seal).orElse(0.7 * outer),
                        EYE * Math.cbrt(pump.flow() / (60 * pump.speed()))));
        sources.requireBelow(ThrustInputs.EYE, eye, outer, "the outer diameter");
        double frontSeal = sources.take(
                ThrustInputs.FRONT_SEAL,
                Dimension.FRONT_SEAL_DIAMETER,
                Math.min((eye + outer) / 2, eye + 0.07 * outer));
        double sleeve = sources.take(ThrustInputs.SLEEVE, Dimension.SLEEVE_DIAMETER, 0.35 * eye);
        sources.requireBelow(ThrustInputs.FRONT_SEAL, frontSeal, outer, "the outer diameter");
        sources.requireBelow(ThrustInputs.SLEEVE, sleeve, eye, "the eye");
        sources.requireBelow(ThrustInputs.EYE, eye, frontSeal * (1 + 1e-9), "the front seal");
        double efficiency = pump.curves()
                .bestEfficiency()
                .map(best -> Math.sqrt(Math.min(1, best.efficiency())))
                .orElse(0.85);
        if (sources.request().isGiven(ThrustInputs.TEST_FLOWS)
                && !sources.request().isGiven(ThrustInputs.OUTLET_HEADS)) {
            sources.request().get(ThrustInputs.UNRELIEVED);
        }
        if (sources.request().isGiven(ThrustInputs.OUTLET_HEADS)) {
            sources.request().ignore(ThrustInputs.HYDRAULIC_EFFICIENCY, "your outlet heads take its place");
        }
        return new Unrelieved(
                pump,
                frontSeal,
                sleeve,
                eye,
                throatNumber(pump, sources),
                sources.take(ThrustInputs.HYDRAULIC_EFFICIENCY, Optional.empty(), efficiency),
                sources.curve(ThrustInputs.TEST_FLOWS, ThrustInputs.OUTLET_HEADS, FitMethod.SPLINE),
                sources.curve(ThrustInputs.TEST_FLOWS, ThrustInputs.UNRELIEVED, FitMethod.SPLINE));
    }

    static double area(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    /** What relief starts from: the measured thrust, or else Stepanoff's. */
    double at(double flow) {
        return measured.map(curve -> curve.at(flow)).orElseGet(() -> stepanoff(flow));
    }

    double stepanoff(double flow) {
        return perHead() * (stepanoffHead(flow) - rotationHead()) - momentum(flow);
    }

    double pfleiderer(double flow) {
        return perHead() * (pfleidererHead(flow) - rotationHead()) - momentum(flow);
    }

    /** Stepanoff's Δp across one impeller. */
    double pressure(double flow) {
        return pump.density() * Physics.G * (stepanoffHead(flow) - rotationHead());
    }

    /** The pressure beside a shroud at a diameter, above that in the eye. */
    double pressure(double flow, double diameter) {
        return pump.density()
                * (Physics.G * stepanoffHead(flow) - (squaredSpeed(pump.diameter()) - squaredSpeed(diameter)) / 8);
    }

    /** The velocity at the throat rises with the flow, so K holds at the nominal point only. */
    double stepanoffHead(double flow) {
        return pump.stageHead(flow) - throatHead(flow);
    }

    double throatHead(double flow) {
        return pump.stageHead(pump.flow()) * Math.pow(throatNumber * flow / pump.flow(), 2);
    }

    double pfleidererHead(double flow) {
        double head = pump.stageHead(flow);
        return outletHead
                .map(curve -> curve.at(flow))
                .orElse(head * (1 - Physics.G * head / (2 * hydraulicEfficiency * squaredSpeed(pump.diameter()))));
    }

    double rotationHead() {
        return (squaredSpeed(pump.diameter()) - (squaredSpeed(frontSeal) + squaredSpeed(sleeve)) / 2) / (8 * Physics.G);
    }

    /** The force of one metre of head on the unbalanced ring of every stage. */
    double perHead() {
        return pump.stages() * pump.density() * Physics.G * (area(frontSeal) - area(sleeve));
    }

    /** The force of turning the flow from axial to radial. */
    double momentum(double flow) {
        return pump.stages() * pump.density() * flow * flow / area(eye);
    }

    private double squaredSpeed(double diameter) {
        return Math.pow(Math.PI * diameter * pump.speed(), 2);
    }

    private static double throatNumber(Operation pump, Sources sources) throws AnalysisException {
        Optional<Double> throat = sources.request()
                .find(ThrustInputs.THROAT)
                .or(() -> sources.machine()
                        .geometry()
                        .casing()
                        .throatArea()
                        .filter(area -> !sources.request().isGiven(ThrustInputs.K)));
        if (throat.isEmpty()) {
            return sources.take(ThrustInputs.K, Optional.empty(), 0.4);
        }
        double number = pump.flow() / throat.get() / Math.sqrt(2 * Physics.G * pump.stageHead(pump.flow()));
        if (number >= 1 || sources.request().isGiven(ThrustInputs.K)) {
            throw AnalysisException.badInput(
                    ThrustInputs.THROAT,
                    number >= 1
                            ? "So small a throat would take more than the whole head: K comes to "
                                    + Numbers.rounded(number, 3) + "."
                            : "Give the throat area or K, not both.");
        }
        return sources.note(ThrustInputs.K, number, "throat area");
    }
}
