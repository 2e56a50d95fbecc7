package org.pumpbench.pump.loads;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.pump.formulas.SideRoom;

/**
 * Ribs on the back shroud, which turn the liquid behind the impeller faster and so lower its pressure. The swirl is Stepanoff's, recalled and
 * not confirmed. The power is our own estimate. All is SI.
 *
 * @param diameter where they end
 * @param clearance between them and the casing
 */
public record BackVanes(double diameter, double height, double clearance) {
    /** The liquid turns no faster than this share of the impeller's speed. */
    private static final double MOST_SWIRL = 0.9;

    /** Those of a pump, as far as an impeller of this diameter leaves them. There are none without their number, diameter and height. */
    public static Optional<BackVanes> of(MachineData pump, double outer) {
        Sizes sizes = Sizes.withOuter(pump, outer);
        return sizes.hasBackVanes()
                        && sizes.has(Dimension.BACK_VANES_DIAMETER)
                        && sizes.has(Dimension.BACK_VANES_HEIGHT)
                ? Optional.of(new BackVanes(
                        Math.min(outer, sizes.of(Dimension.BACK_VANES_DIAMETER)),
                        sizes.of(Dimension.BACK_VANES_HEIGHT),
                        sizes.of(Dimension.BACK_VANES_CLEARANCE)))
                : Optional.empty();
    }

    /** k = (1 + t/s)/2, the liquid's speed over the impeller's. */
    public double swirl() {
        return Math.min(MOST_SWIRL, (1 + height / (height + clearance)) / 2);
    }

    /** By how much they lower the pressure at a diameter: ρ ω² (k² − 1/4)(Dv² − d²)/8. */
    public double drop(double at, double density, double speed) {
        return density
                * Math.pow(2 * Math.PI * speed, 2)
                * (swirl() * swirl() - SideRoom.SWIRL * SideRoom.SWIRL)
                * Math.max(0, diameter * diameter - at * at)
                / 8;
    }

    /** The thrust that they take from one impeller: π ρ ω² (k² − 1/4)(Dv² − ds²)²/64. */
    public double relief(double sleeve, double density, double speed) {
        return drop(sleeve, density, speed) / 2 * (AxialThrust.area(diameter) - AxialThrust.area(sleeve));
    }

    /**
     * The power that they add to one impeller. The casing brakes the liquid with the square of its speed, so the friction of a smooth disk grows
     * by (k/0.5)², and by the rim that the vanes' height adds.
     */
    public double power(FluidState fluid, double speed) {
        return new SideRoom(speed, diameter).diskFriction(fluid.density(), fluid.viscosity())
                * (Math.pow(swirl() / SideRoom.SWIRL, 2) * (1 + 5 * height / diameter) - 1);
    }

    public BackVanes withDiameter(double other) {
        return new BackVanes(other, height, clearance);
    }
}
