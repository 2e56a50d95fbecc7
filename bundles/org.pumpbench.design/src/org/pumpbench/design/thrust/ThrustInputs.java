package org.pumpbench.design.thrust;

import java.util.List;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.design.inputs.LengthInput;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.units.Measure;

/** The inputs of the thrust analysis. */
final class ThrustInputs {
    static final Input<Double> AT_FLOW = Input.number("at-flow", "Runs at", Measure.FLOW)
            .range(0, Double.POSITIVE_INFINITY)
            .ifAbsent("nominal")
            .help("The flow at which the thrust is given. The pump and its nominal point stay as they are.")
            .term("Flow that it runs at")
            .plausible(Usual.PUMP_FLOW);
    static final Input<Double> BALANCE_FLOW = Input.number("balance-flow", "Balance at", Measure.FLOW)
            .range(0, Double.POSITIVE_INFINITY)
            .group("More")
            .ifAbsent("nominal")
            .help("The flow at which the proposed design meets the target.")
            .term("Flow to balance at")
            .plausible(Usual.PUMP_FLOW);
    static final Input<Double> TARGET = Input.number("target", "Thrust to leave", Measure.FORCE)
            .byDefault(0.0)
            .help("The thrust to leave, so that the bearing stays loaded. Positive is towards the inlet.")
            .term("Target residual thrust")
            .plausible(Usual.THRUST);

    static final Input<Double> FLOW = ofPump("flow", "Nominal flow", Measure.FLOW, "best point", "The nominal flow.")
            .plausible(Usual.PUMP_FLOW);
    static final Input<Double> HEAD = ofPump(
                    "head", "Nominal head", Measure.HEAD, "curve", "The head of all stages at the nominal flow.")
            .plausible(Usual.HEAD);
    static final Input<Double> SPEED = ofPump(
                    "speed", "Speed", Measure.SPEED, "model", "The speed. A model's curves are scaled to it.")
            .plausible(Usual.SPEED);
    static final Input<Double> DIAMETER = ofPump(
                    "diameter",
                    "Outer D2",
                    Measure.LENGTH,
                    "model",
                    "The impeller's diameter. A model's curves are trimmed to it.")
            .term("Impeller diameter D2")
            .plausible(Usual.DIAMETER);
    static final Input<Double> FRONT_SEAL = ofPump(
                    "front-seal", "Front seal", Measure.LENGTH, "model", "Df, the diameter of the gap around the eye.")
            .term("Front seal (wear ring) diameter")
            .plausible(Usual.BORE);
    static final Input<Double> SLEEVE = ofPump(
                    "sleeve", "Sleeve", Measure.LENGTH, "model", "ds, the shaft sleeve behind the impeller.")
            .term("Shaft sleeve diameter")
            .plausible(Usual.SHAFT);
    static final Input<Double> EYE = ofPump("eye", "Eye", Measure.LENGTH, "model", "De, the bore of the eye.")
            .term("Eye diameter")
            .plausible(Usual.BORE);
    static final Input<String> SHROUDS = Input.choice(
                    "shrouds",
                    "Impeller",
                    List.of(new Input.Choice("closed", "Closed"), new Input.Choice("semi-open", "Semi-open")))
            .group("Pump")
            .ifAbsent("model")
            .help("A semi-open impeller has no front shroud and no front seal, and a far larger thrust.")
            .term("Kind of impeller");
    static final Input<Integer> STAGES = Input.integer("stages", "Stages")
            .range(1, 200)
            .group("Pump")
            .ifAbsent("model")
            .help("Impellers that all face the same way.");
    static final Input<Double> DENSITY = ofPump(
                    "density", "Density", Measure.DENSITY, "model", "Of the liquid; water at 20 °C without a model.")
            .plausible(Usual.LIQUID_DENSITY);
    static final Input<Double> K = Input.number("k", "Volute K", Measure.NUMBER)
            .range(0, 0.95)
            .group("Pump")
            .ifAbsent("0.4")
            .help("Stepanoff's c4/√(2gH) at the throat of the casing or diffuser.")
            .term("Volute velocity constant K");
    static final Input<Double> THROAT = ofPump(
                    "throat-area",
                    "Throat area",
                    Measure.AREA,
                    "model",
                    "Of the casing or of all the diffuser's channels, instead of K.")
            .plausible(Usual.AREA);
    static final Input<Double> HYDRAULIC_EFFICIENCY = Input.number(
                    "hydraulic-efficiency", "Hydraulic η", Measure.FRACTION)
            .range(0.3, 1)
            .group("Pump")
            .ifAbsent("√η, or 85")
            .help("For Pfleiderer's formula.")
            .term("Hydraulic efficiency");

