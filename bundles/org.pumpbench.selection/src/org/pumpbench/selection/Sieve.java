package org.pumpbench.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.state.PumpState;
import org.pumpbench.units.Measure;

/** Sorts the members of a range into those that meet a duty, the near misses, and the rest. */
final class Sieve {
    /** A pump that lacks this share of head or flow, or needs a cut this much deeper, is a near miss. */
    private static final double NEAR = 0.1;
    /** Far enough under the affinity laws' deepest cut that no trimming law comes near the duty. */
    private static final double FAR_BELOW = 0.6;
    /** A duty this little above the curve is on it, to the four digits in which both are shown. */
    private static final double ON_CURVE = 5e-4;

    private final Request request;
    private final Duty duty;
    private final Optional<Double> npsh;
    private final Optional<Year> year;
    private final List<Candidate> candidates = new ArrayList<>();
    private final DataTable.Builder misses = DataTable.builder(
            "near_misses",
            "Near misses",
            List.of(
                    Column.text("pump", "Pump"),
                    Column.number("speed", "Speed", Measure.SPEED),
                    Column.text("reason", "Left out because")));

    Sieve(Request request, Duty duty, Optional<Year> year) throws AnalysisException {
        this.request = request;
        this.duty = duty;
        this.year = year;
        npsh = request.find(SelectInputs.NPSH);
    }

    List<Candidate> candidates() {
        return candidates;
    }

    DataTable misses() {
        return misses.build();
    }

    void add(Member member) {
        Curve full = member.full().head();
        Curve lowest = member.lowest();
        double reach = full.at(Math.max(full.minFlow(), Math.min(full.maxFlow(), duty.flow())));
        if (duty.flow() > (1 + NEAR) * full.maxFlow()
                || duty.flow() < (1 - NEAR) * Math.min(full.minFlow(), lowest.minFlow())
                || reach < (1 - NEAR) * duty.head()
                || lowest.covers(duty.flow()) && FAR_BELOW * lowest.at(duty.flow()) > duty.head()) {
            return;
        }
        try {
            if (duty.flow() > full.maxFlow()) {
                if (reach < 2 * duty.head()) {
                    miss(member, "its curve ends at " + request.format(Measure.FLOW, full.maxFlow()));
                }
            } else if (reach < (1 - ON_CURVE) * duty.head()) {
                miss(member, "its full impeller gives only " + request.format(Measure.HEAD, reach));
            } else if (reach <= duty.head()) {
                judge(member, member.full(), List.of());
            } else {
                cut(member);
            }
        } catch (AnalysisException failure) {
            miss(member, String.valueOf(failure.getMessage()));
        }
    }

    private void cut(Member member) throws AnalysisException {
        Optional<PumpState.Cutting> known = member.cutting();
        if (known.isEmpty()) {
            miss(member, "it has head to spare, but no diameter to trim from");
            return;
        }
        PumpState.Cutting cutting = known.get();
        double full = cutting.fullDiameter();
        double least = member.leastRatio() * full;
        double low = Math.max(0.5, member.leastRatio() - NEAR / 2) * full;
        DoubleUnaryOperator spare = diameter -> {
            try {
                return cutting.at(diameter, member.liquid()).head().at(duty.flow()) - duty.head();
            } catch (AnalysisException impossible) {
                return Double.NaN;
            }
        };
        // Far beyond its end, the curve of a deep cut may turn up again, so the search comes from above.
        double above = full;
        double below = full;
        while (below > low && spare.applyAsDouble(below) > 0) {
            above = below;
            below = Math.max(low, below - NEAR * full);
        }
        if (spare.applyAsDouble(below) > 0) {
            return;
        }
        if (Double.isNaN(spare.applyAsDouble(below))) {
            throw AnalysisException.noSolution("its trimming law does not reach that far");
        }
        double diameter =
                below == full ? full : Math.min(full, Math.ceil(1e4 * Solvers.root(spare, below, above) - 1e-6) / 1e4);
        if (diameter < least * (1 - 2e-3)) {
            miss(
                    member,
                    "it would need " + request.format(Measure.LENGTH, diameter) + ", and its smallest impeller is "
                            + request.format(Measure.LENGTH, least));
        } else {
            judge(member, cutting.at(diameter, member.liquid()), cutting.findings(diameter));
        }
    }

    private void judge(Member member, Performance curves, List<Finding> ofTrim) throws AnalysisException {
        Curve head = curves.head();
        if (!head.covers(duty.flow())) {
            if (duty.flow() < (1 + NEAR) * head.maxFlow()) {
                miss(
                        member,
                        "trimmed, its curve is known only from "
                                + request.units().number(Measure.FLOW, head.minFlow()) + " to "
                                + request.format(Measure.FLOW, head.maxFlow()));
            }
            return;
        }
        Candidate candidate = new Candidate(
                member,
                duty,
                curves,
                year.isPresent() ? year.get().energy(curves) : Optional.empty(),
                Stream.concat(member.doubts().stream(), ofTrim.stream())
                        .filter(finding -> finding.severity() != Finding.Severity.INFO)
                        .toList());
        Optional<Double> needed =
                candidate.value(Quantity.NPSHR).filter(value -> value > npsh.orElse(Double.POSITIVE_INFINITY));
        if (needed.isPresent()) {
            miss(member, "it needs an NPSH of " + request.format(Measure.HEAD, needed.get()));
        } else {
            candidates.add(candidate);
        }
    }

    private void miss(Member member, String reason) {
        misses.row(member.pump().name(), member.speed(), reason);
    }
}
