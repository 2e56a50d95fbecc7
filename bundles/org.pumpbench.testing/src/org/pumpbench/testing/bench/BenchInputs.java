package org.pumpbench.testing.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plausible;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.pump.bench.Reduction;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** What an analysis can lay over a test of the model. */
public final class BenchInputs {
    private static final String GROUP = "Bench";
    private static final Map<String, Input<Double>> NUMBERS = new LinkedHashMap<>();
    private static final Input<String> PHASES = Input.choice(
                    "phases", "Phases", List.of(new Input.Choice("three", "Three"), new Input.Choice("single", "One")))
            .ifAbsent("the test's")
            .group(GROUP)
            .help("Of the motor, for power from voltage and current.");
    private static final Input<List<Double>> LEAVE_OUT = Input.numbers("leave-out", "Leave out", Measure.NUMBER)
            .range(1, 1e6)
            .group(GROUP)
            .help("The numbers of readings that are not to be used, from 1.");

    static {
        add(
                "ratedSpeed",
                Input.number("rated-speed", "Rated speed", Measure.SPEED)
                        .positive()
                        .plausible(Usual.SPEED),
                "What the readings are translated to.");
        add(
                "diameter",
                Input.number("test-diameter", "Tested at", Measure.LENGTH)
                        .positive()
                        .plausible(Usual.DIAMETER)
                        .term("Diameter of the tested impeller"),
                "The diameter of the impeller that was tested.");
        add(
                "speed",
                Input.number("speed", "Test speed", Measure.SPEED).positive().plausible(Usual.SPEED),
                "For readings that have none.");
        add(
                "inletBore",
                Input.number("inlet-bore", "Inlet bore", Measure.LENGTH)
                        .positive()
                        .plausible(Usual.BORE),
                "At the inlet tapping.");
        add(
                "outletBore",
                Input.number("outlet-bore", "Outlet bore", Measure.LENGTH)
                        .positive()
                        .plausible(Usual.BORE),
                "At the outlet tapping.");
        add(
                "gaugeHeight",
                Input.number("gauge-height", "Gauge height", Measure.HEAD).plausible(Usual.STATIC_HEAD),
                "z2 − z1: of the outlet gauge above the inlet gauge.");
        add(
                "temperature",
                Input.number("temperature", "Temperature", Measure.TEMPERATURE)
                        .range(FluidState.COLDEST_WATER, FluidState.HOTTEST_WATER),
                "Of the water, for readings that have none.");
        add(
                "density",
                Input.number("test-density", "Density", Measure.DENSITY)
                        .range(300, 3000)
                        .term("Density of the test liquid"),
                "Of the test liquid, where that is not water.");
        add(
                "motorEfficiency",
                Input.number("motor-efficiency", "Motor η", Measure.FRACTION).range(0.05, 1),
                "Turns electrical power into that at the shaft.");
        add(
                "powerFactor",
                Input.number("power-factor", "cos φ", Measure.NUMBER).range(0.05, 1),
                "For power from voltage and current.");
        add(
                "barometer",
                Input.number("barometer", "Barometer", Measure.LIQUID_PRESSURE).range(30e3, 120e3),
                "For NPSH, and for an absolute gauge.");
        add(
                "inletHeight",
                Input.number("inlet-height", "Inlet height", Measure.HEAD).plausible(Usual.STATIC_HEAD),
                "z1: of the inlet gauge above the eye, for NPSH.");
        add(
                "flowError",
                Input.number("flow-error", "Flow error", Measure.FRACTION)
                        .range(0, 1)
                        .plausible(new Plausible(0.0005, 0.2)),
                "The flow meter's uncertainty, at 95 %.");
        add(
                "headError",
                Input.number("head-error", "Head error", Measure.FRACTION)
                        .range(0, 1)
                        .plausible(new Plausible(0.0005, 0.2)),
                "That of the gauges, as a share of the head.");
        add(
                "powerError",
                Input.number("power-error", "Power error", Measure.FRACTION)
                        .range(0, 1)
                        .plausible(new Plausible(0.0005, 0.2)),
                "That of the instruments for the power.");
    }

    private BenchInputs() {}

    /** All of them. */
    public static List<Input<?>> all() {
        return Stream.<Input<?>>concat(NUMBERS.values().stream(), Stream.of(PHASES, LEAVE_OUT))
                .toList();
    }

    /** The test that is shown, if there is one, with what is given laid over it. */
    public static Optional<Reduction> reduce(Request request) throws AnalysisException {
        Optional<Part> shown = Tests.shown(request.machine());
        if (shown.isEmpty()) {
            all().forEach(input -> request.ignore(input, "these curves are not from bench readings"));
            return Optional.empty();
        }
        Part test = shown.get();
        for (Map.Entry<String, Input<Double>> each : NUMBERS.entrySet()) {
            Optional<Double> value = request.find(each.getValue());
            test = value.isPresent() ? test.with(each.getKey(), value.get()) : test;
            if (List.of("speed", "temperature", "powerFactor").contains(each.getKey())
                    && test.children("reading").stream()
                            .allMatch(reading -> reading.number(each.getKey()).isPresent())) {
                request.ignore(each.getValue(), "every reading has its own");
            }
        }
        if (test.children("reading").stream()
                .allMatch(reading -> reading.number("torque")
                        .or(() -> reading.number("shaftPower"))
                        .isPresent())) {
            List.of(NUMBERS.get("motorEfficiency"), NUMBERS.get("powerFactor"), PHASES)
                    .forEach(input -> request.ignore(input, "the power is measured at the shaft"));
        }
        Optional<String> phases = request.find(PHASES);
        List<Part> readings = new ArrayList<>(test.children("reading"));
        for (double row : request.find(LEAVE_OUT).orElse(List.of())) {
            if (row > readings.size() || row != Math.rint(row)) {
                throw AnalysisException.badInput(
                        LEAVE_OUT,
                        "There is no reading " + Numbers.rounded(row, 6) + "; the test has " + readings.size() + ".");
            }
            readings.set((int) row - 1, readings.get((int) row - 1).with("used", "no"));
        }
        return Optional.of(new Reduction(
                request.machine(),
                (phases.isPresent() ? test.with("phases", phases.get()) : test).withChildren("reading", readings),
                request.units()));
    }

    /** Whether the user has said which speed the readings are translated to. */
    public static boolean givesRatedSpeed(Request request) {
        return request.isGiven(NUMBERS.get("ratedSpeed"));
    }

    /** The pump with that test as it was reduced, and its curves. */
    public static MachineData applied(MachineData pump, Reduction reduction) {
        return pump.copy()
                .change(part -> Tests.change(
                        part,
                        reduction.test().id(),
                        old -> reduction
                                .test()
                                .number("diameter")
                                .or(() -> old.number("diameter"))
                                .map(diameter -> reduction.test().with("diameter", diameter))
                                .orElse(reduction.test())))
                .build();
    }

    private static void add(String attribute, Input<Double> input, String help) {
        NUMBERS.put(attribute, input.ifAbsent("the test's").group(GROUP).help(help));
    }
}
