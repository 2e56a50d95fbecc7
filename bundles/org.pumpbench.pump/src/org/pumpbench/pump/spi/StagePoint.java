package org.pumpbench.pump.spi;

import org.pumpbench.api.MachineData;

/** One eye of one stage at one flow, in SI. The product implements it; later releases may add methods. */
public interface StagePoint {
    /** The pump, for its dimensions. */
    MachineData machine();

    /** In 1/s. */
    double speed();

    /** What the eye delivers. */
    double flow();

    /** The same with the leakage, which is what goes through the blades. */
    double impellerFlow();

    /** u2. */
    double tipSpeed();

    /** c2m, behind the blades. */
    double throughFlow();
}
