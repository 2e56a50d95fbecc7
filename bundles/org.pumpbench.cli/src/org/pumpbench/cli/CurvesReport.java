package org.pumpbench.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fluids;
import org.pumpbench.model.Labels;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The curves of some machines as they were read, with their fits and best efficiency points. */
final class CurvesReport {
    private static final UnitSystem UNITS = UnitSystem.METRIC;

    private final Result.Builder result = Result.builder();
    private final JsonArray curves = new JsonArray();
    private final DataTable.Builder fits = table(
            "",
            "Curves",
            Column.text("", "Quantity"),
            Column.number("", "Points", Measure.NUMBER),
            Column.number("", "From", Measure.FLOW),
            Column.number("", "To", Measure.FLOW),
            Column.text("", "Fit"),
            Column.text("", "Largest residual"));
    private final DataTable.Builder best = table(
            "best_efficiency",
            "Best efficiency points",
            Column.number("flow", "Flow", Measure.FLOW),
            Column.number("head", "Head", Measure.HEAD),
            Column.number("efficiency", "Efficiency", Measure.FRACTION),
            Column.number("power", "Shaft power", Measure.POWER),
            Column.number("nq", "nq", Measure.NUMBER),
            Column.number("ns", "ns", Measure.NUMBER));

    void add(Machine machine) {
        MachineData data = Snapshots.of(machine);
        for (CurveSet set : machine.getCurveSets()) {
            Performance performance = Curves.snapshot(set);
            if (!performance.fluid().equals(data.fluid().orElse(performance.fluid()))) {
                result.add(Finding.info(Labels.path(set, UNITS) + ": the curves are shown for "
                        + Fluids.of(set).describe(UNITS) + ", and the analyses convert them to "
                        + Fluids.spec(machine.getFluid()).describe(UNITS) + "."));
            }
            set.getCurves().forEach(curve -> add(data.name(), set, performance, curve));
            performance.bestEfficiency().ifPresent(point -> {
                Optional<Double> nq = data.nq(performance);
                best.row(
                        data.name(),
                        Optional.ofNullable(set.getDiameter()),
                        Curves.speed(set),
                        point.flow(),
                        point.head(),
                        point.efficiency(),
                        point.power(),
                        nq,
                        nq.map(Physics::ns));
                if (point.atEnd()) {
                    result.add(
                            Finding.info(
                                    Labels.path(set, UNITS)
                                            + ": efficiency is highest at the end of the known range, so the true peak may lie beyond."));
                }
            });
        }
    }

    void print(Output output, List<Finding> findings) {
        result.add(fits.build());
        if (output.json()) {
            JsonObject json = JsonResult.of(result.add(best.build()).build(), findings, output.explain());
            json.add("curves", curves);
            output.print(json);
        } else if (best.build().rows().isEmpty()) {
            output.print(
                    result.add(Finding.info(
                                    "A best efficiency point needs a curve of head and one of efficiency or power."))
                            .build(),
                    findings);
        } else {
            output.print(result.add(best.build()).build(), findings);
        }
    }

    private void add(String machine, CurveSet set, Performance performance, PointCurve curve) {
        Quantity quantity = Curves.quantity(curve);
        Unit unit = UNITS.unit(quantity.measure());
        JsonObject json = JsonResult.curve(machine, performance, quantity, Curves.points(curve));
        json.addProperty("origin", set.getOrigin().getLiteral());
        Optional.ofNullable(set.getState()).ifPresent(state -> json.addProperty("state", state));
        performance.fit(quantity).ifPresent(fit -> {
            List<String> equation = fit.equation(UNITS.unit(Measure.FLOW), unit);
            json.add("fit", json(fit, quantity.measure(), equation));
            fits.row(
                    machine,
                    Optional.ofNullable(set.getDiameter()),
                    Curves.speed(set),
                    quantity.label(),
                    fit.points().size(),
                    fit.curve().minFlow(),
                    fit.curve().maxFlow(),
                    performance.isDerived(quantity)
                            ? "Not used: derived"
                            : fit.method().label(),
                    Numbers.fixed(unit.fromSi(fit.maxResidual()), 3) + " " + unit);
            result.add(new Step(
                    Labels.path(curve, UNITS),
                    unit.label(quantity.label()) + " against Q (m³/h)",
                    String.join("\n", equation),
                    fit.method().label() + ", fitted to " + fit.points().size() + " points"));
        });
        curves.add(json);
    }

    private static DataTable.Builder table(String key, String title, Column... columns) {
        Stream<Column> place = Stream.of(
                Column.text("pump", "Pump"),
                Column.number("diameter", "Diameter", Measure.LENGTH),
                Column.number("speed", "Speed", Measure.SPEED));
        return DataTable.builder(
                key, title, Stream.concat(place, Stream.of(columns)).toList());
    }

    private static JsonObject json(Fit fit, Measure measure, List<String> equation) {
        JsonObject json = new JsonObject();
        json.addProperty("method", fit.method().kind().name().toLowerCase(Locale.ROOT));
        if (fit.method().order() > 0) {
            json.addProperty("order", fit.method().order());
        }
        JsonArray lines = new JsonArray();
        equation.forEach(lines::add);
        json.add("equation", lines);
        json.add(measure.key("rms_residual"), JsonResult.number(measure, fit.rmsResidual()));
        json.add(measure.key("max_residual"), JsonResult.number(measure, fit.maxResidual()));
        return json;
    }
}
