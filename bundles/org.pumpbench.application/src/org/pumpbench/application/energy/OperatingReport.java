package org.pumpbench.application.energy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Where the machines run when nothing controls them. */
record OperatingReport(Scenario scenario, Result.Builder result) {
    private static final String POINT = "Operating point";
    private static final String POWER = "Power at the operating point";

    String whyNone() {
        Plant plant = scenario.plant();
        Curve head = plant.all().head().curve();
        if (plant.capacity(plant.all()) > 0) {
            return "There is no operating point on the curve: at its end, " + scenario.flow(head.maxFlow())
                    + ", it still gives " + scenario.lift(head.at(head.maxFlow())) + " and the system needs "
                    + scenario.lift(plant.need(head.maxFlow()))
                    + ". Give a wanted flow to throttle to, or choose a smaller machine.";
        }
        return "There is no operating point: the system lies above the whole curve. It needs "
                + scenario.lift(plant.need(0)) + " at zero flow, and the curve peaks at "
                + scenario.lift(head.peak().value()) + ". Choose a larger machine or a higher speed.";
    }

    void add() {
        Plant plant = scenario.plant();
        List<Double> flows = plant.crossings();
        result.add(Value.text("basis", "Power and energy are", scenario.basis())
                        .term("Basis of power and energy")
                        .basis(
                                "shaft".equals(scenario.basis())
                                        ? "Give a motor efficiency for electrical"
                                        : "With the losses of motors and drives"))
                .add(Value.number(
                        "density",
                        "Density",
                        Measure.DENSITY,
                        scenario.surroundings().fluid().density()));

        plant.members()
                .get(0)
                .curves()
                .diameter()
                .ifPresent(diameter -> result.add(Value.number("impeller", "Impeller", Measure.LENGTH, diameter)));
        if (!scenario.hasPower()) {
            result.add(
                    Finding.warning(
                            "There is no curve of efficiency or power, and so no energy. Add one, or give an assumed efficiency."));
        }
        if (flows.isEmpty()) {
            result.add(Finding.warning(whyNone()));
            return;
        }
        double flow = flows.get(flows.size() - 1);
        double head = plant.need(flow);
        result.add(Value.number("operating_point.flow", "Runs at", Measure.FLOW, flow)
                .term("Operating flow")
                .basis("Where the curve meets the system")
                .headline()
                .explainedBy(POINT));
        Value lift = Value.number("operating_point.head", "Head", Measure.HEAD, head)
                .term("Operating head")
                .explainedBy(POINT);
        result.add(scenario.machine().isFan() ? lift.unlisted() : lift.headline());
        if (scenario.machine().isFan()) {
            result.add(Value.number(
                            "operating_point.pressure", "Pressure", Measure.PRESSURE, head * scenario.liftPerHead())
                    .term("Operating pressure")
                    .headline()
                    .explainedBy(POINT));
        }
        result.add(new Step(
                POINT,
                scenario.surroundings().system().pipes().isEmpty()
                        ? "H(Q) = Hst + k Q²"
                        : "H(Q) = Hst + Σ (λ L/D + ζ) v²/2g, with Colebrook's λ",
                "Hst = " + scenario.lift(plant.need(0)) + ": Q = " + scenario.flow(flow) + ", at "
                        + scenario.lift(head),
                "Solved on the curves as they are drawn."));
        addCrossings(plant, flows);
        addMachines(flow);
        if (scenario.hasPower()) {
            addPower(flow, head);
        }
    }

    private void addCrossings(Plant plant, List<Double> flows) {
        double flow = flows.get(flows.size() - 1);
        DataTable.Builder crossings = DataTable.builder(
                        "intersections",
                        "Where the curve meets the system",
                        List.of(
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("head", "Head", Measure.HEAD),
                                Column.text("stable", "Stable")))
                .formula(
                        "H(Q) = the head of the system; a point is stable where the system rises faster than the pump");
        flows.forEach(each -> crossings.row(
                each,
                plant.need(each),
                plant.all().head().curve().at(1.001 * each) < plant.need(1.001 * each) && rising(each) == 0
                        ? "yes"
                        : "no"));
        result.add(crossings.build());
        if (rising(flow) > 0) {
            result.add(
                    Finding.warning(
                            "The machines run on a rising part of their curve. In parallel they do not share the flow equally there, and it may swing between them. Run fewer, or move the operating point to a higher flow."));
        }
        if (flows.size() > 1) {
            result.add(Finding.warning("The drooping curve meets the system at "
                    + flows.stream().map(scenario::flow).collect(Collectors.joining(" and "))
                    + ". The last is used, but the machine may not start against the static head, or may surge."));
        }
        if (!plant.all().head().curve().covers(flow)) {
            Curve known = plant.all().head().curve();
            result.add(Finding.warning("The operating point lies "
                    + (flow < known.minFlow()
                            ? "below the curve's first flow, " + scenario.flow(known.minFlow())
                            : "beyond the curve's end at " + scenario.flow(known.maxFlow()))
                    + ", and is extrapolated. Add points to the curve."));
        }
    }

