package org.pumpbench.trimming.laws;

import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Request;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.learning.Learned;
import org.pumpbench.trimming.learning.Lessons;

/** The law that also learns from a pump's own diameters. It reproduces each of their curves. */
public final class CalibratedLaw implements TrimmingLaw {
    @Override
    public Prediction prepare(TrimBasis basis, Request request) throws AnalysisException {
        if (basis.known().size() < 2) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "The law calibrated needs the curves of two diameters at one speed, and "
                            + basis.machine().name() + " has one. Choose the law fitted.");
        }
        return new Learned(Lessons.of(new FittedLaw().prior(), basis, request), request);
    }
}
