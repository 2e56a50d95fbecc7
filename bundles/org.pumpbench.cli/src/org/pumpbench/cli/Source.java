package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.api.host.Cases;
import org.pumpbench.api.host.Dimensions;
import org.pumpbench.api.host.Drafts;
import org.pumpbench.api.host.States;
import org.pumpbench.io.Reading;
import org.pumpbench.io.SourceFile;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.Names;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.References;
import org.pumpbench.model.Speeds;
import org.pumpbench.model.Validation;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The FILE of a command, narrowed and completed by {@code --pump}, {@code --diameter} and {@code --speed}. */
record Source(List<String> files, Model model, List<Machine> machines, List<Finding> findings) {
    private static final Input<Double> DIAMETER = Input.number("diameter", "Diameter", Measure.LENGTH)
            .positive()
            .help("The impeller diameter, where the file has none. Where it has several, the one to read.")
            .plausible(Plausible.of(20, 4000, Measure.LENGTH, "mm"));
    private static final Input<Double> SPEED = Input.number("speed", "Speed", Measure.SPEED)
            .positive()
            .help("The speed, where the file has none. Where it has several, the one to read.")
            .plausible(Plausible.of(100, 40_000, Measure.SPEED, "rpm"));
    /** A diameter typed in inches still matches the file's millimetres. */
    private static final double SAME = 0.002;

    private static final int NAMES_LISTED = 30;
    private static final int ALIKE_LISTED = 5;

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
        spec.addOption(Options.valued(
                        "NAME",
                        "Picks one pump or fan of several, or a saved state such as \"P, with holes\".",
                        "--pump")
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
        ImportOptions said = Options.forImport(arguments, ImportOptions.FOR_CURVES, inputs);
        // A record may have a head that its owner worked out, which would make it a file of curves.
        ImportOptions options =
                "pumpbench reduce".equals(arguments.commandSpec().name()) ? said.ofABench() : said;
        Optional<Double> diameter = Options.value(arguments, DIAMETER);
        Optional<Double> speed = Options.value(arguments, SPEED);
        List<String> files = arguments.matchedPositional(0).originalStringValues();

        Reading reading = Reading.of(Path.of(files.get(0)), options, SourceFile.importers());
        Source source = new Source(files, reading.model(), new ArrayList<>(), new ArrayList<>(reading.findings()));
        source.findings.addAll(slips(arguments, inputs));
        for (String more : files.subList(1, files.size())) {
            Reading further = Reading.of(Path.of(more), options, SourceFile.importers());
            Models.machines(source.model).forEach(machine -> tellApart(machine, files.get(0)));
            Models.machines(further.model()).forEach(machine -> tellApart(machine, more));
            Models.merge(further.model(), source.model);
            source.findings.addAll(further.findings());
        }
        source.machines.addAll(Models.machines(source.model));
        if (files.stream().allMatch(name -> PumpFile.isNamedSo(Path.of(name)))) {
            // A profile that is read beside the model has a decimal mark and an encoding too.
            source.findings.addAll(Options.unused(
                    arguments,
                    ImportOptions.FOR_CURVES.stream()
                            .filter(input -> !inputs.contains(input.key()))
                            .filter(input -> !arguments.hasMatchedOption("--profile")
                                    || input != ImportOptions.UNITS
                                            && input != ImportOptions.DECIMAL
                                            && input != ImportOptions.ENCODING)
                            .toList(),
                    "a model says all that itself"));
        }
        List<Problem> stale = isNarrowed(arguments) ? Provenance.problems(source.machines) : List.of();
        Optional<String> name = Options.text(arguments, "--pump");
        if (name.isPresent()) {
            source.keepOnly(name.get(), companions, stale);
        }
        if (speed.isPresent()) {
            source.apply(
                    SPEED,
                    speed.get(),
                    !inputs.contains(SPEED.key()),
                    Curves::speed,
                    set -> ((Machine) set.eContainer()).setSpeed(speed.get()));
            source.machines.stream()
                    .filter(machine -> !inputs.contains(SPEED.key()))
                    .forEach(machine -> machine.getCurveSets().stream()
                            .findFirst()
                            .flatMap(Curves::speed)
                            .filter(own -> !own.equals(machine.getSpeed()))
                            .ifPresent(own -> Speeds.rate(machine, own)));
        }
        if (diameter.isPresent()) {
            source.apply(
                    DIAMETER,
                    diameter.get(),
                    !inputs.contains(DIAMETER.key()),
                    set -> Optional.ofNullable(set.getDiameter()),
                    set -> set.setDiameter(diameter.get()));
            source.model.getPumps().stream()
                    .filter(pump -> !inputs.contains(DIAMETER.key()) && source.machines.contains(pump))
                    .forEach(Source::cutToItsCurves);
        }
        if (isNarrowed(arguments)) {
            // To pick some curves is no edit of what the others were made from.
            Set<EObject> outOfDate = stale.stream().map(Problem::part).collect(Collectors.toSet());
            Models.machines(source.model).stream()
                    .flatMap(machine -> machine.getCurveSets().stream())
                    .filter(set -> !outOfDate.contains(set))
                    .forEach(Provenance::accept);
        }
        return source;
    }

