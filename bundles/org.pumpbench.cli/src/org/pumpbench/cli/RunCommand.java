package org.pumpbench.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.api.host.Comparison;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code run}: runs every saved case. A case that fails does not stop the others. */
record RunCommand(List<AnalysisEntry> analyses) implements Subcommand {
    @Override
    public String word() {
        return "run";
    }

    @Override
    public String description() {
        return "Runs every case that is saved in a model.";
    }

    @Override
    public String example() {
        return "model.pump --json";
    }

    @Override
    public void declare(CommandSpec spec) {
        Source.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Output output) throws Failure, FileProblem, AnalysisException {
        Source source = Source.read(arguments);
        List<Finding> findings = source.validate();
        List<AnalysisCase> cases = Models.cases(source.model());
        if (cases.isEmpty()) {
            findings.add(Finding.info(source.file() + " has no saved cases."));
        }
        JsonArray reports = new JsonArray();
        List<String> failures = new ArrayList<>();
        int exitCode = 0;
        for (AnalysisCase saved : cases) {
            String title = Labels.path(saved, UnitSystem.METRIC);
            CaseRun.Outcome outcome;
            try {
                outcome = run(saved);
            } catch (AnalysisException cause) {
                outcome = only(Finding.error(cause.getMessage()));
                failures.add(title + ": " + cause.getMessage());
                exitCode = Math.max(exitCode, Failure.exitCode(cause));
            }
            if (output.json()) {
                reports.add(json(saved, outcome, output.explain()));
            } else {
                output.out().printf("== %s ==%n%n", TextResult.printable(title));
                output.print(outcome.result(), List.of());
            }
        }
        if (output.json()) {
            JsonObject json = new JsonObject();
            json.add("cases", reports);
            json.add("findings", JsonResult.findings(findings));
            output.print(json);
        } else {
            new TextResult(output.out()).print(findings);
        }
        if (exitCode != 0) {
            throw new Failure(exitCode, failures.size() + " of " + cases.size() + " cases failed. " + failures.get(0));
        }
    }

    private CaseRun.Outcome run(AnalysisCase saved) throws AnalysisException {
        Optional<AnalysisEntry> entry = analyses.stream()
                .filter(known -> known.runsCasesOf(saved.getAnalysis()))
                .findFirst();
        if (entry.isEmpty()) {
            return only(Finding.warning("Not run: no installed plug-in has the analysis " + saved.getAnalysis() + "."));
        }
        return new CaseRun(entry.get(), saved, UnitSystem.METRIC).run(() -> false);
    }

    private static CaseRun.Outcome only(Finding finding) {
        return new CaseRun.Outcome(Result.builder().add(finding).build(), Optional.empty(), Set.of());
    }

    private static JsonObject json(AnalysisCase saved, CaseRun.Outcome outcome, boolean explain) {
        JsonObject json = new JsonObject();
        json.addProperty("name", saved.getName());
        json.addProperty("analysis", saved.getAnalysis());
        json.addProperty(
                "pump",
                Models.enclosing(saved, Machine.class).map(Machine::getName).orElse(null));
        json.add("result", JsonResult.of(outcome.result(), List.of(), explain));
        outcome.comparison().ifPresent(comparison -> {
            json.addProperty("baseline", comparison.name());
            JsonArray differences = new JsonArray();
            for (Comparison.Difference difference : comparison.differences()) {
                Measure measure = difference.column().measure().orElseThrow();
                JsonObject item = new JsonObject();
                item.addProperty("key", difference.column().key());
                item.add("baseline", JsonResult.number(measure, difference.baseline()));
                item.add("variant", JsonResult.number(measure, difference.variant()));
                differences.add(item);
            }
            json.add("differences", differences);
        });
        return json;
    }
}
