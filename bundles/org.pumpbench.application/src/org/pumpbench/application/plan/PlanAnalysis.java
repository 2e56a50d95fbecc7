package org.pumpbench.application.plan;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Cure;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.application.selection.RangeMember;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/** The fewest sizes that cover a field of flow and head, round the pumps that a model has. */
public final class PlanAnalysis implements Analysis {
    /** The search foresees footprints, and is run again on what the real ones leave open. */
    private static final int ROUNDS = 3;

    @Override
    public List<Input<?>> inputs() {
        return PlanInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Rectangle2D field = PlanInputs.field(request);
        List<Double> speeds = request.get(PlanInputs.SPEEDS).stream().distinct().toList();
        Existing existing = new Existing(request, field, speeds);
        SizeMaker maker = new SizeMaker(request, existing.hydraulics());
        Result.Builder result = Result.builder();
        existing.findings().forEach(result::add);
        List<Size> sizes = new ArrayList<>(existing.kept());
        double wanted = request.get(PlanInputs.COVER);
        if (request.isGiven(PlanInputs.SIZES)) {
            sizes.addAll(make(Place.read(PlanInputs.SIZES, request.get(PlanInputs.SIZES)), maker, request, result));
            result.add(
                    Finding.info("The new sizes stand where you have put them."),
                    Optional.of(Cure.setting("Search again", PlanInputs.SIZES, "")));
        } else if (map(field, sizes).covered() < wanted) {
            CoverSearch search = new CoverSearch(field, speeds, maker, request);
            for (int round = 0; round < ROUNDS && map(field, sizes).covered() < wanted; round++) {
                sizes.addAll(make(
                        search.cover(sizes.stream().map(Size::footprint).toList(), 1 - wanted),
                        maker,
                        request,
                        result));
            }
        }
        if (sizes.isEmpty()) {
            throw AnalysisException.noSolution(
                    "No size can be made for this field at these speeds. Single-stage sizes have a specific speed from 8 to 100; try another speed.");
        }
        sizes.sort(Comparator.comparingDouble(size -> size.best().flow()));
        List<String> names = names(sizes, request);
        PlanChart chart = new PlanChart(field, sizes, names, speeds, maker, request.units());
        addNumbers(map(field, sizes), sizes, wanted, request, result);
        List<MachineData> made = IntStream.range(0, sizes.size())
                .filter(index -> sizes.get(index).asked().isPresent())
                .mapToObj(index -> sizes.get(index)
                        .member()
                        .pump()
                        .copy()
                        .name(names.get(index))
                        .build())
                .toList();
        if (!made.isEmpty()) {
            result.add(ModelEdit.newPumps(made.size() == 1 ? "Add 1 pump" : "Add " + made.size() + " pumps", made)
                    .taking(List.of(PlanInputs.SIZES)));
        }
        return result.showing("For water at 20 °C")
                .add(chart.drawing())
                .add(table(sizes, names))
                .linked(chart)
                .build();
    }

    private static FieldMap map(Rectangle2D field, List<Size> sizes) {
        return new FieldMap(field, sizes.stream().map(Size::footprint).toList());
    }

    private static List<Size> make(List<Place> places, SizeMaker maker, Request request, Result.Builder result) {
        Map<Place, String> failures = new ConcurrentHashMap<>();
        List<Size> made = places.parallelStream()
                .flatMap(place -> {
                    try {
                        return Stream.of(maker.make(place));
                    } catch (AnalysisException failure) {
                        failures.put(place, String.valueOf(failure.getMessage()));
                        return Stream.<Size>empty();
                    }
                })
                .toList();
        places.stream()
                .filter(failures::containsKey)
                .forEach(place -> result.add(
                        Finding.warning("No size can be made for " + request.format(Measure.FLOW, place.flow()) + " at "
                                + request.format(Measure.HEAD, place.head()) + ". " + failures.get(place))));
        return made;
    }

