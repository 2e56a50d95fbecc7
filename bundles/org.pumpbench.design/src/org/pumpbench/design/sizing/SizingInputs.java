package org.pumpbench.design.sizing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.design.inputs.LengthInput;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.pump.sizing.Brief;
import org.pumpbench.units.Measure;

/** The inputs of the sizing. */
final class SizingInputs {

    static final Input<Double> FLOW = Input.number("flow", "Flow", Measure.FLOW)
            .positive()
            .required()
            .help("At the best efficiency point.")
            .term("Design flow")
            .plausible(Usual.PUMP_FLOW);
    static final Input<Double> HEAD = Input.number("head", "Head", Measure.HEAD)
            .positive()
            .required()
            .help("At the best efficiency point.")
            .term("Design head")
            .plausible(Usual.HEAD);
    static final Input<Double> SPEED = Input.number("speed", "Speed", Measure.SPEED)
            .positive()
            .required()
            .help("The speed of the shaft.")
            .plausible(Usual.SPEED);
    static final Input<Double> SPHERE = Input.number("sphere", "Must pass", Measure.LENGTH)
            .positive()
            .help("The sphere that the whole pump must let through. Eye, widths, blades and volute are opened for it.")
            .term("Required free passage")
            .plausible(Plausible.of(3, 500, Measure.LENGTH, "mm"));
    static final Input<String> D2_RULE = Input.choice(
                    "d2-rule",
                    "d2 by",
                    List.of(
                            new Input.Choice("linear", "Line"),
                            new Input.Choice("exponential", "Exponential"),
                            new Input.Choice("eye", "Line with d0/d2")))
            .byDefault("linear")
            .group("Two blades")
            .help("The regression of the head coefficient.")
            .term("Rule for d2");
    static final Input<String> D0_RULE = Input.choice(
                    "d0-rule",
                    "d0 by",
                    List.of(new Input.Choice("flow", "Flow coefficient"), new Input.Choice("velocity", "Eye velocity")))
            .byDefault("flow")
            .group("Two blades")
            .help("The regression of the eye diameter.")
            .term("Rule for d0");
    static final Input<String> EFFICIENCY_RULE = Input.choice(
                    "efficiency-rule",
                    "η by",
                    List.of(
                            new Input.Choice("both", "n_sf and flow"),
                            new Input.Choice("speed", "n_sf"),
                            new Input.Choice("flow", "Flow")))
            .byDefault("both")
            .group("Two blades")
            .help("The regression of the efficiency.")
            .term("Efficiency rule");

