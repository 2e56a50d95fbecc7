package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.units.Measure;

/** For several machines: the cheapest combination at each flow, where to switch, and where each runs efficiently. */
record StationReport(Scenario scenario, Demand demand, double capacity, Result.Builder result) {
    /** A machine is in its efficient field within so many points of its best efficiency. */
    private static final double FIELD = 0.05;

    private static final int FLOWS = 60;
    private static final int HALVINGS = 24;
    private static final Map<Plant.Drives, String> NAMES = Map.of(
            Plant.Drives.NONE, "All fixed", Plant.Drives.ONE, "First on a drive", Plant.Drives.ALL, "All on drives");

    void add() throws AnalysisException {
        Plant plant = scenario.plant();
        double[] flows = BrokenLines.steps(capacity / FLOWS, capacity, FLOWS);
        double[] drawn = DoubleStream.of(flows)
                .filter(flow -> flow >= 0.25 * capacity / plant.members().size())
                .toArray();
        DataTable.Builder switching = DataTable.builder(
                        "switching",
                        "The cheapest combination for each flow",
                        List.of(
                                Column.text("drives", "Drives"),
                                Column.text("running", "Running"),
                                Column.number("from", "From", Measure.FLOW),
                                Column.number("to", "To", Measure.FLOW)))
                .formula("At each flow, the combination that takes the least power");
        DataTable.Builder options = DataTable.builder(
                        "station",
                        "Ways to run the station, "
                                + (demand.single() ? "at " + scenario.flow(demand.flow()) : "over the profile"),
                        List.of(
                                Column.text("drives", "Drives"),
                                Column.text("switching", "Switching"),
                                Column.number("specific_energy", "Specific energy", Measure.SPECIFIC_ENERGY),
                                Column.number("energy", "Energy", Measure.ENERGY),
                                Column.number("unserved", "Not served", Measure.DURATION)))
                .formula("E = Σ P(Q) t, with the machines switched as the row says");
        List<Series> series = new ArrayList<>();
        Optional<List<Integer>> order = order();
        for (Plant.Drives drives : Plant.Drives.values()) {
            String id = drives.name().toLowerCase(Locale.ROOT);
            DoubleFunction<Run> cheapest = flow -> plant.cheapest(flow, drives);
            int colour = drives == Plant.Drives.NONE ? 1 : drives == Plant.Drives.ONE ? 2 : 0;
            addSwitching(switching, id, cheapest, flows);
            addOption(options, id, "cheapest", cheapest);
            series.addAll(BrokenLines.of(
                    drawn,
                    i -> cheapest.apply(drawn[i]).specificEnergy(drawn[i]),
                    Series.Style.LINE,
                    NAMES.get(drives),
                    colour));
            order.ifPresent(numbers -> {
                addOption(options, id, "your order", flow -> plant.inOrder(numbers, flow, drives));
                series.addAll(BrokenLines.of(
                        drawn,
                        i -> plant.inOrder(numbers, drawn[i], drives).specificEnergy(drawn[i]),
                        Series.Style.DASHED,
                        "In your order",
                        colour));
            });
        }
        for (Group group : plant.combinations()) {
            double flow = plant.capacity(group);
            plant.control()
                    .throttle(group, flow, plant.need(flow))
                    .specificEnergy(flow)
                    .filter(energy -> flow > 0)
                    .ifPresent(energy ->
                            series.add(Series.marker(flow, energy).coloured(1).tagged(group.label())));
        }
        result.add(options.build())
                .add(switching.build())
                .add(fields())
                .add(Plot.of("Station", new Plot.Axis("Flow", Measure.FLOW, true), scenario.energyAxis(), series));
    }

    private Optional<List<Integer>> order() throws AnalysisException {
        Optional<List<Double>> given = scenario.request().find(EnergyInputs.ORDER);
        int count = scenario.plant().members().size();
        if (given.isPresent()
                && (given.get().stream().distinct().count() != given.get().size()
                        || given.get().stream()
                                .anyMatch(number -> number != Math.rint(number) || number < 1 || number > count))) {
            throw AnalysisException.badInput(
                    EnergyInputs.ORDER,
                    "The order must name machines from 1 to " + count + ", each once, such as 2; 1.");
        }
        return given.map(numbers -> numbers.stream().map(Double::intValue).toList());
    }

    private void addOption(DataTable.Builder table, String drives, String switching, DoubleFunction<Run> method) {
        Totals totals = new Totals(demand.profile(), method, scenario.request());
        table.row(
                drives,
                switching,
                totals.specificEnergy(),
                Optional.of(totals.energy()).filter(energy -> demand.timed()),
                Optional.of(totals.unservedTime()).filter(time -> demand.timed()));
    }

    private void addSwitching(DataTable.Builder table, String drives, DoubleFunction<Run> cheapest, double[] flows) {
        DoubleFunction<String> running = flow -> Optional.of(cheapest.apply(flow))
                .filter(Run::isServed)
                .map(Run::running)
                .orElse("none can");
        double from = 0;
        String current = running.apply(flows[0]);
        for (int i = 1; i < flows.length; i++) {
            scenario.request().checkCancelled();
            String next = running.apply(flows[i]);
            if (!next.equals(current)) {
                String before = current;
                double at = edge(flow -> running.apply(flow).equals(before), flows[i - 1], flows[i]);
                table.row(drives, current, from, at);
                from = at;
                current = next;
            }
        }
        table.row(drives, current, from, flows[flows.length - 1]);
    }

    /** The flows of the station, at full speed, at which each machine is efficient; alone and with others. */
    private DataTable fields() {
        DataTable.Builder table = DataTable.builder(
                        "efficient_fields",
                        "Station flows with a machine within 5 points of its best efficiency",
                        List.of(
                                Column.text("running", "Running"),
                                Column.number("machine", "Machine", Measure.NUMBER),
                                Column.number("from", "From", Measure.FLOW),
                                Column.number("to", "To", Measure.FLOW)))
                .formula("The flows of the station at which each running machine is near its best efficiency");
        for (Group group : scenario.plant().combinations()) {
            double[] flows = BrokenLines.steps(0, group.head().curve().maxFlow(), FLOWS / 2);
            for (int index = 0; index < group.members().size(); index++) {
                int which = index;
                Member member = group.members().get(which);
                if (group.members().indexOf(member) < which) {
                    continue;
                }
                double enough = member.curves()
                                .bestEfficiency()
                                .map(BestEfficiencyPoint::efficiency)
                                .orElse(1.0)
                        - FIELD;
                DoublePredicate efficient = flow -> member.efficiency(group.flows(flow)[which]) >= enough;
                int[] inside = IntStream.range(1, flows.length)
                        .filter(i -> efficient.test(flows[i]))
                        .toArray();
                Optional<int[]> any = Optional.of(inside).filter(found -> found.length > 0);
                table.row(
                        group.label(),
                        group.numbers().get(which),
                        any.map(found -> edge(efficient, flows[found[0]], flows[found[0] - 1])),
                        any.map(found -> edge(
                                efficient,
                                flows[found[found.length - 1]],
                                flows[Math.min(flows.length - 1, found[found.length - 1] + 1)])));
            }
        }
        return table.build();
    }

    /** Where a condition ends, between a flow at which it holds and one at which it does not. */
    private static double edge(DoublePredicate holds, double inside, double outside) {
        double yes = inside;
        double no = outside;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (yes + no) / 2;
            yes = holds.test(middle) ? middle : yes;
            no = yes == middle ? no : middle;
        }
        return yes;
    }
}