    static final Input<Integer> HOLES = Input.integer("holes", "Holes")
            .range(0, 60)
            .group("Holes")
            .ifAbsent("model")
            .help("The number of relief holes to check; those of the proposal if the model has none.")
            .term("Number of relief holes");
    static final Input<Double> HOLE_DIAMETER = ofHoles(
                    "hole-diameter", "Hole size", "model", "The diameter of the holes to check.")
            .term("Relief hole diameter")
            .plausible(Usual.DETAIL);
    static final Input<Double> BACK_SEAL = ofHoles(
                    "back-seal",
                    "Back seal",
                    "model",
                    "Db, the seal to check; equal to the front seal if the model has none.")
            .term("Back seal (wear ring) diameter")
            .plausible(Usual.BORE);
    static final Input<Double> CLEARANCE = ofHoles(
                    "clearance", "Clearance", "model", "s, the radial clearance of the back seal.")
            .term("Seal clearance")
            .plausible(Usual.CLEARANCE);
    static final Input<Double> SEAL_LENGTH = ofHoles(
                    "seal-length", "Seal length", "model", "The axial length of the back seal's gap.")
            .plausible(Usual.WIDTH);
    static final Input<Double> WORN = ofHoles(
                    "worn-clearance",
                    "Worn clearance",
                    "model, or twice",
                    "The clearance after wear. Apply makes it the state of the pump.")
            .term("Worn clearance")
            .plausible(Usual.CLEARANCE);

