package org.pumpbench.design.thrust;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.pump.loads.ShaftLoads;
import org.pumpbench.units.Measure;

/** Puts the three ways to balance a stack side by side: what each leaves of the thrust, and what it costs. */
record WaysReport(StackWays ways, Result.Builder result) {
    private static final double YEAR = 8760 * 3600.0;

    /** @param shown the id of the way that the rest of the result is about */
    void add(String shown) throws AnalysisException {
        Study study = ways.study();
        DataTable.Builder table = DataTable.builder(
                        "ways",
                        "The ways to balance",
                        List.of(
                                Column.text("way", "Balanced by"),
                                Column.text("state", "Seals"),
                                Column.number("thrust", "Thrust", Measure.FORCE),
                                Column.number("least_thrust", "Least", Measure.FORCE),
                                Column.number("most_thrust", "Most", Measure.FORCE),
                                Column.number("leakage", "Leakage", Measure.FLOW),
                                Column.number("efficiency_loss", "Efficiency lost", Measure.FRACTION),
                                Column.number("energy", "Costs a year", Measure.ENERGY),
                                Column.number("l10", "Bearing life", Measure.DURATION)))
                .formula(
                        "Least and most are over the working range. The energy is that for the same flow and head over 8760 h. The life is that of the view Shaft");
        List<Series> lines = new ArrayList<>();
        Optional<ShaftDesign> shaft = shaft();
        List<StackWays.Way> all = ways.all();
        for (StackWays.Way way : all) {
            for (int state = 0; state < 2; state++) {
                Curve thrust = way.thrust().get(state);
                DoubleSummaryStatistics range = new Curve(study.from(), study.to(), thrust::at)
                        .sample(StackWays.POINTS).stream()
                                .mapToDouble(CurvePoint::value)
                                .summaryStatistics();
                Optional<Double> bare = efficiency(study.pump().curves());
                Optional<Double> left = efficiency(way.curves().get(state));
                Optional<Double> lost = bare.flatMap(whole -> left.map(own -> whole - own));
                Optional<Double> energy = bare.flatMap(whole -> left.map(own -> YEAR
                        * study.pump().density()
                        * Physics.G
                        * study.flow()
                        * study.pump().curves().head().at(study.flow())
                        * (1 / own - 1 / whole)));
                Optional<Double> life = shaft.map(design -> design.life(AxialLoads.largest(thrust)));
                table.row(
                        way.label(),
                        state == 0 ? "new" : "worn",
                        Study.tidy(thrust.at(study.flow())),
                        Study.tidy(range.getMin()),
                        Study.tidy(range.getMax()),
                        way.leakage().get(state),
                        lost,
                        energy,
                        life);
                lines.add(Series.of(state == 0 ? Series.Style.LINE : Series.Style.DASHED, thrust)
                        .coloured(all.indexOf(way))
                        .named(state == 0 ? way.label() : ""));
                if (state == 0 && way.id().equals(shown)) {
                    addValues(way, lost, energy, life);
                }
            }
        }
        result.add(table.build())
                .add(Plot.of(
                        "All ways",
                        new Plot.Axis("Flow", Measure.FLOW, true),
                        new Plot.Axis("Thrust; dashed when worn", Measure.FORCE, true),
                        lines));
    }

    /** Every way has these under the same keys, so that a study of variants lines them up. */
    private void addValues(StackWays.Way way, Optional<Double> lost, Optional<Double> energy, Optional<Double> life) {
        String formula = "From the curves of the pump's state with this balancing, against those without any";
        Value thrust = Value.number(
                        "balanced_thrust",
                        "Thrust that is left",
                        Measure.FORCE,
                        Study.tidy(way.thrust().get(0).at(ways.study().flow())))
                .basis((way.stack().isPresent()
                                ? "Gülich's rule, quoted from memory and not checked against a test; "
                                : "With your holes, or else the proposed ones; ")
                        + ways.study().where());
        result.add(
                way.stack().isPresent() ? thrust.headline() : thrust,
                "The sum of all forces on the rotor, with new seals",
                ways.study().force((Double) thrust.content()));
        if (way.stack().isEmpty()) {
            result.add(Value.number(
                            "balance_leakage",
                            "Leakage",
                            Measure.FLOW,
                            way.leakage().get(0))
                    .basis("Through the holes of each impeller")
                    .explainedBy("Leakage"));
        }
        if (way.stack().isPresent()) {
            lost.ifPresent(points -> result.add(
                    Value.number("efficiency_lost", "Efficiency lost", Measure.FRACTION, points)
                            .term("Efficiency lost, in points")
                            .basis("By leakage and friction")
                            .headline(),
                    formula,
                    ways.study().where()));
        }
        energy.ifPresent(joules -> result.add(
                Value.number("balance_energy", "Costs a year", Measure.ENERGY, joules)
                        .basis("For the same flow and head, over 8760 h"),
                formula,
                ways.study().where()));
        life.ifPresent(seconds -> result.add(
                Value.number("l10", "Bearing life", Measure.DURATION, seconds)
                        .basis("L10 of both, at the greatest loads"),
                "As in the view Shaft",
                "With the greatest thrust from shut-off on"));
    }

    private Optional<Double> efficiency(Performance curves) {
        double flow = ways.study().flow();
        return curves.curve(Quantity.EFFICIENCY)
                .filter(curve -> curve.covers(flow))
                .map(curve -> curve.at(flow))
                .filter(share -> share > 0);
    }

    /** There is none without the impeller's width and a power curve. */
    private Optional<ShaftDesign> shaft() throws AnalysisException {
        PumpState state = ways.study().operation().state();
        Sizes sizes = new Sizes(state.machine());
        if (!sizes.has(Dimension.OUTER_DIAMETER)
                || !sizes.has(Dimension.OUTLET_WIDTH)
                || state.curves().bestEfficiency().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(ShaftDesign.of(
                ShaftLoads.of(state.machine(), state.curves()),
                ways.study().request().units()));
    }
}
