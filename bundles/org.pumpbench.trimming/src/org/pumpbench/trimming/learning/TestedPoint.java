package org.pumpbench.trimming.learning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.api.Request;
import org.pumpbench.units.Measure;

/** One point that was measured after a cut. In m and m³/s. */
public record TestedPoint(double diameter, double flow, double head) {
    private static final String GROUP = "Test";

    static final Input<Double> DIAMETER = Input.number("tested-diameter", "Cut to", Measure.LENGTH)
            .positive()
            .plausible(Plausible.of(20, 4000, Measure.LENGTH, "mm"))
            .group(GROUP)
            .help("The diameter that the impeller had in a test after a first cut.")
            .term("Tested diameter");
    static final Input<Double> FLOW = Input.number("tested-flow", "Tested flow", Measure.FLOW)
            .plausible(Plausible.of(0.1, 150_000, Measure.FLOW, "m³/h"))
            .positive()
            .group(GROUP)
            .help(
                    "The flow of that test, best near the duty. The test is of the pump as it is: at its speed, in its liquid and with its holes.");
    static final Input<Double> HEAD = Input.number("tested-head", "Tested head", Measure.HEAD)
            .positive()
            .plausible(Plausible.of(0.2, 5000, Measure.HEAD, "m"))
            .group(GROUP)
            .help("The head that was measured at that flow.");

    /** All three are given, or none. */
    public static final List<Input<?>> INPUTS = List.of(DIAMETER, FLOW, HEAD);

    /** The one that a request gives, if any. */
    public static Optional<TestedPoint> in(Request request) throws AnalysisException {
        if (INPUTS.stream().noneMatch(request::isGiven)) {
            return Optional.empty();
        }
        for (Input<?> input : INPUTS) {
            if (!request.isGiven(input)) {
                throw new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        input,
                        "A tested point needs its diameter, its flow and its head. Give \"" + input.label()
                                + "\" too.");
            }
        }
        return Optional.of(new TestedPoint(request.get(DIAMETER), request.get(FLOW), request.get(HEAD)));
    }

    /** The inputs that give this point, by their keys. */
    public Map<String, String> asInputs() {
        return Map.of(
                DIAMETER.key(), DIAMETER.store(diameter), FLOW.key(), FLOW.store(flow), HEAD.key(), HEAD.store(head));
    }
}
