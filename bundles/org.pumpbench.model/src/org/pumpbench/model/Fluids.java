package org.pumpbench.model;

import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.FluidKind;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;

/** The fluids of the model. */
public final class Fluids {
    private Fluids() {}

    /** As it is given. A fan's fluid is always air. */
    public static FluidSpec spec(Fluid fluid) {
        return FluidSpec.within(
                        Part.of("").plus(PartMapping.of(fluid)),
                        Models.enclosing(fluid, Fan.class).isPresent())
                .orElseThrow();
    }

    /** What a set of curves holds for. */
    public static FluidSpec of(CurveSet set) {
        return set.getFluid() == null
                ? FluidSpec.of(FluidState.standard(set.eContainer() instanceof Fan))
                : spec(set.getFluid());
    }

    /** A fluid of which only the density is known, for a machine or a set of its curves. */
    public static Fluid ofDensity(Machine machine, double density) {
        Fluid fluid = PumpFactory.eINSTANCE.createFluid();
        fluid.setKind(machine instanceof Fan ? FluidKind.AIR : FluidKind.LIQUID);
        fluid.setDensity(density);
        return fluid;
    }
}
