package org.pumpbench.design.shaft;

import java.util.List;
import java.util.Map;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plausible;
import org.pumpbench.design.thrust.PumpFacts;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.units.Measure;

/** The inputs of the shaft analysis. */
final class ShaftInputs {
    static final Input<Double> DIAMETER = number(
                    "shaft-diameter",
                    "Shaft",
                    Measure.LENGTH,
                    "",
                    "Its diameter in the overhang and between the bearings.")
            .term("Shaft diameter")
            .plausible(Usual.SHAFT);
    static final Input<Double> RATING = number(
                    "bearing-rating",
                    "Bearing C",
                    Measure.FORCE,
                    "",
                    "The dynamic load rating of each of the two deep-groove ball bearings.")
            .term("Dynamic load rating C")
            .plausible(Usual.BEARING_RATING);
    static final Input<Double> OVERHANG = number(
                    "overhang",
                    "Overhang",
                    Measure.LENGTH,
                    "",
                    "From the middle of the impeller's outlet to the nearer bearing.")
            .plausible(Usual.ALONG_THE_SHAFT);
    static final Input<Double> SPAN = number("span", "Span", Measure.LENGTH, "", "Between the bearings.")
            .term("Bearing span")
            .plausible(Usual.ALONG_THE_SHAFT);
    static final Input<Double> SEAL = number(
                    "seal-at", "Seal at", Measure.LENGTH, "More", "From the nearer bearing to the shaft seal.")
            .term("Distance from bearing to shaft seal")
            .plausible(Usual.ALONG_THE_SHAFT);
    static final Input<Double> STATIC_RATING = number(
                    "static-rating", "Bearing C0", Measure.FORCE, "More", "The static load rating.")
            .term("Static load rating C0")
            .plausible(Usual.BEARING_RATING);
    static final Input<Double> MASS = number(
                    "impeller-mass", "Impeller", Measure.MASS, "More", "Its mass, in place of that of the geometry.")
            .term("Impeller mass")
            .plausible(new Plausible(0.02, 10_000));
    static final Input<Double> SEAT = number(
                    "seat",
                    "Seat",
                    Measure.LENGTH,
                    "More",
                    "The shaft's diameter in the impeller, in place of the model's bore.")
            .term("Diameter of the impeller seat")
            .plausible(Usual.SHAFT);
    static final Input<Double> KEY = number(
                    "key-length", "Key length", Measure.LENGTH, "More", "The straight length of the key.")
            .plausible(Usual.ALONG_THE_SHAFT);
    static final Input<Double> AXIAL = Input.number("axial-thrust", "Axial thrust", Measure.FORCE)
            .ifAbsent("from Thrust")
            .group("More")
            .help("A known thrust, which then holds at all flows.")
            .plausible(Usual.THRUST);
    static final Input<Double> HOURS = Input.number("hours", "Runs a year", Measure.DURATION)
            .range(0, 8784 * 3600)
            .byDefault(8760 * 3600.0)
            .group("More")
            .help("For the energy that relief holes cost.")
            .term("Running hours a year");
    static final Input<Double> SUCTION = Input.number("suction-pressure", "Suction gauge", Measure.LIQUID_PRESSURE)
            .range(-2e5, Double.POSITIVE_INFINITY)
            .ifAbsent("model")
            .group("More")
            .help("Above the atmosphere. It pushes on the shaft end.")
            .term("Suction pressure, gauge")
            .plausible(Usual.GAUGE_PRESSURE);

    static final List<Input<?>> ALL =
            List.of(DIAMETER, RATING, OVERHANG, SPAN, SEAL, STATIC_RATING, MASS, SEAT, KEY, SUCTION, AXIAL, HOURS);

    static final PumpFacts FACTS = new PumpFacts(
            Map.of(
                    Dimension.SHAFT_DIAMETER,
                    DIAMETER,
                    Dimension.BEARING_DYNAMIC_RATING,
                    RATING,
                    Dimension.SHAFT_OVERHANG,
                    OVERHANG,
                    Dimension.BEARING_SPAN,
                    SPAN,
                    Dimension.SHAFT_SEAL_DISTANCE,
                    SEAL,
                    Dimension.BEARING_STATIC_RATING,
                    STATIC_RATING,
                    Dimension.KEY_LENGTH,
                    KEY),
            SUCTION);

    private ShaftInputs() {}

    private static Input<Double> number(String key, String label, Measure measure, String group, String help) {
        return Input.number(key, label, measure)
                .positive()
                .ifAbsent("model")
                .group(group)
                .help(help);
    }
}
