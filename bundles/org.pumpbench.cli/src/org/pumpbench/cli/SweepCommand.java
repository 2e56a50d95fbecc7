package org.pumpbench.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.io.sweep.GoalSeek;
import org.pumpbench.io.sweep.Samples;
import org.pumpbench.io.sweep.Steps;
import org.pumpbench.io.sweep.Sweep;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Model;
import org.pumpbench.report.Charts;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code sweep}: varies one or two inputs of a case, and seeks a goal. */
record SweepCommand(List<AnalysisEntry> analyses) implements Subcommand {
    private static final UnitSystem UNITS = UnitSystem.METRIC;

    @Override
    public String word() {
        return "sweep";
    }

    @Override
    public String description() {
        return "Varies one or two inputs of a case, or seeks the input that gives an output.";
    }

    @Override
    public String example() {
        return "model.pump --case Trimming --vary duty-head=35:50:16 --goal diameter_mm=200";
    }

    @Override
    public void declare(CommandSpec spec) {
        Source.declare(spec, "0..1");
        spec.addOption(Options.valued("NAME", "The saved case, where there are several.", "--case")
                .build());
        spec.addOption(Options.valued("COMMAND", "An analysis to run without a saved case, such as trim.", "--analysis")
                .build());
        spec.addOption(Options.repeated(
                        "KEY=VALUE", "Sets an input for all runs. KEY is its flag without the dashes.", "--set")
                .build());
        spec.addOption(Options.repeated(
                        "KEY=FROM:TO[:N]",
                        "An input to vary in N values, by default 21; or over a list, as in KEY=4;6;10. Once or twice.",
                        "--vary")
                .required(true)
                .build());
        spec.addOption(Options.repeated(
                        "KEY",
                        "An output to list, by its JSON key. Default: the main ones; all in JSON and CSV.",
                        "--show")
                .build());
        spec.addOption(Options.valued("KEY=VALUE", "Finds where an output has this value, within the range.", "--goal")
                .build());
        spec.addOption(Options.valued(
                        "OUT",
                        "Writes the runs to a .csv, or the chart of the first output to an .svg.",
                        "-o",
                        "--output")
                .build());
        spec.addOption(Options.flag(
                "--family",
                "Adds each chart of the analysis, with a line for each step. An .svg then shows the first of them."));
        ModelOutput.declareForce(spec);
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        Optional<String> target = Options.text(arguments, "--output");
        if (target.filter(name -> !name.matches("(?i).*\\.(csv|svg)")).isPresent()) {
            throw new Failure("-o: the name must end in .csv or .svg, but is " + target.get());
        }
        Optional<Source> source =
                arguments.hasMatchedPositional(0) ? Optional.of(Source.read(arguments)) : Optional.empty();
        List<Finding> findings =
                source.isPresent() ? source.get().validate() : Source.unusedWithoutFile(arguments, Set.of());
        if (target.isPresent()) {
            FileGuard.current().checkExport(Path.of(target.get()), arguments.hasMatchedOption(ModelOutput.FORCE));
        }

        Sweep sweep = sweep(arguments, source);
        Samples samples = (arguments.hasMatchedOption("--family") ? sweep.keepingResults() : sweep).run(() -> false);
        List<Column> chosen = new ArrayList<>();
        for (String key : Options.all(arguments, "--show")) {
            chosen.add(output("--show", key, samples));
        }
        Result.Builder result = Result.builder();
        List<Series> marks = List.of();
        Optional<String> goal = Options.text(arguments, "--goal");
        if (goal.isPresent()) {
            String[] parts = pair("--goal", goal.get());
            Column sought = output("--goal", parts[0], samples);
            GoalSeek seek = new GoalSeek(samples, sought, parts[1], () -> false);
            if (seek.solutions().isEmpty()) {
                throw new Failure(Failure.NO_SOLUTION, seek.whyNone());
            }
            seek.add(result);
            marks = seek.marks();
            chosen.remove(sought);
            chosen.add(0, sought);
        }
        boolean all = !arguments.hasMatchedOption("--show");
        List<Column> main = chosen.isEmpty() ? samples.mainOutputs() : chosen;
        samples.addTable(
                result, all && output.json() ? samples.outputs() : main, output.json() ? Integer.MAX_VALUE : 50);
        samples.family().ifPresent(family -> family.addTo(result, UNITS));
        if (target.isPresent()) {
            FileGuard.current()
                    .export(
                            Path.of(target.get()),
                            target.get().matches("(?i).*\\.csv") || main.isEmpty()
                                    ? samples.csv(all ? samples.outputs() : chosen)
                                    : Charts.svg(
                                            result.build().plots().stream()
                                                    .findFirst()
                                                    .orElse(samples.plot(main.get(0), marks)),
                                            UNITS),
                            arguments.hasMatchedOption(ModelOutput.FORCE));
            result.add(Finding.info("Saved " + target.get() + "."));
        }
        if (output.json() && samples.family().isPresent()) {
            JsonObject json = JsonResult.of(result.build(), findings, output.explain());
            json.add("families", JsonResult.lines(samples.family().get()));
            output.print(json);
        } else {
            output.print(result.build(), findings);
        }
    }

