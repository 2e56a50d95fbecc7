package org.pumpbench.application.selection;

import java.util.List;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.units.Measure;

/** The inputs of a selection. */
public final class SelectInputs {
    static final Input<Double> FLOW = Input.number("duty-flow", "Duty flow", Measure.FLOW)
            .positive()
            .help("Without a duty, only the coverage is drawn.")
            .plausible(Usual.PUMP_FLOW);
    static final Input<Double> HEAD = Input.number("duty-head", "Duty head", Measure.HEAD)
            .positive()
            .help("The head at the duty flow.")
            .plausible(Usual.HEAD);
    static final Input<Double> NPSH = Input.number("npsh-available", "NPSH available", Measure.HEAD)
            .positive()
            .ifAbsent("system's")
            .help(
                    "At the duty flow. A pump that needs more is left out. Without it, the system's suction side gives it, or cavitation is not checked.")
            .plausible(Usual.NPSH);
    public static final Input<Double> MOST_TRIM = Input.number("most-trim", "Deepest trim", Measure.FRACTION)
            .range(0, 0.45)
            .group("More")
            .ifAbsent("smallest known")
            .help("Otherwise a pump is cut as far as its smallest known diameter or, if it has only one, by 20 %.")
            .plausible(new Plausible(0.005, 0.45));
    static final Input<String> MOTORS = Input.choice(
                    "motors", "Motors", List.of(new Input.Choice("iec", "IEC"), new Input.Choice("nema", "NEMA")))
            .byDefault("iec")
            .inUsUnits("nema")
            .group("More")
            .help("The series of motor ratings.");
    static final Input<Double> DENSITY = Input.number("density", "Density", Measure.DENSITY)
            .positive()
            .group("Liquid")
            .ifAbsent("system's, or water")
            .help("Of the liquid that all pumps are compared in.")
            .plausible(Usual.LIQUID_DENSITY);
    static final Input<Double> VISCOSITY = Input.number("viscosity", "Viscosity", Measure.VISCOSITY)
            .positive()
            .group("Liquid")
            .ifAbsent("system's, or water")
            .help("The kinematic viscosity.")
            .plausible(Usual.VISCOSITY);
    static final Input<String> SYSTEM = Input.system("system", "System")
            .group("Year")
            .ifAbsent("the first")
            .help("With its load profile, the pumps are ranked by yearly energy.");
    static final Input<String> PROFILE = Input.profile("profile", "Load profile")
            .group("Year")
            .ifAbsent("the system's first")
            .help("How long each flow is needed.");
    static final Input<Double> STATIC_HEAD = Input.number("static-head", "Static head", Measure.HEAD)
            .group("Year")
            .ifAbsent("the system's")
            .help("Makes a system through the duty point, in place of the model's.")
            .plausible(Usual.STATIC_HEAD);
    static final Input<String> CONTROL = Input.choice(
                    "control",
                    "Control",
                    List.of(new Input.Choice("throttle", "Throttling"), new Input.Choice("speed", "Speed")))
            .byDefault("throttle")
            .group("Year")
            .help("How the flow is brought down to each load.");
    static final Input<String> RANK = Input.choice(
                    "rank",
                    "Rank by",
                    List.of(new Input.Choice("power", "Power"), new Input.Choice("energy", "Yearly energy")))
            .ifAbsent("energy if known")
            .group("Year")
            .help("Energy needs a system and a load profile.");
    static final List<Input<?>> ALL = List.of(
            FLOW, HEAD, NPSH, DENSITY, VISCOSITY, RANK, SYSTEM, PROFILE, STATIC_HEAD, CONTROL, MOST_TRIM, MOTORS);

    private SelectInputs() {}
}
