package org.pumpbench.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.api.host.CurveTables;
import org.pumpbench.api.host.InputTexts;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Gathers the report of a model or of one machine: data sheets, every case with its result, and the versions. */
public final class DesignReport {
    private final List<AnalysisEntry> analyses;
    private final UnitSystem units;
    private final boolean brief;
    private final BooleanSupplier cancelled;
    private final DataTable.Builder summary = DataTable.builder(
            "",
            "",
            Stream.of("Case", "Main results", "Warnings")
                    .map(label -> Column.text("", label))
                    .toList());
    private final Set<AnalysisEntry> used = new LinkedHashSet<>();

    /**
     * For one report.
     *
     * @param brief whether a case shows only its first chart, and of its tables only a variant's differences
     */
    public DesignReport(List<AnalysisEntry> analyses, UnitSystem units, boolean brief, BooleanSupplier cancelled) {
        this.brief = brief;
        this.analyses = analyses;
        this.units = units;
        this.cancelled = cancelled;
    }

    /**
     * Runs the cases. Nothing may edit the model meanwhile.
     *
     * @param subject a model, or one of its machines
     * @throws AnalysisException if a machine has an error
     */
    public Report of(String file, EObject subject) throws AnalysisException {
        Model model = Models.enclosing(subject, Model.class).orElseThrow();
        List<Machine> machines = subject instanceof Machine one ? List.of(one) : Models.machines(model);
        Snapshots.requireSound(machines, units);
        Report report = new Report(
                machines.size() == 1 ? machines.get(0).getName() : file.replaceFirst("\\.[^.]*$", ""),
                "Design report · " + file + " · " + LocalDate.now(),
                units);
        if (subject == model && model.getDescription() != null) {
            report.add(new Block.Paragraph(model.getDescription()));
        }
        int start = report.blocks().size();
        Set<AnalysisCase> shown = new HashSet<>();
        for (Machine machine : machines) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            report.heading(1, machines.size() == 1 ? "Data sheet" : machine.getName());
            new DataSheet(report).add(machine);
            int level = machines.size() == 1 ? 1 : 2;
            Provenance.cases(machine).stream()
                    .filter(saved -> saved.eContainer() == model && shown.add(saved))
                    .forEach(saved -> add(report, saved, level, true));
            machine.getCases().stream().filter(shown::add).forEach(saved -> add(report, saved, level, false));
        }
        if (subject == model) {
            model.getCases().stream().filter(shown::add).forEach(saved -> add(report, saved, 1, false));
        }
        if (subject == model || used.stream().anyMatch(AnalysisEntry::usesSystems)) {
            model.getSystems().forEach(new DataSheet(report)::add);
        }
        addVersions(report, model);
        if (shown.size() > 1) {
            report.blocks()
                    .addAll(start, List.of(new Block.Heading(1, "Summary"), Block.Table.of(summary.build(), units)));
        }
        return report;
    }

    /** @param start whether the machine was made from it, and may have been changed since */
    private void add(Report report, AnalysisCase saved, int level, boolean start) {
        Optional<AnalysisEntry> known = analyses.stream()
                .filter(entry -> entry.runsCasesOf(saved.getAnalysis()))
                .findFirst();
        String title = known.map(AnalysisEntry::name)
                        .filter(name -> !saved.getName().startsWith(name))
                        .map(name -> name + ": ")
                        .orElse("")
                + saved.getName();
        String listed = (level == 1 ? title : Labels.path(saved, units)) + (start ? " (first draft)" : "");
        report.heading(level, title);
        if (start) {
            report.add(new Block.Paragraph(
                    "This is the first draft of the machine. Its data sheet shows it as it is now."));
        }
        try {
            AnalysisEntry entry = known.orElseThrow(() ->
                    AnalysisException.noSolution("No installed plug-in has the analysis " + saved.getAnalysis() + "."));
            CaseRun run = new CaseRun(entry, saved, units);
            CaseRun.Outcome outcome = run.run(cancelled);
            Result result = outcome.result();
            used.add(entry);
            if (!entry.description().isEmpty()) {
                report.add(new Block.Paragraph(entry.description()));
            }
            if (!result.shows().isEmpty()) {
                report.add(new Block.Paragraph("Impeller: " + result.shows() + "."));
            }
            addInputs(report, entry, run.request());
            add(report, result, outcome.comparison().isPresent());
            long warnings = result.findings().stream()
                    .filter(finding -> finding.severity() != Finding.Severity.INFO)
                    .count();
            summary.row(
                    listed,
                    result.values().stream()
                            .filter(Value::isHeadline)
                            .map(value -> value.column().label() + ": "
                                    + value.format(units).replace(' ', '\u00a0'))
                            .collect(Collectors.joining(" · ")),
                    warnings == 0 ? "none" : String.valueOf(warnings));
        } catch (AnalysisException failure) {
            report.table(
                    "Inputs",
                    new Block.Table(
                            List.of(),
                            saved.getInputs().stream()
                                    .map(input ->
                                            List.of(Block.Cell.of(input.getKey()), Block.Cell.of(input.getValue())))
                                    .toList()));
            report.gap(Labels.path(saved, units), String.valueOf(failure.getMessage()));
            summary.row(listed, "No result", "error");
        }
    }

    private void addInputs(Report report, AnalysisEntry entry, Request request) throws AnalysisException {
        List<List<Block.Cell>> given = new ArrayList<>();
        List<String> defaults = new ArrayList<>();
        for (Input<?> input : entry.inputs()) {
            if (request.isGiven(input)) {
                given.add(List.of(Block.Cell.of(input.label()), cell(input, request)));
            } else if (input.defaultValue().isPresent() && input.kind() != Input.Kind.FLAG) {
                defaults.add(input.label() + ": " + InputTexts.of(input, request));
            }
        }
        report.table("Inputs", new Block.Table(List.of(), given));
        if (!defaults.isEmpty()) {
            report.add(new Block.Paragraph("By default, where they apply: " + String.join(" · ", defaults)));
        }
    }

    private Block.Cell cell(Input<?> input, Request request) throws AnalysisException {
        Unit unit = units.unit(input.measure());
        Optional<Double> number = request.find(input)
                .filter(Number.class::isInstance)
                .map(value -> unit.fromSi(((Number) value).doubleValue()));
        return new Block.Cell(InputTexts.of(input, request), number, number.isPresent() ? unit.symbol() : "");
    }

    private void add(Report report, Result result, boolean compared) {
        report.table(
                "Results",
                new Block.Table(
                        List.of(),
                        result.values().stream()
                                .filter(Value::isListed)
                                .map(value -> List.of(
                                        Block.Cell.of(value.column().label()),
                                        value.content() instanceof Double si
                                                ? Block.Cell.of(
                                                        value.column().measure().orElseThrow(), si, units)
                                                : Block.Cell.of(value.format(units)),
                                        Block.Cell.of(value.basis())))
                                .toList()));
        if (!result.findings().isEmpty()) {
            report.heading(3, "Findings");
            result.findings().forEach(finding -> report.add(new Block.Remark(finding)));
        }
        List<DataTable> tables = CurveTables.withCurves(result, units);
        tables.stream()
                .limit(compared ? 1 : 0)
                .forEach(table -> report.table(table.title(), Block.Table.of(table, units)));
        result.drawings().stream().filter(drawing -> !brief).forEach(drawing -> report.add(new Block.Figure(drawing)));
        result.plots().stream().limit(brief ? 1 : Long.MAX_VALUE).forEach(plot -> report.add(new Block.Chart(plot)));
        tables.stream()
                .skip(compared ? 1 : 0)
                .filter(table -> !brief)
                .forEach(table -> report.table(table.title(), Block.Table.of(table, units)));
        if (!result.steps().isEmpty()) {
            report.heading(3, "Method");
            result.steps().forEach(step -> report.add(new Block.Method(step)));
        }
    }

    private void addVersions(Report report, Model model) {
        DataTable.Builder table = DataTable.builder(
                "",
                "",
                Stream.of("Made with", "Plug-in", "Version")
                        .map(label -> Column.text("", label))
                        .toList());
        Optional<Bundle> own = Optional.ofNullable(FrameworkUtil.getBundle(DesignReport.class));
        table.row("PumpBench", "", own.map(bundle -> bundle.getVersion().toString()));
        used.forEach(entry -> table.row(
                entry.name(),
                entry.contribution().plugin(),
                entry.contribution().version()));
        table.row("File format", "", String.valueOf(model.getFormatVersion()));
        report.heading(1, "Versions");
        report.add(Block.Table.of(table.build(), units));
    }
}
