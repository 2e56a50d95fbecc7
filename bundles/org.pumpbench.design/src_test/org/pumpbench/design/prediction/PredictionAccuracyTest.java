package org.pumpbench.design.prediction;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.UnitSystem;

/** Redesigns the largest impeller of each public catalogue pump from its best point, and compares the curves. */
class PredictionAccuracyTest {
    /** A row has: maker, pump, speed, diameter, quantity, flow and value. */
    private static List<CurvePoint> points(List<String[]> rows, String diameter, String quantity, double scale) {
        return rows.stream()
                .filter(row -> row[3].equals(diameter) && row[4].equals(quantity))
                .map(row -> new CurvePoint(Double.parseDouble(row[5]) / 3600, scale * Double.parseDouble(row[6])))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"pumpiran, single, 0.05, 0.04", "ksb-omega, double, 0.05, 0.04", "schneider, single, 0.05, 0.14"})
    void aSeries(String series, String suction, double mostHeadError, double mostEfficiencyError) throws Exception {
        Path file = Path.of("../../../shared/data/catalogue/" + series + ".csv");
        assumeTrue(Files.exists(file), "The public data has no licence to be shipped, and is not at " + file);
        List<double[]> errors = new ArrayList<>();
        for (List<String[]> rows : Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.groupingBy(row -> row[1] + row[2]))
                .values()) {
            Optional<String> largest = rows.stream()
                    .filter(row -> !"head_m".equals(row[4]))
                    .map(row -> row[3])
                    .max(Comparator.comparing(Double::valueOf));
            if (largest.isPresent()) {
                compare(rows, largest.get(), suction).ifPresent(errors::add);
            }
        }
        double[] means = IntStream.range(0, 4)
                .mapToDouble(column -> errors.stream()
                        .mapToDouble(row -> row[column])
                        .average()
                        .orElseThrow())
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s, %d pumps: head %.1f %%, efficiency %.1f points (bias %+.1f), in the band %.0f %%%n",
                series,
                errors.size(),
                100 * means[0],
                100 * means[1],
                100 * means[2],
                100 * means[3]);
        assertTrue(means[0] <= mostHeadError && means[1] <= mostEfficiencyError && means[3] >= 0.75);
    }

    /** The RMS error of head, the error of the best efficiency without and with its sign, and the share of points in the band. */
    private static Optional<double[]> compare(List<String[]> rows, String diameter, String suction)
            throws AnalysisException {
        Curve head = new Fit(points(rows, diameter, "head_m", 1), FitMethod.AUTOMATIC).curve();
        List<CurvePoint> power = points(rows, diameter, "power_kw", 1000);
        CurvePoint best = power.isEmpty()
                ? points(rows, diameter, "efficiency_pct", 0.01).get(0)
                : Performance.builder()
                        .curve(Quantity.HEAD, head)
                        .fit(Quantity.POWER, new Fit(power, FitMethod.AUTOMATIC))
                        .build()
                        .curve(Quantity.EFFICIENCY)
                        .orElseThrow()
                        .peak();
        double speed = Double.parseDouble(rows.get(0)[2]) / 60;
        if (Physics.nq(speed, best.flow() / ("double".equals(suction) ? 2 : 1), head.at(best.flow())) < 12) {
            return Optional.empty();
        }
        Performance predicted = PredictedPump.of(
                        Pumps.sized("blades=6 suction=" + suction + " flow=" + 3600 * best.flow() + " head="
                                + head.at(best.flow()) + " speed=" + rows.get(0)[2]),
                        speed,
                        UnitSystem.METRIC)
                .curves();
        double[] misses = IntStream.rangeClosed(0, 12)
                .mapToDouble(step -> best.flow() * step / 10)
                .filter(flow -> head.covers(flow) || flow == 0 && head.minFlow() < 0.05 * best.flow())
                .map(flow -> (predicted.head().at(flow) - head.at(flow)) / head.at(best.flow()))
                .toArray();
        double efficiency = predicted.bestEfficiency().orElseThrow().efficiency() - best.value();
        return Optional.of(new double[] {
            Math.sqrt(DoubleStream.of(misses).map(miss -> miss * miss).average().orElseThrow()),
            Math.abs(efficiency),
            efficiency,
            DoubleStream.of(misses)
                            .filter(miss -> Math.abs(miss) <= PredictReport.BAND)
                            .count()
                    / (double) misses.length
        });
    }
}
