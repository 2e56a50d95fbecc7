package org.pumpbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Derivation;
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
import org.pumpbench.io.sweep.StudyRun;
import org.pumpbench.model.Labels;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Study;
import org.pumpbench.model.pump.StudyKind;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** What a design report says of one saved case, which it runs. */
final class CaseSection {
    /** The capital of an axis's label within a title; not that of a symbol, such as NPSH. */
    private static final Pattern LATER_WORD = Pattern.compile("(?<=, |against )[A-Z](?=[a-z]{2})");

    private static final int STUDY_ROWS = 14;
    private static final int STUDY_COLUMNS = 6;

    private final AnalysisCase saved;
    private final Optional<AnalysisEntry> entry;
    private final UnitSystem units;
    private final DesignReport.Detail detail;
    private Optional<Result> result = Optional.empty();
    private String failure = "";
    private final Report body;
    private final Report rest;

    CaseSection(
            AnalysisCase saved,
            List<AnalysisEntry> analyses,
            UnitSystem units,
            DesignReport.Detail detail,
            BooleanSupplier cancelled) {
        this.saved = saved;
        this.units = units;
        this.detail = detail;
        body = new Report("", "", units);
        rest = new Report("", "", units);
        entry = analyses.stream()
                .filter(each -> each.runsCasesOf(saved.getAnalysis()))
                .findFirst();
        try {
            AnalysisEntry known = entry.orElseThrow(() ->
                    AnalysisException.noSolution("No installed plug-in has the analysis " + saved.getAnalysis() + "."));
            CaseRun run = new CaseRun(known, saved, units);
            CaseRun.Outcome outcome = run.run(cancelled);
            result = Optional.of(outcome.result());
            String shows = outcome.result().shows();
            String about = (known.description() + (shows.isEmpty() ? "" : " " + shows + ".")).strip();
            if (!about.isEmpty()) {
                body.add(new Block.Paragraph(about), Report.Spare.CASES);
            }
            addInputs(known, run.request(), outcome.used());
            addResult(outcome.result(), outcome.comparison().isPresent());
            saved.getStudies().forEach(study -> addStudy(known, study, cancelled));
        } catch (AnalysisException cause) {
            failure = String.valueOf(cause.getMessage());
            addTable(
                    "Inputs",
                    new Block.Table(
                            List.of(),
                            saved.getInputs().stream()
                                    .map(input ->
                                            List.of(Block.Cell.of(input.getKey()), Block.Cell.of(input.getValue())))
                                    .toList()));
        }
    }

    /** The analysis that gave it a result. */
    Optional<AnalysisEntry> analysis() {
        return entry.filter(known -> result.isPresent());
    }

    String title() {
        return entry.map(AnalysisEntry::name)
                        .filter(name -> !saved.getName().startsWith(name))
                        .map(name -> name + ": ")
                        .orElse("")
                + saved.getName();
    }

    /** Whether it offers a new pump of this name. */
    boolean drafts(Machine machine) {
        return result.stream()
                .flatMap(known -> known.edits().stream())
                .anyMatch(edit -> edit.createsPump() && edit.content().name().equals(machine.getName()));
    }

    /** Its main results in one line. */
    String answers() {
        return result.map(known -> known.values().stream()
                        .filter(Value::isHeadline)
                        .map(value -> value.term() + ": " + value.format(units).replace(' ', '\u00a0'))
                        .collect(Collectors.joining(" · ")))
                .orElse("No result");
    }

    List<Finding> warnings() {
        return result.map(Result::findings).orElse(List.of(Finding.error(failure))).stream()
                .filter(finding -> finding.severity() != Finding.Severity.INFO)
                .map(Finding::withoutFlags)
                .toList();
    }

