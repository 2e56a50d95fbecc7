package org.pumpbench.trimming.solve;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.learning.Family;
import org.pumpbench.trimming.learning.Learned;

/** Makes whole sets of curves from a law and a rule for the efficiency. */
public record Trimmer(TrimBasis basis, Prediction law, EfficiencyRule rule, Request request) {
    /** No impeller is cut to less than this share of its diameter. */
    public static final double SMALLEST_RATIO = Family.SMALLEST_RATIO;

    /** The rule that is in fact applied. */
    public EfficiencyRule appliedRule() {
        return rule == EfficiencyRule.LAW && law.power(1).isEmpty() ? EfficiencyRule.GULICH : rule;
    }

    /** The half width of a quantity's 90 % band. That of power and efficiency belongs to the law's own power. */
    public Optional<Curve> band(Quantity quantity, double ratio) {
        return quantity == Quantity.HEAD || rule == EfficiencyRule.LAW ? law.band(quantity, ratio) : Optional.empty();
    }

    /** The half widths of the band that a first cut allows for. */
    public double caution() {
        return law instanceof Learned ? Learned.CAUTION : 1;
    }

    /** The curves at a ratio r of the trimmed to the full diameter. */
    public Performance predict(double ratio) throws AnalysisException {
        Performance full = basis.full();
        Curve head = law.head(ratio);
        Performance.Builder trimmed = full.withoutCurves()
                .diameter(ratio * basis.diameter())
                .origin(Origin.PREDICTED)
                .curve(
                        basis.machine().lift(),
                        basis.machine().isFan() ? head.scaled(1, full.density() * Physics.G) : head);
        npshr(ratio, head).ifPresent(curve -> trimmed.curve(Quantity.NPSHR, curve));
        Optional<Curve> power = rule == EfficiencyRule.LAW ? law.power(ratio) : Optional.empty();
        if (rule == EfficiencyRule.POWER_EXPONENT && full.curve(Quantity.POWER).isPresent()) {
            double parameter = rule.parameter(basis.machine(), request);
            power = full.curve(Quantity.POWER)
                    .map(curve -> curve.scaled(law.flowFactor(ratio), Math.pow(ratio, parameter)));
        }
        if (power.isPresent()) {
            trimmed.curve(Quantity.POWER, power.get());
        } else if (basis.bestEfficiency().isPresent()) {
            double share = rule.share(
                    rule.parameter(basis.machine(), request),
                    basis.bestEfficiency().get().efficiency(),
                    ratio);
            if (share <= 0) {
                throw AnalysisException.noSolution("By Gülich's rule no efficiency is left after such a trim.");
            }
            trimmed.curve(
                    Quantity.EFFICIENCY,
                    full.curve(Quantity.EFFICIENCY).orElseThrow().scaled(law.flowFactor(ratio), share));
        }
        return trimmed.build();
    }

    /** A trim leaves the eye as it is, so the NPSHr at each flow is taken from the next larger diameter that has one. */
    private Optional<Curve> npshr(double ratio, Curve head) {
        return basis.known().stream()
                .filter(set -> set.diameter().orElseThrow() >= ratio * basis.diameter() * (1 - 1e-9))
                .flatMap(set -> set.curve(Quantity.NPSHR).stream())
                .reduce((larger, smaller) -> smaller)
                .filter(curve -> curve.minFlow() < head.maxFlow())
                .map(curve -> new Curve(curve.minFlow(), Math.min(curve.maxFlow(), head.maxFlow()), curve::at));
    }
}
