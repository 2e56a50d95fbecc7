package org.pumpbench.design.stack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.design.thrust.AxialLoads;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.RotorDrawing;
import org.pumpbench.geometry.impeller.FirstStage;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.loads.BalanceSeals;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.pump.loads.ShaftLoads;
import org.pumpbench.pump.state.StageCuts;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** Puts each stage of a pump into the result, at one flow. */
record StagesReport(PumpState state, double flow, Request request, Result.Builder result) {
    void add() throws AnalysisException {
        MachineData pump = state.machine();
        int count = pump.stages();
        double head = state.curves().head().at(flow);
        double weight = state.curves().density() * Physics.G;
        List<Optional<Double>> diameters = IntStream.rangeClosed(1, count)
                .mapToObj(stage -> state.diameter().map(usual -> StageCuts.diameter(pump, stage, usual)))
                .toList();
        double[] heads = heads(diameters, head);
        Optional<AxialLoads> loads = loads();
        Optional<BalanceSeals> seals = BalanceSeals.of(pump, true);

        DataTable.Builder table = DataTable.builder(
                        "stages",
                        "Stages",
                        List.of(
                                Column.number("stage", "Stage", Measure.NUMBER),
                                Column.number("diameter", "Impeller", Measure.LENGTH),
                                Column.number("head", "Head", Measure.HEAD),
                                Column.number("pressure", "Pressure after it", Measure.LIQUID_PRESSURE),
                                Column.number("thrust", "Thrust to the inlet", Measure.FORCE)))
                .formula(
                        "The heads add to that of the pump as it is. The pressures are gauge, and include the suction pressure. The thrusts are Stepanoff's");
        List<RotorDrawing.Station> stations = new ArrayList<>();
        double pressure = state.suctionPressure().orElse(0.0);
        for (int index = 0; index < count; index++) {
            pressure += weight * heads[index];
            int stage = index;
            Optional<Double> force =
                    loads.map(known -> known.stages().get(stage).at(flow));
            table.row(index + 1, diameters.get(index), heads[index], pressure, force);
            stations.add(new RotorDrawing.Station(
                    diameters.get(index).orElse(0.0),
                    force.orElse(0.0),
                    brief(Measure.LIQUID_PRESSURE, pressure),
                    force.map(known -> brief(Measure.FORCE, known)).orElse("")));
        }
        result.add(Value.number("flow", "At", Measure.FLOW, flow).term("Flow").headline())
                .add(Value.number("head", "Head", Measure.HEAD, head)
                        .basis("Of the pump as it is")
                        .headline())
                .add(
                        Value.number("discharge_pressure", "Discharge", Measure.LIQUID_PRESSURE, pressure)
                                .term("Discharge pressure, gauge")
                                .basis(
                                        state.suctionPressure().isPresent()
                                                ? "With the suction pressure"
                                                : "With an assumed suction pressure of 0")
                                .headline(),
                        "ps + ρgH",
                        request.format(Measure.HEAD, head));
        Optional<Double> drum = loads.filter(
                        any -> seals.filter(BalanceSeals::isDrum).isPresent())
                .map(known -> known.present().at(flow) - impellers(known));
        drum.ifPresent(force -> result.add(Value.number("drum_thrust", "Drum's force", Measure.FORCE, force)
                .basis("Towards the inlet")
                .explainedBy("Thrust")));
        loads.ifPresent(known -> result.add(
                Value.number("thrust", "Thrust", Measure.FORCE, known.present().at(flow))
                        .term("Axial thrust of the rotor")
                        .basis("Towards the inlet, as in the view Thrust")
                        .headline(),
                "The sum of all stages, and of the drum",
                "The impellers push with " + request.format(Measure.FORCE, impellers(known))));
        addRemarks(seals);
        if (FirstStage.isOwn(pump)) {
            result.add(Finding.info("The first stage has an eye of "
                    + request.format(Measure.LENGTH, new Sizes(pump).of(Dimension.FIRST_EYE_DIAMETER))
                    + ", which sets the NPSH. Its head and its thrust are taken as those of the others."));
        }
        addDrawing(
                stations,
                drum.map(force -> new RotorDrawing.Station(
                        seals.orElseThrow().ring().diameter(), force, "Drum", brief(Measure.FORCE, force))));
        result.add(table.build()).add(state.derivation().plot("Curves")).add(pump, state.curves());
    }

