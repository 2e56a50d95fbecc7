package org.pumpbench.io.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The saved curves of machines, and each machine as it is, as rows of the long layout, which the importer reads back. */
final class CurveRows {
    /** What a column says by its absence. */
    private static final Set<Object> USUAL = Set.of("", "unknown");

    private CurveRows() {}

    /** A header, and a row of text and numbers for each point. A column that says nothing is left out. */
    static List<List<Object>> of(Request request) throws AnalysisException {
        boolean fans = request.machines().stream().allMatch(MachineData::isFan);
        boolean mixed = !fans && request.machines().stream().anyMatch(MachineData::isFan);
        List<List<Object>> rows = new ArrayList<>();
        Set<String> header = new LinkedHashSet<>();
        for (MachineData machine : request.machines()) {
            for (Part set : sets(machine, request.units())) {
                Map<String, Object> cells = new LinkedHashMap<>();
                describe(machine, fans ? "fan" : "pump", cells);
                cells.put("machine_kind", mixed ? machine.part().kind() : "");
                describe(machine, set, cells);
                set.children("curve").forEach(curve -> add(curve, cells, rows));
                header.addAll(cells.keySet());
            }
        }
        if (rows.isEmpty()) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, "There are no curves to export.");
        }
        header.addAll(List.of("fit", "quantity", "flow_m3h", "value"));
        List<Object> titles = new ArrayList<>(header);
        Map<String, Object> defaults =
                Map.of("stages", 1, "suction", "single", "casing", "volute", "origin", "catalogue", "fit", "automatic");
        int[] kept = IntStream.range(0, titles.size())
                .filter(column -> rows.stream()
                        .map(row -> row.get(column))
                        .anyMatch(cell -> !USUAL.contains(cell) && !cell.equals(defaults.get(titles.get(column)))))
                .toArray();
        rows.add(0, titles);
        return rows.stream()
                .map(row -> IntStream.of(kept).mapToObj(row::get).toList())
                .toList();
    }

    static BigDecimal metric(Measure measure, double si) {
        return new BigDecimal(Numbers.rounded(UnitSystem.METRIC.unit(measure).fromSi(si), 12));
    }

    private static List<Part> sets(MachineData machine, UnitSystem units) throws AnalysisException {
        List<Part> sets = new ArrayList<>(machine.part().children("curves"));
        sets.removeIf(set -> set.text("state").isPresent());
        RunningCurves.unsaved(machine, units)
                .ifPresent(curves -> sets.addAll(MachineData.builder(machine.name())
                        .fan(machine.isFan())
                        .state(RunningCurves.STATE, curves)
                        .build()
                        .part()
                        .children("curves")));
        return sets;
    }

    private static void describe(MachineData machine, String naming, Map<String, Object> cells) {
        cells.put("maker", machine.part().text("maker").orElse(""));
        cells.put("series", machine.series().orElse(""));
        cells.put(naming, machine.name());
        cells.put("suction", machine.isDoubleSuction() ? "double" : "single");
        cells.put("casing", machine.hasDiffuser() ? "diffuser" : "volute");
    }

    private static void describe(MachineData machine, Part set, Map<String, Object> cells) {
        cells.put(
                "speed_rpm",
                cell(Measure.SPEED, set.number("speed").or(() -> machine.part().number("speed")), "unknown"));
        cells.put("diameter_mm", cell(Measure.LENGTH, set.number("diameter"), "unknown"));
        cells.put("stages", machine.stages());
        Optional<FluidState> fluid = FluidSpec.within(set, machine.isFan())
                .map(FluidSpec::state)
                .filter(state -> !state.equals(FluidState.standard(machine.isFan())));
        Optional<FluidSpec> spec = fluid.map(FluidSpec::of);
        boolean more = spec.filter(known -> Stream.of(
                                FluidSpec.Field.TEMPERATURE, FluidSpec.Field.VISCOSITY, FluidSpec.Field.VAPOUR_PRESSURE)
                        .anyMatch(field -> known.given(field).isPresent()))
                .isPresent();
        cells.put(
                "density_kg_m3",
                cell(
                        Measure.DENSITY,
                        more
                                ? spec.flatMap(known -> known.given(FluidSpec.Field.DENSITY))
                                : fluid.map(FluidState::density),
                        ""));
        cells.put("fluid_kind", more ? fluid.orElseThrow().kind().name().toLowerCase(Locale.ROOT) : "");
        cells.put(
                "temperature_degC",
                cell(Measure.TEMPERATURE, spec.flatMap(known -> known.given(FluidSpec.Field.TEMPERATURE)), ""));
        cells.put(
                "viscosity_cSt",
                cell(Measure.VISCOSITY, spec.flatMap(known -> known.given(FluidSpec.Field.VISCOSITY)), ""));
        cells.put(
                "vapour_pressure_Pa",
                cell(Measure.PRESSURE, spec.flatMap(known -> known.given(FluidSpec.Field.VAPOUR_PRESSURE)), ""));
        cells.put("vane_angle_deg", cell(Measure.ANGLE, set.number("vaneAngle"), ""));
        cells.put("air_share_pct", cell(Measure.FRACTION, set.number("airShare"), ""));
        cells.put("origin", set.text("origin").orElse("catalogue"));
        cells.put("leading", set.text("leading").filter("power"::equals).orElse(""));
        cells.put("relief_holes", set.text("reliefHoles").orElse(""));
        cells.put("seal_wear", set.text("wear").orElse(""));
        cells.put(
                "curve_stages",
                set.number("stages")
                        .filter(count -> count != machine.stages())
                        .map(count -> String.valueOf(count.intValue()))
                        .orElse(""));
        cells.put("set_state", set.text("state").orElse(""));
        cells.put("set_note", set.text("note").orElse(""));
    }

    private static void add(Part curve, Map<String, Object> cells, List<List<Object>> rows) {
        Quantity quantity =
                Quantity.valueOf(curve.text("quantity").orElseThrow().toUpperCase(Locale.ROOT));
        String fit = curve.text("fit").orElse("automatic");
        for (CurvePoint point : curve.points()) {
            List<Object> row = new ArrayList<>(cells.values());
            row.addAll(List.of(
                    "polynomial".equals(fit)
                            ? fit + " " + curve.number("order").orElse(2.0).intValue()
                            : fit,
                    quantity.key(),
                    metric(Measure.FLOW, point.flow()),
                    metric(quantity.measure(), point.value())));
            rows.add(row);
        }
    }

    private static Object cell(Measure measure, Optional<Double> si, String absent) {
        return si.isPresent() ? metric(measure, si.get()) : absent;
    }
}
