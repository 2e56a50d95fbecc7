package org.pumpbench.application.energy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.hydraulics.PipeMaterial;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.units.Measure;

/** The inputs of the energy analysis. */
final class EnergyInputs {
    private static final double ANY = Double.POSITIVE_INFINITY;

    static final Input<Double> STATIC_HEAD = Input.number("static-head", "Static head", Measure.HEAD)
            .ifAbsent("system")
            .help("The head needed at zero flow.")
            .plausible(Usual.STATIC_HEAD);
    static final Input<Double> SYSTEM_FLOW = Input.number("system-flow", "Known flow", Measure.FLOW)
            .positive()
            .ifAbsent("system")
            .help("The flow of one known point of the system.")
            .term("Flow of a system point")
            .plausible(Usual.FLOW);
    static final Input<Double> SYSTEM_HEAD = Input.number("system-head", "Known head", Measure.HEAD)
            .positive()
            .ifAbsent("system")
            .help("The head needed at the known flow.")
            .term("Head of that system point")
            .plausible(Usual.HEAD);
    static final Input<Double> FLOW = Input.number("flow", "Wanted flow", Measure.FLOW)
            .positive()
            .help("One flow to compare the control methods at.")
            .term("Required flow")
            .plausible(Usual.FLOW);
    static final Input<String> SYSTEM = Input.system("system", "System")
            .ifAbsent("the first")
            .help("A system of the model. What is given here replaces its values.");
    static final Input<String> PROFILE = Input.profile("profile", "Profile")
            .ifAbsent("the system's")
            .help("Hours at each flow, or a time-stamped log: a file, or a profile of the model.")
            .term("Load profile");

    static final Input<Double> STATIC_PRESSURE = Input.number("static-pressure", "Static pressure", Measure.PRESSURE)
            .group("Pipe")
            .help("For a fan: the pressure needed at zero flow.")
            .term("Static pressure of the system")
            .plausible(Plausible.of(-50, 50, Measure.PRESSURE, "kPa"));
    static final Input<Double> SYSTEM_PRESSURE = positive(
                    "system-pressure",
                    "Known pressure",
                    Measure.PRESSURE,
                    "Pipe",
                    "For a fan: the pressure needed at the known flow.")
            .term("Pressure of that system point")
            .plausible(Plausible.of(5, 50_000, Measure.PRESSURE, "Pa"));
    static final Input<Double> SYSTEM_DENSITY = positive(
                    "system-density",
                    "Known density",
                    Measure.DENSITY,
                    "Pipe",
                    "The density at which the known pressure holds, where that is not the working one.")
            .term("Density of that system point")
            .plausible(Usual.DENSITY);
    static final Input<Double> PIPE_LENGTH = positive(
                    "pipe-length",
                    "Pipe length",
                    Measure.DISTANCE,
                    "Pipe",
                    "One pipe, in place of a known point. A model's system can have several.")
            .plausible(Plausible.of(0.5, 200_000, Measure.DISTANCE, "m"));
    static final Input<Double> PIPE_BORE = positive(
                    "pipe-diameter", "Bore", Measure.LENGTH, "Pipe", "The bore of that pipe.")
            .term("Pipe bore")
            .plausible(Usual.BORE);
    static final Input<String> MATERIAL = Input.choice(
                    "material",
                    "Material",
                    Stream.of(PipeMaterial.values())
                            .map(material -> material.name().toLowerCase(Locale.ROOT))
                            .map(name -> new Input.Choice(name.replace('_', '-'), name.replace('_', ' ')))
                            .toList())
            .byDefault("steel")
            .group("Pipe")
            .help("It gives the pipe's roughness.")
            .term("Pipe material");
    static final Input<Double> FITTINGS = Input.number("loss-coefficient", "Fittings Σζ", Measure.NUMBER)
            .range(0, ANY)
            .byDefault(0.0)
            .group("Pipe")
            .help("The sum of the loss coefficients in that pipe.")
            .term("Loss coefficient of fittings")
            .plausible(new Plausible(0, 5000));
    static final Input<Double> SUCTION_HEAD = Input.number("suction-head", "Suction level", Measure.HEAD)
            .group("Suction")
            .help("The level above the pump, negative for a lift. It is needed for NPSH.")
            .plausible(Plausible.of(-11, 500, Measure.HEAD, "m"));
    static final Input<Double> SUCTION_LOSS = Input.number("suction-loss", "Suction loss", Measure.HEAD)
            .range(0, ANY)
            .group("Suction")
            .help("Lost before the pump at the known flow, or else where it runs. It counts for NPSH only.")
            .plausible(Plausible.of(0, 100, Measure.HEAD, "m"));
    static final Input<Double> ALTITUDE = Input.number("altitude", "Altitude", Measure.DISTANCE)
            .range(-500, 11_000)
            .group("Suction")
            .ifAbsent("sea level")
            .help("Of the site. It gives the air pressure, for a fan too.");
    static final Input<Double> TANK_PRESSURE = Input.number("tank-pressure", "Tank pressure", Measure.LIQUID_PRESSURE)
            .range(-2e5, ANY)
            .group("Suction")
            .ifAbsent("open")
            .help("Above the air's, in a closed suction tank; negative for a vacuum. It counts for NPSH only.")
            .term("Suction tank pressure, gauge")
            .plausible(Usual.GAUGE_PRESSURE);