    static final Input<Double> WIDTH_RATIO = Input.number("width-ratio", "b1/b2", Measure.NUMBER)
            .range(0.5, 2)
            .byDefault(1.075)
            .group("Two blades")
            .help("The inlet over the outlet width; 1.05 to 1.10.")
            .term("Width ratio b1/b2");
    static final Input<String> KIND = Input.choice(
                    "kind",
                    "Kind",
                    List.of(new Input.Choice("clean", "Clean liquid"), new Input.Choice("sewage", "Sewage")))
            .inNewCases("clean")
            .ifAbsent("sewage")
            .term("Kind of pump")
            .help("A pump for a clean liquid has six blades, and one for sewage two, unless their number is given.");
    static final Input<Integer> BLADES = Input.integer("blades", "Blades")
            .range(2, 9)
            .ifAbsent("by the kind")
            .help("Most pumps have 5 to 7. Two, for sewage, are sized by a method of their own.")
            .term("Number of blades");
    static final Input<Integer> STAGES = Input.integer("stages", "Stages")
            .range(1, 100)
            .byDefault(1)
            .group("Layout")
            .help("Impellers in series, which share the head.");
    static final Input<String> SUCTION = choice(
            "suction",
            "Suction",
            "Layout",
            "A double-suction impeller has two eyes, which share the flow.",
            "single",
            "Single",
            "double",
            "Double");
    static final Input<String> SHROUDS = choice(
            "shrouds",
            "Impeller",
            "Layout",
            "A semi-open impeller has no front shroud.",
            "closed",
            "Closed",
            "semi-open",
            "Semi-open");
    static final Input<String> RULES = choice(
                    "rules",
                    "Rules",
                    "Layout",
                    "The textbook's rules as they are, or corrected to real impellers.",
                    "calibrated",
                    "Calibrated",
                    "textbook",
                    "Textbook")
            .term("Design rules");
    static final Input<String> EYE_FOR = choice(
                    "eye-for",
                    "Eye sized for",
                    "Layout",
                    "A large eye for a low NPSH, or a small one for the least relative velocity.",
                    "npsh",
                    "Low NPSH",
                    "velocity",
                    "Least w1")
            .term("Eye sized for");
    static final Input<String> SLIP = choice(
                    "slip",
                    "Slip formula",
                    "Layout",
                    "Gülich's slip factor is 0.98 times Wiesner's, and is for the textbook's rules. Wiesner's always takes the place of the loss model for d2 and β2.",
                    "gulich",
                    "Gülich",
                    "wiesner",
                    "Wiesner")
            .term("Slip model");
    static final Input<String> INFLOW = choice(
                    "inflow",
                    "Inflow for β1",
                    "Layout",
                    "The flow that the leading edge is laid out for. Potential flow is faster at the shroud.",
                    "even",
                    "Even flow",
                    "potential",
                    "Potential flow")
            .term("Flow at the leading edge");
    static final Input<Double> INCIDENCE = Input.number("incidence", "Incidence", Measure.ANGLE)
            .range(Math.toRadians(-5), Math.toRadians(15))
            .byDefault(Brief.USUAL_INCIDENCE)
            .group("Layout")
            .help("How much steeper the blades are than the flow; 0 to 4°.");
    static final Input<Double> OUTER = length("d2", "Outer d2", "Own sizes", "The outer diameter. β2 then follows.")
            .term("Impeller diameter d2")
            .plausible(Usual.DIAMETER);
    static final Input<Double> WIDTH = length(
                    "b2", "Width b2", "Own sizes", "The outlet width; with double suction, of one half.")
            .term("Outlet width b2")
            .plausible(Usual.WIDTH);
    static final Input<Double> EYE = length("d0", "Eye d0", "Own sizes", "The bore of the eye.")
            .term("Eye diameter d0")
            .plausible(Usual.BORE);
    static final Input<Double> HUB = length("hub", "Hub", "Own sizes", "Its diameter in the eye.")
            .term("Hub diameter")
            .plausible(Usual.SHAFT);
    static final Input<Double> SHAFT = length("shaft", "Shaft", "Own sizes", "The bore of the impeller.")
            .term("Shaft diameter")
            .plausible(Usual.SHAFT);
    static final Input<Double> AXIAL = length(
                    "axial-length", "Axial length", "Own sizes", "From the eye to the front shroud at the outlet.")
            .plausible(Usual.WIDTH);
    static final Input<Double> BETA1 = angle(
                    "beta1", "Inlet β1", 90, "At the shroud, from the circumferential direction. Two blades take 14°.")
            .term("Inlet blade angle β1")
            .plausible(Usual.BLADE_ANGLE);
    static final Input<Double> BETA2 = angle(
                    "beta2",
                    "Outlet β2",
                    90,
                    "From the circumferential direction; d2 then follows. Two blades take 32°.")
            .term("Outlet blade angle β2")
            .plausible(Usual.BLADE_ANGLE);
    static final Input<Double> WRAP = angle("wrap", "Wrap", 360, "The angle that a blade spans. Two blades take 155°.")
            .term("Wrap angle")
            .plausible(Plausible.of(20, 360, Measure.ANGLE, "°"));
    static final Input<Double> THICKNESS = length("thickness", "Thickness", "Own sizes", "Of a blade.")
            .term("Blade thickness")
            .plausible(Usual.DETAIL);
    static final Input<String> VOLUTE = choice(
            "volute",
            "Volute",
            "Casing",
            "A double volute has a far smaller radial thrust.",
            "single",
            "Single",
            "double",
            "Double");
    static final Input<String> AREA_LAW = choice(
                    "area-law",
                    "Constant",
                    "Casing",
                    "What the sections keep constant. Velocity is often preferred below nq 30.",
                    "momentum",
                    "Momentum",
                    "velocity",
                    "Velocity")
            .term("Volute law");
    static final Input<Double> CUTWATER = length(
                    "cutwater", "Cutwater dz", "Casing", "The circle that touches the cutwater.")
            .term("Cutwater diameter")
            .plausible(Usual.DIAMETER);
    static final Input<Double> VOLUTE_WIDTH = length(
                    "volute-width", "Width b3", "Casing", "At the inlet of the volute.")
            .term("Volute width b3")
            .plausible(Usual.WIDTH);
    static final Input<Double> THROAT = Input.number("throat-area", "Throat", Measure.AREA)
            .positive()
            .group("Casing")
            .ifAbsent("sized")
            .help("Of a double volute, both throats together.")
            .term("Throat area")
            .plausible(Usual.AREA);
    static final Input<Double> DISCHARGE = length(
                    "discharge", "Discharge", "Casing", "The bore at the end of the cone.")
            .term("Discharge diameter")
            .plausible(Usual.BORE);
    static final Input<Double> SUCTION_NOZZLE = length("suction-nozzle", "Suction nozzle", "Casing", "Its bore.")
            .term("Suction nozzle diameter")
            .plausible(Usual.BORE);