    /** @param draft whether the machine was made from it, and may have been changed since */
    void addTo(Report report, int level, boolean draft) {
        report.add(new Block.Heading(level, title()), Report.Spare.CASES);
        if (draft) {
            report.add(
                    new Block.Paragraph("This is the first draft of the machine. Its data above show it as it is now."),
                    Report.Spare.CASES);
        }
        report.addAll(body);
        if (result.isEmpty()) {
            report.gap(Labels.path(saved, units), failure);
        }
        if (detail == DesignReport.Detail.WHOLE) {
            report.addAll(rest);
        }
    }

    /** Its other results and charts, its tables and its steps. */
    List<Block> appendix() {
        return rest.blocks();
    }

    private static String varied(AnalysisEntry known, Study study) {
        return study.getKind() != StudyKind.STEPS
                ? ", of " + study.getKind().getLiteral()
                : study.getRanges().stream()
                        .flatMap(range -> known.inputsIfAny().stream()
                                .filter(input -> input.key().equals(range.getKey())))
                        .map(Input::term)
                        .collect(Collectors.joining(" and ", ". It varies: ", ""));
    }

    /** The first chart, the first drawing and the rows that differ most; the rest goes to the appendix. */
    private void addStudy(AnalysisEntry known, Study study, BooleanSupplier cancelled) {
        body.add(new Block.Heading(3, "Study: " + study.getName() + varied(known, study)), Report.Spare.CASES);
        try {
            Result found = StudyRun.of(known, study, units).run(cancelled).result();
            found.drawings().stream()
                    .limit(1)
                    .forEach(drawing -> body.add(new Block.Figure(drawing), Report.Spare.CASES));
            found.plots().stream().limit(1).forEach(plot -> body.add(chart(plot), Report.Spare.CASES));
            Block.Table table = Block.Table.of(found.tables().get(0), units);
            int rows = detail == DesignReport.Detail.WHOLE
                    ? table.rows().size()
                    : Math.min(STUDY_ROWS, table.rows().size());
            new Block.Table(table.header(), table.rows().subList(0, rows))
                    .narrow(STUDY_COLUMNS)
                    .forEach(part -> body.add(part, Report.Spare.CASES));
            found.findings().stream()
                    .filter(finding -> finding.severity() != Finding.Severity.INFO)
                    .forEach(finding -> body.add(new Block.Remark(finding.withoutFlags()), Report.Spare.CASES));
            found.plots().stream().skip(1).map(this::chart).forEach(rest::add);
        } catch (AnalysisException cause) {
            body.add(
                    new Block.Remark(Finding.warning("This study has no result. " + cause.getMessage())
                            .withoutFlags()),
                    Report.Spare.CASES);
        }
    }

    private void addTable(String heading, Block.Table table) {
        if (!table.rows().isEmpty()) {
            body.add(new Block.Heading(3, heading), Report.Spare.CASES);
            body.add(table, Report.Spare.CASES);
        }
    }

    private void addInputs(AnalysisEntry known, Request request, Set<String> used) throws AnalysisException {
        List<List<Block.Cell>> given = new ArrayList<>();
        List<String> defaults = new ArrayList<>();
        for (Input<?> input : known.inputs()) {
            if (request.isGiven(input)) {
                given.add(List.of(Block.Cell.of(input.term()), cell(input, request)));
            } else if (input.defaultValue().isPresent()
                    && input.kind() != Input.Kind.FLAG
                    && used.contains(input.key())) {
                defaults.add(input.term() + ": " + InputTexts.of(input, request));
            }
        }
        addTable("Inputs", new Block.Table(List.of(), given));
        if (!defaults.isEmpty() && detail != DesignReport.Detail.BRIEF) {
            body.add(new Block.Paragraph("By default: " + String.join(" · ", defaults)), Report.Spare.NOTES);
        }
    }

    private Block.Cell cell(Input<?> input, Request request) throws AnalysisException {
        Unit unit = units.unit(input.measure());
        Optional<Double> number = request.find(input)
                .filter(Number.class::isInstance)
                .map(value -> unit.fromSi(((Number) value).doubleValue()));
        return new Block.Cell(InputTexts.of(input, request), number, number.isPresent() ? unit.symbol() : "");
    }