    private static List<Finding> slips(ParseResult arguments, Set<String> inputs) throws AnalysisException {
        List<Finding> slips = new ArrayList<>();
        for (Input<Double> input : List.of(DIAMETER, SPEED, ImportOptions.DENSITY)) {
            if (!inputs.contains(input.key())) {
                Options.value(arguments, input)
                        .flatMap(value -> input.doubt(value, UnitSystem.METRIC))
                        .ifPresent(slips::add);
            }
        }
        return slips;
    }

    /** A warning for each flag that is about a file, but for the keys that an analysis takes for itself. */
    static List<Finding> unusedWithoutFile(ParseResult arguments, Set<String> inputs) {
        return Options.unused(
                arguments,
                Stream.<Input<?>>concat(
                                Stream.of(Input.text("pump", "Pump"), DIAMETER, SPEED),
                                ImportOptions.FOR_CURVES.stream()
                                        .filter(input -> !arguments.hasMatchedOption("--profile")))
                        .filter(input -> !inputs.contains(input.key()))
                        .toList(),
                "no file of curves is read");
    }

    /** Of several files, each is a series of its own, unless it names one or a maker. */
    private static void tellApart(Machine machine, String file) {
        if (machine.getMaker() == null && Models.series(machine).isEmpty()) {
            machine.setSeries(Reading.nameOf(Path.of(file)));
        }
    }

    /** Whether only a part of the file was picked, or something was added to it. */
    static boolean isNarrowed(ParseResult arguments) {
        return Stream.of("--pump", "--diameter", "--speed").anyMatch(arguments::hasMatchedOption);
    }

    String file() {
        return String.join(", ", files);
    }

    /** The one machine that is left; or the only one that is re-rated, or has cases, where all others are its sisters or its source. */
    Machine machine() throws Failure {
        List<Machine> rerated = machines.stream().filter(Drafts::isRerated).toList();
        if (rerated.size() == 1
                && machines.size() > 1
                && (machines.size() == 2 || Models.sisters(rerated.get(0)).size() == machines.size() - 1)) {
            findings.add(Finding.info(
                    "This is of the re-rated pump \"" + rerated.get(0).getName() + "\". --pump picks another."));
            return rerated.get(0);
        }
        List<Machine> worked = machines.stream()
                .filter(machine -> !machine.getCases().isEmpty())
                .toList();
        if (worked.size() == 1 && Models.sisters(worked.get(0)).size() == machines.size() - 1) {
            return worked.get(0);
        }
        if (machines().size() != 1) {
            throw new Failure(
                    machines().isEmpty()
                            ? file() + " has no pump or fan."
                            : file() + " has " + machines().size() + " machines; pick one with --pump: " + names());
        }
        return machines().get(0);
    }

