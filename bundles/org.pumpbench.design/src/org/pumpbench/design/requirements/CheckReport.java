package org.pumpbench.design.requirements;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;

/** Puts the verdicts on a pump into a result. */
public record CheckReport(Judge judge, Request request, Result.Builder result) {
    /** Less NPSH to spare than this is worth a warning, m. */
    private static final double THIN_MARGIN = 0.5;

    private static final String FORMULA =
            "Each value is of the pump as it is, at its duty. A limit within the value's band is uncertain";

    public void add() {
        MachineData pump = judge.state().machine();
        ErrorBands bands = new ErrorBands(judge.state(), request.units());
        List<Judgement> stated = judge.stated();
        List<Judgement> required =
                Stream.concat(judge.duty().stream(), stated.stream()).toList();
        List<Judgement> making = judge.making();
        List<Finding> flaws = Making.findings(pump, request.units());
        List<Judgement> all = Stream.concat(required.stream(), making.stream()).toList();
        long missed = all.stream().filter(verdict -> !verdict.isMet()).count();
        boolean passed = missed == 0 && flaws.stream().noneMatch(flaw -> flaw.severity() == Finding.Severity.ERROR);
        Value verdict = Value.flag("passed", "All met", passed)
                .term("All requirements are met")
                .basis(FORMULA);
        result.add(
                        passed ? verdict.headline() : verdict.alarm(),
                        "Each limit against its value",
                        (all.size() - missed) + " of " + all.size() + " are met")
                .add(Value.number("missed", "Not met", Measure.NUMBER, missed)
                        .term("Requirements that are not met")
                        .explainedBy("All met")
                        .basis("With those of the material")
                        .headline())
                .add(Value.number(
                                "uncertain",
                                "Uncertain",
                                Measure.NUMBER,
                                all.stream().filter(bands::isUncertain).count())
                        .term("Requirements that are uncertain")
                        .explainedBy("All met")
                        .basis("Their limit lies within the band")
                        .headline())
                .add(table("requirements", "Requirements", required, bands));
        if (!making.isEmpty()) {
            result.add(table("making", "Can it be made", making, bands));
        }
        flaws.forEach(result::add);
        all.forEach(each -> {
            if (!each.isMet()) {
                result.add(Finding.warning("Not met: " + each.complaint(request.units())));
            } else if (!each.note().isEmpty()) {
                result.add(Finding.info(each.note()));
            }
        });
        addDoubts(all.stream().filter(bands::isUncertain).toList(), bands);
        addMargin(pump);
        if (stated.isEmpty()) {
            result.add(
                    Finding.info(
                            "The pump states no requirements. Give them in the editor's tab Requirements (--motor and other flags)."));
        }
    }

    private void addDoubts(List<Judgement> uncertain, ErrorBands bands) {
        if (!uncertain.isEmpty()) {
            result.add(Finding.info("Uncertain, since the limit lies within the band: "
                    + uncertain.stream()
                            .map(verdict -> verdict.name()
                                    + bands.of(verdict)
                                            .map(band -> ", " + request.units().number(verdict.measure(), band.low())
                                                    + " to " + request.format(verdict.measure(), band.high()))
                                            .orElse(", whose error is not known"))
                            .collect(Collectors.joining("; "))
                    + ". Only a test settles this."));
        }
    }

    private void addMargin(MachineData pump) {
        Optional<Double> available = Requirement.NPSH.of(pump);
        if (Requirement.NPSH_MARGIN.of(pump).isPresent() && available.isEmpty()) {
            result.add(Finding.warning("The NPSH margin is not used, since the NPSH available is not given."));
        }
        available
                .filter(any -> Requirement.NPSH_MARGIN.of(pump).isEmpty())
                .flatMap(limit -> judge.of(Requirement.NPSH, limit).value().map(needed -> limit - needed))
                .filter(spare -> spare >= 0 && spare < THIN_MARGIN)
                .ifPresent(
                        spare -> result.add(
                                Finding.warning(
                                        "Only " + request.format(Measure.HEAD, spare)
                                                + " of NPSH is to spare. With none, the pump loses 3 % of its head. State an NPSH margin (--npsh-margin).")));
    }

    private DataTable table(String key, String title, List<Judgement> verdicts, ErrorBands bands) {
        DataTable.Builder table = DataTable.builder(
                        key,
                        title,
                        List.of(
                                Column.text("name", "Requirement"),
                                Column.number("value", "Value", Measure.NUMBER),
                                Column.text("bound", "Must be"),
                                Column.number("limit", "Limit", Measure.NUMBER),
                                Column.text("unit", "Unit"),
                                Column.flag("met", "Met"),
                                Column.flag("uncertain", "Uncertain"),
                                Column.text("note", "Note")))
                .withOwnDigits()
                .formula(FORMULA);
        for (Judgement verdict : verdicts) {
            Unit unit = request.units().unit(verdict.measure());
            table.row(
                    verdict.name(),
                    verdict.value().map(unit::fromSi),
                    verdict.atLeast() ? "at least" : "at most",
                    Optional.of(verdict.limit()).filter(Double::isFinite).map(unit::fromSi),
                    unit.symbol(),
                    verdict.isMet(),
                    bands.isUncertain(verdict),
                    verdict.note());
        }
        return table.build();
    }
}