    /** How many machines in parallel run where their own head rises with the flow, at a flow of the station. */
    private long rising(double flow) {
        Group all = scenario.plant().all();
        double[] flows = all.flows(flow);
        return all.isSeries() || flows.length == 1
                ? 0
                : IntStream.range(0, flows.length)
                        .filter(index -> {
                            Curve head = all.members().get(index).head().curve();
                            return flows[index] > 0
                                    && head.at(1.01 * flows[index]) > head.at(0.99 * flows[index]) * (1 + 1e-6);
                        })
                        .count();
    }

    private void addMachines(double flow) {
        Group all = scenario.plant().all();
        if (all.members().size() == 1) {
            return;
        }
        DataTable.Builder table = DataTable.builder(
                        "machines",
                        "Each machine at the operating point",
                        List.of(
                                Column.number("number", "No.", Measure.NUMBER),
                                Column.text("name", "Machine"),
                                Column.number("flow", "Flow", Measure.FLOW),
                                Column.number("head", "Head", Measure.HEAD),
                                Column.number("efficiency", "Efficiency", Measure.FRACTION),
                                Column.number("power", "Shaft power", Measure.POWER)))
                .formula("In parallel all have one head, and in series one flow; P = ρgQH/η");
        double[] flows = all.flows(flow);
        for (int i = 0; i < flows.length; i++) {
            Member member = all.members().get(i);
            double own = flows[i];
            Optional<Member> known = Optional.of(member).filter(Member::hasPower);
            table.row(
                    i + 1,
                    member.name(),
                    own,
                    member.head().curve().at(own),
                    known.map(each -> each.efficiency(own)),
                    known.map(each -> each.power(own)));
            if (own == 0) {
                result.add(Finding.warning("Machine " + (i + 1) + ", " + member.name() + ", cannot reach the common "
                        + scenario.lift(scenario.plant().need(flow)) + " and delivers nothing. Switch it off."));
            }
        }
        result.add(table.build());
    }

    private void addPower(double flow, double head) {
        Run run = scenario.plant().control().at(scenario.plant().all(), flow, 1, false);
        if (!run.isServed()) {
            result.add(Finding.warning("At the operating point " + run.refusal() + "."));
            return;
        }
        double pressure = scenario.surroundings().fluid().density() * Physics.G * head;
        String whose = "shaft".equals(scenario.basis()) ? "The machine's own" : "Of machine and motor";
        result.add(Value.number("operating_point.power", "Power, " + scenario.basis(), Measure.POWER, run.power())
                        .explainedBy(POWER))
                .add(new Step(
                        POWER,
                        "P = ρgQH/η, eV = P/Q",
                        "%s/%s = %s, eV = %s"
                                .formatted(
                                        scenario.request().format(Measure.POWER, pressure * flow),
                                        Numbers.rounded(pressure * flow / run.power(), 3),
                                        scenario.request().format(Measure.POWER, run.power()),
                                        scenario.request().format(Measure.SPECIFIC_ENERGY, run.power() / flow)),
                        "From the curves; " + scenario.basis() + " power."))
                .add(Value.number(
                                "operating_point.efficiency",
                                "Efficiency",
                                Measure.FRACTION,
                                pressure * flow / run.power())
                        .basis(whose)
                        .explainedBy(POWER))
                .add(Value.number(
                                "operating_point.specific_energy",
                                "Specific energy",
                                Measure.SPECIFIC_ENERGY,
                                run.power() / flow)
                        .basis("eV = ρgH/η, after EN ISO 14414")
                        .explainedBy(POWER));
        if (scenario.machine().isFan()) {
            result.add(Value.number("operating_point.sfp_w_m3s", "SFP in W/(m³/s)", Measure.NUMBER, run.power() / flow)
                    .basis("p/η, after EN 13779")
                    .explainedBy(POWER));
            Performance curves = scenario.plant().members().get(0).curves();
            curves.bestEfficiency()
                    .filter(best -> curves.speed().isPresent())
                    .ifPresent(best -> result.add(Value.number(
                                    "fan_specific_speed",
                                    "Specific speed",
                                    Measure.NUMBER,
                                    Physics.nq(
                                            curves.speed().getAsDouble(),
                                            best.flow(),
                                            best.head() * scenario.liftPerHead()))
                            .basis("n √Q/p^0.75 at the best point, in rpm, m³/s and Pa")));
        }
    }
}
