package org.pumpbench.application.trim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.learning.TestedPoint;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.units.Measure;

/** The inputs of the trimming analysis, but for those that belong to a law or a rule. */
final class TrimInputs {
    static final Input<List<Double>> TO = Input.numbers("to", "Trim to", Measure.LENGTH)
            .positive()
            .help("One or more diameters to predict the curves of.")
            .term("Trimmed diameter")
            .plausible(Usual.DIAMETER);
    static final Input<Double> DUTY_FLOW = Input.number("duty-flow", "Duty flow", Measure.FLOW)
            .ifAbsent("the duty's")
            .positive()
            .help("The flow to find the diameter for. With no duty and no diameter, the pump's duty is used.")
            .plausible(Usual.FLOW);
    static final Input<Double> DUTY_HEAD = Input.number("duty-head", "Duty head", Measure.HEAD)
            .ifAbsent("the duty's")
            .positive()
            .help("The head at the duty flow.")
            .plausible(Usual.HEAD);
    static final Input<String> EFFICIENCY_RULE = Input.choice(
                    "efficiency-rule",
                    "Efficiency",
                    Stream.of(EfficiencyRule.values())
                            .map(EfficiencyRule::choice)
                            .toList())
            .byDefault("law")
            .group("Rules")
            .help("How efficiency and power follow. A law with no power of its own takes Gülich's rule.")
            .term("Efficiency rule");
    static final Input<String> NS_RULE = Input.choice("ns-rule", "ns after trim", SpecificSpeeds.RULES)
            .byDefault("curves")
            .group("Rules")
            .help("How the specific speed after trimming is found.")
            .term("Rule for the specific speed");
    static final Input<Double> MS = Input.number("ms", "Exponent ms", Measure.NUMBER)
            .range(-1, 1)
            .group("Rules")
            .ifAbsent("own curves")
            .help("The exponent of ns* = ns δ^ms, for the rule study.")
            .term("Specific-speed exponent ms");
    static final Input<Double> STEP = Input.number("step", "Machining step", Measure.LENGTH)
            .positive()
            .byDefault(0.001)
            .inUsUnits(0.0254 / 16)
            .group("More")
            .help("The diameter to machine is rounded up to a multiple of this.")
            .plausible(Plausible.of(0.01, 30, Measure.LENGTH, "mm"));
    static final Input<Double> STATIC_HEAD = Input.number("static-head", "Static head", Measure.HEAD)
            .byDefault(0.0)
            .group("More")
            .help("Where the system curve through the duty starts.")
            .plausible(Usual.STATIC_HEAD);

    static final Input<Double> FROM = Input.number("from", "Trim from", Measure.LENGTH)
            .positive()
            .group("More")
            .ifAbsent("selected")
            .help("The known diameter to start from: the largest, unless another is selected.")
            .term("Diameter before the trim")
            .plausible(Usual.DIAMETER);
    static final Input<Double> AT_SPEED = Input.number("at-speed", "At speed", Measure.SPEED)
            .positive()
            .group("More")
            .ifAbsent("rated")
            .help("Which curves to use, where the pump has them at several speeds.")
            .term("Speed")
            .plausible(Usual.SPEED);
    static final Input<Double> EFFICIENCY = Input.number("efficiency", "Assumed η", Measure.FRACTION)
            .range(0.01, 1)
            .group("More")
            .help("One efficiency of the uncut impeller for all flows, where the curves have none.")
            .term("Assumed efficiency")
            .plausible(Usual.EFFICIENCY);

    private TrimInputs() {}

    static Input<String> law(Laws laws) {
        return Input.choice(
                        "law",
                        "Law",
                        laws.all().stream()
                                .map(law -> new Input.Choice(law.id(), law.name()))
                                .toList())
                .ifAbsent("automatic")
                .help(
                        "How flow and head follow the diameter. Automatic is calibrated where two or more diameters are known, and otherwise fitted.");
    }

    static List<Input<?>> all(Laws laws) {
        List<Input<?>> inputs = new ArrayList<>(List.of(DUTY_FLOW, DUTY_HEAD, TO, law(laws)));
        inputs.addAll(TestedPoint.INPUTS);
        inputs.addAll(List.of(
                EFFICIENCY_RULE,
                NS_RULE,
                EfficiencyRule.EPSILON,
                EfficiencyRule.META,
                EfficiencyRule.MP,
                MS,
                STEP,
                STATIC_HEAD,
                FROM,
                AT_SPEED,
                EFFICIENCY));
        return laws.withInputs(inputs);
    }
}
