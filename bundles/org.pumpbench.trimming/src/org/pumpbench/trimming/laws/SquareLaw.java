package org.pumpbench.trimming.laws;

import org.pumpbench.api.Request;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;

/** Q ∝ r², H ∝ r², P ∝ r⁴. */
public final class SquareLaw implements TrimmingLaw {
    @Override
    public Prediction prepare(TrimBasis basis, Request request) {
        return new PowerOfRatio(
                basis, 2, 2, true, "Published; the power exponent 4 is Chantasiriwan's and Nikolova's.");
    }
}
