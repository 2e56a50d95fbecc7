package org.pumpbench.ui.tests;

import org.pumpbench.api.Request;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;

/** An in-house trimming law, written against the public API alone: Q ∝ r and H ∝ r³. */
public final class CubeLaw implements TrimmingLaw {
    @Override
    public Prediction prepare(TrimBasis basis, Request request) {
        return Prediction.similar(basis, ratio -> ratio, ratio -> Math.pow(ratio, 3));
    }
}
