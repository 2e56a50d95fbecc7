package org.pumpbench.design.thrust;

import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.loads.HoleLosses;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The leakage and the losses, new and worn, and the curves that they leave. */
record PriceReport(Study study, Result.Builder result) {
    private static final String LOSSES = "The measured losses";

    void add() throws AnalysisException {
        HoleLosses fresh = new HoleLosses(study.pump().ns(), study.subject());
        addLosses(fresh);
        addCurves(fresh, new HoleLosses(study.pump().ns(), study.subject().withClearance(study.worn())));
    }

    private void addLosses(HoleLosses fresh) {
        String table = "The measured table at this ns, for a clearance of 0.29 mm";
        String scaled = "With " + (study.exists() ? "your holes" : "the proposal")
                + ": the measured table at this ns, scaled by the leakage";
        result.add(Value.number("head_lost", "Head lost", Measure.FRACTION, fresh.headLoss())
                        .basis(scaled)
                        .explainedBy(LOSSES, "Leakage")
                        .headline())
                .add(Value.number("efficiency_lost", "Efficiency lost", Measure.FRACTION, fresh.efficiencyLoss())
                        .term("Efficiency lost, in points")
                        .basis(scaled)
                        .explainedBy(LOSSES, "Leakage")
                        .headline());
        result.add(Value.number("leakage", "Leakage", Measure.FLOW, leakage(fresh))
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
                                "μ = " + Numbers.rounded(study.subject().ring().discharge(), 3) + ": QL = "
                                        + study.request().format(Measure.FLOW, leakage(fresh)),
                                "Our own model, with assumed coefficients. It also scales the measured losses to other clearances."));
        fresh.doubt().ifPresent(result::add);
    }

    private void addCurves(HoleLosses fresh, HoleLosses worn) throws AnalysisException {
        Performance whenNew =
                study.operation().with(fresh.relief(), fresh.relief().clearance());
        Performance whenWorn =
                study.operation().with(worn.relief(), fresh.relief().clearance());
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
                                Column.number("efficiency_loss", "Efficiency lost", Measure.FRACTION)))
                .formula("Each row solves the relief for its seal clearance; the losses are those of its leakage");
        CurveChart chart = new CurveChart(MachineData.builder("").build())
                .curves(
                        study.pump().curves(),
                        Series.Style.LINE,
                        "",
                        series -> series.named("Without holes").coloured(Series.GREY));
        for (HoleLosses price : List.of(fresh, worn)) {
            String state = price == fresh ? "new" : "worn";
            Relief relief = price.relief();
            prices.row(
                    state,
                    relief.clearance(),
                    relief.openingRatio(),
                    Study.tidy(study.balance().at(relief, study.flow())),
                    leakage(price),
                    price.headLoss(),
                    price.efficiencyLoss());
            chart.curves(
                    price == fresh ? whenNew : whenWorn,
                    Series.Style.DASHED,
                    "",
                    series -> (price == fresh ? series.main() : series)
                            .named("With holes, " + state)
                            .coloured(price == fresh ? 0 : 1));
        }
        result.add(prices.build()).add(chart.plot("Price"));
        if (!study.operation().isAssumed()) {
            boolean isWorn = study.request().isGiven(ThrustInputs.WORN);
            MachineData source = study.request().machine();
            result.add(source, study.isWorn() ? whenWorn : whenNew);
            if (!source.curves().isEmpty() && source.stages() == study.pump().stages()) {
                result.add(ModelEdit.update(
                        "Add curves",
                        source.copy()
                                .state(isWorn ? "worn" : "with holes", isWorn ? whenWorn : whenNew)
                                .build()));
            }
        }
    }

    /** Through one impeller. */
    private double leakage(HoleLosses losses) {
        return study.leakage(losses.relief());
    }
}