    static final Input<Double> TEMPERATURE = positive(
                    "temperature", "Temperature", Measure.TEMPERATURE, "Fluid", "Of the water, or of a fan's air.")
            .plausible(Usual.TEMPERATURE);
    static final Input<Double> DENSITY = positive(
                    "density", "Density", Measure.DENSITY, "Fluid", "Of any other liquid or gas.")
            .plausible(Usual.DENSITY);
    static final Input<Double> VISCOSITY = positive(
                    "viscosity",
                    "Viscosity",
                    Measure.VISCOSITY,
                    "Fluid",
                    "Of any other liquid. The curves are corrected for it.")
            .plausible(Usual.VISCOSITY);
    static final Input<Double> VAPOUR = Input.number("vapour-pressure", "Vapour pressure", Measure.LIQUID_PRESSURE)
            .range(0, ANY)
            .group("Fluid")
            .help("Absolute, of any other liquid.")
            .plausible(Plausible.of(0, 2000, Measure.LIQUID_PRESSURE, "kPa"));
    static final Input<Double> AIR_PRESSURE = positive(
                    "air-pressure",
                    "Air pressure",
                    Measure.PRESSURE,
                    "Suction",
                    "Absolute, at the site or at a fan's inlet, in place of the altitude.")
            .plausible(Usual.AIR_PRESSURE);
    static final Input<Double> HUMIDITY = Input.number("humidity", "Humidity", Measure.FRACTION)
            .range(0, 1)
            .group("Fluid")
            .help("Relative, of a fan's air.")
            .plausible(Usual.SHARE);

