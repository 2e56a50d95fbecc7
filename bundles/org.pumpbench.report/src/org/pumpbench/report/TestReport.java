package org.pumpbench.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Input;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.api.host.InputTexts;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.UnitSystem;

/** Two pages on an acceptance test: the verdict with its chart, and then the readings. */
public final class TestReport {
    private static final String ACCEPT = "org.pumpbench.accept";

    private TestReport() {}

    /** Whether a machine has a case of the acceptance to report on, or else a test and a duty to judge it by. */
    public static boolean isPossible(Machine machine) {
        return saved(machine).isPresent()
                || !machine.getDutyPoints().isEmpty()
                        && !Snapshots.of(machine).part().children("test").isEmpty();
    }

    /** Of its last such case. Without one, a case with no inputs is added to the machine. */
    public static Report of(String file, Machine machine, List<AnalysisEntry> analyses, UnitSystem units)
            throws AnalysisException {
        if (!isPossible(machine)) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    machine.getName()
                            + " has no saved case of the acceptance. Give its guarantee in that view, or save one with accept -o.");
        }
        AnalysisEntry accept = entry(analyses, ACCEPT);
        AnalysisCase saved = saved(machine).orElseGet(() -> Models.addCase(machine, accept.name(), ACCEPT));
        CaseRun run = new CaseRun(accept, saved, units);
        Result verdict = run.run(() -> false).result();
        TitleBlock block = TitleBlock.of(Models.enclosing(machine, Model.class).orElseThrow());
        Report report =
                new Report(machine.getName(), "Test report, not a certificate · " + file + " · " + block.date(), units);
        report.address(block);
        Set<String> given = new LinkedHashSet<>();
        verdict.values().stream()
                .filter(value -> value.column().key().startsWith("guaranteed_"))
                .forEach(value -> given.add(value.term() + ": " + value.format(units)));
        for (Input<?> input : accept.inputs()) {
            if (run.request().isGiven(input) && given.stream().noneMatch(text -> text.startsWith(input.term() + ":"))) {
                given.add(input.term() + ": " + InputTexts.of(input, run.request()));
            }
        }
        report.add(new Block.Paragraph(Stream.concat(
                        Stream.of(verdict.shows())
                                .filter(text -> !verdict.shows().isEmpty()),
                        given.stream())
                .collect(Collectors.joining(" · "))));
        report.add(new Block.Table(
                List.of(),
                verdict.values().stream()
                        .filter(Value::isHeadline)
                        .map(value -> List.of(
                                Block.Cell.of(value.term()),
                                Block.Cell.of(value.format(units)),
                                Block.Cell.of(value.basis())))
                        .toList()));
        verdict.findings().forEach(finding -> report.add(new Block.Remark(finding.withoutFlags())));
        report.add(new Block.Chart(verdict.plots().get(0)));
        DataTable grades = table(verdict, "grades");
        report.table(table(verdict, "criteria").title(), Block.Table.of(table(verdict, "criteria"), units));
        report.table(grades.title(), Block.Table.of(grades, units));
        if (!run.request().machine().part().children("test").isEmpty()) {
            addReadings(
                    report,
                    entry(analyses, "org.pumpbench.reduce"),
                    saved,
                    run.request().machine().part());
        }
        return report;
    }

    private static void addReadings(Report report, AnalysisEntry reduce, AnalysisCase saved, Part pump)
            throws AnalysisException {
        UnitSystem units = report.units();
        Map<String, String> inputs = Models.inputs(saved);
        inputs.keySet().retainAll(reduce.inputs().stream().map(Input::key).toList());
        Result reduced = reduce.run(reduce.request(saved, inputs, units));
        report.heading(3, "The bench");
        List<String> facts = new ArrayList<>();
        Part test = pump.children("test").get(pump.children("test").size() - 1);
        for (Input<?> input : reduce.inputs()) {
            String attribute = Pattern.compile("-(.)")
                    .matcher(input.key())
                    .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
            test.number(attribute)
                    .filter(value -> !inputs.containsKey(input.key()))
                    .ifPresent(value -> facts.add(input.term() + ": " + units.format(input.measure(), value)));
        }
        reduced.values().stream()
                .filter(value -> !"rated_speed_rpm".equals(value.column().key())
                        || test.number("ratedSpeed").isEmpty())
                .forEach(value ->
                        facts.add(value.term() + ": " + value.format(units).replace(' ', '\u00a0')));
        report.add(new Block.Paragraph(String.join(" · ", facts)));
        reduced.values().stream()
                .filter(value -> value.column().key().startsWith("uncertainty"))
                .limit(1)
                .forEach(value -> report.add(new Block.Paragraph("Uncertainty: " + value.basis() + ".")));
        reduced.tables().forEach(table -> report.table(table.title(), Block.Table.of(table, units)));
    }

    private static DataTable table(Result result, String key) {
        return result.tables().stream()
                .filter(table -> key.equals(table.key()))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<AnalysisCase> saved(Machine machine) {
        return machine.getCases().stream()
                .filter(saved -> ACCEPT.equals(saved.getAnalysis()))
                .reduce((earlier, later) -> later);
    }

    private static AnalysisEntry entry(List<AnalysisEntry> analyses, String id) {
        return analyses.stream()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
