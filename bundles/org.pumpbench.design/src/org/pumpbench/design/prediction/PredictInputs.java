package org.pumpbench.design.prediction;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plausible;
import org.pumpbench.api.Request;
import org.pumpbench.design.sizing.ModelInput;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.units.Measure;

/** The inputs of the prediction. Each dimension stands in for the model's, so that it can be swept. */
final class PredictInputs {
    static final Input<Double> SPEED = Input.number("run-speed", "Speed", Measure.SPEED)
            .positive()
            .ifAbsent("the pump's")
            .help("The speed to predict for.")
            .plausible(Usual.SPEED);
    static final Input<Double> FLOW = Input.number("flow", "At flow", Measure.FLOW)
            .positive()
            .ifAbsent("the duty's")
            .help("The flow at which head, power and NPSH are given as numbers.")
            .term("Flow")
            .plausible(Usual.PUMP_FLOW);
    static final Input<Integer> BLADES = Input.integer("blades", "Blades")
            .range(1, 20)
            .ifAbsent("the model's")
            .group("What if")
            .help("Another number of blades.")
            .term("Number of blades");
    static final Input<Boolean> UNCALIBRATED = Input.flag("uncalibrated", "Geometry alone")
            .group("What if")
            .help("Leaves the pump's own measured curves out of it.")
            .term("Without calibration to tests");
    static final Map<Dimension, Input<Double>> DIMENSIONS = new EnumMap<>(Map.of(
            Dimension.OUTER_DIAMETER,
            whatIf("d2", "Outer d2", Dimension.OUTER_DIAMETER),
            Dimension.OUTLET_WIDTH,
            whatIf("b2", "Width b2", Dimension.OUTLET_WIDTH),
            Dimension.EYE_DIAMETER,
            whatIf("d0", "Eye d0", Dimension.EYE_DIAMETER),
            Dimension.INLET_ANGLE,
            whatIf("beta1", "Inlet β1", Dimension.INLET_ANGLE),
            Dimension.OUTLET_ANGLE,
            whatIf("beta2", "Outlet β2", Dimension.OUTLET_ANGLE),
            Dimension.WRAP_ANGLE,
            whatIf("wrap", "Wrap", Dimension.WRAP_ANGLE),
            Dimension.BLADE_THICKNESS,
            whatIf("thickness", "Blade thickness", Dimension.BLADE_THICKNESS),
            Dimension.FRONT_SEAL_CLEARANCE,
            whatIf("clearance", "Seal gap", Dimension.FRONT_SEAL_CLEARANCE),
            Dimension.THROAT_AREA,
            whatIf("throat-area", "Throat", Dimension.THROAT_AREA)));
    /** Those that stand in for the geometry. */
    static final List<Input<?>> WHAT_IF = Stream.<Input<?>>concat(DIMENSIONS.values().stream(), Stream.of(BLADES))
            .toList();

    private PredictInputs() {}

    static List<Input<?>> all() {
        return Stream.<List<? extends Input<?>>>of(List.of(FLOW, SPEED), WHAT_IF, List.of(UNCALIBRATED, model()))
                .<Input<?>>flatMap(List::stream)
                .toList();
    }

    /** Its choices are those that there are now. */
    static Input<String> model() {
        return ModelInput.now().ifAbsent("the pump's");
    }

    /** The pump with the dimensions that are given. A new eye takes its seal ring along. */
    static MachineData changed(Request request) throws AnalysisException {
        MachineData pump = request.machine();
        MachineData.Builder changed = pump.copy();
        for (Map.Entry<Dimension, Input<Double>> each : DIMENSIONS.entrySet()) {
            request.find(each.getValue()).ifPresent(value -> changed.dimension(each.getKey(), value));
        }
        request.find(BLADES).ifPresent(count -> changed.dimension(Dimension.BLADE_COUNT, count));
        request.find(DIMENSIONS.get(Dimension.EYE_DIAMETER))
                .ifPresent(eye -> pump.dimension(Dimension.FRONT_SEAL_DIAMETER)
                        .ifPresent(ring -> changed.dimension(
                                Dimension.FRONT_SEAL_DIAMETER,
                                ring
                                        + eye
                                        - pump.dimension(Dimension.EYE_DIAMETER).orElse(eye))));
        if (pump.hasDiffuser() && Housings.lacking(pump).isEmpty()) {
            // The vanes' inlet angle has to follow their throat.
            Sizes sizes = new Sizes(pump);
            request.find(DIMENSIONS.get(Dimension.THROAT_AREA))
                    .ifPresent(area -> changed.without(Dimension.THROAT_AREA)
                            .without(Dimension.DIFFUSER_INLET_ANGLE)
                            .dimension(
                                    Dimension.DIFFUSER_THROAT,
                                    area
                                            / sizes.of(Dimension.DIFFUSER_VANE_COUNT)
                                            / sizes.of(Dimension.DIFFUSER_WIDTH)));
        }
        return changed.build();
    }

    private static Input<Double> whatIf(String key, String label, Dimension dimension) {
        return Input.number(key, label, dimension.measure())
                .positive()
                .plausible(
                        switch (dimension) {
                            case OUTER_DIAMETER -> Usual.DIAMETER;
                            case EYE_DIAMETER -> Usual.BORE;
                            case OUTLET_WIDTH -> Usual.WIDTH;
                            case BLADE_THICKNESS -> Usual.DETAIL;
                            case FRONT_SEAL_CLEARANCE -> Usual.CLEARANCE;
                            case THROAT_AREA -> Usual.AREA;
                            case WRAP_ANGLE -> Plausible.of(20, 720, Measure.ANGLE, "°");
                            default -> Usual.BLADE_ANGLE;
                        })
                .ifAbsent("the model's")
                .group("What if")
                .help("In place of the model's " + dimension.label().toLowerCase(Locale.ROOT) + ".");
    }
}