    static final Input<Double> MOTOR_POWER = positive(
                    "motor-power", "Motor rating", Measure.POWER, "Drive", "The shaft power that each motor may give.")
            .plausible(Usual.POWER);
    static final Input<Double> MOTOR_EFFICIENCY = share(
                    "motor-efficiency", "Motor η", "At full load. With it, energy is electrical.")
            .term("Motor efficiency");
    static final Input<Double> DRIVE_EFFICIENCY = share(
                    "drive-efficiency",
                    "Drive η",
                    "Of the speed drive at full load. With a motor efficiency it is 94 to 97 % by size, unless given.")
            .term("Drive efficiency");
    static final Input<Double> MIN_FLOW = positive(
                    "min-flow",
                    "Least flow",
                    Measure.FLOW,
                    "Drive",
                    "Through each machine at its full speed; less in proportion at a lower one.")
            .term("Minimum flow")
            .plausible(Usual.FLOW);
    static final Input<Double> MIN_SPEED = Input.number("min-speed", "Least speed", Measure.FRACTION)
            .range(0, 1)
            .byDefault(0.0)
            .group("Drive")
            .help("As a share of the full speed. Below it the flow is throttled.")
            .term("Minimum speed")
            .plausible(Usual.SHARE);
    static final Input<Double> MAX_SPEED = Input.number("max-speed", "Top speed", Measure.FRACTION)
            .range(0.1, 2)
            .byDefault(1.0)
            .group("Drive")
            .help("As a share of the full speed.")
            .term("Maximum speed");
    static final Input<Boolean> SARBU = Input.flag("sarbu", "η falls with speed")
            .group("Drive")
            .help("Lower the efficiency with the speed, after Sarbu and Borza.");
    static final Input<Boolean> STOPS = Input.flag("stops-at-zero", "Off at zero flow")
            .group("Drive")
            .help("Count no energy while the flow is zero.");

    static final Input<Integer> PARALLEL = Input.integer("parallel", "In parallel")
            .range(1, 12)
            .byDefault(1)
            .group("Set")
            .help("So many of this machine, side by side.")
            .term("Units in parallel");
    static final Input<Integer> SERIES = Input.integer("series", "In series")
            .range(1, 12)
            .group("Set")
            .help("So many of this machine, one after the other; the machines named below are then in series too.")
            .term("Units in series");
    static final List<Input<String>> WITH = Stream.of("with", "with2", "with3")
            .map(key -> Input.machine(key, "with".equals(key) ? "With" : "And")
                    .group("Set")
                    .help("Another machine of the model that runs with it."))
            .toList();
    static final Input<String> DRIVES = Input.choice(
                    "drives",
                    "On drives",
                    List.of(new Input.Choice("all", "All"), new Input.Choice("one", "The first")))
            .byDefault("all")
            .group("Set")
            .help("Which machines the speed method slows.")
            .term("Units with a speed drive");
    static final Input<List<Double>> ORDER = Input.numbers("order", "Switching order", Measure.NUMBER)
            .group("Set")
            .help("The machines by their numbers, in the order in which they start, such as 2,1,3.")
            .plausible(new Plausible(1, 6));

    static final Input<Double> PRICE = Input.number("price", "Price per kWh", Measure.NUMBER)
            .range(0, ANY)
            .group("Cost")
            .help("In any currency; costs are in the same.")
            .plausible(Plausible.ANY);
    static final Input<Double> CO2 = Input.number("co2", "kg CO₂ per kWh", Measure.NUMBER)
            .range(0, ANY)
            .group("Cost")
            .help("The emission factor of your supply.")
            .plausible(new Plausible(0, 2));
    static final Input<Double> DRIVE_COST = positive(
                    "drive-cost",
                    "Price of drives",
                    Measure.NUMBER,
                    "Cost",
                    "For the payback of speed control against throttling.")
            .term("Cost of the drives")
            .plausible(Plausible.ANY);
    static final Input<Double> TRIM_COST = positive(
                    "trim-cost",
                    "Price of trim",
                    Measure.NUMBER,
                    "Cost",
                    "For the payback of a trim against throttling.")
            .term("Cost of the trim")
            .plausible(Plausible.ANY);
    static final Input<Double> HOURS = Input.number("hours", "Hours a year", Measure.DURATION)
            .range(1, 8784 * 3600)
            .group("Cost")
            .ifAbsent("profile")
            .help("The yearly running time that the flow or the profile stands for.")
            .term("Running hours a year");

