package org.pumpbench.application.selection;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Drawing;
import org.pumpbench.hydraulics.Curve;

/**
 * What one member covers: between its largest and its smallest impeller, and between two affinity parabolas.
 *
 * @param outline in the common logarithms of flow and head
 */
record Field(RangeMember member, List<Drawing.Spot> outline) {
    /** The usual part of a curve that has no best point, in shares of its last flow. */
    static final double USUAL_FROM = 0.45;

    static final double USUAL_TO = 0.85;

    private static final int POINTS = 6;

    /** By the pump's own trimming law, as a duty would be met. That takes far longer than the affinity laws. */
    static Optional<Field> exact(RangeMember member) {
        try {
            return Footprint.of(member)
                    .map(footprint -> new Field(member, footprint.outline()))
                    .or(() -> of(member));
        } catch (AnalysisException noLaw) {
            return of(member);
        }
    }

    /** The parabolas go through the ends of the preferred region or, with no best point, through 45 and 85 % of the curve. */
    static Optional<Field> of(RangeMember member) {
        Curve top = member.full().head();
        Curve bottom = member.lowest();
        List<Double> region = RangeMember.region(member.full());
        double from = region.get(0);
        double to = region.get(1);
        List<Drawing.Spot> outline = new ArrayList<>();
        for (int index = 0; index < POINTS; index++) {
            double flow = from + (to - from) * index / (POINTS - 1);
            double head = top.at(flow);
            if (head <= 0 || from >= to) {
                return Optional.empty();
            }
            double share = member.leastRatio();
            for (int pass = 0; pass < 4; pass++) {
                share = (share
                                + Math.sqrt(Math.max(
                                        0.1, Math.min(1, bottom.at(Math.min(bottom.maxFlow(), share * flow)) / head))))
                        / 2;
            }
            outline.add(spot(flow, head));
            outline.add(0, spot(share * flow, share * share * head));
        }
        Collections.rotate(outline, POINTS);
        return Optional.of(new Field(member, outline));
    }

    static Drawing.Spot spot(double flow, double head) {
        return new Drawing.Spot(Math.log10(flow), Math.log10(head));
    }

    Drawing.Spot centre() {
        double x = 0;
        double y = 0;
        for (Drawing.Spot corner : outline) {
            x += corner.x();
            y += corner.y();
        }
        return new Drawing.Spot(x / outline.size(), y / outline.size());
    }

    Path2D shape() {
        Path2D path = new Path2D.Double();
        path.moveTo(outline.get(0).x(), outline.get(0).y());
        outline.forEach(corner -> path.lineTo(corner.x(), corner.y()));
        path.closePath();
        return path;
    }
}