    private void addResult(Result known, boolean compared) {
        boolean whole = detail == DesignReport.Detail.WHOLE;
        addTable("Results", values(known, value -> value.isHeadline() || whole));
        rest.table("Other results", values(known, value -> !value.isHeadline() && !whole));
        // The section's first line says which pump it is, and the notes on that stand once, under the pump's data.
        List<Finding> ofPump = known.derivation().map(Derivation::findings).orElse(List.of());
        for (Finding finding : known.findings()) {
            boolean note = finding.severity() == Finding.Severity.INFO;
            if (!note || detail != DesignReport.Detail.BRIEF && !ofPump.contains(finding)) {
                body.add(new Block.Remark(finding.withoutFlags()), note ? Report.Spare.NOTES : Report.Spare.CASES);
            }
        }
        List<DataTable> tables = CurveTables.withCurves(known, units);
        tables.stream().limit(compared ? 1 : 0).forEach(table -> addTable(table.title(), Block.Table.of(table, units)));
        List<Block> pictures = new ArrayList<>();
        known.plots().forEach(plot -> pictures.add(chart(plot)));
        known.drawings().forEach(drawing -> pictures.add(new Block.Figure(drawing)));
        pictures.stream()
                .limit(detail == DesignReport.Detail.BRIEF ? 0 : 1)
                .forEach(picture -> body.add(picture, Report.Spare.CHARTS));
        pictures.stream().skip(1).forEach(rest::add);
        tables.stream().skip(compared ? 1 : 0).forEach(table -> rest.table(table.title(), withoutFlags(table)));
        if (!known.steps().isEmpty()) {
            rest.heading(3, "Method");
            known.steps().forEach(step -> rest.add(new Block.Method(step)));
        }
    }

    /** The table of sources starts with each input's flag, which means nothing to a reader. */
    private Block.Table withoutFlags(DataTable table) {
        Block.Table all = Block.Table.of(table, units);
        int from = "inputs".equals(table.key())
                        && "key".equals(table.columns().get(0).key())
                ? 1
                : 0;
        int to = table.columns().size();
        return new Block.Table(
                all.header().subList(from, to),
                all.rows().stream().map(row -> row.subList(from, to)).toList());
    }

    /** A result with no headline has only main values. */
    private Block.Table values(Result known, Predicate<Value> wanted) {
        boolean ranked = known.values().stream().anyMatch(Value::isHeadline);
        return new Block.Table(
                List.of(),
                known.values().stream()
                        .filter(Value::isListed)
                        .filter(value -> wanted.test(ranked ? value : value.headline()))
                        .map(value -> List.of(
                                Block.Cell.of(value.term()),
                                value.content() instanceof Double si
                                        ? Block.Cell.of(value.column().measure().orElseThrow(), si, units)
                                        : Block.Cell.of(value.format(units)),
                                Block.Cell.of(value.basis())))
                        .toList());
    }

    /**
     * Named by its axes, since its title is a word for a tab. The machine's own chart has efficiency, power and NPSH, so the usual report
     * leaves out a case's lower panels.
     */
    private Block chart(Plot plot) {

        List<Plot.Panel> panels = plot.panels().stream()
                .limit(detail == DesignReport.Detail.USUAL ? 1 : Long.MAX_VALUE)
                .toList();
        String title = panels.stream().map(panel -> name(panel.y())).collect(Collectors.joining(", ")) + " against "
                + name(plot.x());
        return new Block.Chart(new Plot(
                LATER_WORD.matcher(title).replaceAll(word -> word.group().toLowerCase(Locale.ROOT)), plot.x(), panels));
    }

    private static String name(Plot.Axis axis) {
        return axis.label().replaceFirst("[,;] .*", "");
    }
}
