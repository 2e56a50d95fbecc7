package org.pumpbench.pump.state;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.PipeRun;
import org.pumpbench.pump.formulas.Npsh;

/**
 * What gives the NPSH available.
 *
 * @param pressure absolute, on the level
 * @param loss lost at the known flow or, without one, at the operating point
 */
public record SuctionSide(
        double pressure, double level, double loss, Optional<Double> knownFlow, List<PipeRun> pipes, FluidState fluid) {
    /** As the model has it, if it has a level. Without a pressure, the tank is open at sea level. */
    public static Optional<SuctionSide> of(SystemData system, FluidState fluid) {
        double pressure = system.get(SystemData.Item.SURFACE_PRESSURE)
                .orElse(airPressure(system).orElse(FluidState.ATMOSPHERE)
                        + system.get(SystemData.Item.TANK_PRESSURE).orElse(0.0));
        return system.get(SystemData.Item.SUCTION_HEAD)
                .map(level -> new SuctionSide(
                        Math.max(pressure, fluid.vapourPressure()),
                        level,
                        system.get(SystemData.Item.SUCTION_LOSS).orElse(0.0),
                        system.get(SystemData.Item.KNOWN_FLOW)
                                .filter(flow -> system.pipes().isEmpty()),
                        system.pipes().stream().filter(PipeRun::onSuctionSide).toList(),
                        fluid));
    }

    /** At the site of a system, if it or the altitude is known. */
    public static Optional<Double> airPressure(SystemData system) {
        return system.get(SystemData.Item.AIR_PRESSURE)
                .or(() -> system.get(SystemData.Item.ALTITUDE).map(FluidState::atmosphere));
    }

    /** In m, at a flow of the whole station. */
    public double available(double flow, double operatingFlow) {
        double reference = knownFlow.orElse(operatingFlow);
        return Npsh.available(pressure, fluid, level, 0)
                - (reference > 0 ? loss * Math.pow(flow / reference, 2) : loss)
                - pipes.stream()
                        .mapToDouble(pipe -> pipe.headLoss(flow, fluid.viscosity()))
                        .sum();
    }
}
