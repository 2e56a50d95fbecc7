package org.pumpbench.application.energy;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.snapshot.FluidSpec;

/** The system, the fluid and the suction side: the model's, with what the inputs replace. */
record Surroundings(SystemData system, FluidSpec spec, FluidState fluid, Optional<Suction> suction) {
    static Surroundings of(Request request, MachineData machine, Result.Builder result) throws AnalysisException {
        SystemData own = machine.system().orElse(SystemData.named(""));
        Resolver resolver = new Resolver(request);
        WorkingFluid fluid = new WorkingFluid(request, resolver, machine, result);
        SystemData system = new Piping(request, resolver, machine, fluid, result).over(own);
        Optional<Suction> suction = Suction.of(request, resolver, own, system, fluid);
        resolver.report(result);
        return new Surroundings(system, fluid.spec(), fluid.state(), suction);
    }

    DoubleUnaryOperator need() {
        return system.head(fluid).orElseThrow();
    }

    /** The same ducts or pipes with another fluid. */
    Surroundings filledWith(FluidState other) {
        return new Surroundings(system, FluidSpec.of(other), other, Optional.empty());
    }

    /** NPSH available against the flow of the whole station, if the level on the suction side is known. */
    Optional<DoubleUnaryOperator> npsh(double operatingFlow) {
        return suction.map(known -> flow -> known.side().available(flow, operatingFlow));
    }
}
