package org.pumpbench.pump.loads;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pumpbench.hydraulics.grid.Kriging;

/**
 * The balance that a pump's own tests give. The residual share and the effect of the seal are fitted by least squares. What is
 * then left at each test is spread over the flows, holes and seals near it, so that the balance passes through every test.
 */
public final class ThrustFit {
    /** Tests are alike within this share of the nominal flow, this step of ko/(ko + 3), and this step of kD. Our own choice. */
    private static final double FLOW_REACH = 0.6;

    private static final double HOLE_REACH = 0.25;
    private static final double SEAL_REACH = 0.15;

    /** Far from all tests, the band is this share of the thrust without relief to each side, as the published band is. */
    private static final double UNTESTED = 0.1;

    /** Below this, the tests cannot tell the seal's effect from the residual share. */
    private static final double DISTINCT = 1e-4;

    private final Balance line;

    /** Larger holes than these change nothing: those of full relief, or the largest that were tested. */
    private final double fullRatio;

    private final Kriging misses;
    private final double width;
    private final double scatter;
    private final double leastDoubt;

    /** @param usual what holds without tests */
    public ThrustFit(Balance usual, List<MeasuredThrust> tests) {
        line = fitted(usual, tests);
        fullRatio = tests.stream().mapToDouble(MeasuredThrust::openingRatio).reduce(Relief.FULL, Math::max);
        Map<List<Long>, List<MeasuredThrust>> repeats = tests.stream()
                .collect(Collectors.groupingBy(
                        test -> Arrays.stream(place(test))
                                .mapToObj(value -> Math.round(1e6 * value))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<DoubleSummaryStatistics> left = repeats.values().stream()
                .map(same -> same.stream().mapToDouble(this::miss).summaryStatistics())
                .toList();
        misses = new Kriging(
                repeats.values().stream().map(same -> place(same.get(0))).toList(),
                left.stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray());
        scatter = left.stream()
                .mapToDouble(same -> (same.getMax() - same.getMin()) / 2)
                .max()
                .orElse(0);
        double typical = Math.sqrt(tests.stream()
                .mapToDouble(test -> Math.pow(miss(test), 2))
                .average()
                .orElse(0));
        width = Math.max(
                2 * typical,
                UNTESTED * Math.abs(usual.plain().at(usual.plain().pump().flow())));
        leastDoubt = tests.stream().allMatch(MeasuredThrust::exact) ? 0 : 1;
    }

    /** The balance through the tests. */
    public Balance balance() {
        return new Balance(
                line.plain(),
                line.residual(),
                line.sealFactor(),
                line.shaftEnd(),
                "Calibrated on your tests",
                Optional.of(this),
                0);
    }

    /** Half the greatest difference between tests of the same point. Their mean is used. */
    public double scatter() {
        return scatter;
    }

    /** @param side −1 or 1 for an edge of the band, and otherwise 0 */
    double departure(double seal, double openingRatio, double effect, double flow, int side) {
        double[] place = place(seal, openingRatio, effect, flow);
        return misses.at(place)
                + (side == 0 ? 0 : side * (scatter + width * Math.max(leastDoubt, misses.doubt(place))));
    }

    private double miss(MeasuredThrust test) {
        return test.thrust() + line.shaftEnd() - line.at(test.relief(), test.openingRatio(), test.flow());
    }

    private double[] place(MeasuredThrust test) {
        return place(test.relief().seal(), test.openingRatio(), test.effect(), test.flow());
    }

    private double[] place(double seal, double openingRatio, double effect, double flow) {
        double open = Math.min(openingRatio, fullRatio);
        return new double[] {
            flow / line.plain().pump().flow() / FLOW_REACH,
            open / (open + 3) / HOLE_REACH,
            effect * line.coefficient(seal) / SEAL_REACH
        };
    }

    /** The relief is a·u + f·v, where a is 1 less the residual share, and f the factor on the seal's effect. */
    private static Balance fitted(Balance usual, List<MeasuredThrust> tests) {
        AxialThrust plain = usual.plain();
        ToDoubleFunction<MeasuredThrust> u = test -> test.effect() * usual.relievable(test.flow());
        ToDoubleFunction<MeasuredThrust> v = test -> test.effect()
                * usual.perArea(test.flow())
                * (AxialThrust.area(test.relief().seal()) - AxialThrust.area(plain.frontSeal()));
        ToDoubleFunction<MeasuredThrust> relief = test -> plain.at(test.flow()) - test.thrust();
        double uu = sum(tests, u, u);
        double uv = sum(tests, u, v);
        double vv = sum(tests, v, v);
        double determinant = uu * vv - uv * uv;
        boolean twoSeals = tests.stream()
                        .filter(test -> test.effect() > 0)
                        .map(test -> test.relief().seal())
                        .distinct()
                        .count()
                > 1;
        double factor = twoSeals && determinant > DISTINCT * uu * vv
                ? (uu * sum(tests, v, relief) - uv * sum(tests, u, relief)) / determinant
                : 1;
        double residual = uu > 0 ? 1 - (sum(tests, u, relief) - factor * uv) / uu : usual.residual();
        return new Balance(plain, residual, factor, usual.shaftEnd(), usual.basis());
    }

    private static double sum(
            List<MeasuredThrust> tests, ToDoubleFunction<MeasuredThrust> one, ToDoubleFunction<MeasuredThrust> other) {
        return tests.stream()
                .mapToDouble(test -> one.applyAsDouble(test) * other.applyAsDouble(test))
                .sum();
    }
}