    /** What there is to say about the reading and the model. An error in the model is thrown. */
    List<Finding> validate() throws Failure {
        Map<String, List<Problem>> alike = new LinkedHashMap<>();
        for (Problem problem : Validation.check(model, UnitSystem.METRIC)) {
            if (problem.error()) {
                throw new Failure(file() + ": " + problem.describe(UnitSystem.METRIC));
            }
            if (Models.enclosing(problem.part(), Machine.class)
                    .filter(machine -> !machines.contains(machine)
                            && machines.stream().anyMatch(own -> Models.areSisters(own, machine)))
                    .isEmpty()) {
                alike.computeIfAbsent(problem.message(), absent -> new ArrayList<>())
                        .add(problem);
            }
        }
        List<Finding> all = new ArrayList<>(findings);
        for (List<Problem> same : alike.values()) {
            same.stream()
                    .limit(ALIKE_LISTED)
                    .forEach(problem -> all.add(Finding.warning(problem.describe(UnitSystem.METRIC))));
            if (same.size() > ALIKE_LISTED) {
                all.add(Finding.warning("The same holds in " + (same.size() - ALIKE_LISTED) + " more places."));
            }
        }
        return all;
    }

    /** The diameter that is picked is the one that the pump has. */
    private static void cutToItsCurves(Pump pump) {
        Optional<Double> outer = Dimensions.get(pump, Dimension.OUTER_DIAMETER);
        Optional<Double> picked = pump.getCurveSets().stream().findFirst().map(CurveSet::getDiameter);
        pump.setTrimmedTo(null);
        picked.filter(own -> outer.filter(full -> own < full * (1 - SAME)).isPresent())
                .ifPresent(pump::setTrimmedTo);
    }

    private void keepOnly(String name, List<String> companions, List<Problem> stale) throws Failure {
        Optional<CurveSet> state = States.set(machines, name)
                .filter(set ->
                        machines.stream().noneMatch(machine -> machine.getName().equalsIgnoreCase(name.strip())));
        stale.stream()
                .filter(problem -> state.equals(Optional.of(problem.part())))
                .forEach(problem -> findings.add(Finding.warning(problem.describe(UnitSystem.METRIC))));
        state.flatMap(set -> States.find(machines, name)).ifPresent(machine -> {
            Models.add(model, machine);
            machines.add(machine);
            References.completeIds(model);
        });
        Consumer<String> doubt = words -> findings.add(Finding.warning("--pump: of the machines, " + words));
        Machine chosen = Names.pick(machines, Machine::getName, name, doubt)
                .or(() -> Names.pick(
                        machines,
                        machine -> machine.getName().toLowerCase(Locale.ROOT),
                        name.strip().toLowerCase(Locale.ROOT),
                        doubt))
                .orElseThrow(() -> new Failure("--pump: " + file() + " has no \"" + name + "\". It has: " + names()));
        // A machine that runs with the chosen one, by a flag or in one of its cases, stays.
        List<String> needed = Stream.concat(
                        companions.stream(), chosen.getCases().stream().flatMap(Cases::machinesNamed))
                .toList();
        Predicate<Machine> unwanted = machine -> machine != chosen
                && !Models.areSisters(chosen, machine)
                && needed.stream()
                        .noneMatch(other -> other.equals(machine.getName())
                                || Names.plain(other).equals(machine.getName())
                                || States.set(List.of(machine), other).isPresent());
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
            // The speed of a bench test is not the speed that its pump is rated for.
            boolean ofTest = !picks
                    && input == SPEED
                    && machine instanceof Pump pump
                    && !pump.getTests().isEmpty();
            machine.getCurveSets().stream()
                    .filter(set -> !ofTest && get.apply(set).isEmpty())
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
                    file() + " has no curves at " + UnitSystem.METRIC.format(input.measure(), value) + ", only at "
                            + known + ".");
        }
    }

    private String names() {
        String names = Stream.concat(machines().stream().map(Machine::getName), States.names(machines).stream())
                .limit(NAMES_LISTED)
                .map(name -> name.matches(".*[ ,].*") ? '"' + name + '"' : name)
                .collect(Collectors.joining(", "));
        return machines().size() > NAMES_LISTED ? names + ", …" : names;
    }
}
