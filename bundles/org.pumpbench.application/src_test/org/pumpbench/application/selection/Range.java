package org.pumpbench.application.selection;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/** Synthetic pumps whose curves are formulas: H = H0 (1.25 − 0.25 x²) and η = η0 x (2 − x), with x = Q/Q0 up to 1.4. */
final class Range {
    private Range() {}

    /** Flow in m³/h. Its smaller diameters follow the affinity laws. */
    static MachineData pump(String name, double flow, double head, double efficiency, double... ratios) {
        MachineData.Builder pump = MachineData.builder(name).speed(2900 / 60.0);
        for (double ratio : ratios) {
            double best = ratio * flow / 3600;
            pump.curves(Performance.builder()
                    .speed(2900 / 60.0)
                    .diameter(0.2 * ratio)
                    .fit(Quantity.HEAD, fit(best, x -> ratio * ratio * head * (1.25 - 0.25 * x * x)))
                    .fit(Quantity.EFFICIENCY, fit(best, x -> efficiency * x * (2 - x)))
                    .fit(Quantity.NPSHR, fit(best, x -> 2 + x * x))
                    .build());
        }
        return MachineData.of(pump.build().part());
    }

    /** The same with one diameter, and no curve but the head. */
    static MachineData headOnly(String name, double flow, double head) {
        Performance whole = pump(name, flow, head, 0.8, 1).curves().get(0);
        return MachineData.builder(name)
                .speed(2900 / 60.0)
                .curves(whole.withoutCurves().curve(Quantity.HEAD, whole.head()).build())
                .build();
    }

    static Request request(List<MachineData> pumps, String inputs) {
        return Request.of(
                pumps,
                Stream.of(inputs.split(" "))
                        .filter(pair -> !pair.isEmpty())
                        .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1])));
    }

    private static Fit fit(double best, DoubleUnaryOperator value) {
        return new Fit(
                new Curve(0, 1.4 * best, flow -> value.applyAsDouble(flow / best)).sample(8), FitMethod.polynomial(2));
    }
}
