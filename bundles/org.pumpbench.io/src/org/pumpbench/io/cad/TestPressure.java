package org.pumpbench.io.cad;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.PumpState;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * The gauge pressure of a casing's hydrostatic test.
 *
 * @param findings they say so if it is assumed, or lower than the pump needs
 */
public record TestPressure(double value, List<Finding> findings) {
    /** The test pressure over the working pressure (ISO 5199). */
    private static final double FACTOR = 1.5;

    /** No casing is taken to be made for less than 10 bar. */
    private static final double LEAST_WORKING = 1e6;

    /** The one that the pump states, or else one from its highest pressure at the full diameter. */
    public static TestPressure of(MachineData pump, UnitSystem units) throws AnalysisException {
        PumpState state = PumpState.of(pump, units);
        if (pump.geometry().trimmedTo().isPresent() && state.fullDiameter().isPresent()) {
            state = state.trimmedTo(state.fullDiameter().get());
        }
        Performance curves = state.curves();
        double head = curves.head()
                .at(Solvers.maximum(
                        curves.head()::at,
                        curves.head().minFlow(),
                        curves.head().maxFlow(),
                        20));
        double working = Math.max(0, state.suctionPressure().orElse(0.0)) + curves.density() * Physics.G * head;
        String highest = units.format(Measure.LIQUID_PRESSURE, working)
                + (state.suctionPressure().isPresent()
                        ? " with its suction pressure"
                        : " without any suction pressure");
        Optional<Double> given = pump.dimension(Dimension.TEST_PRESSURE);
        if (given.isPresent()) {
            return new TestPressure(
                    given.get(),
                    given.get() >= FACTOR * working
                            ? List.of()
                            : List.of(Finding.warning(
                                    "The test pressure is less than 1.5 times the highest pressure of the pump, which is "
                                            + highest + ".")));
        }
        double assumed = 1e5 * Math.ceil(FACTOR * Math.max(working, LEAST_WORKING) / 1e5);
        return new TestPressure(
                assumed,
                List.of(Finding.warning(
                        "The pump states no test pressure, so " + units.format(Measure.LIQUID_PRESSURE, assumed)
                                + " is assumed: 1.5 times its highest pressure (" + highest + "), but at least "
                                + units.format(Measure.LIQUID_PRESSURE, FACTOR * LEAST_WORKING) + ".")));
    }
}
