package org.pumpbench.application.selection;

import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.units.Measure;

/** Finds whether one member of a range meets a duty, is a near miss, or neither. */
final class Sieve {
    /** A pump that lacks this share of head or flow, or needs a cut this much deeper, is a near miss. */
    private static final double NEAR = 0.1;
    /** The affinity laws may be this far from a trimming law, in the share of the diameter and of the curve's last flow. */
    private static final double LAWS_APART = 0.06;
    /** Diameters are rounded up to this. */
    private static final double STEP = 1e-4;
    /** A duty this little above the curve is on it, to the four digits in which both are shown. */
    private static final double ON_CURVE = 5e-4;

    private final Request request;
    private final Duty duty;
    private final Optional<Double> npsh;
    private final Optional<Year> year;
    private Optional<Candidate> found = Optional.empty();
    private Optional<String> reason = Optional.empty();

    Sieve(Request request, Duty duty, Optional<Double> npsh, Optional<Year> year) {
        this.request = request;
        this.duty = duty;
        this.npsh = npsh;
        this.year = year;
    }

    Optional<Candidate> candidate() {
        return found;
    }

    /** Why a near miss is left out. */
    Optional<String> reason() {
        return reason;
    }

    Sieve apply(RangeMember member) {
        request.checkCancelled();
        sift(member);
        return this;
    }

    private void sift(RangeMember member) {
        Curve full = member.full().head();
        Curve lowest = member.lowest();
        double reach = full.at(Math.max(full.minFlow(), Math.min(full.maxFlow(), duty.flow())));
        if (duty.flow() > (1 + NEAR) * full.maxFlow()
                || duty.flow() < (1 - NEAR) * Math.min(full.minFlow(), lowest.minFlow())
                || reach < (1 - NEAR) * duty.head()) {
            return;
        }
        try {
            if (duty.flow() > full.maxFlow()) {
                if (reach < 2 * duty.head()) {
                    miss("its curve ends at " + request.format(Measure.FLOW, full.maxFlow()));
                }
            } else if (reach < (1 - ON_CURVE) * duty.head()) {
                miss("its full impeller gives only " + request.format(Measure.HEAD, reach));
            } else if (reach <= duty.head()) {
                judge(member, member.state());
            } else if (isNear(member)) {
                cut(member);
            }
        } catch (AnalysisException failure) {
            miss(String.valueOf(failure.getMessage()));
        }
    }

    /** Whether the affinity laws, which cost far less than a trimming law, come near the duty within the member's diameters and curves. */
    private boolean isNear(RangeMember member) {
        Curve full = member.full().head();
        Curve lowest = member.lowest();
        double shrink = 1 - NEAR / 2 - LAWS_APART;
        if (lowest.covers(duty.flow() / shrink)) {
            return shrink * shrink * lowest.at(duty.flow() / shrink) < duty.head();
        }
        double share = duty.flow() / ((1 + NEAR + LAWS_APART) * full.maxFlow());
        return share * share * full.at(full.maxFlow()) < duty.head();
    }

    private void cut(RangeMember member) throws AnalysisException {
        Optional<Double> known = member.state().fullDiameter();
        if (known.isEmpty()) {
            miss("it has head to spare, but no diameter to trim from");
            return;
        }
        double full = known.get();
        double least = member.leastRatio() * full;
        double low = Math.max(0.5, member.leastRatio() - NEAR / 2) * full;
        // Far beyond its end, the curve of a deep cut may turn up again, so the search comes from above.
        double above = full;
        double spareAbove = member.full().head().at(duty.flow()) - duty.head();
        double below = full;
        double spareBelow = spareAbove;
        while (spareBelow > 0) {
            if (below <= low) {
                return;
            }
            above = below;
            spareAbove = spareBelow;
            below = Math.max(low, below - NEAR * full);
            spareBelow = spare(member, below);
        }
        // False position on whole steps, since each trial is a whole prediction.
        long over = (long) Math.ceil(above / STEP - 1e-6);
        long under = (long) Math.floor(below / STEP + 1e-6);
        while (over - under > 1) {
            long trial = Math.max(
                    under + 1,
                    Math.min(over - 1, under + Math.round((over - under) * spareBelow / (spareBelow - spareAbove))));
            double spare = spare(member, trial * STEP);
            if (spare >= 0) {
                over = trial;
                spareAbove = spare;
            } else {
                under = trial;
                spareBelow = spare;
            }
        }
        double diameter = Math.min(full, over * STEP);
        if (diameter < least * (1 - 2e-3)) {
            miss("it would need " + request.format(Measure.LENGTH, diameter) + ", and its smallest impeller is "
                    + request.format(Measure.LENGTH, least));
        } else {
            judge(member, member.state().trimmedTo(diameter));
        }
    }

    private double spare(RangeMember member, double diameter) throws AnalysisException {
        return member.state()
                        .trimmedTo(
                                Math.min(diameter, member.state().fullDiameter().orElseThrow()))
                        .curves()
                        .head()
                        .at(duty.flow())
                - duty.head();
    }

    private void judge(RangeMember member, PumpState cut) {
        Performance curves = cut.curves();
        Curve head = curves.head();
        if (!head.covers(duty.flow())) {
            if (duty.flow() < (1 + NEAR) * head.maxFlow()) {
                miss("trimmed, its curve is known only from "
                        + request.units().number(Measure.FLOW, head.minFlow()) + " to "
                        + request.format(Measure.FLOW, head.maxFlow()));
            }
            return;
        }
        Candidate candidate = Candidate.of(member, duty, cut.derivation(), year.flatMap(known -> known.energy(curves)));
        Optional<Double> needed =
                candidate.value(Quantity.NPSHR).filter(value -> value > npsh.orElse(Double.POSITIVE_INFINITY));
        if (needed.isPresent()) {
            miss("it needs an NPSH of " + request.format(Measure.HEAD, needed.get()));
        } else {
            found = Optional.of(candidate);
        }
    }

    private void miss(String words) {
        reason = Optional.of(words);
    }
}
