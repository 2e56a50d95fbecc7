package org.pumpbench.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * How the values of one kind of input are read and written.
 *
 * @param reader throws IllegalArgumentException with a message for the user
 * @param writer is told how to write each real number
 * @param numbers the numbers in a value, to which a range applies
 */
record InputType<T>(
        Input.Kind kind,
        Measure measure,
        List<Input.Choice> choices,
        BiFunction<String, UnitSystem, T> reader,
        BiFunction<T, DoubleFunction<String>, String> writer,
        Function<T, List<Double>> numbers) {

    /** A comma parts a list unless it reads as a decimal comma: "187,5" is one number, "130,120" and "7, 5" are two. */
    private static final Pattern SEPARATOR = Pattern.compile(";|,(?=\\s|\\d{3}|\\d*\\.)|(?<=[^\\d]),");

    static InputType<Double> number(Measure measure) {
        return new InputType<>(
                Input.Kind.NUMBER,
                measure,
                List.of(),
                (text, units) -> units.parse(measure, text),
                (value, number) -> number.apply(value),
                value -> List.of(value));
    }

    static InputType<List<Double>> numbers(Measure measure) {
        return new InputType<>(
                Input.Kind.NUMBERS,
                measure,
                List.of(),
                (text, units) -> Arrays.stream(SEPARATOR.split(text, -1))
                        .map(item -> units.parse(measure, item))
                        .toList(),
                (values, number) -> values.stream().map(number::apply).collect(Collectors.joining("; ")),
                values -> values);
    }

    static InputType<List<Double>> span(Measure measure) {
        return new InputType<>(
                Input.Kind.SPAN,
                measure,
                List.of(),
                (text, units) -> {
                    // A unit that stands only at the end holds for both.
                    List<Double> ends = Arrays.stream(
                                    text.replaceFirst("^([\\d.,\\s]+):([\\d.,\\s]+)([a-zA-Z&&[^eE]].*)$", "$1$3:$2$3")
                                            .split(":", -1))
                            .map(item -> units.parse(measure, item))
                            .toList();
                    if (ends.size() != 2 || ends.get(0) >= ends.get(1)) {
                        throw new IllegalArgumentException(
                                "\"" + text + "\" is not a lower and a higher number, such as 30:300");
                    }
                    return ends;
                },
                (values, number) -> values.stream().map(number::apply).collect(Collectors.joining(" : ")),
                values -> values);
    }

    static InputType<Integer> integer() {
        return new InputType<>(
                Input.Kind.INTEGER,
                Measure.NUMBER,
                List.of(),
                (text, units) -> {
                    if (!text.matches("[-+]?\\d{1,9}")) {
                        throw new IllegalArgumentException("\"" + text + "\" is not a whole number");
                    }
                    return Integer.valueOf(text);
                },
                (value, number) -> value.toString(),
                value -> List.of(value.doubleValue()));
    }

    static InputType<String> choice(List<Input.Choice> choices) {
        List<String> ids = choices.stream().map(Input.Choice::id).toList();
        return plain(Input.Kind.CHOICE, List.copyOf(choices), text -> oneOf(ids, text));
    }

    static InputType<Boolean> flag() {
        return plain(Input.Kind.FLAG, List.of(), text -> Boolean.valueOf(oneOf(List.of("true", "false"), text)));
    }

    static InputType<String> text() {
        return plain(Input.Kind.TEXT, List.of(), text -> text);
    }

    static InputType<String> name(Input.Kind kind) {
        return plain(kind, List.of(), text -> text);
    }

    private static <T> InputType<T> plain(Input.Kind kind, List<Input.Choice> choices, Function<String, T> reader) {
        return new InputType<>(
                kind,
                Measure.NUMBER,
                choices,
                (text, units) -> reader.apply(text),
                (value, number) -> String.valueOf(value),
                value -> List.of());
    }

    private static String oneOf(List<String> ids, String text) {
        return ids.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("\"" + text + "\" is none of " + String.join(", ", ids)));
    }
}
