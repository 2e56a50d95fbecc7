package org.pumpbench.api.host;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pumpbench.api.Drawing;

/** The drawings of a {@link SideBySide}, laid over each other as outlines. Dimensions and notes would cover each other, and are left out. */
record SideBySideDrawings(SideBySide family) {
    private static final Set<String> LEFT_OUT = Set.of("DIMENSIONS", "CENTRE", "CAMBER", "HIDDEN", "SPHERE");

    /** The distance between the lines of the legend, as a share of the drawing's height. */
    private static final double LEGEND_STEP = 0.075;

    List<Drawing> all() {
        Map<String, Map<Integer, Drawing>> byTitle = new LinkedHashMap<>();
        for (int member = 0; member < family.members().size(); member++) {
            for (Drawing drawing : family.members().get(member).result().drawings()) {
                byTitle.computeIfAbsent(drawing.title(), absent -> new LinkedHashMap<>())
                        .putIfAbsent(member, drawing);
            }
        }
        return byTitle.values().stream().map(this::overlaid).toList();
    }

    private Drawing overlaid(Map<Integer, Drawing> drawings) {
        // The views of the largest have room for those of all others.
        Drawing largest = drawings.values().stream()
                .max(Comparator.comparingDouble(
                        drawing -> drawing.corners(0).get(1).x()
                                - drawing.corners(0).get(0).x()))
                .orElseThrow();
        if (drawings.size() == family.members().size()
                && drawings.values().stream()
                        .allMatch(drawing -> drawing.items().equals(largest.items()))) {
            return largest;
        }
        Drawing.Builder over = Drawing.builder(largest.title());
        largest.items().stream()
                .filter(item -> "CENTRE".equals(item.pen().layer()))
                .forEach(over::add);
        drawings.forEach((member, drawing) -> {
            for (int index = 0; index < drawing.views().size(); index++) {
                Drawing.View view = drawing.views().get(index);
                Drawing.Spot datum = index < largest.views().size()
                        ? largest.views().get(index).datum()
                        : view.datum();
                Drawing.Spot shift = new Drawing.Spot(
                        datum.x() - view.datum().x(), datum.y() - view.datum().y());
                over.view(datum);
                view.items().stream()
                        .filter(item -> !LEFT_OUT.contains(item.pen().layer()))
                        .forEach(item -> add(over, item, member, shift));
            }
        });
        addLegend(over, drawings.keySet());
        return over.build();
    }

    private void add(Drawing.Builder over, Drawing.Item item, int member, Drawing.Spot shift) {
        Drawing.Stroke own = item.pen().stroke();
        boolean bold = own == Drawing.Stroke.FILLED || own == Drawing.Stroke.SOLID;
        Drawing.Pen pen = new Drawing.Pen(
                item.pen().layer(),
                family.isDashed(member)
                        ? Drawing.Stroke.DASHED
                        : bold ? Drawing.Stroke.OUTLINE : own == Drawing.Stroke.OUTLINE ? Drawing.Stroke.THIN : own,
                family.colour(member));
        if (item instanceof Drawing.Line line) {
            over.add(new Drawing.Line(
                    pen, line.points().stream().map(shift::plus).toList(), line.closed()));
        } else if (item instanceof Drawing.Circle circle) {
            over.circle(pen, circle.centre().plus(shift), circle.radius());
        }
    }

    private void addLegend(Drawing.Builder over, Set<Integer> members) {
        List<Drawing.Spot> corners = over.build().corners(0);
        double y = corners.get(0).y();
        for (int member : members.stream().filter(family::isInLegend).toList()) {
            y -= LEGEND_STEP * (corners.get(1).y() - corners.get(0).y());
            over.label(
                    new Drawing.Pen("LEGEND", Drawing.Stroke.OUTLINE, family.colour(member)),
                    new Drawing.Spot(corners.get(0).x(), y),
                    Drawing.Anchor.START,
                    (family.isDashed(member) ? "- - " : "— ")
                            + family.members().get(member).label());
        }
    }
}
