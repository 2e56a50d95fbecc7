package org.pumpbench.application.selection;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.SystemData;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.pump.state.SuctionSide;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.units.Measure;

/** The NPSH available at the duty: as it is typed, or else from the suction side of the system. */
final class NpshAtDuty {
    private NpshAtDuty() {}

    static Optional<Double> available(
            Request request, Optional<SystemData> system, FluidSpec liquid, double flow, Result.Builder result)
            throws AnalysisException {
        Optional<SuctionSide> known = system.flatMap(own -> SuctionSide.of(own, liquid.state()));
        if (request.isGiven(SelectInputs.NPSH) || known.isEmpty()) {
            return request.find(SelectInputs.NPSH);
        }
        SuctionSide side = known.get();
        boolean otherLiquid = request.isGiven(SelectInputs.DENSITY) || request.isGiven(SelectInputs.VISCOSITY);
        if (liquid.state().kind() != FluidState.Kind.WATER
                && (otherLiquid || liquid.given(FluidSpec.Field.VAPOUR_PRESSURE).isEmpty())) {
            result.add(
                    Finding.warning(
                            "Cavitation is not checked, since the vapour pressure of this liquid is not known. Type the NPSH available (--npsh-available)."));
            return Optional.empty();
        }
        double available = side.available(flow, flow);
        result.add(
                Value.number("npsh_available", "NPSH available", Measure.HEAD, available)
                        .basis("At the duty, from the suction side of "
                                + system.orElseThrow().name()),
                "(p − pv)/(ρg) + level − suction losses",
                "(%s − %s)/(ρg) + %s − %s"
                        .formatted(
                                request.format(Measure.LIQUID_PRESSURE, side.pressure()),
                                request.format(
                                        Measure.LIQUID_PRESSURE, side.fluid().vapourPressure()),
                                request.format(Measure.HEAD, side.level()),
                                request.format(Measure.HEAD, side.available(0, flow) - available)));
        result.add(Finding.info("The suction side of " + system.orElseThrow().name() + " gives an NPSH of "
                + request.format(Measure.HEAD, available) + " at the duty"
                + (side.loss() == 0 && side.pipes().isEmpty() ? ", or less, since no loss is counted there." : ".")));
        return Optional.of(available);
    }
}
