package org.pumpbench.io.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.geometry.impeller.FreePassage;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.pump.PumpState;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What one side of a comparison gives: its drawing, its curves as it is, and the numbers of its cases. */
final class PumpResults {
    private static final String THRUST = "org.pumpbench.thrust";

    private final UnitSystem units;
    private final MachineData machine;
    private final List<Case> cases = new ArrayList<>();
    private final List<Finding> failures = new ArrayList<>();

    /** @param saved whether the user has made it, so that its failure matters */
    private record Case(String name, AnalysisEntry entry, Request request, boolean saved) {}

    /** Takes the snapshots. A case that only the other pump has is run on this one too. */
    PumpResults(Machine own, Machine other, List<AnalysisEntry> analyses, UnitSystem units) throws AnalysisException {
        this.units = units;
        machine = Snapshots.whole(List.of(own), units).get(0);
        Map<String, AnalysisCase> saved = new LinkedHashMap<>();
        Stream.of(own, other)
                .flatMap(each -> each.getCases().stream())
                .forEach(each -> saved.putIfAbsent(each.getName(), each));
        for (AnalysisEntry entry : analyses) {
            List<AnalysisCase> ofThis = saved.values().stream()
                    .filter(each -> entry.runsCasesOf(each.getAnalysis()))
                    .toList();
            for (AnalysisCase each : ofThis) {
                cases.add(new Case(each.getName(), entry, entry.request(own, Models.inputs(each), units), true));
            }
            if (ofThis.isEmpty()
                    && THRUST.equals(entry.id())
                    && Stream.of(own, other)
                            .allMatch(each -> each instanceof Pump pump && pump.getImpeller() != null)) {
                cases.add(new Case(entry.name(), entry, entry.request(own, Map.of(), units), false));
            }
        }
    }

    /** The flow at which its curves are read: that of its duty, or of its best point. */
    Optional<Double> flow() {
        try {
            return Optional.of(PumpState.of(machine, units).derivation().flow());
        } catch (AnalysisException noCurves) {
            return Optional.empty();
        }
    }

    /** Why some results are missing, once it has run. */
    List<Finding> failures() {
        return failures;
    }

    Result run(Optional<Double> flow, BooleanSupplier cancelled) {
        Result.Builder result = Result.builder();
        try {
            addCurves(PumpState.of(machine, units), flow, result);
        } catch (AnalysisException failure) {
            failures.add(Finding.info("It has no curves to compare. " + failure.getMessage()));
        }
        try {
            addShape(result);
        } catch (ImpellerShape.Impossible impossible) {
            failures.add(Finding.warning("Its impeller cannot be drawn. " + impossible.getMessage()));
        }
        for (Case each : cases) {
            try {
                each.entry().run(each.request().cancelledWhen(cancelled)).values().stream()
                        .filter(value -> value.isHeadline() || each.saved() && value.isListed())
                        .forEach(value -> result.add(renamed(each.name(), value)));
            } catch (AnalysisException failure) {
                if (each.saved()) {
                    failures.add(
                            Finding.warning("The case " + each.name() + " has no result. " + failure.getMessage()));
                }
            }
        }
        return result.build();
    }

    private void addCurves(PumpState state, Optional<Double> at, Result.Builder result) {
        Performance curves = state.curves();
        CurveChart chart = new CurveChart(machine)
                .curves(curves, Series.Style.LINE, "", Series::main)
                .bestEfficiency(curves, 0);
        machine.duty().ifPresent(duty -> chart.duty(duty, curves));
        result.add(chart.plot("Curves"))
                .add(Value.text("state", "The pump as it is", state.derivation().line()));
        for (Quantity quantity : List.of(machine.lift(), Quantity.EFFICIENCY, Quantity.POWER, Quantity.NPSHR)) {
            at.ifPresent(flow -> curves.curve(quantity)
                    .filter(curve -> curve.covers(flow))
                    .ifPresent(curve -> result.add(Value.number(
                            quantity.key(),
                            quantity.label() + " at " + units.format(Measure.FLOW, flow),
                            quantity.measure(),
                            curve.at(flow)))));
        }
        curves.bestEfficiency()
                .ifPresent(best -> result.add(
                                Value.number("best_flow", "Flow at the best point", Measure.FLOW, best.flow()))
                        .add(Value.number("best_efficiency", "Best efficiency", Measure.FRACTION, best.efficiency())));
    }

    private void addShape(Result.Builder result) throws ImpellerShape.Impossible {
        if (!machine.isFan() && new Sizes(machine).missing().isEmpty()) {
            ImpellerShape shape = ImpellerShape.of(machine, units);
            ImpellerDrawing drawing = new ImpellerDrawing(shape, units);
            machine.geometry().trimmedTo().ifPresent(drawing::trim);
            result.add(drawing.build())
                    .add(Value.number(
                            "passage",
                            "Free passage",
                            Measure.LENGTH,
                            FreePassage.of(shape).diameter()))
                    .add(Value.number(
                            "mass",
                            "Mass of the impeller",
                            Measure.MASS,
                            Mass.asTrimmed(shape).mass()));
        }
    }

    private static Value renamed(String place, Value value) {
        String label = place + ": " + value.term();
        String key = place + "." + value.column().key();
        return value.content() instanceof Double number
                ? Value.number(key, label, value.column().measure().orElseThrow(), number)
                : Value.text(key, label, value.content().toString());
    }
}
