package org.pumpbench.trimming.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** The law applied to one pump, with all that there is to learn from. */
public final class Learned implements Prediction {
    /** A first cut allows for so many half widths of the band, since series differ more than a few of them can show. */
    public static final double CAUTION = 1.5;

    /** Standard deviations to each side that hold 90 %. */
    private static final double DEVIATIONS = 1.645;

    private final Lessons lessons;
    private final TrimBasis basis;
    private final OwnDiameters own;
    private final Uncertainty uncertainty;
    private final Optional<AfterTest> test;
    private final Request request;

    /** @param request for the units of messages */
    public Learned(Lessons lessons, Request request) throws AnalysisException {
        this.lessons = lessons;
        this.request = request;
        Prior prior = lessons.prior();
        double flowNumber = lessons.shape().flowNumber();
        double shutOff = prior.power().shutOff();
        Supplier<Belief> ofSisters = () -> Belief.of(prior, flowNumber, lessons.sisters(), Optional.empty());
        basis = Measured.carried(
                lessons.basis(),
                catalogue -> new OwnDiameters(catalogue, ofSisters.get().mean(), shutOff, request));
        Belief belief =
                basis.known().size() == 1 || !basis.known().get(0).origin().isEvidence()
                        ? ofSisters.get()
                        : Belief.of(prior, flowNumber, lessons.sisters(), Optional.of(Family.of(basis)));
        own = new OwnDiameters(basis, belief.mean(), shutOff, request);
        uncertainty = new Uncertainty(
                basis, belief.spread().plus(Spread.between(own.onward(), belief.mean())), belief.scatter());
        test = lessons.point().isEmpty()
                ? Optional.empty()
                : Optional.of(AfterTest.of(lessons.point().get(), own, uncertainty, request));
    }

    /** What it learned from. */
    public Lessons lessons() {
        return lessons;
    }

    @Override
    public Curve head(double ratio) {
        Curve head = own.head(ratio);
        return test.map(known -> {
                    DoubleFunction<Uncertainty.Site> sites = uncertainty.along(head, ratio);
                    return new Curve(
                            head.minFlow(), head.maxFlow(), flow -> head.at(flow) + known.shift(sites.apply(flow)));
                })
                .orElse(head);
    }

    @Override
    public double flowFactor(double ratio) {
        return own.flowFactor(ratio);
    }

    @Override
    public Optional<Curve> power(double ratio) {
        return own.power(ratio).map(power -> power.scaled(1, testedFactor(ratio)));
    }

    @Override
    public Optional<Curve> band(double ratio) {
        Curve head = own.head(ratio);
        DoubleFunction<Uncertainty.Site> sites = uncertainty.along(head, ratio);
        return Optional.of(new Curve(head.minFlow(), head.maxFlow(), flow -> {
            Uncertainty.Site site = sites.apply(flow);
            return DEVIATIONS
                    * Math.sqrt(Math.max(
                            0,
                            test.map(known -> known.left(site)).orElseGet(() -> uncertainty.covariance(site, site))));
        }));
    }

    @Override
    public Optional<Curve> band(Quantity quantity, double ratio) {
        if (quantity != Quantity.POWER && quantity != Quantity.EFFICIENCY) {
            return Prediction.super.band(quantity, ratio);
        }
        PowerRule rule = lessons.prior().power();
        return power(ratio)
                .flatMap(power -> basis.full()
                        .withoutCurves()
                        .curve(Quantity.HEAD, head(ratio))
                        .curve(Quantity.POWER, power)
                        .build()
                        .curve(quantity))
                .map(curve -> {
                    Gap gap = Gap.of(
                            basis.known().stream()
                                    .filter(set -> set.curve(Quantity.POWER).isPresent())
                                    .toList(),
                            ratio * basis.diameter());
                    double spread = (quantity == Quantity.POWER ? rule.powerSpread() : rule.efficiencySpread())
                            * PowerRule.reach(gap.walk(gap));
                    // A test of the head does not tell whether the power or the efficiency moved with it.
                    double half = Family.highest(curve) * Math.hypot(DEVIATIONS * spread, testedFactor(ratio) - 1);
                    return new Curve(curve.minFlow(), curve.maxFlow(), flow -> half);
                });
    }

    @Override
    public List<Finding> findings(double ratio) {
        return new Doubts(lessons, request).at(ratio, test);
    }

    @Override
    public List<Step> steps(double ratio) {
        Prior prior = lessons.prior();
        Prior.Extent extent = prior.extent();
        List<Step> steps = new ArrayList<>();
        steps.add(new Step(
                "What the law learned from",
                "The exponents of all series, moved toward those of the sisters and of the pump itself",
                "%s. All series: mQ = %s, mH = %s. This pump has φ = Q80/(D² √(2g Hmax)) = %s"
                        .formatted(
                                lessons.describe(request),
                                Numbers.rounded(prior.mean().flow(), 3),
                                Numbers.rounded(prior.mean().head(), 3),
                                Numbers.rounded(lessons.shape().flowNumber(), 3)),
                "A fit to %d trimmed curves of %d pumps. From one curve it missed %s that were left out by %s of head."
                        .formatted(
                                extent.curves(),
                                extent.pumps(),
                                extent.series() > 1 ? "whole series" : "pumps",
                                request.format(Measure.FRACTION, extent.error()))));
        steps.addAll(own.steps(ratio));
        test.ifPresent(
                known -> steps.add(
                        new Step(
                                "The tested point",
                                "Each head moves by the surprise, times its covariance with the tested head over the variance of that",
                                "Expected %s, tested %s"
                                        .formatted(
                                                request.format(
                                                        Measure.HEAD,
                                                        known.site().head()),
                                                request.format(
                                                        Measure.HEAD,
                                                        known.site().head() + known.surprise())),
                                "Assumed: a casting differs from its catalogue by 2 %, and the bench reads to 0.5 %. The efficiency is kept.")));
        return steps;
    }

    private double testedFactor(double ratio) {
        return test.isEmpty()
                ? 1
                : Exponents.factor(own.head(ratio), head(ratio).sample(21));
    }
}
