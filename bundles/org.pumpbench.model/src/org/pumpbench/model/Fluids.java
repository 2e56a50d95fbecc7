package org.pumpbench.model;

import java.util.Objects;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.FluidKind;

/** The properties of the model's fluids. */
public final class Fluids {
    private Fluids() {}

    /** What is given, and for the rest what the kind and the temperature give. A fan's fluid is always air. */
    public static FluidState state(Fluid fluid) {
        double temperature = Objects.requireNonNullElse(fluid.getTemperature(), FluidState.ROOM);
        FluidState state;
        if (fluid.getKind() == FluidKind.AIR || fluid.eContainer() instanceof Fan) {
            state = FluidState.air(
                    temperature,
                    Objects.requireNonNullElse(fluid.getPressure(), FluidState.ATMOSPHERE),
                    Objects.requireNonNullElse(fluid.getHumidity(), 0.0));
        } else if (fluid.getKind() == FluidKind.WATER && fluid.getTemperature() != null) {
            state = FluidState.water(temperature);
        } else {
            state = FluidState.water(FluidState.ROOM).withDensity(Physics.WATER_DENSITY);
        }
        state = fluid.getDensity() == null ? state : state.withDensity(fluid.getDensity());
        state = fluid.getViscosity() == null ? state : state.withViscosity(fluid.getViscosity());
        return fluid.getVapourPressure() == null ? state : state.withVapourPressure(fluid.getVapourPressure());
    }
}