    private Sweep sweep(ParseResult arguments, Optional<Source> source) throws Failure, AnalysisException {
        Model model = source.map(Source::model).orElseGet(PumpFile::newModel);
        Optional<String> command = Options.text(arguments, "--analysis");
        Map<String, String> inputs = new HashMap<>();
        EObject owner = model;
        AnalysisEntry entry;
        if (command.isPresent() && !arguments.hasMatchedOption("--case")) {
            entry = analysis(command.get());
            if (source.isPresent() && entry.subject() == AnalysisEntry.Subject.MACHINE) {
                owner = source.get().machine();
            }
        } else {
            AnalysisCase saved = chosenCase(model, Options.text(arguments, "--case"));
            entry = analysis(saved.getAnalysis());
            if (command.isPresent() && !analysis(command.get()).equals(entry)) {
                throw new Failure("--analysis: the case " + saved.getName() + " is of " + entry.command() + ", not of "
                        + command.get() + ".");
            }
            inputs.putAll(Models.inputs(saved));
            owner = saved;
        }
        for (String setting : Options.all(arguments, "--set")) {
            String[] parts = pair("--set", setting);
            Input<?> input = input("--set", parts[0], entry.inputs());
            input.parse(parts[1], UNITS);
            inputs.put(input.key(), parts[1]);
        }
        List<Steps> varied = new ArrayList<>();
        for (String range : Options.all(arguments, "--vary")) {
            String[] parts = pair("--vary", range);
            Input<?> input = input(
                    "--vary",
                    parts[0],
                    entry.inputs().stream().filter(Steps::isNumeric).toList());
            String[] ends = parts[1].split(":", -1);
            if (ends.length == 1 && parts[1].contains(";")) {
                varied.add(Steps.listed(input, parts[1], UNITS));
            } else if (ends.length < 2 || ends.length > 3) {
                throw new Failure("--vary: write KEY=FROM:TO, KEY=FROM:TO:N or KEY=A;B;C, not " + range);
            } else {
                varied.add(Steps.parse(input, ends[0], ends[1], ends.length == 3 ? ends[2] : "", UNITS));
            }
        }
        return new Sweep(entry, entry.request(owner, inputs, UNITS), varied);
    }

    private AnalysisEntry analysis(String name) throws Failure {
        return analyses.stream()
                .filter(entry -> entry.hasView()
                        && (entry.id().equals(name) || entry.command().equals(name)))
                .findFirst()
                .orElseThrow(() -> new Failure("No installed plug-in has an analysis " + name + " that can be swept."));
    }

    private static AnalysisCase chosenCase(Model model, Optional<String> name) throws Failure {
        List<AnalysisCase> cases = Models.cases(model);
        List<AnalysisCase> matching = cases.stream()
                .filter(saved -> name.map(saved.getName()::equalsIgnoreCase).orElse(true))
                .toList();
        if (matching.size() == 1) {
            return matching.get(0);
        }
        throw new Failure(
                cases.isEmpty()
                        ? "There is no saved case. Give a model that has one, or name an analysis with --analysis."
                        : "Pick one case with --case, and --pump if need be. There are: "
                                + cases.stream()
                                        .map(saved -> Labels.path(saved, UNITS))
                                        .collect(Collectors.joining("; "))
                                + ".");
    }

    private static Input<?> input(String flag, String key, List<Input<?>> inputs) throws Failure {
        return inputs.stream()
                .filter(input -> input.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new Failure(flag + ": \"" + key + "\" is none of "
                        + inputs.stream().map(Input::key).collect(Collectors.joining(", ")) + "."));
    }

    private static Column output(String flag, String key, Samples samples) throws Failure {
        return samples.outputs().stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new Failure(flag + ": \"" + key + "\" is none of "
                        + samples.outputs().stream().map(Column::key).collect(Collectors.joining(", ")) + "."));
    }

    private static String[] pair(String flag, String text) throws Failure {
        if (!text.contains("=")) {
            throw new Failure(flag + ": write a key, = and a value, not " + text);
        }
        return text.split("=", 2);
    }
}
