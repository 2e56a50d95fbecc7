package org.pumpbench.design.sizing;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.units.Measure;

/**
 * Puts values into a result, each with its basis and its step.
 *
 * @param given the numbers that their formulas start from
 */
record SizeLines(Request request, Result.Builder result, String given) {
    void add(String key, String label, Measure measure, double value, String formula, String source) {
        add(Value.number(key, label, measure, value), formula, source);
    }
    /** It says so if the user has fixed the dimension. */
    void add(String key, String label, Dimension dimension, double value, String formula, String source) {
        add(Value.number(key, label, dimension.measure(), value), dimension, formula, source);
    }

    void add(Value value, Dimension dimension, String formula, String source) {
        boolean fixed = Optional.ofNullable(SizingInputs.FIXING.get(dimension))
                .filter(request::isGiven)
                .isPresent();
        add(value, fixed ? "As given" : formula, fixed ? "Fixed by you" : source);
    }

    void add(Value value, String formula, String source) {
        result.add(value.basis(source))
                .add(new Step(
                        value.column().label(), formula, given + ": " + value.format(request.units()), source + "."));
    }
}
