package org.pumpbench.twoblade;

import java.util.List;
import org.pumpbench.api.Input;
import org.pumpbench.units.Measure;

/** The inputs of the sizing. */
final class SizingInputs {
    static final Input<Double> FLOW =
            Input.number("flow", "Flow", Measure.FLOW).positive().required().help("At the best efficiency point.");
    static final Input<Double> HEAD =
            Input.number("head", "Head", Measure.HEAD).positive().required().help("At the best efficiency point.");
    static final Input<Double> SPEED =
            Input.number("speed", "Speed", Measure.SPEED).positive().required().help("The speed of the shaft.");
    static final Input<Double> SPHERE = Input.number("sphere", "Must pass", Measure.LENGTH)
            .positive()
            .help("The sphere that the impeller must let through.");
    static final Input<String> D2_RULE = Input.choice(
                    "d2-rule",
                    "d2 by",
                    List.of(
                            new Input.Choice("linear", "Line"),
                            new Input.Choice("exponential", "Exponential"),
                            new Input.Choice("eye", "Line with d0/d2")))
            .byDefault("linear")
            .group("Regressions")
            .help("The regression of the head coefficient.");
    static final Input<String> D0_RULE = Input.choice(
                    "d0-rule",
                    "d0 by",
                    List.of(new Input.Choice("flow", "Flow coefficient"), new Input.Choice("velocity", "Eye velocity")))
            .byDefault("flow")
            .group("Regressions")
            .help("The regression of the eye diameter.");
    static final Input<String> EFFICIENCY_RULE = Input.choice(
                    "efficiency-rule",
                    "η by",
                    List.of(
                            new Input.Choice("both", "n_sf and flow"),
                            new Input.Choice("speed", "n_sf"),
                            new Input.Choice("flow", "Flow")))
            .byDefault("both")
            .group("Regressions")
            .help("The regression of the efficiency.");
    static final Input<Double> BETA1 =
            angle("beta1", "Inlet β1", 14, 90, "From the circumferential direction; 10 to 18°.");
    static final Input<Double> BETA2 =
            angle("beta2", "Outlet β2", 32, 90, "From the circumferential direction; 28 to 36°.");
    static final Input<Double> WRAP = angle("wrap", "Wrap", 155, 360, "The angle that a blade spans; 140 to 170°.");
    static final Input<Double> THICKNESS = Input.number("thickness", "Thickness", Measure.LENGTH)
            .positive()
            .group("Blade")
            .ifAbsent("by size")
            .help("Of the blade; 3 to 13 % of d2, the less the larger the impeller.");
    static final Input<Double> WIDTH_RATIO = Input.number("width-ratio", "b1/b2", Measure.NUMBER)
            .range(0.5, 2)
            .byDefault(1.075)
            .group("Blade")
            .help("The inlet over the outlet width; 1.05 to 1.10.");
    static final List<Input<?>> ALL = List.of(
            FLOW, HEAD, SPEED, SPHERE, D2_RULE, D0_RULE, EFFICIENCY_RULE, BETA1, BETA2, WRAP, THICKNESS, WIDTH_RATIO);

    private SizingInputs() {}

    private static Input<Double> angle(String key, String label, double usual, double most, String help) {
        return Input.number(key, label, Measure.ANGLE)
                .range(Math.toRadians(2), Math.toRadians(most))
                .byDefault(Math.toRadians(usual))
                .group("Blade")
                .help(help);
    }
}
