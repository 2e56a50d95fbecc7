package org.pumpbench.pump.spi;

import org.pumpbench.api.MachineData;

/** One eye of one stage at one flow, in SI. The product implements it; later releases may add methods. */
public interface StagePoint {
    /** The pump, for its dimensions. */
    MachineData machine();

    /** The speed of rotation, 1/s. */
    double speed();

    /** The flow that one eye delivers, without the leakage, m³/s. */
    double flow();

    /** The flow through the blades of one eye, m³/s: the delivered flow plus the leakage. */
    double impellerFlow();

    /** The circumferential speed u2 at the impeller's outlet, m/s. */
    double tipSpeed();

    /** The meridional velocity c2m just behind the blades, m/s. */
    double throughFlow();
}
