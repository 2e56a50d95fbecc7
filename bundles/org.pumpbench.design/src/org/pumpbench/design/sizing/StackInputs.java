package org.pumpbench.design.sizing;

import java.util.List;
import org.pumpbench.api.Input;
import org.pumpbench.design.inputs.LengthInput;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.units.Measure;

/** The inputs of a sizing that are for diffusers and for several stages. */
final class StackInputs {
    static final Input<String> CASING = Input.choice(
                    "casing",
                    "Casing",
                    List.of(new Input.Choice("volute", "Volute"), new Input.Choice("diffuser", "Diffuser")))
            .byDefault("volute")
            .group("Layout")
            .help("Multistage pumps mostly have diffusers, with return vanes between the stages.");

    static final Input<Double> LEAKAGE = Input.number("leakage", "Allow for leakage", Measure.FRACTION)
            .range(0, 0.3)
            .group("Layout")
            .ifAbsent("none")
            .help(
                    "The impellers are sized for this much more flow, which a balance drum will take. Thrust gives it; 3 to 8 % is usual.")
            .plausible(Usual.SHARE);

    static final Input<Integer> VANES = Input.integer("vanes", "Vanes")
            .range(3, 40)
            .group("Casing")
            .ifAbsent("sized")
            .help("The number of diffuser vanes. It is checked against the number of blades.")
            .term("Number of diffuser vanes");

    static final Input<Double> DIFFUSER_INLET = length(
                    "diffuser-inlet", "Inlet d3", "The diameter at which the vanes start.")
            .term("Diffuser inlet diameter")
            .plausible(Usual.DIAMETER);

    static final Input<Double> DIFFUSER_OUTLET = length(
                    "diffuser-outlet", "Outlet d4", "The diameter at which the vanes end.")
            .term("Diffuser outlet diameter")
            .plausible(Usual.DIAMETER);

    static final Input<Double> FIRST_EYE = length(
                    "first-eye", "First eye", "The eye of the first of several stages, which sets the NPSH.")
            .term("Eye of the first stage")
            .plausible(Usual.BORE);

    private StackInputs() {}

    private static Input<Double> length(String key, String label, String help) {
        return LengthInput.of(key, label, "Casing", "sized", help);
    }
}
