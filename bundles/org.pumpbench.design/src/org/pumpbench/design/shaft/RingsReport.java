package org.pumpbench.design.shaft;

import java.util.List;
import java.util.stream.IntStream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.pump.loads.SupportedRotor;
import org.pumpbench.units.Measure;

/**
 * What a shaft between bearings does at each of its impellers, and its higher critical speeds.
 *
 * @param force the greatest radial load
 * @param gap of the seal rings
 */
record RingsReport(SupportedRotor rotor, double force, double gap) {
    void addTo(Result.Builder result) {
        double weight = rotor.mass() * Physics.G;
        String method = "Euler-Bernoulli beam elements on two rigid supports, without the liquid in the seals";
        result.add(
                Value.number("sag", "Sag at rest", Measure.LENGTH, rotor.deflection(weight, rotor.ring()))
                        .basis("In the middle, under the weight of shaft and impellers"),
                method,
                "An even shaft alone sags 5 q l⁴/(384 E I)");
        double[] speeds = rotor.criticalSpeeds();
        result.add(Value.number("second_critical_speed", "Second critical speed", Measure.SPEED, speeds[1])
                        .basis("Dry, in rigid bearings")
                        .explainedBy("Critical speed"))
                .add(Value.number("third_critical_speed", "Third critical speed", Measure.SPEED, speeds[2])
                        .basis("Dry, in rigid bearings")
                        .explainedBy("Critical speed"));
        DataTable.Builder table = DataTable.builder(
                        "rings",
                        "Deflection at each ring",
                        List.of(
                                Column.number("stage", "Stage", Measure.NUMBER),
                                Column.number("place", "From the bearing", Measure.LENGTH),
                                Column.number("sag", "At rest", Measure.LENGTH),
                                Column.number("deflection", "Dry, at the greatest load", Measure.LENGTH),
                                Column.number("clearance", "Gap", Measure.LENGTH)))
                .formula(method);
        double[] places = rotor.places();
        IntStream.range(0, places.length)
                .forEach(index -> table.row(
                        index + 1,
                        places[index],
                        rotor.deflection(weight, places[index]),
                        rotor.deflection(force, places[index]),
                        gap));
        result.add(table.build());
    }
}