    static final Input<Double> IMPELLER = positive(
                    "impeller",
                    "Trimmed to",
                    Measure.LENGTH,
                    "Curve",
                    "The diameter that the pump has now, in place of the selected one or the model's.")
            .term("Trimmed diameter")
            .plausible(Usual.DIAMETER);
    static final Input<Double> RUN_SPEED = positive(
                    "run-speed", "Runs at", Measure.SPEED, "Curve", "The full speed, where it is not the rated one.")
            .term("Running speed")
            .plausible(Usual.SPEED);
    static final Input<Double> SIZE = positive(
                    "size",
                    "Scaled to",
                    Measure.LENGTH,
                    "Curve",
                    "The diameter of a geometrically similar machine, such as another fan of the family.")
            .term("Diameter of the scaled machine")
            .plausible(Usual.DIAMETER);
    static final Input<Double> EFFICIENCY = Input.number("efficiency", "Assumed η", Measure.FRACTION)
            .range(0.01, 1)
            .group("Curve")
            .help("One efficiency for all flows, where the curves have none.")
            .term("Assumed efficiency")
            .plausible(Usual.EFFICIENCY);
    static final Input<List<Double>> HEAD_TERMS = terms(
                    "head-coefficients", "H: a; b; c", "In place of curves: H = a + bQ + cQ², in m and m³/h.")
            .term("Coefficients of the head curve")
            .plausible(Plausible.ANY);
    static final Input<List<Double>> PSI_TERMS = terms(
                    "psi-coefficients",
                    "ψ: a; b; c",
                    "In place of curves, for a fan: ψ = a + bφ + cφ². It needs the size and the speed.")
            .term("Coefficients of the ψ curve")
            .plausible(Plausible.ANY);
    static final Input<List<Double>> EFFICIENCY_TERMS = terms(
                    "efficiency-coefficients",
                    "η: d; e; f",
                    "With either: η = d + eQ + fQ², or the same in φ, as a fraction.")
            .term("Coefficients of the efficiency curve")
            .plausible(Plausible.ANY);

    static final List<Input<?>> ALL = Stream.<List<? extends Input<?>>>of(
                    List.of(
                            STATIC_HEAD,
                            SYSTEM_FLOW,
                            SYSTEM_HEAD,
                            FLOW,
                            SYSTEM,
                            PROFILE,
                            PIPE_LENGTH,
                            PIPE_BORE,
                            MATERIAL,
                            FITTINGS,
                            STATIC_PRESSURE,
                            SYSTEM_PRESSURE,
                            SYSTEM_DENSITY,
                            SUCTION_HEAD,
                            SUCTION_LOSS,
                            ALTITUDE,
                            AIR_PRESSURE,
                            TANK_PRESSURE),
                    List.of(
                            TEMPERATURE,
                            DENSITY,
                            VISCOSITY,
                            VAPOUR,
                            HUMIDITY,
                            MOTOR_POWER,
                            MOTOR_EFFICIENCY,
                            DRIVE_EFFICIENCY,
                            MIN_FLOW,
                            MIN_SPEED,
                            MAX_SPEED,
                            SARBU,
                            STOPS,
                            PARALLEL,
                            SERIES),
                    WITH,
                    List.of(
                            DRIVES,
                            ORDER,
                            PRICE,
                            CO2,
                            DRIVE_COST,
                            TRIM_COST,
                            HOURS,
                            IMPELLER,
                            RUN_SPEED,
                            SIZE,
                            EFFICIENCY,
                            HEAD_TERMS,
                            PSI_TERMS,
                            EFFICIENCY_TERMS))
            .<Input<?>>flatMap(List::stream)
            .toList();

    private EnergyInputs() {}

    private static Input<Double> positive(String key, String label, Measure measure, String group, String help) {
        return Input.number(key, label, measure).positive().group(group).help(help);
    }

    private static Input<Double> share(String key, String label, String help) {
        return Input.number(key, label, Measure.FRACTION)
                .range(0.2, 1)
                .group("Drive")
                .help(help);
    }

    private static Input<List<Double>> terms(String key, String label, String help) {
        return Input.numbers(key, label, Measure.NUMBER).group("Curve").help(help);
    }
}