    static final Input<Double> POINTS = Input.number("discharge-angle", "Nozzle points to", Measure.ANGLE)
            .range(-Math.PI, Math.PI)
            .ifAbsent("0, up")
            .group("Casing")
            .help("Where the discharge nozzle points, seen from the inlet: 0° is up, 90° is right and −90° is left.")
            .term("Direction of the discharge nozzle");

    static final Input<Double> INLET = length(
                    "d1", "Blade inlet d1", "Two blades", "Fixes the diameter at which the blades start.")
            .term("Blade inlet diameter d1")
            .plausible(Usual.BORE);

    static final Input<Double> INLET_WIDTH = length(
                    "b1", "Inlet width b1", "Two blades", "Fixes the width at which the blades start.")
            .plausible(Usual.WIDTH);

    static final Input<String> MATERIAL = Input.choice(
                    "material",
                    "Material",
                    Stream.of(Material.values())
                            .map(each -> new Input.Choice(each.id(), each.label()))
                            .toList())
            .ifAbsent("automatic")
            .help(
                    "What impeller and casing are cast in. Without a choice it is grey iron, or a stronger material if the tip speed needs one.");

    static final Input<Double> DENSITY = ofMaterial("metal-density", "Density", Measure.DENSITY, "Of the metal.")
            .term("Density of the metal")
            .plausible(Usual.METAL_DENSITY);

    static final Input<Double> LEAST_WALL = ofMaterial(
                    "least-wall", "Least wall", Measure.LENGTH, "The thinnest wall that your foundry can cast.")
            .term("Least cast wall")
            .plausible(Usual.DETAIL);

    static final Input<Double> ROUGHNESS = ofMaterial(
                    "roughness", "Roughness", Measure.LENGTH, "The sand roughness of the wetted walls.")
            .plausible(Plausible.of(0.001, 0.5, Measure.LENGTH, "mm"));

    static final Input<Double> TIP_SPEED = ofMaterial(
                    "tip-speed", "Greatest tip speed", Measure.VELOCITY, "Of the rim of the impeller.")
            .plausible(new Plausible(10, 200));

    /** The figures of a material. */
    static final List<Input<Double>> FIGURES = List.of(DENSITY, LEAST_WALL, ROUGHNESS, TIP_SPEED);

