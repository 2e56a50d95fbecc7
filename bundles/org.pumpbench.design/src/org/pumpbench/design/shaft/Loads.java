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
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.loads.RadialThrust;
import org.pumpbench.units.Measure;

/**
 * What a pump as it is puts on its shaft.
 *
 * @param diameter of the impeller, after any trim
 *
 * @param axial empty for a double-suction pump, and where the thrust is given
 * @param greatestPower up to 1.2 of the best flow, and at least 1.2 times that of the best point
 */
record Loads(
        Sizes sizes,
        double diameter,
        double speed,
        BestEfficiencyPoint best,
        double greatestPower,
        RadialThrust radial,
        Optional<AxialLoads> axial) {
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
        double speed = state.speed()
                .orElseThrow(() ->
                        new AnalysisException(AnalysisException.Kind.INCOMPLETE, pump.name() + " needs a speed."));
        double diameter = state.diameter().orElse(sizes.of(Dimension.OUTER_DIAMETER));
        boolean ownThrust = !pump.isDoubleSuction() && !request.isGiven(ShaftInputs.AXIAL);
        if (!ownThrust) {
            request.ignore(
                    ShaftInputs.SUCTION,
                    pump.isDoubleSuction()
                            ? "the shaft of a double-suction pump has no free end"
                            : "the axial thrust is given");
        }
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
                curves.density() * Physics.G * diameter * width,
                curves.head().scaled(1, 1.0 / pump.stages()),
                best.flow(),
                pump.nq(speed, best.flow(), best.head()),
                wrap);
        return new Loads(
                sizes,
                diameter,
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
                ownThrust
                        ? Optional.of(AxialLoads.of(
                                request.find(ShaftInputs.DIAMETER)
                                        .map(shaft -> pump.copy()
                                                .dimension(Dimension.SHAFT_DIAMETER, shaft)
                                                .build())
                                        .orElse(pump),
                                resolver.take(ShaftInputs.SUCTION, state.suctionPressure(), 0),
                                request.units()))
                        : Optional.empty());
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
