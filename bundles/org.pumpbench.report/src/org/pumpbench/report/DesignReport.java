package org.pumpbench.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.osgi.framework.FrameworkUtil;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.file.Limit;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.units.UnitSystem;

/** Gathers the report of a model or of one machine: the answers and warnings, its data, every case, and the versions. */
public final class DesignReport {
    /** Of the usual report of one machine. */
    private static final int MOST_PAGES = 8;

    private final List<AnalysisEntry> analyses;
    private final UnitSystem units;
    private final Detail detail;
    private final List<Block> appendix = new ArrayList<>();
    private final Map<AnalysisCase, CaseSection> sections = new HashMap<>();
    private final Set<AnalysisCase> shown = new HashSet<>();

    /** Each with the cases that give it. */
    private final Map<Finding, Set<String>> warnings = new LinkedHashMap<>();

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
        /** Its inputs, its main results and its warnings. */
        BRIEF,
        /** Also its notes, the defaults that apply and its first chart. */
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
        Optional<String> tooMany = Limit.REPORTED_MACHINES
                .objection(machines.size())
                .or(() -> Limit.REPORTED_POINTS.objection(Curves.count(machines)));
        if (tooMany.isPresent()) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, file + ": " + tooMany.get() + ".");
        }
        Snapshots.requireSound(machines, units);
        boolean single = machines.size() == 1;
        Report report = new Report(
                single ? machines.get(0).getName() : file.replaceFirst("\\.[^.]*$", ""),
                "Design report · " + file + " · " + TitleBlock.of(model).date(),
                units);
        report.address(TitleBlock.of(model));
        if (single && (detail == Detail.BRIEF || detail == Detail.USUAL)) {
            report.limitTo(MOST_PAGES);
        }
        if (subject == model && model.getDescription() != null) {
            report.add(new Block.Paragraph(model.getDescription()));
        }
        int start = report.blocks().size();
        for (Machine machine : machines) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            report.heading(1, single ? (machine instanceof Pump ? "Pump" : "Fan") + " data" : machine.getName());
            new ModelFacts(report).add(machine);
            model.getCases().stream()
                    .filter(saved -> drafts(saved, machine))
                    .forEach(saved -> add(report, saved, single ? 1 : 2, true));
            machine.getCases().forEach(saved -> add(report, saved, single ? 1 : 2, false));
            addMissedRequirements(machine, single ? "" : machine.getName() + " / ");
        }
        if (subject == model) {
            model.getCases().forEach(saved -> add(report, saved, 1, false));
        }
        if (subject == model || used.stream().anyMatch(AnalysisEntry::usesSystems)) {
            model.getSystems().forEach(new ModelFacts(report)::add);
        }
        addVersions(report, model);
        report.blocks().addAll(appendix);
        report.blocks().addAll(start, firstPage(machines, !shown.isEmpty()));
        return report;
    }

    /** A pump that misses its requirements says so on the first page, even if no case checks them. A case with inputs may check other limits. */
    private void addMissedRequirements(Machine machine, String prefix) {
        Optional<AnalysisEntry> check = analyses.stream()
                .filter(entry -> entry.runsCasesOf(Analyses.CHECK))
                .findFirst();
        if (check.isEmpty()
                || !(machine instanceof Pump pump && pump.getRequirements() != null)
                || machine.getCases().stream()
                        .anyMatch(saved -> Analyses.CHECK.equals(saved.getAnalysis())
                                && saved.getInputs().isEmpty())) {
            return;
        }
        List<Finding> findings;
        try {
            findings = new CaseRun(check.get(), machine, Map.of(), units)
                    .run(cancelled)
                    .result()
                    .findings();
        } catch (AnalysisException failure) {
            findings = List.of(Finding.warning("They cannot be judged. " + failure.getMessage()));
        }
        findings.stream()
                .filter(finding -> finding.severity() != Finding.Severity.INFO)
                .forEach(finding -> warn(finding.withoutFlags(), prefix + "Requirements"));
    }

    private void warn(Finding finding, String source) {
        warnings.computeIfAbsent(finding, each -> new LinkedHashSet<>()).add(source);
    }

    /** Whether a machine was made from a case of the model. Once its curves are predicted anew, only its name tells. */
    private boolean drafts(AnalysisCase saved, Machine machine) {
        return Provenance.cases(machine).contains(saved)
                || analyses.stream()
                                .anyMatch(entry -> entry.runsCasesOf(saved.getAnalysis())
                                        && entry.subject() == AnalysisEntry.Subject.NONE)
                        && section(saved).drafts(machine);
    }

    private CaseSection section(AnalysisCase saved) {
        return sections.computeIfAbsent(saved, each -> new CaseSection(each, analyses, units, detail, cancelled));
    }

    /** The answers, what is out of date, all warnings, and the contents. */
    private List<Block> firstPage(List<Machine> machines, boolean hasCases) {
        List<Block> blocks = new ArrayList<>();
        if (hasCases) {
            blocks.addAll(List.of(new Block.Heading(1, "Summary"), Block.Table.of(summary.build(), units)));
        }
        List<Finding> all = new ArrayList<>();
        Provenance.problems(machines).forEach(problem -> all.add(Finding.error(problem.describe(units) + ".")));
        Set<String> said = all.stream().map(Finding::message).collect(Collectors.toSet());
        warnings.forEach((finding, cases) -> {
            if (!said.contains(finding.message())) {
                all.add(new Finding(finding.severity(), String.join(", ", cases) + ": " + finding.message()));
            }
        });
        if (!all.isEmpty()) {
            blocks.add(new Block.Heading(hasCases ? 3 : 1, "Warnings"));
            all.forEach(finding -> blocks.add(new Block.Remark(finding)));
        }
        if (detail != Detail.WHOLE) {
            blocks.add(new Block.Contents());
        }
        return blocks;
    }

    private void add(Report report, AnalysisCase saved, int level, boolean draft) {
        if (!shown.add(saved)) {
            return;
        }
        CaseSection section = section(saved);
        String listed = (level == 1 ? section.title() : Labels.path(saved, units)) + (draft ? " (first draft)" : "");
        section.addTo(report, level, draft);
        section.analysis().ifPresent(used::add);
        summary.row(listed, section.answers());
        section.warnings().forEach(finding -> warn(finding, listed));
        if (detail == Detail.APPENDIX && !section.appendix().isEmpty()) {
            appendix.add(new Block.Heading(1, "Appendix: " + listed));
            appendix.addAll(section.appendix());
        }
    }

    private void addVersions(Report report, Model model) {
        String version = Optional.ofNullable(FrameworkUtil.getBundle(DesignReport.class))
                .map(bundle -> bundle.getVersion().toString())
                .orElse("");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("PumpBench", version)));
        used.stream()
                .map(AnalysisEntry::contribution)
                .collect(Collectors.groupingBy(
                        each -> each.version(),
                        LinkedHashMap::new,
                        Collectors.mapping(each -> each.plugin(), Collectors.toCollection(LinkedHashSet::new))))
                .forEach((number, plugins) -> rows.add(List.of(String.join(", ", plugins), number)));
        rows.add(List.of("File format", String.valueOf(model.getFormatVersion())));
        if (detail == Detail.WHOLE) {
            report.heading(1, "Versions");
            report.add(new Block.Table(
                    List.of("Made with", "Version"),
                    rows.stream()
                            .map(row -> row.stream().map(Block.Cell::of).toList())
                            .toList()));
        } else {
            report.add(new Block.Paragraph(rows.stream()
                    .map(row -> String.join(" ", row))
                    .collect(Collectors.joining(" · ", "\nVersions: ", ""))));
        }
    }
}