    static final Input<Double> RESIDUAL = Input.number("residual", "Residual share", Measure.NUMBER)
            .range(0, 1)
            .group("Tests")
            .ifAbsent("0.27")
            .help("The share of the thrust that remains with equal seals, as a fraction.");
    static final Input<List<Double>> TABLE_NS = ofTests(
                    "table-ns",
                    "Table: ns",
                    Measure.NUMBER,
                    "The specific speeds of your own table of the residual share.")
            .term("Specific speeds of own table")
            .plausible(new Plausible(10, 1000));
    static final Input<List<Double>> TABLE_RESIDUAL = ofTests(
                    "table-residual",
                    "Table: thrust left",
                    Measure.NUMBER,
                    "The share of the thrust that is left, for each opening ratio of your table.")
            .range(0, 1)
            .term("Residual shares of own table");
    static final Input<List<Double>> TEST_SEALS = ofTests(
                    "test-seals",
                    "Tested seals",
                    Measure.LENGTH,
                    "The back seal of each test. Many tests are easier to keep on the editor's tab Thrusts.")
            .positive()
            .term("Tested back seal diameters")
            .plausible(Usual.BORE);
    static final Input<List<Double>> TEST_THRUSTS = ofTests(
                    "test-thrusts",
                    "Tested thrusts",
                    Measure.FORCE,
                    "The thrust measured in each test, without that of the suction pressure.")
            .term("Measured thrusts")
            .plausible(Usual.THRUST);
    static final Input<List<Double>> TEST_HOLES = ofTests(
                    "test-holes",
                    "Tested holes",
                    Measure.NUMBER,
                    "The number of holes in each test, or one number for all.")
            .range(0, 60)
            .term("Number of holes in the tests");
    static final Input<List<Double>> TEST_DRILLS = ofTests(
                    "test-hole-diameters",
                    "Tested hole size",
                    Measure.LENGTH,
                    "The diameter of the holes in each test, or one for all.")
            .range(0, Double.POSITIVE_INFINITY)
            .term("Hole diameters in the tests")
            .plausible(Usual.DETAIL);
    static final Input<List<Double>> TEST_AT = ofTests(
                    "test-at-flows",
                    "Tested at flows",
                    Measure.FLOW,
                    "The flow of each test, or one for all. Without it, the nominal flow.")
            .range(0, Double.POSITIVE_INFINITY)
            .term("Flows of the tests")
            .plausible(Usual.PUMP_FLOW);
    static final Input<List<Double>> TEST_SPEEDS = ofTests(
                    "test-speeds",
                    "Tested at speeds",
                    Measure.SPEED,
                    "The speed of each test, or one for all. Without it, the speed of this case.")
            .positive()
            .term("Speeds of the tests")
            .plausible(Usual.SPEED);
    static final Input<List<Double>> TEST_FLOWS = ofTests(
                    "test-flows",
                    "No holes: flows",
                    Measure.FLOW,
                    "The flows of a measured curve of the unrelieved thrust, or of the head at the impeller's outlet.")
            .range(0, Double.POSITIVE_INFINITY)
            .plausible(Usual.PUMP_FLOW);
    static final Input<List<Double>> UNRELIEVED = ofTests(
                    "unrelieved",
                    "No holes: thrusts",
                    Measure.FORCE,
                    "The unrelieved thrust at each tested flow. It replaces the formulas.")
            .term("Measured thrusts without relief")
            .plausible(Usual.THRUST);
    static final Input<List<Double>> OUTLET_HEADS = ofTests(
                    "outlet-heads",
                    "No holes: outlet heads",
                    Measure.HEAD,
                    "The static head at one impeller's outlet at each tested flow, for Pfleiderer's formula.")
            .term("Heads at the impeller outlet")
            .plausible(Usual.STATIC_HEAD);

    static final Input<Double> MIN_FLOW = Input.number("min-flow", "Least flow", Measure.FLOW)
            .range(0, Double.POSITIVE_INFINITY)
            .group("More")
            .ifAbsent("0.6 nominal")
            .help("The start of the working range.")
            .term("Minimum operating flow")
            .plausible(Usual.PUMP_FLOW);
    static final Input<Double> MAX_FLOW = Input.number("max-flow", "Greatest flow", Measure.FLOW)
            .positive()
            .group("More")
            .ifAbsent("1.2 nominal")
            .help("The end of the working range.")
            .term("Maximum operating flow")
            .plausible(Usual.PUMP_FLOW);
    static final Input<Double> SUCTION = Input.number("suction-pressure", "Suction gauge", Measure.LIQUID_PRESSURE)
            .range(-2e5, Double.POSITIVE_INFINITY)
            .group("More")
            .ifAbsent("model")
            .help("Above the atmosphere, on the shaft end of an overhung pump.")
            .term("Suction pressure, gauge")
            .plausible(Usual.GAUGE_PRESSURE);
    static final Input<Double> BEARING = Input.number("bearing-rating", "Bearing rating", Measure.FORCE)
            .positive()
            .group("More")
            .ifAbsent("model")
            .help("The axial load that the bearing may carry.")
            .term("Axial rating of the bearing")
            .plausible(Usual.BEARING_RATING);

    static final Input<String> STOCK = Input.choice(
                    "stock",
                    "Stock sizes",
                    List.of(new Input.Choice("metric", "Metric"), new Input.Choice("inch", "Inch")))
            .byDefault("metric")
            .inUsUnits("inch")
            .group(HOLE_DIAMETER.group())
            .help("The series of drills and pitch circles that the proposal takes from.")
            .term("Drill sizes");

