package org.pumpbench.pump.formulas;

import java.util.stream.IntStream;

/**
 * Real over textbook, from 135 industrial impellers. All have one form, which was fixed before any was fitted:
 * ln(real/textbook) = a + b ln(nq/25) + c ln(Q/0.03) + d max(0, ln(0.005/Q)). CalibrationTest repeats the fit and its check.
 */
public enum Calibration {
    OUTER(new double[] {0.0014, -0.0077, -0.0058, -0.0078}, 0.962, 1.082, 0.959, 1.076),
    WIDTH(new double[] {-0.0552, 0.2812, 0.0155, 0.2082}, 0.805, 1.229, 0.702, 1.269),
    EYE(new double[] {-0.0059, 0.0405, -0.0196, -0.0361}, 0.884, 1.116, 0.885, 1.110),
    /** Of 1 − η. */
    LOSS(new double[] {0.0495, 0.0092, 0.0877, 0.2446}, 0.784, 1.101, 0.780, 1.224),
    NPSH(new double[] {0.2375, -0.0231, -0.1772, 0.8553}, 0.734, 1.791, 0.828, 3.000);

    /** The range of the impellers. Beyond it, the factor is that at its edge. */
    public static final double LEAST_NQ = 5.7;

    public static final double MOST_NQ = 93;
    public static final double LEAST_FLOW = 0.0004;
    public static final double MOST_FLOW = 0.57;
    private final double[] coefficients;
    private final double[] scatter;
    /** @param scatter real over predicted at the 10th and the 90th percentile: calibrated on impellers left out, then by the textbook */
    Calibration(double[] coefficients, double... scatter) {
        this.coefficients = coefficients;
        this.scatter = scatter;
    }

    public static double[] terms(Rating rating) {
        double flow = Math.max(LEAST_FLOW, Math.min(MOST_FLOW, rating.flow()));
        return new double[] {
            1,
            Math.log(Math.max(LEAST_NQ, Math.min(MOST_NQ, rating.nq())) / 25),
            Math.log(flow / 0.03),
            Math.max(0, Math.log(Rating.LEAST_FLOW / flow))
        };
    }

    public double factor(Rating rating) {
        double[] terms = terms(rating);
        return Math.exp(IntStream.range(0, terms.length)
                .mapToDouble(index -> terms[index] * coefficients[index])
                .sum());
    }
    /** Eight of ten real impellers lie between these two multiples of a prediction. */
    public double low(boolean calibrated) {
        return scatter[calibrated ? 0 : 2];
    }

    public double high(boolean calibrated) {
        return scatter[calibrated ? 1 : 3];
    }
}
