package org.pumpbench.trimming.learning;

import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.units.Measure;

/**
 * What one tested point tells of all others.
 *
 * @param surprise the tested head less the predicted one, m
 */
record AfterTest(Uncertainty before, Uncertainty.Site site, double surprise) {
    /** Assumed: the standard deviation of one casting's head about its catalogue, as a share. */
    private static final double CASTING = 0.02;

    /** Assumed: that of a reading on the bench. */
    private static final double READING = 0.005;

    /** How far beyond its ends, as a share of its range, a curve is extended to meet the point. */
    private static final double REACH = 0.1;

    /** A head that is off by more than this share is no matter of trimming. */
    private static final double ABSURD = 0.4;

    /** The expected scatter counts as so many tests, so that a great surprise widens the band. */
    private static final double WEIGHT = 4;

    static AfterTest of(TestedPoint point, Prediction law, Uncertainty before, Request request)
            throws AnalysisException {
        double full = before.basis().diameter();
        double ratio = point.diameter() / full;
        if (ratio > 1.002 || ratio < Family.SMALLEST_RATIO) {
            throw AnalysisException.badInput(
                    TestedPoint.DIAMETER,
                    "The tested diameter must be from half of the full %s up to that, but is %s."
                            .formatted(
                                    request.format(Measure.LENGTH, full),
                                    request.format(Measure.LENGTH, point.diameter())));
        }
        Curve head = law.head(Math.min(1, ratio));
        double reach = REACH * (head.maxFlow() - head.minFlow());
        if (point.flow() > head.maxFlow() + reach || point.flow() < head.minFlow() - reach) {
            throw AnalysisException.badInput(
                    TestedPoint.FLOW,
                    "The tested flow of %s lies beyond the curve of that diameter, which is known from %s to %s. Test nearer the duty."
                            .formatted(
                                    request.format(Measure.FLOW, point.flow()),
                                    request.units().number(Measure.FLOW, head.minFlow()),
                                    request.format(Measure.FLOW, head.maxFlow())));
        }
        double expected = head.at(point.flow());
        if (Math.abs(point.head() - expected) > ABSURD * Family.highest(head)) {
            throw AnalysisException.badInput(
                    TestedPoint.HEAD,
                    "The tested head of %s is too far from the expected %s to learn from. Check its unit, the speed and the sense of rotation."
                            .formatted(
                                    request.format(Measure.HEAD, point.head()),
                                    request.format(Measure.HEAD, expected)));
        }
        return new AfterTest(
                before, before.along(head, Math.min(1, ratio)).apply(point.flow()), point.head() - expected);
    }

    /** What is added to a predicted head, m. */
    double shift(Uncertainty.Site other) {
        return covariance(other, site) / variance() * surprise;
    }

    /** The variance of a head that is left, m². */
    double left(Uncertainty.Site other) {
        return (covariance(other, other) - Math.pow(covariance(other, site), 2) / variance())
                * Math.max(1, (WEIGHT + Math.pow(deviations(), 2)) / (WEIGHT + 1));
    }

    /** The surprise in standard deviations. */
    double deviations() {
        return Math.abs(surprise) / Math.sqrt(variance());
    }

    private double variance() {
        return covariance(site, site) + Math.pow(READING * site.highest(), 2);
    }

    private double covariance(Uncertainty.Site one, Uncertainty.Site other) {
        return before.covariance(one, other) + CASTING * CASTING * one.head() * other.head();
    }
}