    private double impellers(AxialLoads loads) {
        return loads.stages().stream().mapToDouble(stage -> stage.at(flow)).sum();
    }

    private void addRemarks(Optional<BalanceSeals> seals) {
        seals.filter(known -> !known.isDrum())
                .ifPresent(
                        known -> result.add(
                                Finding.info(
                                        "The opposed impellers are drawn on the right. They are the last stages, and pump from the right end towards the middle.")));
        state.machine()
                .duty()
                .filter(duty -> state.curves().head().at(duty.flow()) < duty.head())
                .ifPresent(duty -> result.add(Finding.warning("The duty is missed: the head is "
                        + request.format(Measure.HEAD, state.curves().head().at(duty.flow())) + " at "
                        + request.format(Measure.FLOW, duty.flow())
                        + ", and should be " + request.format(Measure.HEAD, duty.head()) + ".")));
    }

    /** Each has its share of the pump's head, by what a pump of such stages alone would give. */
    private double[] heads(List<Optional<Double>> diameters, double head) throws AnalysisException {
        MachineData even = StageCuts.without(state.machine());
        Map<Optional<Double>, Double> whole = new HashMap<>();
        for (Optional<Double> diameter : Set.copyOf(diameters)) {
            PumpState.Builder alike = PumpState.builder(even, request.units());
            diameter.filter(any -> state.has("stack")).ifPresent(alike::diameter);
            whole.put(diameter, alike.build().curves().head().at(flow));
        }
        double sum = diameters.stream()
                .mapToDouble(diameter -> whole.getOrDefault(diameter, 0.0))
                .sum();
        return diameters.stream()
                .mapToDouble(diameter -> head * whole.getOrDefault(diameter, 0.0) / sum)
                .toArray();
    }

    private Optional<AxialLoads> loads() {
        try {
            AxialLoads loads =
                    AxialLoads.of(state.machine(), state.suctionPressure().orElse(0.0), request.units());
            loads.findings().forEach(result::add);
            return Optional.of(loads);
        } catch (AnalysisException failure) {
            result.add(Finding.info("There are no forces. " + failure.getMessage()));
            return Optional.empty();
        }
    }

    private void addDrawing(List<RotorDrawing.Station> stages, Optional<RotorDrawing.Station> drum) {
        MachineData pump = state.machine();
        try {
            Sizes sizes = ImpellerShape.of(pump, request.units()).sizes();
            ShaftDesign shaft = ShaftDesign.of(ShaftLoads.of(pump, state.curves()), request.units());
            Optional<Diffuser> diffuser = pump.hasDiffuser() && Diffuser.isBegun(pump)
                    ? Optional.of(Diffuser.of(pump, request.units()))
                    : Optional.empty();
            double span = Math.max(shaft.span(), ShaftDesign.usualSpan(sizes, shaft.overhang()));
            result.add(new RotorDrawing(sizes, diffuser, shaft.overhang(), span, shaft.diameter())
                    .build(
                            stages,
                            drum,
                            List.of(
                                    "Pressure after each stage, " + unit(Measure.LIQUID_PRESSURE),
                                    "Thrust to the inlet, " + unit(Measure.FORCE))));
        } catch (ImpellerShape.Impossible | AnalysisException noShape) {
            result.add(Finding.info("The rotor is not drawn. " + noShape.getMessage()));
        }
    }

    /** The stages stand close together, so their numbers are short. */
    private String brief(Measure measure, double value) {
        return request.units() == UnitSystem.US
                ? Numbers.fixed(request.units().unit(measure).fromSi(value), 0)
                : Numbers.fixed(value / (measure == Measure.FORCE ? 1e3 : 1e5), 1);
    }

    private String unit(Measure measure) {
        return request.units() == UnitSystem.US
                ? request.units().unit(measure).symbol()
                : measure == Measure.FORCE ? "kN" : "bar";
    }
}
