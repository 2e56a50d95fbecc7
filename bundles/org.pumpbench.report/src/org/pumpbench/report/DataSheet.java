package org.pumpbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Company;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.geometry.volute.PumpPassage;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.pump.BasisKind;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.state.HeadBand;
import org.pumpbench.pump.state.MissedDuty;
import org.pumpbench.pump.state.PreferredRegion;
import org.pumpbench.pump.state.ViscousChoice;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.views.Rerated;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.solve.EfficiencyLines;
import org.pumpbench.trimming.solve.Trimmer;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** One page for a customer: the pump as it is, at its duty. */
public final class DataSheet {

    private final SheetLayout layout = SheetLayout.of(Company.current());
    private final MachineData pump;
    private final UnitSystem units;
    private final PumpState state;
    private final Derivation derivation;
    private final Performance curves;
    private final Optional<Duty> duty;
    private final List<Performance> range;

    private DataSheet(MachineData pump, UnitSystem units) throws AnalysisException {
        this.pump = pump;
        this.units = units;
        state = PumpState.of(pump, units);
        derivation = state.derivation();
        curves = state.curves();
        range = range();
        duty = pump.duty();
    }

    /** @throws AnalysisException if it is no pump with curves */
    public static Report of(Machine machine, UnitSystem units) throws AnalysisException {
        MachineData pump = Snapshots.whole(List.of(machine), units).get(0);
        if (pump.isFan()) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "The data sheet is for pumps, and " + pump.name() + " is a fan. Write its design report.");
        }
        DataSheet sheet = new DataSheet(pump, units);
        TitleBlock block = TitleBlock.of(Models.enclosing(machine, Model.class).orElseThrow());
        boolean stale = machine.getCurveSets().stream().anyMatch(sheet::isStaleSource);
        Report report = new Report(
                pump.name(), (stale ? "OUT OF DATE · " : "") + sheet.layout.heading() + " · " + block.date(), units);
        report.address(block);
        if (stale) {
            report.alarm(
                    "Out of date: the pump has changed since these curves were made. Make them anew before this sheet is sent.");
        }
        report.add(sheet.facts());
        report.add(new Block.Paragraph(sheet.derivation.line() + "."));
        Plot plot = sheet.plot();
        sheet.doubts().forEach(report::tell);
        sheet.layout.footer().ifPresent(text -> report.add(new Block.Paragraph(text)));
        sheet.layout.findings().forEach(report::lacks);
        report.add(new Block.PageChart(plot));
        return report;
    }

    /** A stale prediction is passed over for a new one, and a change of the geometry is followed. */
    private boolean isStaleSource(CurveSet set) {
        boolean follows = state.has("geometry");
        return pump.part(state.source())
                        .filter(part -> part.id().equals(set.getId()))
                        .isPresent()
                && set.getBases().stream()
                        .anyMatch(basis -> !Provenance.holds(basis)
                                && !(follows
                                        && (basis.getKind() == BasisKind.GEOMETRY
                                                || basis.getKind() == BasisKind.CASING)));
    }

    private Block.Table facts() {
        Optional<BestEfficiencyPoint> best = best();
        List<List<String>> left = List.of(
                List.of("Flow", text(Measure.FLOW, duty.map(Duty::flow))),
                List.of("Head", text(Measure.HEAD, duty.map(Duty::head))),
                List.of("Head on the curve", text(Measure.HEAD, atDuty(Quantity.HEAD))),
                List.of("Efficiency", text(Measure.FRACTION, atDuty(Quantity.EFFICIENCY))),
                List.of("Shaft power", text(Measure.POWER, atDuty(Quantity.POWER))),
                List.of(
                        "NPSH required",
                        text(Measure.HEAD, atDuty(Quantity.NPSHR))
                                + (state.source().origin() == Origin.ESTIMATED
                                                && atDuty(Quantity.NPSHR).isPresent()
                                        ? " (estimate)"
                                        : "")),
                List.of("Of BEP flow", text(Measure.FRACTION, share())),
                List.of("Liquid", state.fluid().describe(units)),
                List.of("Free passage", passage()));
        List<List<String>> right = List.of(
                List.of(
                        "Speed",
                        text(Measure.SPEED, curves.speed().stream().boxed().findFirst())
                                + (pump.stages() > 1 ? ", " + pump.stages() + " stages" : "")),
                List.of("Impeller", text(Measure.LENGTH, state.diameter())),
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
                List.of("Curves", origin()),
                List.of("Material and nozzles", build()));
        return new Block.Table(
                List.of(
                        "Duty",
                        duty.filter(point -> pump.duties().size() > 1)
                                .map(Duty::name)
                                .filter(name -> !"Duty".equals(name))
                                .orElse(""),
                        "Pump",
                        ""),
                layout
                        .lines(Stream.concat(left.stream(), right.stream())
                                .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1))))
                        .stream()
                        .map(line -> line.stream().map(Block.Cell::of).toList())
                        .toList());
    }

    /** Of the whole pump. */
    private String passage() {
        try {
            PumpPassage passage = PumpPassage.of(ImpellerShape.of(pump, units), units);
            // A customer is promised whole millimetres, rounded down.
            return units.format(Measure.LENGTH, Math.floor(1000 * passage.diameter() + 1e-6) / 1000)
                    + (passage.volute().isEmpty() ? ", of the impeller alone" : "");
        } catch (ImpellerShape.Impossible noShape) {
            return "not known";
        }
    }

    private String build() {
        Optional<String> nozzles = pump.dimension(Dimension.SUCTION_DIAMETER)
                .flatMap(suction -> pump.dimension(Dimension.DISCHARGE_DIAMETER)
                        .map(discharge -> units.number(Measure.LENGTH, suction) + " and "
                                + units.format(Measure.LENGTH, discharge)));
        return Stream.of(Material.nameOf(pump), nozzles)
                .flatMap(Optional::stream)
                .reduce((material, bores) -> material + "; " + bores)
                .orElse("not known");
    }

    private String origin() {
        boolean calculated = Stream.of(
                        "geometry", "trim", "stack", "balancing", "filing", "holes", "wear", "vanes", "stages")
                .anyMatch(state::has);
        String how = state.has("trim") ? "Predicted for the trim, from " : "Calculated from ";
        String source = switch (state.source().origin()) {
            case MEASURED -> calculated ? how + "measured curves" : "Measured";
            case CATALOGUE -> calculated ? how + "catalogue curves" : "From the catalogue";
            default ->
                state.machine()
                                .part(state.source())
                                .flatMap(Rerated::of)
                                .map(known -> "Re-rated from " + known.words() + ", not tested")
                                .orElse("Predicted from the design, not tested")
                        + HeadBand.of(state.derivation(), state.source(), Optional.empty(), units)
                                .share()
                                .map(share -> "; head within ± " + Math.round(100 * share) + " %")
                                .orElse("");
        };
        return source
                + (FluidSpec.isAlike(state.source().fluid(), curves.fluid())
                        ? ""
                        : "; converted to the liquid"
                                + (Conversion.isViscous(curves.fluid())
                                        ? " by "
                                                + ViscousChoice.of(state.machine(), curves.fluid())
                                                        .label(units)
                                        : ""));
    }

    private List<Finding> doubts() {
        Result.Builder notes = Result.builder().about(derivation);
        if (duty.isEmpty()) {
            notes.add(Finding.warning("The pump has no duty point."));
        } else if (atDuty(Quantity.HEAD)
                .filter(head -> head >= (1 - MissedDuty.MISS) * duty.get().head()
                        && head <= 1.03 * duty.get().head())
                .isEmpty()) {
            notes.add(Finding.warning("The duty point is not on the curve of this impeller"
                    + atDuty(Quantity.HEAD)
                            .map(head -> ", which gives " + units.format(Measure.HEAD, head) + " at that flow")
                            .orElse("")
                    + "."));
        }
        share().filter(PreferredRegion::excludes)
                .ifPresent(share -> notes.add(Finding.warning("The duty is outside the preferred region.")));
        return notes.build().findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.INFO)
                .toList();
    }

    private Plot plot() throws AnalysisException {
        CurveChart chart = new CurveChart(pump);
        Curve head = curves.head();
        PreferredRegion.of(curves)
                .filter(region -> region.from() < head.maxFlow())
                .ifPresent(region -> {
                    double floor = Stream.concat(range.stream(), Stream.of(curves))
                            .flatMap(set -> set.head().sample(21).stream())
                            .mapToDouble(CurvePoint::value)
                            .min()
                            .orElseThrow();
                    DoubleStream.of(region.from(), region.to())
                            .filter(head::covers)
                            .forEach(flow -> chart.add(
                                    Quantity.HEAD,
                                    Series.of(Series.Style.DASHED, new double[] {flow, flow}, new double[] {
                                                floor, head.at(flow)
                                            })
                                            .named("Preferred region")
                                            .coloured(2)));
                });
        contours().forEach(line -> chart.add(Quantity.HEAD, line));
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

    /** Lines of equal efficiency, down to the smallest impeller. */
    private List<Series> contours() throws AnalysisException {
        Optional<Double> full = state.fullDiameter();
        // Of one impeller that was never tested, they would be a guess on an estimate.
        if (!layout.hasContours()
                || full.isEmpty()
                || curves.bestEfficiency().isEmpty()
                || !state.source().origin().isEvidence()) {
            return List.of();
        }
        double least = Math.min(
                        range.get(range.size() - 1).diameter().orElseThrow(),
                        state.diameter().orElseThrow())
                / full.get();
        return new EfficiencyLines(
                        ratio -> state.trimmedTo(ratio * full.get()).curves(),
                        Math.max(Trimmer.SMALLEST_RATIO * 1.001, Math.min(0.9, least)))
                .lines(1);
    }

    /** The largest and, if there is another, the smallest known impeller. */
    private List<Performance> range() throws AnalysisException {
        List<Performance> known = state.trimBasis().map(TrimBasis::known).orElse(List.of());
        List<Performance> ends = new ArrayList<>();
        for (Performance set : known.size() > 2 ? List.of(known.get(0), known.get(known.size() - 1)) : known) {
            ends.add(state.carry(set));
        }
        return ends;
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