    static final List<Input<?>> ALL = List.of(
            KIND,
            FLOW,
            HEAD,
            SPEED,
            BLADES,
            SPHERE,
            MATERIAL,
            STAGES,
            StackInputs.CASING,
            StackInputs.LEAKAGE,
            SUCTION,
            SHROUDS,
            RULES,
            EYE_FOR,
            SLIP,
            INFLOW,
            INCIDENCE,
            OUTER,
            WIDTH,
            EYE,
            HUB,
            SHAFT,
            AXIAL,
            BETA1,
            BETA2,
            WRAP,
            THICKNESS,
            VOLUTE,
            AREA_LAW,
            CUTWATER,
            VOLUTE_WIDTH,
            THROAT,
            DISCHARGE,
            SUCTION_NOZZLE,
            POINTS,
            StackInputs.VANES,
            StackInputs.DIFFUSER_INLET,
            StackInputs.DIFFUSER_OUTLET,
            StackInputs.FIRST_EYE,
            D2_RULE,
            D0_RULE,
            EFFICIENCY_RULE,
            WIDTH_RATIO,
            INLET,
            INLET_WIDTH,
            DENSITY,
            LEAST_WALL,
            ROUGHNESS,
            TIP_SPEED);

    /** The input that fixes each dimension. */
    static final Map<Dimension, Input<Double>> FIXING = Map.ofEntries(
            Map.entry(Dimension.OUTER_DIAMETER, OUTER),
            Map.entry(Dimension.OUTLET_WIDTH, WIDTH),
            Map.entry(Dimension.EYE_DIAMETER, EYE),
            Map.entry(Dimension.HUB_DIAMETER, HUB),
            Map.entry(Dimension.BORE_DIAMETER, SHAFT),
            Map.entry(Dimension.AXIAL_LENGTH, AXIAL),
            Map.entry(Dimension.INLET_ANGLE, BETA1),
            Map.entry(Dimension.OUTLET_ANGLE, BETA2),
            Map.entry(Dimension.WRAP_ANGLE, WRAP),
            Map.entry(Dimension.BLADE_THICKNESS, THICKNESS),
            Map.entry(Dimension.CUTWATER_DIAMETER, CUTWATER),
            Map.entry(Dimension.VOLUTE_WIDTH, VOLUTE_WIDTH),
            Map.entry(Dimension.THROAT_AREA, THROAT),
            Map.entry(Dimension.DISCHARGE_DIAMETER, DISCHARGE),
            Map.entry(Dimension.SUCTION_DIAMETER, SUCTION_NOZZLE),
            Map.entry(Dimension.DISCHARGE_ANGLE, POINTS),
            Map.entry(Dimension.DIFFUSER_INLET_DIAMETER, StackInputs.DIFFUSER_INLET),
            Map.entry(Dimension.DIFFUSER_OUTLET_DIAMETER, StackInputs.DIFFUSER_OUTLET),
            Map.entry(Dimension.FIRST_EYE_DIAMETER, StackInputs.FIRST_EYE),
            Map.entry(Dimension.INLET_DIAMETER, INLET),
            Map.entry(Dimension.INLET_WIDTH, INLET_WIDTH),
            Map.entry(Dimension.METAL_DENSITY, DENSITY),
            Map.entry(Dimension.LEAST_WALL, LEAST_WALL),
            Map.entry(Dimension.ROUGHNESS, ROUGHNESS),
            Map.entry(Dimension.GREATEST_TIP_SPEED, TIP_SPEED));

    private SizingInputs() {}

    private static Input<Double> ofMaterial(String key, String label, Measure measure, String help) {
        return Input.number(key, label, measure)
                .positive()
                .ifAbsent("the material's")
                .group("Metal")
                .help(help);
    }

    private static Input<Double> angle(String key, String label, double most, String help) {
        return Input.number(key, label, Measure.ANGLE)
                .range(Math.toRadians(2), Math.toRadians(most))
                .ifAbsent("sized")
                .group("Own sizes")
                .help(help);
    }

    private static Input<Double> length(String key, String label, String group, String help) {
        return LengthInput.of(key, label, group, "sized", help);
    }
    /** Of two options, each an id and a label. The first is the default. */
    private static Input<String> choice(String key, String label, String group, String help, String... options) {
        return Input.choice(
                        key,
                        label,
                        List.of(new Input.Choice(options[0], options[1]), new Input.Choice(options[2], options[3])))
                .byDefault(options[0])
                .group(group)
                .help(help);
    }
}
