package org.pumpbench.shaft;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.prediction.Prediction;
import org.pumpbench.state.PumpState;
import org.pumpbench.thrust.AxialLoads;
import org.pumpbench.units.Measure;

/**
 * What a pump puts on its shaft, as it runs: trimmed, in its own liquid, and at its best point.
 *
 * @param axial empty for a double-suction pump
 * @param greatestPower up to 1.2 of the best flow, and at least 1.2 times that of the best point
 */
record Loads(
        Sizes sizes,
        double speed,
        BestEfficiencyPoint best,
        double greatestPower,
        RadialThrust radial,
        Optional<AxialLoads> axial) {
    static Loads of(Request request, Result.Builder result) throws AnalysisException {
        MachineData pump = request.machine();
        Sizes sizes = new Sizes(pump);
        if (pump.isFan() || !sizes.has(Dimension.OUTLET_WIDTH) || !sizes.has(Dimension.OUTER_DIAMETER)) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "The radial thrust needs a pump with an outer diameter and an outlet width. Give them in the editor's tab Impeller.");
        }
        double speed = Prediction.speedOf(pump)
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE, sizes.machine().name() + " needs a speed."));
        if (pump.curves().isEmpty()) {
            pump = pump.copy()
                    .curves(Prediction.of(pump, speed, request.units()).curves())
                    .build();
            result.add(Finding.info("The pump has no curves, so they are predicted from its geometry."));
        }
        PumpState state = new PumpState(pump, PumpState.Wanted.NOTHING, request.units());
        FluidState fluid = pump.fluid().orElse(state.start().fluid());
        state.explain(fluid, result.showing(state.label()));
        Performance curves = state.bareIn(fluid);
        speed = curves.speed().orElse(speed);
        BestEfficiencyPoint best = curves.bestEfficiency()
                .orElseThrow(() -> new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE, "The loads need a curve of efficiency or power."));
        if (curves.head().minFlow() > 0.1 * best.flow()) {
            result.add(Finding.warning("The head curve starts at "
                    + request.format(Measure.FLOW, curves.head().minFlow())
                    + ", so the head at shut-off is extrapolated. Add that point."));
        }
        Optional<Double> wrap = Optional.of(Math.toRadians(sizes.blades() % 2 == 0 ? 170 : 180))
                .filter(angle -> sizes.of(Dimension.VOLUTE_COUNT) == 2);
        double width = (pump.isDoubleSuction() ? 2 * sizes.of(Dimension.OUTLET_WIDTH) + sizes.wall() : sizes.outlet())
                + 2 * sizes.wall();
        RadialThrust radial = new RadialThrust(
                fluid.density() * Physics.G * curves.diameter().orElse(sizes.of(Dimension.OUTER_DIAMETER)) * width,
                curves.head().scaled(1, 1.0 / pump.stages()),
                best.flow(),
                pump.nq(speed, best.flow(), best.head()),
                wrap);
        return new Loads(
                sizes,
                speed,
                best,
                Math.max(
                        1.2 * best.power(),
                        curves.curve(Quantity.POWER).orElseThrow().sample(20).stream()
                                .filter(point -> point.flow() <= 1.2 * best.flow())
                                .mapToDouble(CurvePoint::value)
                                .max()
                                .orElse(0)),
                radial,
                pump.isDoubleSuction() ? Optional.empty() : Optional.of(AxialLoads.of(pump, request.units())));
    }

    double torque() {
        return greatestPower / (2 * Math.PI * speed);
    }
    /** As the pump is. */
    Curve thrust() {
        return axial.map(known -> known.drilled() ? known.relieved() : known.plain())
                .orElse(new Curve(0, 1.2 * best.flow(), flow -> 0));
    }

    static double largest(Curve thrust) {
        return thrust.sample(13).stream()
                .mapToDouble(point -> Math.abs(point.value()))
                .max()
                .orElseThrow();
    }
}
