package org.pumpbench.application.trim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.state.Bands;
import org.pumpbench.trimming.Prediction;
import org.pumpbench.trimming.TrimBasis;
import org.pumpbench.trimming.solve.EfficiencyRule;
import org.pumpbench.trimming.solve.Trimmer;

/**
 * Trims the pump as it is. The law works on the source curves, and the holes, the wear, the stages, the speed and the
 * liquid follow it, as they do in every other analysis.
 */
final class StateTrimmer {
    private final PumpState state;
    private final Trimmer source;
    private final TrimBasis basis;
    private final boolean unchanged;

    StateTrimmer(PumpState state, Trimmer source) throws AnalysisException {
        this.state = state;
        this.source = source;
        Performance full = state.carry(source.basis().full());
        List<Performance> others = new ArrayList<>();
        for (Performance set : source.basis().known()) {
            if (set != source.basis().full()) {
                others.add(state.carry(set));
            }
        }
        basis = new TrimBasis(state.machine(), full, others);
        unchanged = full == source.basis().full();
    }

    /** The pump at the diameter that is cut. */
    PumpState state() {
        return state;
    }

    /** The law and the rule, on the source curves. */
    Trimmer source() {
        return source;
    }

    /** The known diameters, as the pump is. */
    TrimBasis basis() {
        return basis;
    }

    /** The same pump by another law or rule. */
    StateTrimmer by(Prediction law, EfficiencyRule rule) throws AnalysisException {
        return new StateTrimmer(
                state, new Trimmer(source.basis(), law, rule, source.request().aside()));
    }

    Performance predict(double ratio) throws AnalysisException {
        return state.carry(source.predict(ratio));
    }

    Curve head(double ratio) {
        return unchanged ? source.law().head(ratio) : carried(forSearch(ratio)).head();
    }

    /** The half width of a quantity's 90 % band. */
    Optional<Curve> band(Quantity quantity, double ratio) {
        return source.band(quantity, ratio).map(band -> {
            Performance before = unchanged ? basis.full() : forSearch(ratio);
            return unchanged ? band : Bands.carried(band, quantity, before, carried(before));
        });
    }

    /** A search tries cuts that leave no efficiency by the chosen rule. Their head is all that it needs. */
    private Performance forSearch(double ratio) {
        try {
            return source.predict(ratio);
        } catch (AnalysisException noEfficiency) {
            return source.basis()
                    .full()
                    .withoutCurves()
                    .diameter(ratio * basis.diameter())
                    .curve(Quantity.HEAD, source.law().head(ratio))
                    .build();
        }
    }

    private Performance carried(Performance predicted) {
        try {
            return state.carry(predicted);
        } catch (AnalysisException onlyOfSavedSets) {
            throw new IllegalStateException(onlyOfSavedSets);
        }
    }
}
