package org.pumpbench.pump.loads;

import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;

/**
 * The point that the formulas of axial thrust hold for. All is SI.
 *
 * @param curves of the pump without its relief holes
 * @param head of all stages
 */
public record NominalPoint(Performance curves, double flow, double head, double speed, double diameter, int stages) {
    public double density() {
        return curves.density();
    }

    public double stageHead(double atFlow) {
        return curves.head().at(atFlow) / stages;
    }

    public double ns() {
        return Physics.ns(Physics.nq(speed, flow, head / stages));
    }
}
