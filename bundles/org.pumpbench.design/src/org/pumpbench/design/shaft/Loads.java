package org.pumpbench.design.shaft;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.api.Result;
import org.pumpbench.design.thrust.AxialLoads;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.loads.ShaftLoads;
import org.pumpbench.units.Measure;

/**
 * What a pump as it is puts on its shaft.
 *
 * @param axial empty for a double-suction pump, and where the thrust is given
 */
record Loads(ShaftLoads shaft, Optional<AxialLoads> axial) {
    static Loads of(Request request, Resolver resolver, Result.Builder result) throws AnalysisException {
        MachineData pump = request.machine();
        Sizes sizes = new Sizes(pump);
        if (pump.isFan() || !sizes.has(Dimension.OUTLET_WIDTH) || !sizes.has(Dimension.OUTER_DIAMETER)) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    pump.isFan()
                            ? "The shaft analysis is for pumps."
                            : "The radial thrust needs the impeller's "
                                    + (sizes.has(Dimension.OUTLET_WIDTH)
                                            ? "outer diameter"
                                            : sizes.has(Dimension.OUTER_DIAMETER)
                                                    ? "outlet width"
                                                    : "outer diameter and outlet width")
                                    + ". Give that in the editor's tab Impeller.");
        }
        PumpState state = PumpState.of(request);
        result.about(state.derivation());
        Performance curves = state.curves();
        ShaftLoads shaft = ShaftLoads.of(pump, curves);
        boolean ownThrust = !pump.isDoubleSuction() && !request.isGiven(ShaftInputs.AXIAL);
        if (!ownThrust) {
            request.ignore(
                    ShaftInputs.SUCTION,
                    pump.isDoubleSuction()
                            ? "the shaft of a double-suction pump has no free end"
                            : "the axial thrust is given");
        }
        if (curves.head().minFlow() > 0.1 * shaft.best().flow()) {
            result.add(Finding.warning("The head curve starts at "
                    + request.format(Measure.FLOW, curves.head().minFlow())
                    + ", so the head at shut-off is extrapolated. Add that point."));
        }
        return new Loads(
                shaft,
                ownThrust
                        ? Optional.of(AxialLoads.of(
                                request.find(ShaftInputs.DIAMETER)
                                        .map(diameter -> pump.copy()
                                                .dimension(Dimension.SHAFT_DIAMETER, diameter)
                                                .build())
                                        .orElse(pump),
                                resolver.take(ShaftInputs.SUCTION, state.suctionPressure(), 0),
                                request.units()))
                        : Optional.empty());
    }

    /** As the pump is. */
    Curve thrust() {
        return axial.map(AxialLoads::present)
                .orElse(new Curve(0, 1.2 * shaft.best().flow(), flow -> 0));
    }
}
