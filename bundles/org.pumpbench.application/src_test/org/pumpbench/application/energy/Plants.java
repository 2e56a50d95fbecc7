package org.pumpbench.application.energy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/** Synthetic machines, and a short way to run them. Flows are in m³/h. */
final class Plants {
    static final String SYSTEM = "static-head=12 system-flow=100 system-head=30 ";
    static final double KWH = 3.6e6;

    private Plants() {}

    static Fit fit(double end, DoubleUnaryOperator function) {
        return new Fit(
                IntStream.rangeClosed(0, 8)
                        .mapToObj(i -> new CurvePoint(end * i / 8 / 3600, function.applyAsDouble(end * i / 8)))
                        .toList(),
                FitMethod.AUTOMATIC);
    }

    static Performance.Builder curves(double end, DoubleUnaryOperator head) {
        return Performance.builder()
                .fit(Quantity.HEAD, fit(end, head))
                .fit(Quantity.EFFICIENCY, fit(end, q -> 0.8 * q / (end / 1.6) * (2 - q / (end / 1.6))));
    }

    /** H = 40 + 0.02 Q − 0.0012 Q², η = 0.016 Q − 0.00008 Q². */
    static MachineData pump() {
        return MachineData.builder("A")
                .curves(curves(160, q -> 40 + 0.02 * q - 0.0012 * q * q)
                        .diameter(0.2)
                        .speed(2900 / 60.0)
                        .build())
                .build();
    }

    static MachineData pump(String name, double end, DoubleUnaryOperator head) {
        return MachineData.builder(name).curves(curves(end, head).build()).build();
    }

    static Request request(String arguments, MachineData... machines) {
        return Request.of(
                        Stream.of(machines).limit(1).toList(),
                        Stream.of(arguments.strip().split(" +"))
                                .collect(Collectors.toMap(
                                        pair -> pair.split("=")[0],
                                        pair -> pair.split("=")[1],
                                        (earlier, later) -> later)))
                .withOthers(List.of(machines));
    }

    static Result run(String arguments, MachineData... machines) throws AnalysisException {
        return new EnergyAnalysis().run(request(arguments, machines));
    }

    static Result run(String arguments, Profile profile, MachineData... machines) throws AnalysisException {
        return new EnergyAnalysis()
                .run(request(arguments + " profile=P", machines).withProfile(profile));
    }

    /** Pairs of a flow and its hours. */
    static Profile profile(double... pairs) {
        return Profile.of(
                "P",
                IntStream.range(0, pairs.length / 2)
                        .mapToObj(i -> new Profile.Load(pairs[2 * i] / 3600, 3600 * pairs[2 * i + 1]))
                        .toList());
    }

    static double value(Result result, String key) {
        return result.number(key).orElseThrow(() -> new AssertionError(key));
    }

    static double specific(Result result, String method) {
        return value(result, "methods." + method + ".specific_energy_kwh_m3") / KWH;
    }

    static double flow(Result result) {
        return 3600 * value(result, "operating_point.flow_m3h");
    }

    static List<List<Object>> table(Result result, String key) {
        return result.tables().stream()
                .filter(table -> table.key().equals(key))
                .findFirst()
                .orElseThrow()
                .rows()
                .stream()
                .map(row -> row.stream().map(cell -> cell.orElse("")).toList())
                .toList();
    }

    static boolean says(Result result, String words) {
        return result.findings().stream().anyMatch(finding -> finding.message().contains(words));
    }
}
