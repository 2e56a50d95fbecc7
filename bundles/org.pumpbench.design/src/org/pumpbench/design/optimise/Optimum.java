package org.pumpbench.design.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.design.requirements.ErrorBands;
import org.pumpbench.design.requirements.Judgement;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * What the optimiser has found.
 *
 * @param front the designs that meet all requirements, from the most efficient one to the one that needs least NPSH
 * @param notes how the pump was prepared
 */
public record Optimum(Design start, List<Design> front, int evaluations, List<Finding> notes) {
    /** What a design is called, counted from 0. */
    public static String name(int index) {
        return "Design " + (index + 1);
    }

    /** What the user should know about a design. */
    public List<Finding> findings(Design design, UnitSystem units) throws AnalysisException {
        List<Finding> findings = new ArrayList<>(notes);
        double gain = design.efficiency() - start.efficiency();
        Optional<Double> ofStart = error(start, units);
        Optional<Double> error = error(design, units).flatMap(own -> ofStart.map(other -> Math.max(own, other)));
        String change =
                "The efficiency " + (gain < 0 ? "falls" : "rises") + " by " + points(Math.abs(gain), units) + " points";
        if (Baseline.isSame(design.pump(), start.pump())) {
            findings.add(Finding.info("This is the present design."));
        } else if (gain <= 0) {
            findings.add(Finding.info(change
                    + (start.shortfall() > 0
                            ? ", which is the price of the requirements and the duty."
                            : ", which is the price of the lower NPSH.")));
        } else if (error.isEmpty()) {
            findings.add(
                    Finding.warning(
                            change
                                    + ", but the error of the loss model is not known for such a pump. Do not count on the gain before a test."));
        } else {
            findings.add(
                    gain < error.get()
                            ? Finding.warning(change + ". That is less than the loss model's error of ±"
                                    + points(error.get(), units) + " points, so a test may not show it.")
                            : Finding.info(change + ". The loss model's error is ±" + points(error.get(), units)
                                    + " points."));
        }
        Sizes sizes = new Sizes(design.pump());
        if (sizes.holes() > 0 || sizes.hasBackVanes() || BalanceSeals.isNamed(design.pump())) {
            findings.add(
                    Finding.info(
                            "The relief holes, back vanes, drum or bushes stay as they are. Balance the new design again in the view Thrust."));
        }
        return findings;
    }

    /** Efficiency against NPSH. Each design has its name, for a click. */
    public Plot plot(int chosen) {
        double[] npsh = front.stream().mapToDouble(Design::npsh).toArray();
        double[] efficiency = front.stream().mapToDouble(Design::efficiency).toArray();
        return Plot.of(
                "Front",
                new Plot.Axis("NPSH required", Measure.HEAD, false),
                new Plot.Axis("Efficiency", Measure.FRACTION, false),
                List.of(
                        Series.of(Series.Style.THIN, npsh, efficiency).named("Designs"),
                        Series.of(Series.Style.POINTS, npsh, efficiency)
                                .named("Designs")
                                .ofMachines(IntStream.range(0, front.size())
                                        .mapToObj(Optimum::name)
                                        .toList()),
                        Series.marker(start.npsh(), start.efficiency())
                                .coloured(Series.GREY)
                                .named("Start"),
                        Series.marker(npsh[chosen], efficiency[chosen])
                                .coloured(1)
                                .named(name(chosen))));
    }

    /** A row for each design. */
    public DataTable table() {
        DataTable.Builder table = DataTable.builder(
                        "designs",
                        "The designs",
                        List.of(
                                Column.text("name", "Design"),
                                Column.number("efficiency", "Efficiency", Measure.FRACTION),
                                Column.number("npshr", "NPSHr", Measure.HEAD),
                                Column.number("d2", "d2", Measure.LENGTH),
                                Column.number("b2", "b2", Measure.LENGTH),
                                Column.number("d0", "d0", Measure.LENGTH),
                                Column.number("blades", "Blades", Measure.NUMBER),
                                Column.number("beta2", "β2", Measure.ANGLE),
                                Column.number("throat_area", "Throat", Measure.AREA)))
                .formula(
                        "Each meets all requirements, and no other that was tried is better in both efficiency and NPSH");
        for (int index = 0; index < front.size(); index++) {
            Design design = front.get(index);
            Sizes sizes = new Sizes(design.pump());
            table.row(
                    name(index),
                    design.efficiency(),
                    design.npsh(),
                    sizes.of(Dimension.OUTER_DIAMETER),
                    sizes.of(Dimension.OUTLET_WIDTH),
                    sizes.of(Dimension.EYE_DIAMETER),
                    sizes.blades(),
                    sizes.of(Dimension.OUTLET_ANGLE),
                    Housings.throatArea(sizes.machine()).orElse(0.0));
        }
        return table.build();
    }

    /** The requirements and the dimensions of a design beside those of the start, as far as they differ. */
    public DataTable changes(Design design, UnitSystem units) {
        DataTable.Builder table = DataTable.builder(
                "changes",
                "What changes",
                List.of(Column.text("what", "What"), Column.text("from", "Start"), Column.text("to", "Design")));
        table.row(
                "Efficiency at the duty",
                units.format(Measure.FRACTION, start.efficiency()),
                units.format(Measure.FRACTION, design.efficiency()));
        for (int index = 0; index < design.stated().size(); index++) {
            Judgement verdict = design.stated().get(index);
            table.row(
                    verdict.name() + ", " + verdict.bound(units),
                    text(start.stated().get(index), units),
                    text(verdict, units));
        }
        Sizes before = new Sizes(start.pump());
        Sizes after = new Sizes(design.pump());
        Stream.of(Dimension.values())
                .filter(dimension ->
                        after.has(dimension) && Math.abs(before.of(dimension) - after.of(dimension)) > 1e-9)
                .forEach(dimension -> table.row(
                        dimension.label(),
                        units.format(dimension.measure(), before.of(dimension)),
                        units.format(dimension.measure(), after.of(dimension))));
        return table.build();
    }

    /** That of the loss model, also where the pump has a test. */
    private static Optional<Double> error(Design design, UnitSystem units) throws AnalysisException {
        return new ErrorBands(
                        PumpState.of(
                                design.pump()
                                        .copy()
                                        .change(part -> part.withChildren("curves", List.of()))
                                        .build(),
                                units),
                        units)
                .ofEfficiency();
    }

    private static String text(Judgement verdict, UnitSystem units) {
        return verdict.value()
                        .map(value -> units.format(verdict.measure(), value))
                        .orElse("")
                + (verdict.isMet() ? "" : ", not met");
    }

    private static String points(double share, UnitSystem units) {
        return units.number(Measure.FRACTION, Math.round(1000 * share) / 1000.0);
    }
}
