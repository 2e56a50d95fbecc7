package org.pumpbench.trimming.laws;

import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.units.Measure;

/** Q ∝ r^mQ and H ∝ r^mH, with the user's exponents. */
public final class ExponentLaw implements TrimmingLaw {
    private static final Input<Double> FLOW = Input.number("mq", "Own mQ", Measure.NUMBER)
            .range(0, 5)
            .byDefault(2.0)
            .group("Rules")
            .help("The flow exponent of the law exponent.")
            .term("Flow exponent mQ");
    private static final Input<Double> HEAD = Input.number("mh", "Own mH", Measure.NUMBER)
            .range(0.5, 5)
            .byDefault(2.0)
            .group("Rules")
            .help("The head exponent of the law exponent.")
            .term("Head exponent mH");

    @Override
    public List<Input<?>> inputs() {
        return List.of(FLOW, HEAD);
    }

    @Override
    public Prediction prepare(TrimBasis basis, Request request) throws AnalysisException {
        return new PowerOfRatio(basis, request.get(FLOW), request.get(HEAD), false, "Assumed: your own exponents.");
    }
}
