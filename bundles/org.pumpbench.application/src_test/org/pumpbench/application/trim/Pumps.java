package org.pumpbench.application.trim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.laws.AffinityLaw;
import org.pumpbench.trimming.laws.CalibratedLaw;
import org.pumpbench.trimming.laws.ExponentLaw;
import org.pumpbench.trimming.laws.FittedLaw;
import org.pumpbench.trimming.laws.InletEdgeLaw;
import org.pumpbench.trimming.laws.Laws;
import org.pumpbench.trimming.laws.SquareLaw;

/** Synthetic pumps, and the laws as plugin.xml contributes them. */
final class Pumps {
    static final Laws LAWS = new Laws(List.of(
            Contribution.of("fitted", "Fitted", FittedLaw::new),
            Contribution.of("calibrated", "Calibrated", CalibratedLaw::new),
            Contribution.of("affinity", "Affinity", AffinityLaw::new),
            Contribution.of("square", "Square", SquareLaw::new),
            Contribution.of("inlet-edge", "Inlet edge", InletEdgeLaw::new),
            Contribution.of("exponent", "Own", ExponentLaw::new)));

    private Pumps() {}

    /** H = 50 − 0.002 Q² and η = 1.6 Q − 0.008 Q² % at 200 mm and 2900 rpm: the best point is 80 % at 100 m³/h and 30 m. */
    static Performance full() {
        return scaled(0.2, 1, 1, 1);
    }

    static Performance scaled(double diameter, double flow, double head, double efficiency) {
        return Performance.builder()
                .diameter(diameter)
                .speed(2900 / 60.0)
                .fit(Quantity.HEAD, fit(flow, q -> head * (50 - 0.002 * q * q)))
                .fit(Quantity.EFFICIENCY, fit(flow, q -> efficiency * (0.016 * q - 0.00008 * q * q)))
                .build();
    }

    /** A pump whose flows, heads and efficiencies follow these exponents exactly. */
    static MachineData family(String name, double size, double mq, double mh, double meta, double... ratios) {
        MachineData.Builder pump = MachineData.builder(name);
        for (double r : ratios) {
            pump.curves(scaled(0.2 * r, size * Math.pow(r, mq), Math.pow(r, mh), Math.pow(r, meta)));
        }
        return pump.build();
    }

    static MachineData.Builder single() {
        return MachineData.builder("P").curves(full());
    }

    static Request request(List<MachineData> pumps, String arguments) {
        Map<String, String> inputs = new HashMap<>();
        Stream.of(arguments.split(" "))
                .filter(pair -> !pair.isEmpty())
                .forEach(pair -> inputs.put(pair.split("=")[0], pair.split("=")[1]));
        return Request.of(pumps, inputs);
    }

    static Result trim(MachineData pump, String arguments) throws AnalysisException {
        return new TrimAnalysis(LAWS).run(request(List.of(pump), arguments));
    }

    static Performance curves(MachineData pump, String arguments) throws AnalysisException {
        return trim(pump, arguments).curves().get(0).performance();
    }

    /** A number in the row whose first cell is given. */
    static double cell(Result result, String table, String row, String column) {
        DataTable found = result.tables().stream()
                .filter(each -> each.key().equals(table))
                .findFirst()
                .orElseThrow();
        int index = found.columns().stream().map(Column::key).toList().indexOf(column);
        return (Double) found.rows().stream()
                .filter(cells -> cells.get(0).orElseThrow().equals(row))
                .findFirst()
                .orElseThrow()
                .get(index)
                .orElseThrow();
    }

    static boolean says(Result result, String words) {
        return result.findings().stream().anyMatch(finding -> finding.message().contains(words));
    }

    private static Fit fit(double flowFactor, DoubleUnaryOperator function) {
        return new Fit(
                IntStream.rangeClosed(0, 12)
                        .mapToObj(i -> new CurvePoint(flowFactor * 10 * i / 3600, function.applyAsDouble(10 * i)))
                        .toList(),
                FitMethod.AUTOMATIC);
    }
}
