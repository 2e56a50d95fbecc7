package org.pumpbench.testing.acceptance;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Resolver;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.testing.bench.BenchInputs;
import org.pumpbench.units.Measure;

/** The inputs of the acceptance. */
final class AcceptInputs {
    static final Input<Double> FLOW = Input.number("duty-flow", "Duty flow", Measure.FLOW)
            .positive()
            .ifAbsent("the duty's")
            .help("The guaranteed flow.")
            .term("Guaranteed flow")
            .plausible(Usual.PUMP_FLOW);
    static final Input<Double> HEAD = Input.number("duty-head", "Duty head", Measure.HEAD)
            .positive()
            .ifAbsent("the duty's")
            .help("The guaranteed head.")
            .term("Guaranteed head")
            .plausible(Usual.HEAD);
    static final Input<Double> EFFICIENCY = Input.number("duty-efficiency", "Efficiency", Measure.FRACTION)
            .range(0.01, 1)
            .help("The guaranteed efficiency, if any.")
            .term("Guaranteed efficiency")
            .plausible(Usual.EFFICIENCY);
    static final Input<String> GRADE = Input.choice(
                    "grade",
                    "Grade",
                    Stream.concat(
                                    Grade.NAMES.stream()
                                            .map(name -> new Input.Choice(name, name.replace("API", "API "))),
                                    Stream.of(new Input.Choice(Grade.SMALL, "Up to 10 kW")))
                            .toList())
            .byDefault("2B")
            .help("Of ISO 9906 and HI 14.6; API 610; or what ISO 9906 gives small pumps.")
            .term("Acceptance grade");
    static final Input<Boolean> FOR_WATER = Input.flag("for-water", "Guarantee is for water")
            .help("Judges the pump on cold water, and not in its own liquid.");
    static final Input<Double> POWER = Input.number("duty-power", "Power", Measure.POWER)
            .positive()
            .group("More")
            .help("The guaranteed shaft power, if any.")
            .term("Guaranteed power")
            .plausible(Usual.POWER);
    static final Input<Double> SHUT_OFF = Input.number("duty-shutoff", "Shut-off head", Measure.HEAD)
            .positive()
            .group("More")
            .help("The guaranteed one, for API 610.")
            .term("Guaranteed shut-off head")
            .plausible(Usual.HEAD);
    static final Input<Double> NPSH = Input.number("duty-npsh", "NPSH3", Measure.HEAD)
            .positive()
            .group("More")
            .help("The guaranteed NPSH3, if any.")
            .term("Guaranteed NPSH3")
            .plausible(Usual.NPSH);
    static final Input<Double> INLET = Input.number("inlet-diameter", "Blade inlet D1", Measure.LENGTH)
            .positive()
            .ifAbsent("geometry")
            .group("More")
            .help("For the standard's own rule for a small cut.")
            .term("Blade inlet diameter D1")
            .plausible(Usual.BORE);
    static final Input<String> TOLERANCES = Input.text("tolerances", "Tolerances")
            .ifAbsent("ours")
            .group("More")
            .help(
                    "A file whose rows replace ours: grade, least and most flow, least and most head, most power, least efficiency, in %.");
    static final Input<String> SIMULATION = Input.text("simulation", "Simulation")
            .ifAbsent("the view's")
            .group("More")
            .help("The folder of a flow simulation, to draw its points too.");
    static final List<Input<?>> ALL = Stream.<Input<?>>concat(
                    Stream.of(
                            FLOW,
                            HEAD,
                            EFFICIENCY,
                            GRADE,
                            FOR_WATER,
                            POWER,
                            SHUT_OFF,
                            NPSH,
                            INLET,
                            TOLERANCES,
                            SIMULATION),
                    BenchInputs.all().stream())
            .toList();

    private AcceptInputs() {}

    static Guarantee guarantee(Request request) throws AnalysisException {
        Optional<Duty> duty = request.machine().duty();
        Resolver resolver = new Resolver(request);
        return new Guarantee(
                resolver.need(FLOW, duty.map(Duty::flow)),
                resolver.need(HEAD, duty.map(Duty::head)),
                request.find(EFFICIENCY),
                request.find(POWER),
                request.find(SHUT_OFF),
                request.find(NPSH));
    }
}
