package org.pumpbench.energy;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.state.PumpState;

/** The system, the fluid and the suction side: the model's, with what the inputs replace. */
record Surroundings(SystemData system, FluidState fluid, Optional<Suction> suction) {
    static Surroundings of(Request request, PumpState state, Result.Builder result) throws AnalysisException {

        SystemData own = request.system(EnergyInputs.SYSTEM).orElse(SystemData.named(""));
        if (!request.isGiven(EnergyInputs.SYSTEM) && request.systems().size() > 1) {
            result.add(Finding.info(
                    "Of the model's " + request.systems().size() + " systems, the first is used: " + own.name() + "."));
        }
        Resolver resolver = new Resolver(request);
        WorkingFluid fluid = new WorkingFluid(request, resolver, state, own, result);
        SystemData system = new Piping(request, resolver, state, fluid.state(), result).over(own);
        Optional<Suction> suction = Suction.of(request, resolver, own, system, fluid);
        resolver.report(result);
        return new Surroundings(system, fluid.state(), suction);
    }

    DoubleUnaryOperator need() {
        return system.head(fluid).orElseThrow();
    }

    /** The same ducts or pipes with another fluid. What is lost at a known point stays the same head. */
    Surroundings filledWith(FluidState other) {
        Optional<Double> known = system.get(SystemData.Item.KNOWN_FLOW)
                .filter(flow -> system.pipes().isEmpty());
        if (known.isEmpty()) {
            return new Surroundings(system, other, Optional.empty());
        }
        double head = system.staticHead(other) + need().applyAsDouble(known.get()) - system.staticHead(fluid);
        return new Surroundings(
                system.with(SystemData.Item.KNOWN_HEAD, head)
                        .with(SystemData.Item.KNOWN_PRESSURE, head * other.density() * Physics.G),
                other,
                Optional.empty());
    }

    /** NPSH available against the flow of the whole station, if the level on the suction side is known. */
    Optional<DoubleUnaryOperator> npsh(double operatingFlow) {
        return suction.map(known -> flow -> known.side().available(flow, operatingFlow));
    }
}
