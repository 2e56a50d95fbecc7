package org.pumpbench.trimming.laws;

import org.pumpbench.api.Request;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;

/** Q ∝ r, H ∝ r², P ∝ r³. */
public final class AffinityLaw implements TrimmingLaw {
    @Override
    public Prediction prepare(TrimBasis basis, Request request) {
        return new PowerOfRatio(
                basis,
                1,
                2,
                true,
                "Published: Stepanoff, Pfleiderer. It promises too much head, since the outlet width and the casing do not shrink.");
    }
}
