package org.pumpbench.design.requirements;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plausible;
import org.pumpbench.api.Request;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;

/** The limits that have a field of their own. Each is an attribute of the pump's part {@code requirements}, and a flag that goes over it. */
public enum Requirement {
    NPSH(
            "npshAvailable",
            Input.number("npsh-available", "NPSH available", Measure.HEAD)
                    .positive()
                    .plausible(Usual.NPSH)
                    .help("What the site offers at the duty flow.")),
    NPSH_MARGIN(
            "npshMargin",
            Input.number("npsh-margin", "NPSH margin", Measure.HEAD)
                    .range(0, 100)
                    .help("By how much the pump must need less than the site offers.")),
    MOTOR(
            "motor",
            Input.number("motor", "Motor", Measure.POWER)
                    .positive()
                    .plausible(Usual.POWER)
                    .help("Its rated power. It must not be overloaded anywhere on the curve.")),
    HEAD_RISE(
            "minHeadRise",
            Input.number("min-head-rise", "Least head rise", Measure.FRACTION)
                    .range(0, 3)
                    .plausible(Usual.SHARE)
                    .help("From the duty flow to shut-off. The curve must also fall throughout.")),
    EFFICIENCY(
            "minEfficiency",
            Input.number("min-efficiency", "Least efficiency", Measure.FRACTION)
                    .range(0, 1)
                    .plausible(Usual.EFFICIENCY)
                    .help("At the duty flow.")),
    DIAMETER(
            "maxDiameter",
            Input.number("max-diameter", "Largest impeller", Measure.LENGTH)
                    .positive()
                    .plausible(Usual.DIAMETER)
                    .help("The largest that the casing takes.")),
    SPHERE(
            "sphere",
            Input.number("sphere", "Sphere to pass", Measure.LENGTH)
                    .positive()
                    .plausible(Plausible.of(3, 500, Measure.LENGTH, "mm"))
                    .help("It must pass the whole pump.")),
    WALL(
            "minWall",
            Input.number("min-wall", "Least wall", Measure.LENGTH)
                    .positive()
                    .plausible(Usual.DETAIL)
                    .help("The thinnest blade, shroud or back vane that you allow.")),
    BEARING_LIFE(
            "bearingLife",
            Input.number("bearing-life", "Least bearing life", Measure.DURATION)
                    .positive()
                    .plausible(Plausible.of(500, 1e6, Measure.DURATION, "h"))
                    .help("L10 of both bearings, at the greatest loads. API 610 asks for 16,000 h.")),
    DEFLECTION(
            "maxDeflection",
            Input.number("max-deflection", "Most deflection", Measure.LENGTH)
                    .positive()
                    .plausible(Plausible.of(0.005, 1, Measure.LENGTH, "mm"))
                    .help("Of the shaft at the shaft seal. Usual is 0.05 mm.")),
    SUCTION_SPEED(
            "maxSuctionSpeed",
            Input.number("max-nss", "Most suction speed nss", Measure.NUMBER)
                    .positive()
                    .plausible(new Plausible(80, 700))
                    .help(
                            "n √Q/NPSH^0.75 at the best point, in rpm, m³/s and m. Usual is at most 213, which is 11,000 in US units.")),
    INDEX(
            "minIndex",
            Input.number("min-mei", "Least EU index", Measure.NUMBER)
                    .range(0, 0.7)
                    .help("The minimum efficiency index (MEI). The EU asks for 0.4."));

    /** The kind of the part that holds them. */
    public static final String PART = "requirements";

    /** The attribute that says which type of pump the EU index is for. */
    public static final String INDEX_TYPE = "indexType";

    private final String attribute;
    private final Input<Double> input;

    Requirement(String attribute, Input<Double> input) {
        this.attribute = attribute;
        this.input = input.ifAbsent("the pump's");
    }

    /** The flags of all. */
    public static List<Input<Double>> inputs() {
        return Stream.of(values()).map(Requirement::input).toList();
    }

    /** The pump of a request, with the limits that the request gives in place of its own. */
    public static MachineData laidOver(Request request) throws AnalysisException {
        MachineData.Builder pump = request.machine().copy();
        if (request.machine().isFan()) {
            throw new AnalysisException(AnalysisException.Kind.INCOMPLETE, "Requirements are for pumps.");
        }
        for (Requirement each : values()) {
            request.find(each.input).ifPresent(limit -> pump.change(part -> each.into(part, limit)));
        }
        return pump.build();
    }

    /** The part of a pump that holds them, or an empty one. */
    public static Part partOf(MachineData pump) {
        return pump.part().child(PART).orElse(Part.of(PART));
    }

    /** Its name in the file. */
    public String attribute() {
        return attribute;
    }

    public Input<Double> input() {
        return input;
    }

    /** The limit that a pump states, if it does. */
    public Optional<Double> of(MachineData pump) {
        return partOf(pump).number(attribute);
    }

    /** A pump with this limit. */
    public Part into(Part pump, double limit) {
        return pump.withChild(PART, part -> part.with(attribute, limit));
    }
}
