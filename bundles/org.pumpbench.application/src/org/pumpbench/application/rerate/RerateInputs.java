package org.pumpbench.application.rerate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.hydraulics.liquid.ViscousMethod;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.pump.rerating.Wanted;
import org.pumpbench.pump.state.Site;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.units.Measure;

/** The inputs of a re-rating. */
final class RerateInputs {
    static final Input<Double> SCALE = Input.number("scale", "Scale", Measure.NUMBER)
            .range(0.1, 10)
            .ifAbsent("1")
            .help("The factor on all lengths. The flow grows with its cube, and the head with its square.");

    static final Input<Double> SPEED = Input.number("to-speed", "New speed", Measure.SPEED)
            .positive()
            .ifAbsent("as it is")
            .help("For 60 Hz in place of 50 Hz, give 1.2 times the speed.")
            .plausible(Usual.SPEED);

    static final Input<Double> DENSITY = Input.number("density", "Density", Measure.DENSITY)
            .positive()
            .group("Liquid")
            .ifAbsent("as it is")
            .help("Of the liquid that the new pump moves.")
            .plausible(Usual.LIQUID_DENSITY);

    static final Input<Double> VISCOSITY = Input.number("viscosity", "Viscosity", Measure.VISCOSITY)
            .positive()
            .group("Liquid")
            .ifAbsent("as it is")
            .help("The kinematic viscosity of the liquid that the new pump moves.")
            .plausible(Usual.VISCOSITY);

    static final Input<String> METHOD = Input.choice(
                    "viscous-method",
                    "Viscous method",
                    List.of(
                            new Input.Choice("hi", "HI 9.6.7"),
                            new Input.Choice(ViscousMethod.MULTISTAGE_ID, "Multistage")))
            .group("Liquid")
            .ifAbsent("the pump's")
            .help(
                    "HI 9.6.7 is for volute pumps and for contracts. The other is fitted to multistage pumps with diffusers. A viscous test of the pump goes before both.");

    static final Input<Double> FOR_FLOW = Input.number("for-flow", "For flow", Measure.FLOW)
            .positive()
            .group("For a duty")
            .help("With a head, this finds the best pump of the model, its scale and its trim.")
            .plausible(Usual.PUMP_FLOW);

    static final Input<Double> FOR_HEAD = Input.number("for-head", "For head", Measure.HEAD)
            .positive()
            .group("For a duty")
            .help("The head at that flow.")
            .plausible(Usual.HEAD);

    static final Input<Boolean> ONLY_THIS = Input.flag("only-this", "Only this pump")
            .group("For a duty")
            .help("Scales this pump to the duty, and tries no other.");

    static final Input<Integer> STAGES = Input.integer("to-stages", "New stages")
            .range(1, 1000)
            .group("More")
            .ifAbsent("as it is")
            .help("The number of stages of the new pump.");

    static final Input<Double> UNDERFILE = Input.number("underfile", "Under-file by", Measure.LENGTH)
            .positive()
            .group("More")
            .help("How much is filed off the suction face of each blade tip, for a few per cent more head.")
            .plausible(Plausible.of(0.1, 30, Measure.LENGTH, "mm"));

    static final Input<Boolean> NO_STEP_UP = Input.flag("no-step-up", "Keep the efficiency")
            .group("More")
            .help("Otherwise a larger or faster pump is taken to be more efficient, and a smaller or slower one less.");

    static final List<Input<?>> ALL = List.of(
            SCALE, SPEED, DENSITY, VISCOSITY, METHOD, FOR_FLOW, FOR_HEAD, ONLY_THIS, STAGES, UNDERFILE, NO_STEP_UP);

    private RerateInputs() {}

    /** All but the scale, which a duty may decide. */
    static Wanted wanted(Request request) throws AnalysisException {
        Optional<FluidSpec> liquid = request.isGiven(DENSITY) || request.isGiven(VISCOSITY)
                ? Optional.of(new Resolver(request)
                        .fluid(
                                Site.of(request.machine(), request.units()).fluid(),
                                Map.of(FluidSpec.Field.DENSITY, DENSITY, FluidSpec.Field.VISCOSITY, VISCOSITY)))
                : Optional.empty();
        return new Wanted(
                1,
                request.find(SPEED),
                request.find(STAGES),
                liquid,
                request.find(METHOD),
                request.find(UNDERFILE),
                !request.get(NO_STEP_UP));
    }
}