    static final Input<String> BALANCE = Input.choice(
                    "balance",
                    "Balance by",
                    List.of(
                            new Input.Choice("suited", "Best suited"),
                            new Input.Choice("holes", "Relief holes"),
                            new Input.Choice("vanes", "Back vanes"),
                            new Input.Choice("drum", "Balance drum"),
                            new Input.Choice("opposed", "Opposed impellers")))
            .byDefault("holes")
            .inNewCases("suited")
            .help(
                    "Best suited are back vanes for a sewage pump, in which rags would block holes, a drum for several stages with diffusers, and relief holes for any other.");

    static final Input<Integer> VANES = Input.integer("vanes", "Vanes")
            .range(2, 60)
            .group("Vanes")
            .ifAbsent("model")
            .help("The number of back vanes. It does not change the thrust.")
            .term("Number of back vanes");

    static final Input<Double> VANE_DIAMETER = ofVanes(
                    "vane-diameter", "Diameter", "The diameter at which the back vanes end.")
            .term("Diameter of the back vanes")
            .plausible(Usual.DIAMETER);

    static final Input<Double> VANE_HEIGHT = ofVanes(
                    "vane-height", "Height", "How far they stand out from the back shroud.")
            .term("Height of the back vanes")
            .plausible(Usual.DETAIL);

    static final Input<Double> VANE_CLEARANCE = ofVanes(
                    "vane-clearance", "Gap", "Between the back vanes and the casing.")
            .term("Gap of the back vanes")
            .plausible(Plausible.of(0.2, 20, Measure.LENGTH, "mm"));

    static final List<Input<?>> OF_VANES = List.of(VANES, VANE_DIAMETER, VANE_HEIGHT, VANE_CLEARANCE);

    static final List<Input<?>> OF_HOLES = List.of(
            HOLES,
            HOLE_DIAMETER,
            BACK_SEAL,
            CLEARANCE,
            SEAL_LENGTH,
            WORN,
            RESIDUAL,
            TABLE_NS,
            TABLE_RESIDUAL,
            TEST_SEALS,
            TEST_THRUSTS,
            TEST_HOLES,
            TEST_DRILLS,
            TEST_AT,
            TEST_SPEEDS);

    static final List<Input<?>> ALL = List.of(
            AT_FLOW,
            TARGET,
            BALANCE,
            FLOW,
            HEAD,
            SPEED,
            DIAMETER,
            FRONT_SEAL,
            SLEEVE,
            EYE,
            SHROUDS,
            STAGES,
            DENSITY,
            K,
            THROAT,
            HYDRAULIC_EFFICIENCY,
            HOLES,
            HOLE_DIAMETER,
            STOCK,
            BACK_SEAL,
            CLEARANCE,
            SEAL_LENGTH,
            WORN,
            VANES,
            VANE_DIAMETER,
            VANE_HEIGHT,
            VANE_CLEARANCE,
            DrumInputs.DRUM,
            DrumInputs.DRUM_CLEARANCE,
            DrumInputs.DRUM_LENGTH,
            TEST_SEALS,
            TEST_THRUSTS,
            TEST_HOLES,
            TEST_DRILLS,
            TEST_AT,
            TEST_SPEEDS,
            TEST_FLOWS,
            UNRELIEVED,
            OUTLET_HEADS,
            RESIDUAL,
            TABLE_NS,
            TABLE_RESIDUAL,
            BALANCE_FLOW,
            MIN_FLOW,
            MAX_FLOW,
            SUCTION,
            BEARING);

    private ThrustInputs() {}

    private static Input<Double> ofPump(String key, String label, Measure measure, String ifAbsent, String help) {
        return Input.number(key, label, measure)
                .positive()
                .group("Pump")
                .ifAbsent(ifAbsent)
                .help(help);
    }

    private static Input<Double> ofVanes(String key, String label, String help) {
        return LengthInput.of(key, label, "Vanes", "model", help);
    }

    private static Input<Double> ofHoles(String key, String label, String ifAbsent, String help) {
        return LengthInput.of(key, label, "Holes", ifAbsent, help);
    }

    private static Input<List<Double>> ofTests(String key, String label, Measure measure, String help) {
        return Input.numbers(key, label, measure).group("Tests").help(help);
    }
}
