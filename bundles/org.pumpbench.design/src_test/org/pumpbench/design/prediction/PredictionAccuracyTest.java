package org.pumpbench.design.prediction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.MachineData;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.Constant;
import org.pumpbench.pump.losses.Constants;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.pump.sizing.Brief;
import org.pumpbench.pump.sizing.RadialDesign;
import org.pumpbench.pump.sizing.VoluteDesign;
import org.pumpbench.pump.sizing.VoluteMatch;
import org.pumpbench.units.UnitSystem;

/** Fits the constants of the loss model anew, and redesigns catalogue pumps from their best points with constants that have not seen them. */
class PredictionAccuracyTest {
    private static final double BAND = LossModels.standard().band();

    @Test
    void theShippedConstantsAreThoseOfTheFit() throws Exception {
        List<RealPumps.Observed> all = RealPumps.all();
        Constants fitted = RealPumps.fit(all, "");
        System.out.println(all.size() + " pumps");
        Stream.of(Constant.values())
                .forEach(each -> System.out.printf(
                        Locale.ROOT, "%s = %.4f%n", each.name().toLowerCase(Locale.ROOT), fitted.get(each)));
        for (Constant each : Constant.values()) {
            assertEquals(
                    fitted.get(each), LossModels.standard().constants().get(each), 0.1 * each.spread(), each.name());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pumpiran, true, 0.04, 0.035",
        "pumpiran, false, 0.04, 0.035",
        "ksb-omega, false, 0.05, 0.035",
        "schneider, false, 0.06, 0.14"
    })
    void aSeries(String series, boolean leftOut, double mostHeadError, double mostEfficiencyError) throws Exception {
        LossModel model = leftOut ? LossModel.with(RealPumps.fit(RealPumps.all(), series)) : LossModels.standard();
        List<double[]> errors = new ArrayList<>();
        for (RealPumps.Listed pump : RealPumps.catalogue(series)) {
            errors.add(compare(pump, model));
        }
        double[] means = IntStream.range(0, 4)
                .mapToDouble(column -> errors.stream()
                        .mapToDouble(row -> row[column])
                        .average()
                        .orElseThrow())
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s%s, %d pumps: head %.1f %%, efficiency %.1f points (bias %+.1f), in the band %.0f %%%n",
                series,
                leftOut ? " left out" : "",
                errors.size(),
                100 * means[0],
                100 * means[1],
                100 * means[2],
                100 * means[3]);
        assertTrue(means[0] <= mostHeadError && means[1] <= mostEfficiencyError && means[3] >= 0.75);
    }

    /** The RMS error of head, the error of the best efficiency without and with its sign, and the share of points in the band. */
    private static double[] compare(RealPumps.Listed pump, LossModel model) throws Exception {
        Rating rating = pump.rating();
        Brief brief = new Brief(
                rating,
                6,
                1,
                Brief.USUAL_INCIDENCE,
                pump.eyes() == 2 ? Set.of(Brief.Option.DOUBLE_SUCTION) : Set.of(),
                Map.of(),
                VoluteDesign.USUAL);
        MachineData sized = new VoluteMatch(
                        new RadialDesign(brief, model, UnitSystem.METRIC).shape(),
                        rating,
                        VoluteDesign.USUAL,
                        UnitSystem.METRIC)
                .volute(model)
                .sizes()
                .machine();
        Performance predicted = PredictedPump.prepare(sized, rating.speed(), UnitSystem.METRIC)
                .by(model)
                .curves();
        double[] misses = IntStream.rangeClosed(0, 12)
                .mapToDouble(step -> pump.eyes() * rating.flow() * step / 10)
                .filter(pump::reaches)
                .map(flow -> (predicted.head().at(flow) - pump.head().at(flow)) / rating.head())
                .toArray();
        double efficiency = predicted.bestEfficiency().orElseThrow().efficiency()
                - pump.best().orElseThrow().value();
        return new double[] {
            Math.sqrt(DoubleStream.of(misses).map(miss -> miss * miss).average().orElseThrow()),
            Math.abs(efficiency),
            efficiency,
            DoubleStream.of(misses).filter(miss -> Math.abs(miss) <= BAND).count() / (double) misses.length
        };
    }
}
