package org.pumpbench.api.host;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.units.UnitSystem;

/** The inputs of a request as people read them. */
public final class InputTexts {
    private InputTexts() {}

    /** The value that applies, with its unit; or else what the analysis does without one. */
    public static <T> String of(Input<T> input, Request request) throws AnalysisException {
        UnitSystem units = request.units();
        Optional<T> value = request.find(input);
        if (value.isEmpty()) {
            return input.fallback(units).isEmpty() ? "–" : input.fallback(units);
        }
        String text = input.show(value.get(), units);
        return switch (input.kind()) {
            case FLAG -> Boolean.parseBoolean(text) ? "yes" : "no";
            case CHOICE ->
                input.choices().stream()
                        .filter(choice -> choice.id().equals(text))
                        .map(Input.Choice::label)
                        .findFirst()
                        .orElse(text);
            default -> units.withUnit(input.measure(), text);
        };
    }
}
