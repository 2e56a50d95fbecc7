package org.pumpbench.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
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
import org.pumpbench.api.Plot;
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
import org.pumpbench.model.pump.Pump;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Gathers the report of a model or of one machine: the answers and warnings, its data, every case, and the versions. */
public final class DesignReport {
    private final List<AnalysisEntry> analyses;
    private final UnitSystem units;
    private final Detail detail;
    private final List<Block> appendix = new ArrayList<>();
    private final Set<Finding> warnings = new LinkedHashSet<>();
    private final BooleanSupplier cancelled;
    private final DataTable.Builder summary = DataTable.builder(
            "",
            "",
            Stream.of("Case", "Main results")
                    .map(label -> Column.text("", label))
                    .toList());
    private final Set<AnalysisEntry> used = new LinkedHashSet<>();

    /** How much is said of each case. */
    public enum Detail {
        /** Its main results, its warnings and its first chart. */
        BRIEF,
        /** Also its notes and the defaults that apply. */
        USUAL,
        /** Also its other results and charts, its tables and its steps, in an appendix. */
        APPENDIX,
        /** All of that with the case, for a workbook, which has no pages to save. */
        WHOLE;

        /** That which the user's two choices give in a format. */
        public static Detail of(Format format, boolean brief, boolean appendix) {
            return brief ? BRIEF : format == Format.XLSX ? WHOLE : appendix ? APPENDIX : USUAL;
        }
    }

    /** For one report. */
    public DesignReport(List<AnalysisEntry> analyses, UnitSystem units, Detail detail, BooleanSupplier cancelled) {
        this.detail = detail;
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
                "Design report · " + file + " · " + TitleBlock.of(model).date(),
                units);
        report.address(TitleBlock.of(model));
        if (subject == model && model.getDescription() != null) {
            report.add(new Block.Paragraph(model.getDescription()));
        }
        int start = report.blocks().size();
        Set<AnalysisCase> shown = new HashSet<>();
        for (Machine machine : machines) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            report.heading(
                    1, machines.size() == 1 ? (machine instanceof Pump ? "Pump" : "Fan") + " data" : machine.getName());
            new ModelFacts(report).add(machine);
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
            model.getSystems().forEach(new ModelFacts(report)::add);
        }
        addVersions(report, model);
        report.blocks().addAll(appendix);
        report.blocks().addAll(start, firstPage(machines, !shown.isEmpty()));
        return report;
    }

    /** The answers, what is out of date, all warnings, and the contents. */
    private List<Block> firstPage(List<Machine> machines, boolean hasCases) {
        List<Block> blocks = new ArrayList<>();
        if (hasCases) {
            blocks.addAll(List.of(new Block.Heading(1, "Summary"), Block.Table.of(summary.build(), units)));
        }
        List<Finding> all = Stream.concat(
                        Provenance.problems(machines).stream()
                                .map(problem -> Finding.error(problem.describe(units) + ".")),
                        warnings.stream())
                .toList();
        if (!all.isEmpty()) {
            blocks.add(new Block.Heading(hasCases ? 3 : 1, "Warnings"));
            all.forEach(finding -> blocks.add(new Block.Remark(finding)));
        }
        if (detail != Detail.WHOLE) {
            blocks.add(new Block.Contents());
        }
        return blocks;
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
                    "This is the first draft of the machine. Its data above show it as it is now."));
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
            add(report, result, outcome.comparison().isPresent(), listed);
            result.findings().stream()
                    .filter(finding -> finding.severity() != Finding.Severity.INFO)
                    .forEach(finding -> warnings.add(
                            new Finding(finding.severity(), listed + ": " + Report.withoutFlags(finding.message()))));
            summary.row(
                    listed,
                    result.values().stream()
                            .filter(Value::isHeadline)
                            .map(value -> value.column().label() + ": "
                                    + value.format(units).replace(' ', '\u00a0'))
                            .collect(Collectors.joining(" · ")));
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
            summary.row(listed, "No result");
            warnings.add(Finding.error(listed + ": " + failure.getMessage()));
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
        if (!defaults.isEmpty() && detail != Detail.BRIEF) {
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

    private void add(Report report, Result result, boolean compared, String title) {
        Report rest = new Report("", "", units);
        report.table("Results", values(result, value -> value.isHeadline() || detail == Detail.WHOLE));
        rest.table("Other results", values(result, value -> !value.isHeadline() && detail != Detail.WHOLE));
        result.findings().stream()
                .filter(finding -> detail != Detail.BRIEF || finding.severity() != Finding.Severity.INFO)
                .forEach(finding -> report.add(
                        new Block.Remark(new Finding(finding.severity(), Report.withoutFlags(finding.message())))));
        List<DataTable> tables = CurveTables.withCurves(result, units);
        tables.stream()
                .limit(compared ? 1 : 0)
                .forEach(table -> report.table(table.title(), Block.Table.of(table, units)));
        List<Block> pictures = Stream.<Block>concat(
                        result.plots().stream().map(Block.Chart::new),
                        result.drawings().stream().map(Block.Figure::new))
                .toList();
        pictures.stream().limit(1).map(this::shortened).forEach(report::add);
        pictures.stream().skip(1).forEach(rest::add);
        tables.stream()
                .skip(compared ? 1 : 0)
                .forEach(table -> rest.table(table.title(), Block.Table.of(table, units)));
        if (!result.steps().isEmpty()) {
            rest.heading(3, "Method");
            result.steps().forEach(step -> rest.add(new Block.Method(step)));
        }
        if (detail == Detail.WHOLE) {
            rest.blocks().forEach(report::add);
        } else if (detail == Detail.APPENDIX && !rest.blocks().isEmpty()) {
            appendix.add(new Block.Heading(1, "Appendix: " + title));
            appendix.addAll(rest.blocks());
        }
    }

    /** A result with no headline has only main values. */
    private Block.Table values(Result result, Predicate<Value> wanted) {
        return new Block.Table(
                List.of(),
                result.values().stream()
                        .filter(Value::isListed)
                        .filter(value -> wanted.test(
                                result.values().stream().anyMatch(Value::isHeadline) ? value : value.headline()))
                        .map(value -> List.of(
                                Block.Cell.of(value.column().label()),
                                value.content() instanceof Double si
                                        ? Block.Cell.of(value.column().measure().orElseThrow(), si, units)
                                        : Block.Cell.of(value.format(units)),
                                Block.Cell.of(value.basis())))
                        .toList());
    }

    /** The machine's own chart has efficiency, power and NPSH, so a short report leaves out a case's lower panels. */
    private Block shortened(Block picture) {
        return picture instanceof Block.Chart chart && (detail == Detail.BRIEF || detail == Detail.USUAL)
                ? new Block.Chart(new Plot(
                        chart.plot().title(),
                        chart.plot().x(),
                        chart.plot().panels().stream().limit(1).toList()))
                : picture;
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
        Block.Table versions = Block.Table.of(table.build(), units);
        if (detail == Detail.WHOLE) {
            report.heading(1, "Versions");
            report.add(versions);
        } else {
            report.add(new Block.Paragraph(versions.rows().stream()
                    .map(row -> row.stream()
                            .map(Block.Cell::text)
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining(" ")))
                    .collect(Collectors.joining(" · ", "\nVersions: ", ""))));
        }
    }
}
