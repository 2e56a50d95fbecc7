package org.pumpbench.application.plan;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.Cure;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Links;
import org.pumpbench.api.Series;
import org.pumpbench.application.selection.Footprint;
import org.pumpbench.application.selection.LogAxes;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The coverage chart of a plan: the efficiency over the field, its gaps, and the sizes, of which the new ones can be dragged. */
final class PlanChart implements Links {
    private static final int GAP_COLOUR = 1;

    /** The colours go in steps of this much efficiency. */
    private static final double STEP = 0.02;

    private final Rectangle2D field;
    private final LogAxes axes;
    private final List<Size> sizes;
    private final List<String> names;
    private final List<Double> speeds;
    private final SizeMaker maker;
    private final UnitSystem units;
    private final DoubleSummaryStatistics scale;

    /** @param names one for each size */
    PlanChart(
            Rectangle2D field,
            List<Size> sizes,
            List<String> names,
            List<Double> speeds,
            SizeMaker maker,
            UnitSystem units) {
        this.field = field;
        this.sizes = sizes;
        this.names = names;
        this.speeds = speeds;
        this.maker = maker;
        this.units = units;
        Rectangle2D frame = new Rectangle2D.Double(
                field.getX() - 0.1, field.getY() - 0.1, field.getWidth() + 0.2, field.getHeight() + 0.2);
        sizes.forEach(size -> size.footprint().outline().forEach(corner -> frame.add(corner.x(), corner.y())));
        axes = new LogAxes(frame);
        scale = new FieldMap(field, footprints()).efficiency();
    }

    Drawing drawing() {
        return drawing(footprints());
    }

    /** Each is in the middle of its footprint. */
    @Override
    public Map<String, Drawing.Spot> handles() {
        Map<String, Drawing.Spot> handles = new LinkedHashMap<>();
        IntStream.range(0, sizes.size())
                .filter(index -> sizes.get(index).asked().isPresent())
                .forEach(index -> handles.put(
                        names.get(index), sizes.get(index).footprint().centre()));
        return handles;
    }

    @Override
    public Optional<Drawing> dragged(String handle, Drawing.Spot to) {
        int index = names.indexOf(handle);
        Size size = sizes.get(index);
        List<Footprint> moved = new ArrayList<>(footprints());
        moved.set(index, size.footprint().moved(size.footprint().centre(), to));
        return Optional.of(drawing(moved));
    }

