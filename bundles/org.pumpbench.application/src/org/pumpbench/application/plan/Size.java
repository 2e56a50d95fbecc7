package org.pumpbench.application.plan;

import java.util.List;
import java.util.Optional;
import org.pumpbench.application.selection.Footprint;
import org.pumpbench.application.selection.RangeMember;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Performance;

/**
 * One pump of a planned range.
 *
 * @param from where it comes from, as people read it
 * @param asked the place that it was made for; empty for a pump that the model has
 */
record Size(RangeMember member, Footprint footprint, String from, Optional<Place> asked) {
    /** The best point of its full impeller or, without one, the middle of its usual flows. */
    Place best() {
        Performance curves = member.full();
        List<Double> region = RangeMember.region(curves);
        double flow =
                curves.bestEfficiency().map(BestEfficiencyPoint::flow).orElse((region.get(0) + region.get(1)) / 2);
        return new Place(flow, curves.head().at(flow), member.speed().orElseThrow());
    }
}
