package org.pumpbench.design.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Request;
import org.pumpbench.pump.formulas.Calibration;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.units.UnitSystem;

/** Repeats the fit on the public impellers, and scores each by a fit that has seen none of about its flow and specific speed. */
class CalibrationTest {
    /** Its columns, from the second: flow, head, speed, suction, d2, b2, eye, hub, blades, β2, efficiency and NPSH. */
    private record Real(String[] cells) {
        double at(int column) {
            return cells[column].isEmpty() ? Double.NaN : Double.parseDouble(cells[column]);
        }

        Rating rating() {
            return new Rating(at(1) / 3600, at(2), at(3) / 60);
        }

        List<Long> family() {
            return List.of(Math.round(3 * Math.log(rating().flow())), Math.round(3 * Math.log(rating().nq())));
        }
        /** The logarithm of real over textbook. */
        double miss(Calibration of) {
            Rating rating = rating();
            double hub = 1.3 * rating.shaft(1);
            return Math.log(
                    switch (of) {
                        case OUTER -> at(5) / 1000 / rating.outerDiameter();
                        case WIDTH -> at(6) / 1000 / rating.outerDiameter() / rating.relativeWidth();
                        case EYE -> at(7) / 1000 / rating.eye(hub);
                        case LOSS -> (1 - at(11) / 100) / (1 - rating.textbookEfficiency());
                        case NPSH -> at(12) / rating.bareNpsh(rating.eye(hub), hub);
                    });
        }

        double fitted(double[] coefficients) {
            return MatrixUtils.createRealVector(Calibration.terms(rating()))
                    .dotProduct(MatrixUtils.createRealVector(coefficients));
        }
    }

    private static List<Real> impellers() throws IOException {
        Path file = Path.of("../../../shared/data/impellers.csv");
        assumeTrue(Files.exists(file), "The public data has no licence to be shipped, and is not at " + file);
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> new Real(line.split(",", -1)))
                .toList();
    }

    /** The least absolute misses, by reweighting. */
    private static double[] fit(List<Real> known, Calibration of) {
        double[][] terms =
                known.stream().map(real -> Calibration.terms(real.rating())).toArray(double[][]::new);
        double[] misses = known.stream().mapToDouble(real -> real.miss(of)).toArray();
        double[] coefficients = new double[4];
        for (int round = 0; round < 40; round++) {
            double[] fitted = MatrixUtils.createRealMatrix(terms).operate(coefficients);
            double[] weights = IntStream.range(0, misses.length)
                    .mapToDouble(row -> 1 / Math.sqrt(Math.max(0.02, Math.abs(misses[row] - fitted[row]))))
                    .toArray();
            double[][] rows = IntStream.range(0, misses.length)
                    .mapToObj(row -> DoubleStream.of(terms[row])
                            .map(term -> term * weights[row])
                            .toArray())
                    .toArray(double[][]::new);
            coefficients = new QRDecomposition(MatrixUtils.createRealMatrix(rows))
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(misses).ebeMultiply(MatrixUtils.createRealVector(weights)))
                    .toArray();
        }
        return coefficients;
    }

    @ParameterizedTest
    @CsvSource({"OUTER, 0.025", "WIDTH, 0.13", "EYE, 0.055", "LOSS, 0.1", "NPSH, 0.25"})
    void theFactorsAreTheFitAndHoldOnImpellersLeftOut(Calibration of, double mostError) throws IOException {
        List<Real> known = impellers().stream()
                .filter(real -> !Double.isNaN(real.miss(of)))
                .toList();
        double[] all = fit(known, of);
        known.forEach(real -> assertEquals(real.fitted(all), Math.log(of.factor(real.rating())), 0.01));
        Map<List<Long>, double[]> without = new HashMap<>();
        double[] ratios = known.stream()
                .mapToDouble(real -> Math.exp(real.miss(of)
                        - real.fitted(without.computeIfAbsent(
                                real.family(),
                                family -> fit(
                                        known.stream()
                                                .filter(other -> !other.family().equals(family))
                                                .toList(),
                                        of)))))
                .toArray();
        assertTrue(median(DoubleStream.of(ratios).map(ratio -> Math.abs(1 / ratio - 1))) <= mostError);
        assertEquals(
                0.8,
                DoubleStream.of(ratios)
                                .filter(ratio -> ratio >= of.low(true) && ratio <= of.high(true))
                                .count()
                        / (double) ratios.length,
                0.04);
    }

    /** The whole sizing, which may solve for d2, keeps what the fit gives. */
    @Test
    void sixBladesAreSizedAsTheRealOnes() throws Exception {
        List<Double> errors = new ArrayList<>();
        List<Double> npsh = new ArrayList<>();
        for (Real real : impellers()) {
            RadialDesign design = new RadialDesign(
                    SizingRequest.brief(Request.of(
                            List.of(),
                            Map.of(
                                    "flow",
                                    real.cells[1],
                                    "head",
                                    real.cells[2],
                                    "speed",
                                    real.cells[3],
                                    "blades",
                                    "6"))),
                    LossModels.standard(),
                    UnitSystem.METRIC);
            errors.add(Math.abs(1000 * design.shape().sizes().of(Dimension.OUTER_DIAMETER) / real.at(5) - 1));
            npsh.add(design.npsh() / real.at(12));
        }
        assertTrue(median(errors.stream().mapToDouble(Double::doubleValue)) < 0.022);
        assertEquals(1.1, median(npsh.stream().mapToDouble(Double::doubleValue).filter(Double::isFinite)), 0.05);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
