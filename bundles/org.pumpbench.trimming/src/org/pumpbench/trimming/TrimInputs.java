package org.pumpbench.trimming;

import java.util.List;
import org.pumpbench.api.Input;
import org.pumpbench.units.Measure;

/** The inputs of the trimming analysis. */
final class TrimInputs {
    static final Input<List<Double>> TO = Input.numbers("to", "Trim to", Measure.LENGTH)
            .positive()
            .help("One or more diameters to predict the curves of.");
    static final Input<Double> DUTY_FLOW = Input.number("duty-flow", "Duty flow", Measure.FLOW)
            .positive()
            .help(
                    "The flow to find the diameter for. With no duty and no diameter, the pump's first duty point is used.");
    static final Input<Double> DUTY_HEAD =
            Input.number("duty-head", "Duty head", Measure.HEAD).positive().help("The head at the duty flow.");
    static final Input<String> LAW = Input.choice(
                    "law",
                    "Law",
                    List.of(
                            new Input.Choice("square", "Square"),
                            new Input.Choice("affinity", "Affinity"),
                            new Input.Choice("exponent", "Own exponents")))
            .byDefault("square")
            .help("How flow and head follow the diameter.");
    static final Input<Double> FROM = Input.number("from", "Trim from", Measure.LENGTH)
            .positive()
            .group("More")
            .ifAbsent("largest")
            .help("The known diameter to start from.");
    static final Input<Double> AT_SPEED = Input.number("at-speed", "At speed", Measure.SPEED)
            .positive()
            .group("More")
            .ifAbsent("rated")
            .help("Which curves to use, where the pump has them at several speeds.");
    static final Input<Double> FLOW_EXPONENT = Input.number("mq", "Flow exponent", Measure.NUMBER)
            .range(0, 5)
            .byDefault(2.0)
            .group("More")
            .help("mQ of the exponent law.");
    static final Input<Double> HEAD_EXPONENT = Input.number("mh", "Head exponent", Measure.NUMBER)
            .range(0.5, 5)
            .byDefault(2.0)
            .group("More")
            .help("mH of the exponent law.");
    static final Input<Double> EPSILON = Input.number("epsilon", "Gülich's ε", Measure.NUMBER)
            .range(0, 1)
            .group("More")
            .ifAbsent("by casing")
            .help("The efficiency lost per unit of trim: 0.25 for a volute and 0.45 for a diffuser, unless given.");

    private TrimInputs() {}
}
