package org.pumpbench.io.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The curves of machines as rows of the long layout, which the importer reads back. */
final class CurveRows {
    private static final int POINTS = 21;
    private static final List<String> HEADER = List.of(
            "pump",
            "speed_rpm",
            "diameter_mm",
            "stages",
            "density_kg_m3",
            "vane_angle_deg",
            "air_share_pct",
            "origin",
            "fit",
            "quantity",
            "flow_m3h",
            "value");

    private CurveRows() {}

    /** A header, and a row of text and numbers for each point. A column that says nothing is left out. */
    static List<List<Object>> of(Request request) throws AnalysisException {
        List<List<Object>> rows = new ArrayList<>();
        for (MachineData machine : request.machines()) {
            machine.curves().forEach(set -> add(rows, machine, set, "", ""));
            machine.vaneCurves().forEach((angle, set) -> add(rows, machine, set, metric(Measure.ANGLE, angle), ""));
            machine.airCurves().forEach((share, set) -> add(rows, machine, set, "", metric(Measure.FRACTION, share)));
        }
        if (rows.isEmpty()) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, "There are no curves to export.");
        }
        Set<Object> usual = Set.of("", "unknown", "catalogue", "automatic");
        int[] kept = IntStream.range(0, HEADER.size())
                .filter(column -> rows.stream()
                        .anyMatch(row -> !usual.contains(row.get(column))
                                && !(column == 3 && row.get(column).equals(1))))
                .toArray();
        rows.add(0, new ArrayList<>(HEADER));
        if (request.machines().stream().allMatch(MachineData::isFan)) {
            rows.get(0).set(0, "fan");
        }
        return rows.stream()
                .map(row -> IntStream.of(kept).mapToObj(row::get).toList())
                .toList();
    }

    /** The points as they were given, or else along the curve. */
    static List<CurvePoint> points(Performance set, Quantity quantity) {
        return set.fit(quantity)
                .map(Fit::points)
                .or(() -> set.curve(quantity)
                        .filter(curve -> !set.isDerived(quantity))
                        .map(curve -> curve.sample(POINTS)))
                .orElse(List.of());
    }

    static BigDecimal metric(Measure measure, double si) {
        return new BigDecimal(Numbers.rounded(UnitSystem.METRIC.unit(measure).fromSi(si), 12));
    }

    private static void add(List<List<Object>> rows, MachineData machine, Performance set, Object vanes, Object air) {
        Object density = set.density() == (machine.isFan() ? Physics.AIR_DENSITY : Physics.WATER_DENSITY)
                ? ""
                : metric(Measure.DENSITY, set.density());
        for (Quantity quantity : Quantity.values()) {
            FitMethod method = set.fit(quantity).map(Fit::asked).orElse(FitMethod.SPLINE);
            String fit =
                    method.kind().name().toLowerCase(Locale.ROOT) + (method.order() > 0 ? " " + method.order() : "");
            points(set, quantity)
                    .forEach(point -> rows.add(List.of(
                            machine.name(),
                            optional(Measure.SPEED, set.speed()),
                            optional(Measure.LENGTH, set.diameter()),
                            machine.stages(),
                            density,
                            vanes,
                            air,
                            set.origin().name().toLowerCase(Locale.ROOT),
                            fit,
                            quantity.key(),
                            metric(Measure.FLOW, point.flow()),
                            metric(quantity.measure(), point.value()))));
        }
    }

    private static Object optional(Measure measure, OptionalDouble si) {
        return si.isPresent() ? metric(measure, si.getAsDouble()) : "unknown";
    }
}
