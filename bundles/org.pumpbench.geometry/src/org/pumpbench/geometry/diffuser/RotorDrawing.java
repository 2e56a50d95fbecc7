package org.pumpbench.geometry.diffuser;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.FirstStage;
import org.pumpbench.geometry.impeller.Section;
import org.pumpbench.geometry.impeller.Sizes;

/**
 * The section of a whole rotor between its bearings, with the inlet on the left. Opposed impellers stand at the far end, and pump back
 * towards the middle.
 *
 * @param end from each bearing to the nearest impeller
 * @param shaft its diameter
 */
public record RotorDrawing(Sizes sizes, Optional<Diffuser> diffuser, double end, double span, double shaft) {
    private static final Drawing.Pen METAL = new Drawing.Pen("SHAFT", Drawing.Stroke.FILLED, Series.INK);
    private static final Drawing.Pen TEXT = new Drawing.Pen("TEXT", Drawing.Stroke.THIN, Series.INK);
    private static final Drawing.Pen FORCE = new Drawing.Pen("FORCES", Drawing.Stroke.OUTLINE, 1);

    /**
     * One stage, or the drum.
     *
     * @param diameter that the blades are cut to
     * @param force towards the inlet, N
     * @param above the words over it
     * @param below those under it
     */
    public record Station(double diameter, double force, String above, String below) {}

    /** @param notes what the words above and below the stations are */
    public Drawing build(List<Station> stages, Optional<Station> drum, List<String> notes) {
        Drawing.Builder drawing = Drawing.builder("Rotor");
        Section axis = new Section(sizes, 0);
        double reach = 1.12
                * Math.max(sizes.radius(Dimension.OUTER_DIAMETER), sizes.radius(Dimension.DIFFUSER_OUTLET_DIAMETER));
        drawing.outline(METAL, DiffuserPlate.box(axis, shaft, -span - shaft, -shaft / 2, shaft / 2));
        for (double x : new double[] {0, span}) {
            drawing.outline(
                    METAL,
                    List.of(
                            new Drawing.Spot(x, -shaft / 2),
                            new Drawing.Spot(x - shaft / 2, -1.4 * shaft),
                            new Drawing.Spot(x + shaft / 2, -1.4 * shaft)));
        }
        double pitch = (span - 2 * end) / (stages.size() - 1);
        int facing = stages.size() - (int) sizes.of(Dimension.OPPOSED_COUNT);
        double most = stages.stream()
                .mapToDouble(stage -> Math.abs(stage.force()))
                .max()
                .orElseThrow();
        for (int index = 0; index < stages.size(); index++) {
            boolean opposed = index >= facing;
            double x = end + pitch * (opposed ? stages.size() - 1 - (index - facing) : index);
            boolean last = index == stages.size() - 1 || index == facing - 1;
            for (Drawing.Item item :
                    stage(index, stages.get(index).diameter(), last).items()) {
                if (item instanceof Drawing.Line line) {
                    drawing.add(new Drawing.Line(
                            line.pen(),
                            line.points().stream()
                                    .map(spot -> new Drawing.Spot(x + (opposed ? -1 : 1) * spot.x(), spot.y()))
                                    .toList(),
                            line.closed()));
                }
            }
            if (last && diffuser.isPresent()) {
                addRing(drawing, x, diffuser.get());
            }
            addWords(drawing, x, reach, stages.get(index), 0.8 * pitch / Math.max(1e-9, most));
        }
        drum.ifPresent(station -> {
            double start = span - end + DiffuserPlate.pitch(sizes) - sizes.front() + sizes.middle();
            double length = Math.min(
                    sizes.of(Dimension.BALANCE_LENGTH) > 0 ? sizes.of(Dimension.BALANCE_LENGTH) : station.diameter(),
                    span - start - shaft / 2);
            drawing.outline(
                    new Drawing.Pen("DRUM", Drawing.Stroke.FILLED, 1),
                    DiffuserPlate.box(axis, -start, -start - length, -station.diameter() / 2, station.diameter() / 2));
            addWords(
                    drawing,
                    start + length * 0.75,
                    reach,
                    station,
                    1.4 * pitch / Math.max(1e-9, Math.abs(station.force())));
        });
        return drawing.label(TEXT, new Drawing.Spot(span / 2, 1.5 * reach), Drawing.Anchor.MIDDLE, notes.get(0))
                .label(TEXT, new Drawing.Spot(span / 2, -1.9 * reach), Drawing.Anchor.MIDDLE, notes.get(1))
                .build();
    }

    /** With the middle of its outlet at x = 0. The last of a group feeds a ring, and has no return vanes. */
    private Drawing stage(int index, double diameter, boolean last) {
        Drawing.Builder drawing = Drawing.builder("");
        Section section = new Section(index == 0 ? new Sizes(FirstStage.of(sizes.machine())) : sizes, sizes.middle());
        for (int side : new int[] {1, -1}) {
            section.draw(drawing, side);
            diffuser.ifPresent(known -> new DiffuserPlate(known).draw(drawing, section, side, !last));
            if (diameter < sizes.of(Dimension.OUTER_DIAMETER) * 0.999) {
                drawing.line(
                        FORCE,
                        section.at(-sizes.wall(), side * diameter / 2),
                        section.at(sizes.outlet() + sizes.wall(), side * diameter / 2));
            }
        }
        return drawing.build();
    }

    /** The ring that collects the flow round the last diffuser of a group. It is only a sketch, after the size of the discharge nozzle. */
    private void addRing(Drawing.Builder drawing, double x, Diffuser last) {
        double inner = sizes.radius(Dimension.DIFFUSER_OUTLET_DIAMETER);
        double depth = Math.max(sizes.radius(Dimension.DISCHARGE_DIAMETER), last.of(Dimension.DIFFUSER_WIDTH)) / 2;
        for (int side : new int[] {1, -1}) {
            drawing.outline(
                    new Drawing.Pen("RING", Drawing.Stroke.DASHED, 0),
                    DiffuserPlate.box(new Section(sizes, x), -depth, depth, side * inner, side * (inner + depth)));
        }
    }

    /** @param perNewton the length of the arrow */
    private static void addWords(Drawing.Builder drawing, double x, double reach, Station station, double perNewton) {
        double half = perNewton * station.force() / 2;
        drawing.label(TEXT, new Drawing.Spot(x, 1.1 * reach), Drawing.Anchor.MIDDLE, station.above())
                .arrow(
                        FORCE,
                        new Drawing.Spot(x + half, -1.15 * reach),
                        new Drawing.Spot(x - half, -1.15 * reach),
                        Math.min(0.12 * reach, Math.abs(half)))
                .label(TEXT, new Drawing.Spot(x, -1.5 * reach), Drawing.Anchor.MIDDLE, station.below());
    }
}
