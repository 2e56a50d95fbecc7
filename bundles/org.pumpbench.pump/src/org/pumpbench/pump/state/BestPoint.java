package org.pumpbench.pump.state;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.units.Measure;

/** The best efficiency point of a pump's curves, as the table that several results have. */
public final class BestPoint {
    private BestPoint() {}

    /** It has no row where the efficiency is not known. */
    public static DataTable table(MachineData pump, Performance curves) {
        DataTable.Builder table = DataTable.builder(
                        "best_efficiency",
                        "Best efficiency point",
                        List.of(
                                Column.text("pump", "Pump"),
                                Column.number("diameter", "Diameter", Measure.LENGTH),
                                Column.number("speed", "Speed", Measure.SPEED),
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("head", "Head", Measure.HEAD),
                                Column.number("efficiency", "Efficiency", Measure.FRACTION),
                                Column.number("power", "Shaft power", Measure.POWER),
                                Column.number("nq", "nq", Measure.NUMBER),
                                Column.number("ns", "ns", Measure.NUMBER)))
                .formula("Where ρgQH/P is greatest");
        Optional<Double> nq = pump.nq(curves);
        curves.bestEfficiency()
                .ifPresent(best -> table.row(
                        pump.name(),
                        curves.diameter().stream().boxed().findFirst(),
                        curves.speed().stream().boxed().findFirst(),
                        best.flow(),
                        best.head(),
                        best.efficiency(),
                        best.power(),
                        nq,
                        nq.map(Physics::ns)));
        return table.build();
    }
}
