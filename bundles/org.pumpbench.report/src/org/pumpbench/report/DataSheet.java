package org.pumpbench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.state.PreferredRegion;
import org.pumpbench.state.PumpState;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** One page for a customer: the pump as it is, at the duty point that is nearest to its curve. */
public final class DataSheet {

    private static final String CONTOURS = "Efficiency (%)";
    private final MachineData pump;
    private final UnitSystem units;
    private final PumpState state;
    private final FluidState liquid;
    private final Performance curves;
    private final Optional<Duty> duty;
    private final List<Finding> doubts = new ArrayList<>();

    private DataSheet(MachineData pump, UnitSystem units) throws AnalysisException {
        this.pump = pump;
        this.units = units;
        state = new PumpState(pump, PumpState.Wanted.NOTHING, units);
        liquid = pump.fluid().orElse(state.start().fluid());
        curves = state.in(liquid);
        duty = pump.duties().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(curves.head().at(point.flow()) / point.head() - 1)));
    }

    /** @throws AnalysisException if it is no pump with curves */
    public static Report of(Machine machine, List<AnalysisEntry> analyses, UnitSystem units) throws AnalysisException {
        MachineData pump = Snapshots.withSisters(List.of(machine), units).get(0);
        if (pump.isFan()) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "The data sheet is for pumps, and " + pump.name() + " is a fan. Write its design report.");
        }
        DataSheet sheet = new DataSheet(pump, units);
        TitleBlock block = TitleBlock.of(Models.enclosing(machine, Model.class).orElseThrow());
        boolean stale =
                machine.getCurveSets().stream().anyMatch(set -> Provenance.isOutOfDate(set) && sheet.restsOn(set));
        Report report =
                new Report(pump.name(), (stale ? "OUT OF DATE · " : "") + "Pump data sheet · " + block.date(), units);
        report.address(block);
        if (stale) {
            report.alarm(
                    "Out of date: the pump has changed since these curves were made. Make them anew before this sheet is sent.");
        }
        report.add(sheet.facts());
        Plot plot = sheet.plot(analyses);
        sheet.doubts().forEach(report::tell);
        report.add(new Block.PageChart(plot));
        return report;
    }

    /** A stale prediction is passed over for a new one, and a named state is not shown. */
    private boolean restsOn(CurveSet set) {
        return set.getState() == null
                && Stream.of(state.start(), pump.fullCurves().orElseThrow())
                        .flatMap(used -> pump.part(used).stream())
                        .anyMatch(part -> part.id().equals(set.getId()));
    }

    private Block.Table facts() {
        Optional<BestEfficiencyPoint> best = best();
        List<List<String>> left = List.of(
                List.of("Flow", text(Measure.FLOW, duty.map(Duty::flow))),
                        List.of("Head", text(Measure.HEAD, duty.map(Duty::head))),
                List.of("Head on the curve", text(Measure.HEAD, atDuty(Quantity.HEAD))),
                        List.of("Efficiency", text(Measure.FRACTION, atDuty(Quantity.EFFICIENCY))),
                List.of("Shaft power", text(Measure.POWER, atDuty(Quantity.POWER))),
                        List.of("NPSH required", text(Measure.HEAD, atDuty(Quantity.NPSHR))),
                List.of("Of BEP flow", text(Measure.FRACTION, share())),
                        List.of("Liquid", FluidSpec.of(liquid).describe(units)));
        List<Performance> range = range();
        List<List<String>> right = List.of(
                List.of(
                        "Speed",
                        text(Measure.SPEED, curves.speed().stream().boxed().findFirst())
                                + (pump.stages() > 1 ? ", " + pump.stages() + " stages" : "")),
                List.of("Impeller", state.label().isEmpty() ? "not known" : state.label()),
                List.of(
                        "Largest and smallest",
                        range.isEmpty()
                                ? "not known"
                                : size(range.get(0)) + ", "
                                        + (range.size() > 1 ? size(range.get(1)) : "none smaller is known")),
                List.of(
                        "Best efficiency (BEP)",
                        best.map(point -> units.format(Measure.FRACTION, point.efficiency()) + " at "
                                        + units.format(Measure.FLOW, point.flow()))
                                .orElse("not known")),
                List.of(
                        "Preferred region",
                        PreferredRegion.of(curves)
                                .map(region -> units.number(Measure.FLOW, region.from()) + " to "
                                        + units.format(Measure.FLOW, region.to()))
                                .orElse("not known")),
                List.of(
                        "Most power on the curve",
                        text(
                                Measure.POWER,
                                curves.curve(Quantity.POWER)
                                        .map(power -> power.peak().value()))),
                List.of(
                        "Shut-off head",
                        text(
                                Measure.HEAD,
                                Optional.of(curves.head())
                                        .filter(head -> head.minFlow() < 0.05 * head.maxFlow())
                                        .map(head -> head.at(0)))),
                List.of("Curves", origin()));
        return new Block.Table(
                List.of(
                        "Duty",
                        duty.filter(point -> pump.duties().size() > 1)
                                .map(Duty::name)
                                .filter(name -> !"Duty".equals(name))
                                .orElse(""),
                        "Pump",
                        ""),
                IntStream.range(0, left.size())
                        .mapToObj(row -> Stream.concat(left.get(row).stream(), right.get(row).stream())
                                .map(Block.Cell::of)
                                .toList())
                        .toList());
    }

    private String origin() {
        Origin full = pump.fullCurves().orElseThrow().origin();
        String source = switch (full) {
            case MEASURED -> "measured";
            case CATALOGUE -> "catalogue";
            default -> "predicted";
        };
        String words = switch (state.start().origin()) {
            case MEASURED -> "Measured";
            case CATALOGUE -> "From the catalogue";
            case ESTIMATED -> "Predicted from the design, not tested";
            default -> "Predicted for the trim, from " + source + " curves";
        };
        return words + (FluidSpec.isAlike(state.start().fluid(), liquid) ? "" : "; converted to the liquid");
    }

    private List<Finding> doubts() throws AnalysisException {
        Result.Builder notes = Result.builder();
        state.explain(liquid, notes);
        state.lossFindings().forEach(notes::add);
        doubts.forEach(notes::add);
        if (duty.isEmpty()) {
            notes.add(Finding.warning("The pump has no duty point."));
        } else if (atDuty(Quantity.HEAD)
                .filter(head -> Math.abs(head / duty.get().head() - 1) <= 0.03)
                .isEmpty()) {
            notes.add(Finding.warning("The duty point is not on the curve of this impeller."));
        }
        share().filter(PreferredRegion::excludes)
                .ifPresent(share -> notes.add(Finding.warning("The duty is outside the preferred region.")));
        return notes.build().findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.INFO)
                .toList();
    }

    private Plot plot(List<AnalysisEntry> analyses) {
        CurveChart chart = new CurveChart(pump);
        Curve head = curves.head();
        List<Performance> range = range();
        PreferredRegion.of(curves)
                .filter(region -> region.from() < head.maxFlow())
                .ifPresent(region -> {
                    double floor = Stream.concat(range.stream(), Stream.of(curves))
                            .flatMap(set -> set.head().sample(21).stream())
                            .mapToDouble(CurvePoint::value)
                            .min()
                            .orElseThrow();
                    Curve part = new Curve(
                            Math.max(head.minFlow(), region.from()), Math.min(head.maxFlow(), region.to()), head::at);
                    List<CurvePoint> outline = new ArrayList<>(part.sample(21));
                    outline.add(new CurvePoint(part.maxFlow(), floor));
                    outline.add(new CurvePoint(part.minFlow(), floor));
                    chart.add(
                            Quantity.HEAD,
                            Series.of(Series.Style.AREA, outline)
                                    .named("Preferred region")
                                    .coloured(0));
                });
        contours(analyses, range)
                .forEach(line -> chart.add(
                        Quantity.HEAD,
                        state.lossFindings().isEmpty() ? line : line.named(CONTOURS + " before holes and wear")));
        range.stream()
                .filter(set -> !size(set).equals(size(curves)))
                .forEach(set -> Stream.of(Quantity.HEAD, Quantity.POWER)
                        .forEach(quantity -> set.curve(quantity)
                                .ifPresent(curve -> chart.add(
                                        quantity,
                                        Series.of(Series.Style.LINE, curve)
                                                .coloured(Series.GREY)
                                                .named("Other impellers")
                                                .tagged(size(set))))));
        chart.curves(
                curves,
                Series.Style.LINE,
                size(curves),
                series -> series.coloured(0).named("Selected"));
        duty.ifPresent(point -> {
            chart.duty(new Duty("Duty", point.flow(), point.head()), curves);
            Stream.of(Quantity.EFFICIENCY, Quantity.POWER, Quantity.NPSHR)
                    .forEach(quantity -> atDuty(quantity)
                            .ifPresent(value -> chart.add(
                                    quantity, Series.marker(point.flow(), value).coloured(Series.INK))));
        });
        return chart.plot("Performance");
    }

    /** Those of the trimming analysis, down to the smallest impeller. */
    private List<Series> contours(List<AnalysisEntry> analyses, List<Performance> range) {
        Optional<AnalysisEntry> trim = analyses.stream()
                .filter(entry -> "org.pumpbench.trim".equals(entry.id()))
                .findFirst();
        if (trim.isEmpty()
                || range.isEmpty()
                || curves.bestEfficiency().isEmpty()
                || !curves.speed().equals(state.start().speed())) {
            return List.of();
        }
        double least = Math.min(
                range.get(range.size() - 1).diameter().orElseThrow(),
                curves.diameter().orElse(Double.MAX_VALUE));
        Map<String, String> inputs = new HashMap<>(Map.of(
                "to", Math.min(least, 0.9 * range.get(0).diameter().orElseThrow()) + " m"));
        curves.speed().ifPresent(speed -> inputs.put("at-speed", 60 * speed + " rpm"));
        try {
            return trim.get().run(Request.of(List.of(pump), inputs).inUnits(units)).plots().stream()
                    .flatMap(plot -> plot.panels().stream())
                    .flatMap(panel -> panel.series().stream())
                    .filter(series -> CONTOURS.equals(series.name()))
                    .toList();
        } catch (AnalysisException failure) {
            doubts.add(Finding.warning("There are no efficiency contours. " + failure.getMessage()));
            return List.of();
        }
    }

    /** The largest and, if there is another, the smallest known impeller at this speed. */
    private List<Performance> range() {
        Origin full = pump.fullCurves().orElseThrow().origin();
        List<Performance> known = pump.curves().stream()
                .filter(set -> (set.origin().isEvidence() || set.origin() == full)
                        && set.diameter().isPresent()
                        && set.speed().equals(state.start().speed()))
                .sorted(Comparator.comparingDouble(set -> -set.diameter().orElseThrow()))
                .toList();
        return known.isEmpty()
                ? List.of()
                : (size(known.get(0)).equals(size(known.get(known.size() - 1)))
                                ? Stream.of(known.get(0))
                                : Stream.of(known.get(0), known.get(known.size() - 1)))
                        .map(set -> state.carry(set, liquid))
                        .toList();
    }

    private Optional<Double> atDuty(Quantity quantity) {
        return duty.flatMap(point -> curves.curve(quantity)
                .filter(curve -> curve.covers(point.flow()))
                .map(curve -> curve.at(point.flow())));
    }

    /** An efficiency that is greatest at an end of its curve does not show where the best point is. */
    private Optional<BestEfficiencyPoint> best() {
        return curves.bestEfficiency().filter(point -> !point.atEnd());
    }

    private Optional<Double> share() {
        return duty.flatMap(point -> best().map(best -> point.flow() / best.flow()));
    }

    private String size(Performance set) {
        return set.diameter().isPresent()
                ? units.format(Measure.LENGTH, set.diameter().getAsDouble())
                : "";
    }

    private String text(Measure measure, Optional<Double> value) {
        return value.map(si -> units.format(measure, si)).orElse("not known");
    }
}
