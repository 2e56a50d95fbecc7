package org.pumpbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.io.ImportOptions;
import org.pumpbench.io.Reading;
import org.pumpbench.io.SourceFile;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.Validation;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The FILE of a command, narrowed and completed by {@code --pump}, {@code --diameter} and {@code --speed}. */
record Source(String file, Model model, List<Machine> machines, List<Finding> findings) {
    private static final Input<Double> DIAMETER = Input.number("diameter", "Diameter", Measure.LENGTH)
            .positive()
            .help("The impeller diameter, where the file has none. Where it has several, the one to read.");
    private static final Input<Double> SPEED = Input.number("speed", "Speed", Measure.SPEED)
            .positive()
            .help("The speed, where the file has none. Where it has several, the one to read.");
    /** A diameter typed in inches still matches the file's millimetres. */
    private static final double SAME = 0.002;

    private static final int NAMES_LISTED = 30;

    static void declare(CommandSpec spec) {
        declare(spec, "1");
    }

    /** @param arity how many files there may be, as picocli writes it */
    static void declare(CommandSpec spec, String arity) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(arity.endsWith("*") ? "0..*" : "0")
                .required(arity.startsWith("1"))
                .arity(arity)
                .type(arity.endsWith("*") ? String[].class : String.class)
                .paramLabel("FILE")
                .description("A .pump model, or a file of curves.")
                .build());
        spec.addOption(Options.valued("NAME", "Picks one pump or fan of several.", "--pump")
                .build());
        Options.addUnlessTaken(spec, List.of(DIAMETER, SPEED));
        Options.addUnlessTaken(spec, ImportOptions.FOR_CURVES);
    }

    static Source read(ParseResult arguments) throws Failure, FileProblem, AnalysisException {
        return read(arguments, Set.of(), List.of());
    }

    /**
     * @param inputs the keys that an analysis takes for itself; such a diameter or speed picks no curves
     * @param companions the names of machines that stay in the model beside the one that is picked
     */
    static Source read(ParseResult arguments, Set<String> inputs, List<String> companions)
            throws Failure, FileProblem, AnalysisException {
        ImportOptions options = Options.forImport(arguments, ImportOptions.FOR_CURVES, inputs);
        Optional<Double> diameter = Options.value(arguments, DIAMETER);
        Optional<Double> speed = Options.value(arguments, SPEED);
        List<String> files = arguments.matchedPositional(0).originalStringValues();
        Reading reading = Reading.of(Path.of(files.get(0)), options, SourceFile.importers());
        Source source = new Source(
                String.join(", ", files), reading.model(), new ArrayList<>(), new ArrayList<>(reading.findings()));
        for (String more : files.subList(1, files.size())) {
            Reading further = Reading.of(Path.of(more), options, SourceFile.importers());
            Models.merge(further.model(), source.model);
            source.findings.addAll(further.findings());
        }
        source.machines.addAll(Models.machines(source.model));
        List<CurveSet> upToDate = source.machines.stream()
                .flatMap(machine -> machine.getCurveSets().stream())
                .filter(set -> !Provenance.isOutOfDate(set))
                .toList();
        Optional<String> name = Options.text(arguments, "--pump");
        if (name.isPresent()) {
            source.keepOnly(name.get(), companions);
        }
        if (speed.isPresent()) {
            source.apply(
                    SPEED,
                    speed.get(),
                    !inputs.contains(SPEED.key()),
                    Curves::speed,
                    set -> ((Machine) set.eContainer()).setSpeed(speed.get()));
        }
        if (diameter.isPresent()) {
            source.apply(
                    DIAMETER,
                    diameter.get(),
                    !inputs.contains(DIAMETER.key()),
                    set -> Optional.ofNullable(set.getDiameter()),
                    set -> set.setDiameter(diameter.get()));
        }
        // To pick some curves is no edit of what the others were made from.
        upToDate.forEach(Provenance::accept);
        return source;
    }

    /** Whether only a part of the file was picked, or something was added to it. */
    static boolean isNarrowed(ParseResult arguments) {
        return Stream.of("--pump", "--diameter", "--speed").anyMatch(arguments::hasMatchedOption);
    }

    void refuseToReplace(Path target) throws Failure, FileProblem {
        try {
            if (Files.exists(target) && Files.exists(Path.of(file)) && Files.isSameFile(target, Path.of(file))) {
                throw new Failure(target
                        + " is the file that was read, and would lose some of its content; choose another name.");
            }
        } catch (IOException failure) {
            throw FileProblem.of(target, failure);
        }
    }

    /** The one machine that is left. */
    Machine machine() throws Failure {
        if (machines().size() != 1) {
            throw new Failure(
                    machines().isEmpty()
                            ? file + " has no pump or fan."
                            : file + " has " + machines().size() + " machines; pick one with --pump: " + names());
        }
        return machines().get(0);
    }

    /** What there is to say about the reading and the model. An error in the model is thrown. */
    List<Finding> validate() throws Failure {
        List<Finding> all = new ArrayList<>(findings);
        for (Problem problem : Validation.check(model, UnitSystem.METRIC)) {
            if (problem.error()) {
                throw new Failure(file + ": " + problem.describe(UnitSystem.METRIC));
            }
            all.add(Finding.warning(problem.describe(UnitSystem.METRIC)));
        }
        return all;
    }

    private void keepOnly(String name, List<String> companions) throws Failure {
        Machine chosen = machines().stream()
                .filter(machine -> machine.getName().equals(name))
                .findFirst()
                .or(() -> machines().stream()
                        .filter(machine -> machine.getName().equalsIgnoreCase(name.strip()))
                        .findFirst())
                .orElseThrow(() -> new Failure("--pump: " + file + " has no \"" + name + "\". It has: " + names()));
        Predicate<Machine> unwanted = machine -> machine != chosen && !companions.contains(machine.getName());
        model.getPumps().removeIf(unwanted);
        model.getFans().removeIf(unwanted);
        machines.retainAll(List.of(chosen));
    }

    /** Gives the value to the sets that lack one, and drops the sets that have another. */
    private void apply(
            Input<Double> input,
            double value,
            boolean picks,
            Function<CurveSet, Optional<Double>> get,
            Consumer<CurveSet> supply)
            throws AnalysisException {
        Set<Double> others = new TreeSet<>();
        for (Machine machine : List.copyOf(machines)) {
            machine.getCurveSets().stream()
                    .filter(set -> get.apply(set).isEmpty())
                    .forEach(supply);
            boolean dropped = picks
                    && machine.getCurveSets().removeIf(set -> {
                        double own = get.apply(set).orElse(value);
                        others.add(own);
                        return Math.abs(own / value - 1) > SAME;
                    });
            if (dropped && machine.getCurveSets().isEmpty()) {
                EcoreUtil.remove(machine);
                machines.remove(machine);
            }
        }
        if (machines().isEmpty() && !others.isEmpty()) {
            String known = others.stream()
                    .map(own -> UnitSystem.METRIC.format(input.measure(), own))
                    .collect(Collectors.joining(", "));
            throw AnalysisException.badInput(
                    input,
                    file + " has no curves at " + UnitSystem.METRIC.format(input.measure(), value) + ", only at "
                            + known + ".");
        }
    }

    private String names() {
        String names = machines().stream()
                .limit(NAMES_LISTED)
                .map(Machine::getName)
                .map(name -> name.matches(".*[ ,].*") ? '"' + name + '"' : name)
                .collect(Collectors.joining(", "));
        return machines().size() > NAMES_LISTED ? names + ", …" : names;
    }
}
