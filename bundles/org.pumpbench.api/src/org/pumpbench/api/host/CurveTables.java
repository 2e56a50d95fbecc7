package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Computed curves as the tables that people read. */
public final class CurveTables {
    private static final int ROWS = 11;

    private CurveTables() {}

    /** The tables of a result, then one for each of its sets of curves. */
    public static List<DataTable> withCurves(Result result, UnitSystem units) {
        return Stream.concat(result.tables().stream(), result.curves().stream().map(curves -> table(curves, units)))
                .toList();
    }

    /** The quantities that a set of a machine has curves of. */
    public static List<Quantity> quantities(Result.MachineCurves curves) {
        return Stream.of(curves.machine().lift(), Quantity.EFFICIENCY, Quantity.POWER, Quantity.NPSHR)
                .filter(quantity -> curves.performance().curve(quantity).isPresent())
                .toList();
    }

    private static DataTable table(Result.MachineCurves curves, UnitSystem units) {
        Performance set = curves.performance();
        List<Quantity> quantities = quantities(curves);
        List<Column> columns = new ArrayList<>(List.of(Column.number("flow", "Flow", Measure.FLOW)));
        quantities.forEach(
                quantity -> columns.add(Column.number(quantity.name(), quantity.label(), quantity.measure())));
        StringBuilder title = new StringBuilder("Curves");
        set.diameter().ifPresent(diameter -> title.append(" at ").append(units.format(Measure.LENGTH, diameter)));
        set.speed().ifPresent(speed -> title.append(", ").append(units.format(Measure.SPEED, speed)));
        DataTable.Builder table = DataTable.builder("", title.toString(), columns);
        for (CurvePoint point : set.head().sample(ROWS)) {
            List<Object> row = new ArrayList<>(List.of(point.flow()));
            for (Quantity quantity : quantities) {
                row.add(set.curve(quantity)
                        .filter(curve -> curve.covers(point.flow()))
                        .map(curve -> curve.at(point.flow())));
            }
            table.row(row.toArray());
        }
        return table.build();
    }
}
