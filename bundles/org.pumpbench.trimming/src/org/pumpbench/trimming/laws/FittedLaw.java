package org.pumpbench.trimming.laws;

import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Request;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.TrimmingLaw;
import org.pumpbench.trimming.learning.Learned;
import org.pumpbench.trimming.learning.Lessons;
import org.pumpbench.trimming.learning.Prior;

/** The law that needs one curve of the pump: with the prior that comes with the product, or with a user's own. */
public record FittedLaw(Prior prior) implements TrimmingLaw {
    private static final Prior SHIPPED = LawFile.shipped();

    /** The one that comes with the product. */
    public FittedLaw() {
        this(SHIPPED);
    }

    @Override
    public Prediction prepare(TrimBasis basis, Request request) throws AnalysisException {
        return new Learned(
                Lessons.of(prior, new TrimBasis(basis.machine(), basis.full(), List.of()), request), request);
    }
}