    /** A size that is let go outside the frame is removed, unless it is the last. */
    @Override
    public Optional<Cure> dropped(String handle, Drawing.Spot to) {
        Size size = sizes.get(names.indexOf(handle));
        Place own = size.asked().orElseThrow();
        List<Place> places = places();
        if (!axes.frame().contains(to.x(), to.y())) {
            places.remove(own);
            return places.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Cure.setting("Remove " + handle, PlanInputs.SIZES, Place.write(places)));
        }
        Drawing.Spot centre = size.footprint().centre();
        places.set(
                places.indexOf(own),
                Place.at(
                        maker.settled(own).spot().plus(new Drawing.Spot(to.x() - centre.x(), to.y() - centre.y())),
                        own.speed()));
        return Optional.of(Cure.setting("Move " + handle, PlanInputs.SIZES, Place.write(places)));
    }

    /** A click in a gap adds a size round it, at the speed that promises the best efficiency. */
    @Override
    public Optional<Cure> changeAt(Drawing.Spot spot) {
        if (!field.contains(spot.x(), spot.y())
                || footprints().stream()
                        .anyMatch(footprint -> footprint.at(spot.x(), spot.y()).isPresent())) {
            return Optional.empty();
        }
        List<Place> places = places();
        places.add(speeds.stream()
                .map(speed -> Place.at(spot.plus(new Drawing.Spot(0.06, 0.08)), speed))
                .max(Comparator.comparingDouble(place -> place.rating().efficiency(1)))
                .orElseThrow());
        return Optional.of(Cure.setting("Add a size", PlanInputs.SIZES, Place.write(places)));
    }

    private List<Place> places() {
        return sizes.stream().flatMap(size -> size.asked().stream()).collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Footprint> footprints() {
        return sizes.stream().map(Size::footprint).toList();
    }

    private Drawing drawing(List<Footprint> footprints) {
        FieldMap map = new FieldMap(field, footprints);
        Drawing.Builder drawing = Drawing.builder("Coverage");
        for (int row = 0; row < FieldMap.ROWS; row++) {
            addRow(drawing, map, row);
        }
        axes.addTo(drawing, units);
        drawing.outline(new Drawing.Pen("FIELD", Drawing.Stroke.OUTLINE, Series.INK), LogAxes.corners(field));
        for (int index = 0; index < sizes.size(); index++) {
            Footprint footprint = footprints.get(index);
            drawing.outline(
                            new Drawing.Pen(
                                    "PUMPS",
                                    sizes.get(index).asked().isPresent() ? Drawing.Stroke.THIN : Drawing.Stroke.DASHED,
                                    Series.INK),
                            footprint.outline())
                    .label(
                            LogAxes.TEXT,
                            footprint.centre().plus(new Drawing.Spot(0, 0.015 * axes.size())),
                            Drawing.Anchor.MIDDLE,
                            String.valueOf(index + 1));
        }
        Rectangle2D frame = axes.frame();
        double room = 0.04 * axes.size();
        drawing.label(
                LogAxes.TEXT,
                new Drawing.Spot(frame.getMinX(), frame.getMaxY() + room / 3),
                Drawing.Anchor.START,
                "Covered " + percent(map.covered())
                        + (map.efficiency().getCount() > 0
                                ? ", mean efficiency "
                                        + percent(map.efficiency().getAverage())
                                : ""));
        for (int step = 0; step <= 4 && scale.getCount() > 0; step++) {
            double efficiency =
                    STEP * Math.round((scale.getMin() + (scale.getMax() - scale.getMin()) * step / 4) / STEP);
            Rectangle2D swatch = new Rectangle2D.Double(
                    frame.getMaxX() + room / 2, frame.getMinY() + 1.5 * room * step, room / 2, 1.5 * room);
            drawing.outline(pen(efficiency), LogAxes.corners(swatch))
                    .label(
                            LogAxes.TEXT,
                            new Drawing.Spot(swatch.getMaxX() + room / 4, swatch.getY() + room / 2),
                            Drawing.Anchor.START,
                            percent(efficiency));
        }
        return drawing.build();
    }

    /** Cells of one colour are drawn as one, and gaps are hatched. */
    private void addRow(Drawing.Builder drawing, FieldMap map, int row) {
        int start = 0;
        for (int column = 1; column <= FieldMap.COLUMNS; column++) {
            double efficiency = map.at(row, start);
            if (column < FieldMap.COLUMNS && Math.round(map.at(row, column) / STEP) == Math.round(efficiency / STEP)) {
                continue;
            }
            if (efficiency == FieldMap.OPEN) {
                drawing.line(
                        new Drawing.Pen("GAPS", Drawing.Stroke.OUTLINE, GAP_COLOUR),
                        new Drawing.Spot(map.x(start), map.y(row + 0.5)),
                        new Drawing.Spot(map.x(column), map.y(row + 0.5)));
            } else {
                drawing.outline(
                        pen(efficiency),
                        LogAxes.corners(new Rectangle2D.Double(
                                map.x(start), map.y(row), map.x(column) - map.x(start), map.y(row + 1) - map.y(row))));
            }
            start = column;
        }
    }

    private Drawing.Pen pen(double efficiency) {
        double share = (STEP * Math.round(efficiency / STEP) - scale.getMin())
                / Math.max(STEP, scale.getMax() - scale.getMin());
        return new Drawing.Pen(
                "EFFICIENCY",
                Drawing.Stroke.SOLID,
                efficiency == FieldMap.UNKNOWN ? Series.GREY : Series.heat(0.4 + 0.6 * share));
    }

    private String percent(double share) {
        return units.format(Measure.FRACTION, Math.round(1000 * share) / 1000.0);
    }
}
