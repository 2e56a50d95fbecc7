package org.pumpbench.design.shaft;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.design.thrust.AxialLoads;
import org.pumpbench.pump.loads.ShaftLoads;
import org.pumpbench.units.Measure;

/**
 * What relief holes do for the bearings, and what they cost.
 *
 * @param life of the bearings under an axial thrust
 */
record ReliefTable(ShaftLoads loads, AxialLoads known, DoubleUnaryOperator life) {
    void addTo(Result.Builder result, Request request) throws AnalysisException {
        // The curves of a drilled pump have the losses of its holes in them already.
        double efficiency = loads.best().efficiency() + (known.drilled() ? known.efficiencyLoss() : 0);
        double power = loads.best().power() * loads.best().efficiency() / efficiency;
        double more = power * (efficiency / Math.max(efficiency / 2, efficiency - known.efficiencyLoss()) - 1);
        DataTable.Builder table = DataTable.builder(
                        "relief",
                        "What relief holes do",
                        List.of(
                                Column.text("state", "Impeller"),
                                Column.number("axial_thrust", "Axial thrust", Measure.FORCE),
                                Column.number("l10", "Bearing life", Measure.DURATION),
                                Column.number("power", "Power", Measure.POWER),
                                Column.number("energy", "A year", Measure.ENERGY)))
                .formula(
                        "The life at the greatest loads; the power for the flow and head of the best point, at the efficiency that is left");
        double hours = request.get(ShaftInputs.HOURS);
        double without = life.applyAsDouble(AxialLoads.largest(known.plain()));
        double with = life.applyAsDouble(AxialLoads.largest(known.relieved()));
        result.add(table.row("without holes", AxialLoads.largest(known.plain()), without, power, power * hours)
                        .row(
                                known.drilled() ? "with its holes" : "with the proposed holes",
                                AxialLoads.largest(known.relieved()),
                                with,
                                power + more,
                                (power + more) * hours)
                        .build())
                .add(Finding.info("Relief holes take the bearings from " + request.format(Measure.DURATION, without)
                        + " to " + request.format(Measure.DURATION, with) + ", for "
                        + request.format(Measure.ENERGY, more * hours) + " a year."));
    }
}
