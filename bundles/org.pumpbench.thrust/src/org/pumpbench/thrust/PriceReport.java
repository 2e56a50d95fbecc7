package org.pumpbench.thrust;

import java.util.List;
import org.pumpbench.api.Column;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The leakage and the losses, new and worn, and the curves that they leave. */
record PriceReport(Study study, Result.Builder result) {
    private static final String LOSSES = "The measured losses";

    void add() {
        Price fresh = new Price(study.plain(), study.subject());
        addLosses(fresh);
        addCurves(fresh, new Price(study.plain(), study.subject().withClearance(study.worn())));
    }

    private void addLosses(Price fresh) {
        String table = "The measured table at this ns, for a clearance of 0.29 mm";
        result.add(Value.number("leakage", "Leakage", Measure.FLOW, fresh.leakage())
                        .basis("Our own model; through each impeller"))
                .add(Value.number(
                                "head_loss_low",
                                "Head lost in the tests, at least",
                                Measure.FRACTION,
                                fresh.leastTableHeadLoss())
                        .basis(table)
                        .explainedBy(LOSSES))
                .add(Value.number(
                                "head_loss_high",
                                "Head lost in the tests, at most",
                                Measure.FRACTION,
                                fresh.mostTableHeadLoss())
                        .basis(table)
                        .explainedBy(LOSSES))
                .add(Value.number(
                                "efficiency_loss",
                                "Efficiency lost in the tests",
                                Measure.FRACTION,
                                fresh.tableEfficiencyLoss())
                        .basis(table)
                        .explainedBy(LOSSES))
                .add(new Step(
                        LOSSES,
                        "Linear in ns between the rows of the measured table",
                        "ns = %s: head %s to %s, efficiency %s"
                                .formatted(
                                        Numbers.rounded(study.pump().ns(), 4),
                                        study.request().format(Measure.FRACTION, fresh.leastTableHeadLoss()),
                                        study.request().format(Measure.FRACTION, fresh.mostTableHeadLoss()),
                                        study.request().format(Measure.FRACTION, fresh.tableEfficiencyLoss())),
                        "Published tests, from ns 68.3 to 97, at a clearance of 0.29 mm."))
                .add(
                        new Step(
                                "Leakage",
                                "QL = μ π Db s √(2 (1 − x) p(Db)/ρ), μ = 1/√(1.3 + 0.04 L/(2s)), x = 1/(1 + (0.7 ko/μ)²)",
                                "μ = " + Numbers.rounded(study.subject().discharge(), 3) + ": QL = "
                                        + study.request().format(Measure.FLOW, fresh.leakage()),
                                "Our own model, with assumed coefficients. It also scales the measured losses to other clearances."));
        double ns = study.pump().ns();
        if (ns < Price.LEAST_NS - 0.05 || ns > Price.MOST_NS + 0.05) {
            result.add(Finding.warning("ns " + Numbers.rounded(ns, 3)
                    + " is outside the 68.3 to 97 of the measured losses, so those at the nearer end are used. They are likely "
                    + (ns < Price.LEAST_NS ? "too low" : "too high") + "; test the pump."));
        }
    }

    private void addCurves(Price fresh, Price worn) {
        DataTable.Builder prices = DataTable.builder(
                "price",
                "The price, new and worn",
                List.of(
                        Column.text("state", "Seal"),
                        Column.number("clearance", "Clearance", Measure.LENGTH),
                        Column.number("opening_ratio", "ko", Measure.NUMBER),
                        Column.number("thrust", "Thrust", Measure.FORCE),
                        Column.number("leakage", "Leakage", Measure.FLOW),
                        Column.number("head_loss", "Head lost", Measure.FRACTION),
                        Column.number("efficiency_loss", "Efficiency lost", Measure.FRACTION)));
        CurveChart chart = new CurveChart(MachineData.builder("").build())
                .curves(
                        study.pump().curves(),
                        Series.Style.LINE,
                        "",
                        series -> series.named("Without holes").coloured(Series.GREY));
        for (Price price : List.of(fresh, worn)) {
            String state = price == fresh ? "new" : "worn";
            Relief relief = price.relief();
            prices.row(
                    state,
                    relief.clearance(),
                    relief.openingRatio(),
                    Study.tidy(study.balance().at(relief, study.pump().flow())),
                    price.leakage(),
                    price.headLoss(),
                    price.efficiencyLoss());
            chart.curves(
                    price.corrected(),
                    Series.Style.DASHED,
                    "",
                    series -> series.named("With holes, " + state).coloured(price == fresh ? 0 : 1));
        }
        result.add(prices.build()).add(chart.plot("Price"));
        if (study.request().machines().stream()
                .anyMatch(machine -> !machine.curves().isEmpty())) {
            boolean isWorn = study.request().isGiven(ThrustInputs.WORN);
            MachineData source = study.request().machines().get(0);
            MachineData.Builder copy = MachineData.builder(source.name() + (isWorn ? ", worn" : ", with holes"))
                    .speed(study.pump().speed())
                    .stages(study.pump().stages())
                    .diffuser(source.hasDiffuser())
                    .curves((isWorn ? worn : fresh).corrected());
            source.duties().forEach(copy::duty);
            result.add(source, fresh.corrected()).add(ModelEdit.newPump("Add curves", copy.build()));
        }
    }
}
