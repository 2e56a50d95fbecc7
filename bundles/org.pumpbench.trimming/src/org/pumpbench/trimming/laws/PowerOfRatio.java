package org.pumpbench.trimming.laws;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.units.Numbers;

/** A law with constant exponents: Q ∝ r^mQ and H ∝ r^mH. */
final class PowerOfRatio extends SimilarCurves {
    private final Optional<Curve> power;
    private final String formula;
    private final String source;

    /** @param keepsEfficiency whether the law has P ∝ r^(mQ + mH), rather than no word on power */
    PowerOfRatio(TrimBasis basis, double flowExponent, double headExponent, boolean keepsEfficiency, String source) {
        super(basis, ratio -> Math.pow(ratio, flowExponent), ratio -> Math.pow(ratio, headExponent));
        this.power = basis.full().curve(Quantity.POWER).filter(curve -> keepsEfficiency);
        this.formula =
                "Q* = Q r^%s, H* = H r^%s".formatted(Numbers.rounded(flowExponent, 4), Numbers.rounded(headExponent, 4))
                        + (keepsEfficiency ? ", P* = P r^" + Numbers.rounded(flowExponent + headExponent, 4) : "");
        this.source = source;
    }

    @Override
    public Optional<Curve> power(double ratio) {
        return power.map(curve -> curve.scaled(flowFactor(ratio), flowFactor(ratio) * headFactor(ratio)));
    }

    @Override
    public List<Step> steps(double ratio) {
        return List.of(step(ratio, formula, source));
    }
}
