package org.pumpbench.pump.loads;

import java.util.Optional;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.formulas.SideRoom;

/**
 * The thrust on an impeller without relief, in N, positive towards the inlet and summed over the stages. The formulas are
 * Stepanoff's and Pfleiderer's. They hold at the nominal point, and are only indicative at other flows.
 *
 * @param frontSeal of a semi-open impeller, which has none, the eye
 * @param throatNumber Stepanoff's K at the nominal point
 * @param outletHead the static head at the impeller's outlet, if it was measured
 * @param measured the thrust itself, if it was measured
 * @param semiOpen whether the impeller has no front shroud
 */
public record AxialThrust(
        NominalPoint pump,
        double frontSeal,
        double sleeve,
        double eye,
        double throatNumber,
        double hydraulicEfficiency,
        Optional<Curve> outletHead,
        Optional<Curve> measured,
        boolean semiOpen) {
    /** Of a circle. */
    public static double area(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    /** What relief starts from: the measured thrust, or else Stepanoff's. */
    public double at(double flow) {
        return measured.map(curve -> curve.at(flow)).orElseGet(() -> stepanoff(flow));
    }

    public double stepanoff(double flow) {
        return from(stepanoffHead(flow), flow);
    }

    public double pfleiderer(double flow) {
        return from(pfleidererHead(flow), flow);
    }

    /** Stepanoff's Δp across one impeller. */
    public double pressure(double flow) {
        return weight() * (stepanoffHead(flow) - rotationHead());
    }

    /** The pressure beside a shroud at a diameter, above that in the eye. */
    public double pressure(double flow, double diameter) {
        return weight() * (stepanoffHead(flow) - side().drop(diameter));
    }

    /** The velocity at the throat rises with the flow, so K holds at the nominal point only. */
    public double stepanoffHead(double flow) {
        return pump.stageHead(flow) - throatHead(flow);
    }

    public double throatHead(double flow) {
        return pump.stageHead(pump.flow()) * Math.pow(throatNumber * flow / pump.flow(), 2);
    }

    public double pfleidererHead(double flow) {
        double head = pump.stageHead(flow);
        return outletHead.map(curve -> curve.at(flow)).orElse(side().outletHead(head, head / hydraulicEfficiency));
    }

    public double rotationHead() {
        return side().meanDrop(sleeve, frontSeal);
    }

    /** The force of one metre of head on the unbalanced ring of every stage. */
    public double perHead() {
        return pump.stages() * weight() * (area(frontSeal) - area(sleeve));
    }

    /** The force of turning the flow from axial to radial. */
    public double momentum(double flow) {
        return pump.stages() * pump.density() * flow * flow / area(eye);
    }

    /**
     * What a missing front shroud adds, for a static head at the outlet; 0 for a closed impeller. Between eye and tip, the
     * front then has a mean pressure of half the outlet's (Stepanoff).
     */
    public double openFront(double atOutlet) {
        return semiOpen
                ? pump.stages()
                        * weight()
                        * (area(pump.diameter()) - area(eye))
                        * (atOutlet / 2 - side().meanDrop(eye, pump.diameter()))
                : 0;
    }

    private double from(double atOutlet, double flow) {
        return perHead() * (atOutlet - rotationHead()) + openFront(atOutlet) - momentum(flow);
    }

    private double weight() {
        return pump.density() * Physics.G;
    }

    private SideRoom side() {
        return new SideRoom(pump.speed(), pump.diameter());
    }
}
