package org.pumpbench.pump.formulas;

import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;

/** The net positive suction head, in m: what an impeller needs, and what a plant offers. */
public final class Npsh {
    private Npsh() {}

    /**
     * Gülich's NPSH3 at the shockless flow: [1.1 c1m² + λw (c1m² + u1²)]/(2g), with λw = 0.3 (c1m/u1)^0.57. Real pumps
     * need more, which {@link Rating#npshFactor} allows for.
     *
     * @param impellerFlow through one eye, m³/s
     * @param speed 1/s
     */
    public static double textbook(double impellerFlow, double eye, double hub, double speed) {
        return textbook(impellerFlow / (Math.PI / 4 * (eye * eye - hub * hub)), Math.PI * eye * speed);
    }

    /** The same from c1m and u1. */
    public static double textbook(double through, double rim) {
        return (1.1 * through * through + 0.3 * Math.pow(through / rim, 0.57) * (through * through + rim * rim))
                / (2 * Physics.G);
    }

    /**
     * By its definition in ISO 9906: (p − pv)/(ρg) + z + v²/(2g).
     *
     * @param pressure absolute, Pa
     * @param height of the place where that pressure holds, above the eye, m
     * @param velocity at that place, m/s
     */
    public static double available(double pressure, FluidState fluid, double height, double velocity) {
        return (pressure - fluid.vapourPressure()) / (fluid.density() * Physics.G)
                + height
                + velocity * velocity / (2 * Physics.G);
    }
}