    /** No new one has the name of another pump. */
    private static List<String> names(List<Size> sizes, Request request) {
        Set<String> taken =
                request.machines().stream().map(MachineData::name).collect(Collectors.toCollection(HashSet::new));
        List<String> names = new ArrayList<>();
        for (Size size : sizes) {
            String name = size.member().pump().name();
            for (int number = 2; size.asked().isPresent() && !taken.add(name); number++) {
                name = size.member().pump().name() + "/" + number;
            }
            names.add(name);
        }
        return names;
    }

    private static void addNumbers(
            FieldMap map, List<Size> sizes, double wanted, Request request, Result.Builder result) {
        long added = sizes.stream().filter(size -> size.asked().isPresent()).count();
        result.add(Value.number("size_count", "Sizes", Measure.NUMBER, sizes.size())
                        .term("Number of sizes")
                        .basis("With those that the model has")
                        .headline())
                .add(Value.number("new_sizes", "New", Measure.NUMBER, added)
                        .term("New sizes")
                        .basis("Scaled or sized")
                        .headline())
                .add(
                        Value.number("covered", "Covered", Measure.FRACTION, map.covered())
                                .term("Share of the field that is covered")
                                .basis("Of the field, on logarithmic axes")
                                .headline(),
                        "The share of the field in which some size, trimmed by its own law, runs at 70 to 120 % of its best flow",
                        FieldMap.COLUMNS + " × " + FieldMap.ROWS + " duties");
        if (map.efficiency().getCount() > 0) {
            result.add(Value.number(
                            "mean_efficiency",
                            "Mean efficiency",
                            Measure.FRACTION,
                            map.efficiency().getAverage())
                    .basis("Of the best size for each duty that is covered")
                    .headline());
        }
        if (map.covered() < wanted) {
            result.add(Finding.warning("Of the field, "
                    + request.format(Measure.FRACTION, Math.ceil(1000 * (1 - map.covered())) / 1000)
                    + " is not covered. "
                    + (request.isGiven(PlanInputs.SIZES)
                            ? "Click a gap to add a size."
                            : "Single-stage sizes have a specific speed from 8 to 100; another speed may help.")));
        }
        if (sizes.stream()
                .anyMatch(size -> !size.member().state().source().origin().isEvidence())) {
            result.add(
                    Finding.info(
                            "The curves of sized and scaled pumps are estimates, so the real fields will move by some per cent. NPSH takes no part in the plan."));
        }
        if (added > 0) {
            result.add(Finding.info(
                    "Drag a new size by its ring, or out of the chart to remove it. Click a hatched gap to add one."));
        }
    }

    private static DataTable table(List<Size> sizes, List<String> names) {
        DataTable.Builder table = DataTable.builder(
                        "sizes",
                        "Sizes",
                        List.of(
                                Column.number("number", "No.", Measure.NUMBER),
                                Column.text("pump", "Pump"),
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("head", "Head", Measure.HEAD),
                                Column.number("speed", "Speed", Measure.SPEED),
                                Column.number("efficiency", "Efficiency", Measure.FRACTION),
                                Column.number("npshr", "NPSHr", Measure.HEAD),
                                Column.number("diameter", "Impeller", Measure.LENGTH),
                                Column.number("least_diameter", "Trims to", Measure.LENGTH),
                                Column.text("from", "From")))
                .formula("The best point of each full impeller");
        for (int index = 0; index < sizes.size(); index++) {
            RangeMember member = sizes.get(index).member();
            Place best = sizes.get(index).best();
            double diameter = member.state().fullDiameter().orElseThrow();
            table.row(
                    index + 1,
                    names.get(index),
                    best.flow(),
                    best.head(),
                    best.speed(),
                    member.full().bestEfficiency().map(BestEfficiencyPoint::efficiency),
                    member.full()
                            .curve(Quantity.NPSHR)
                            .filter(curve -> curve.covers(best.flow()))
                            .map(curve -> curve.at(best.flow())),
                    diameter,
                    diameter * member.leastRatio(),
                    sizes.get(index).from());
        }
        return table.build();
    }
}
