package org.pumpbench.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Options for picocli, written by hand or derived from declared inputs. */
final class Options {
    private Options() {}

    static OptionSpec flag(String name, String help) {
        return OptionSpec.builder(name)
                .type(boolean.class)
                .description(help(help))
                .build();
    }

    static OptionSpec.Builder valued(String label, String help, String... names) {
        return OptionSpec.builder(names).type(String.class).paramLabel(label).description(help(help));
    }

    static OptionSpec.Builder repeated(String label, String help, String name) {
        return valued(label, help, name).type(String[].class).arity("1");
    }

    static List<String> all(ParseResult arguments, String name) {
        return arguments.hasMatchedOption(name) ? arguments.matchedOption(name).originalStringValues() : List.of();
    }

    static OptionSpec of(Input<?> input) {
        return of(input, input.isRequired());
    }

    static OptionSpec of(Input<?> input, boolean required) {
        String name = "--" + input.key();
        String help = input.help().isEmpty() ? input.label() + "." : input.help();
        if (input.kind() == Input.Kind.FLAG) {
            return flag(name, help);
        }
        if (!input.choices().isEmpty()) {
            help += " One of: " + input.choices().stream().map(Input.Choice::id).collect(Collectors.joining(", "))
                    + ".";
        }
        String fallback = input.fallback(UnitSystem.METRIC);
        String unit = UnitSystem.METRIC.unit(input.measure()).symbol();
        String label = switch (input.kind()) {
            case CHOICE -> "ID";
            case TEXT -> "TEXT";
            case MACHINE, SYSTEM -> "NAME";
            case PROFILE -> "FILE";
            default ->
                (unit.isEmpty() ? "N" : "<" + unit + ">")
                        + (input.kind() == Input.Kind.NUMBERS ? ",..." : input.kind() == Input.Kind.SPAN ? ":..." : "");
        };
        return valued(label, fallback.isEmpty() ? help : help + " Default: " + fallback + ".", name)
                .required(required)
                .build();
    }

    static void addUnlessTaken(CommandSpec spec, List<? extends Input<?>> inputs) {
        inputs.stream()
                .filter(input -> spec.findOption(input.key()) == null)
                .forEach(input -> spec.addOption(of(input)));
    }

    /** What was typed about how to read a file, but for the keys that an analysis takes for itself. */
    static ImportOptions forImport(ParseResult arguments, List<Input<?>> wanted, Set<String> taken) {
        Map<String, String> given = new HashMap<>();
        wanted.stream()
                .filter(input -> !taken.contains(input.key()))
                .forEach(input -> text(arguments, input).ifPresent(text -> given.put(input.key(), text)));
        return new ImportOptions(given, Map.of());
    }

    /** What was typed for an input. On the command line, a comma in a list always separates. */
    static Optional<String> text(ParseResult arguments, Input<?> input) {
        return text(arguments, "--" + input.key())
                .map(text -> input.kind() == Input.Kind.NUMBERS && !text.contains(";") ? text.replace(',', ';') : text);
    }

    static Optional<String> text(ParseResult arguments, String name) {
        return Optional.ofNullable(arguments.matchedOption(name))
                .map(option -> option.arity().max() == 0
                        ? String.valueOf(option.<Object>getValue())
                        : option.originalStringValues().get(0));
    }

    static <T> Optional<T> value(ParseResult arguments, Input<T> input) throws AnalysisException {
        Optional<String> text = text(arguments, input);
        return text.isPresent() ? Optional.of(input.parse(text.get(), UnitSystem.METRIC)) : Optional.empty();
    }

    /** A warning for each of these that is given. */
    static List<Finding> unused(ParseResult arguments, List<Input<?>> inputs, String reason) {
        return inputs.stream()
                .filter(input -> arguments.hasMatchedOption("--" + input.key()))
                .map(input -> Finding.warning("--" + input.key() + " is not used: " + reason + "."))
                .toList();
    }

    /** Picocli treats help as a format string. */
    static String help(String text) {
        return text.replace("%", "%%");
    }
}
