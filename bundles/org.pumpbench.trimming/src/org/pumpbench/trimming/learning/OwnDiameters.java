package org.pumpbench.trimming.learning;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Request;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/**
 * Between two known diameters, both curves are carried to the wanted one by the exponents that lay one over the other,
 * and are then averaged by the area of the impeller. Below the smallest, which may be the only one, its curves are carried on.
 */
final class OwnDiameters implements Prediction {

    /** Exponents from diameters closer than this share are too noisy to be carried on alone. */
    private static final double TRUSTED_SPAN = 0.1;

    private static final double SAME = 1e-9;

    private final TrimBasis basis;
    private final Request request;
    private final List<Performance> known;
    private final List<Performance> withPower;
    private final double shutOff;
    private final Exponents onward;

    /** @param believed the exponents that apply as far as the diameters are too few or too close to tell */
    OwnDiameters(TrimBasis basis, Exponents believed, double shutOff, Request request) {
        this.basis = basis;
        this.request = request;
        this.known = basis.known();
        this.withPower = known.stream()
                .filter(set -> set.curve(Quantity.POWER).isPresent())
                .toList();
        this.shutOff = shutOff;
        this.onward = known.size() == 1 ? believed : onward(believed);
    }

    @Override
    public Curve head(double ratio) {
        double diameter = ratio * basis.diameter();
        Performance above = above(known, diameter).orElseThrow();
        return between(known, Quantity.HEAD, diameter)
                .orElseGet(() -> onward.carry(above.head(), diameter / diameter(above)));
    }

    @Override
    public double flowFactor(double ratio) {
        return flowScale(ratio * basis.diameter()) / flowScale(basis.diameter());
    }

    @Override
    public Optional<Curve> power(double ratio) {
        double diameter = ratio * basis.diameter();
        return between(withPower, Quantity.POWER, diameter)
                .or(() -> above(withPower, diameter)
                        .or(() -> withPower.stream().findFirst())
                        .map(nearest -> {
                            double flowFactor = flowScale(diameter) / flowScale(diameter(nearest));
                            double headFactor = Exponents.factor(
                                    nearest.head().scaled(flowFactor, 1),
                                    head(ratio).sample(21));
                            return PowerRule.power(
                                    nearest.curve(Quantity.POWER).orElseThrow(),
                                    Math.pow(diameter / diameter(nearest), shutOff),
                                    flowFactor,
                                    headFactor);
                        }));
    }

    @Override
    public List<Step> steps(double ratio) {
        double diameter = ratio * basis.diameter();
        Performance above = above(known, diameter).orElseThrow();
        Optional<Performance> below = below(known, diameter);
        Exponents used = below.map(lower -> Exponents.between(above, lower)).orElse(onward);
        String numbers = "mQ = %s, mH = %s, from %s"
                        .formatted(
                                Numbers.rounded(used.flow(), 3),
                                Numbers.rounded(used.head(), 3),
                                length(diameter(above)))
                + below.map(lower -> " and " + length(diameter(lower)) + "; w = "
                                + Numbers.rounded(weight(above, lower, diameter), 3))
                        .orElse(" alone");
        return List.of(new Step(
                "Flow, head and power",
                below.isPresent()
                        ? "Each neighbouring curve is carried to D* by Q ∝ D^mQ and H ∝ D^mH; H* = (1 − w) Ha + w Hb, w = (Da² − D*²)/(Da² − Db²)"
                        : "Q* = Q r^mQ, H* = H r^mH; P* = P0 r^" + Numbers.rounded(shutOff, 3)
                                + " + (P − P0) r^(mQ + mH)",
                numbers,
                known.size() == 1
                        ? "A fit to other pumps."
                        : "A fit to this pump's own " + known.size() + " diameters, which it reproduces."));
    }

    private Optional<Curve> between(List<Performance> sets, Quantity quantity, double diameter) {
        return above(sets, diameter).flatMap(above -> {
            Curve upper = above.curve(quantity).orElseThrow();
            double step = diameter / diameter(above);
            if (step > 1 - SAME) {
                return Optional.of(upper);
            }
            return below(sets, diameter).map(below -> {
                Curve lower = below.curve(quantity).orElseThrow();
                double whole = diameter(below) / diameter(above);
                double flowExponent = Exponents.between(above, below).flow();
                double exponent =
                        Math.log(Exponents.factor(upper.scaled(Math.pow(whole, flowExponent), 1), lower.sample(21)))
                                / Math.log(whole);
                Curve down = upper.scaled(Math.pow(step, flowExponent), Math.pow(step, exponent));
                Curve up = lower.scaled(Math.pow(step / whole, flowExponent), Math.pow(step / whole, exponent));
                double weight = weight(above, below, diameter);
                return new Curve(
                        (1 - weight) * upper.minFlow() + weight * lower.minFlow(),
                        (1 - weight) * upper.maxFlow() + weight * lower.maxFlow(),
                        flow -> (1 - weight) * down.at(flow) + weight * up.at(flow));
            });
        });
    }

    /** The flows of corresponding points, as a share of the largest diameter's. */
    private double flowScale(double diameter) {
        double scale = 1;
        for (int i = 0; i < known.size() && diameter < diameter(known.get(i)); i++) {
            Performance above = known.get(i);
            boolean last = i == known.size() - 1;
            double to = last ? diameter : Math.max(diameter, diameter(known.get(i + 1)));
            scale *=
                    Math.pow(to / diameter(above), (last ? onward : Exponents.between(above, known.get(i + 1))).flow());
        }
        return scale;
    }

    /** The exponents below the smallest diameter. */
    Exponents onward() {
        return onward;
    }

    private Exponents onward(Exponents believed) {
        // What lies between an estimate and a test is the estimate's error, and says nothing of a cut.
        Performance largest = known.get(known.get(0).origin().isEvidence() ? 0 : 1);
        if (largest == smallest()) {
            return believed;
        }
        Exponents own = Exponents.between(largest, smallest());
        double trust = Math.min(1, (1 - diameter(smallest()) / diameter(largest)) / TRUSTED_SPAN);
        return new Exponents(
                believed.flow() + trust * (own.flow() - believed.flow()),
                believed.head() + trust * (Math.max(1, Math.min(5, own.head())) - believed.head()));
    }

    private static double weight(Performance above, Performance below, double diameter) {
        return (1 - Math.pow(diameter / diameter(above), 2)) / (1 - Math.pow(diameter(below) / diameter(above), 2));
    }

    private static Optional<Performance> above(List<Performance> sets, double diameter) {
        return sets.stream()
                .filter(set -> diameter(set) >= diameter * (1 - SAME))
                .reduce((larger, smaller) -> smaller);
    }

    private static Optional<Performance> below(List<Performance> sets, double diameter) {
        return sets.stream()
                .filter(set -> diameter(set) < diameter * (1 - SAME))
                .findFirst();
    }

    private Performance smallest() {
        return known.get(known.size() - 1);
    }

    private static double diameter(Performance set) {
        return set.diameter().orElseThrow();
    }

    private String length(double diameter) {
        return request.format(Measure.LENGTH, diameter);
    }
}
