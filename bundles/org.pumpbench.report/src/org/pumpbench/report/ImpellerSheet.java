package org.pumpbench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Section;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The sheet with an impeller's meridional section and plan view, its dimensions and its fits. */
final class ImpellerSheet {
    private static final Drawing.Pen HATCH = new Drawing.Pen("HATCH", Drawing.Stroke.THIN, Series.INK);
    private static final Drawing.Pen CENTRE = new Drawing.Pen("CENTRE", Drawing.Stroke.CENTRE, Series.GREY);
    private static final Drawing.Pen TRIM = new Drawing.Pen("TRIM", Drawing.Stroke.DASHED, 1);
    private static final double HATCHING = 0.002;

    /** The plan view with its centre lines and its arrow, over D2. */
    private static final double PLAN = 1.12;

    private final ImpellerShape shape;
    private final Sizes sizes;
    private final Optional<Double> trim;
    private final Sheet sheet;
    private final double outer;
    private final double front;
    private final double back;
    private final Drawing.Spot origin;

    ImpellerSheet(ImpellerShape shape, String title, Optional<Double> trim, boolean letter) {
        this.shape = shape;
        this.trim = trim;
        sizes = shape.sizes();
        outer = sizes.radius(Dimension.OUTER_DIAMETER);
        front = Math.max(
                sizes.isOpen() ? sizes.eye() : sizes.front(), sizes.width(outer) + (sizes.isOpen() ? 0 : sizes.wall()));
        back = sizes.isDouble()
                ? 2 * sizes.middle() - front
                : DoubleStream.of(
                                -sizes.wall() - sizes.of(Dimension.BACK_VANES_HEIGHT),
                                sizes.boss() > 0 ? sizes.hubEnd() : 0,
                                sizes.has(Dimension.BACK_SEAL_DIAMETER) ? sizes.ringEnd() : 0)
                        .min()
                        .orElseThrow();
        double beside = 13 * DimensionStack.SPACING;
        sheet = Sheet.fitting(
                title,
                letter,
                new Drawing.Spot(2 * PLAN * outer + front - back, 2 * outer),
                new Drawing.Spot(beside, 8.6 * DimensionStack.SPACING));
        double spare = sheet.high().x() - sheet.low().x() - beside - sheet.scale() * (2 * PLAN * outer + front - back);
        origin = new Drawing.Spot(
                sheet.low().x() + spare / 3 + 5 * DimensionStack.SPACING + sheet.scale() * front,
                (sheet.low().y() + sheet.high().y()) / 2 + 0.004);
        addSection();
        List<Drawing.View> views =
                new ImpellerDrawing(shape, UnitSystem.METRIC).build().views();
        List<Drawing.Item> plan = new ArrayList<>(views.get(views.size() - 1).items());
        plan.removeIf(Drawing.Label.class::isInstance);
        trim.ifPresent(diameter -> plan.add(new Drawing.Circle(TRIM, new Drawing.Spot(0, 0), diameter / 2)));
        sheet.place(plan, new Drawing.Spot(sheet.high().x() - spare / 3 - sheet.scale() * PLAN * outer, origin.y()));
        sheet.notes(notes());
    }

    Sheet sheet() {
        return sheet;
    }

    private void addSection() {
        Drawing.Builder cut = Drawing.builder("");
        new Section(sizes, 0).draw(cut, 1);
        new Section(sizes, 0).draw(cut, -1);
        Drawing.Builder drawing = Drawing.builder("");
        for (Drawing.Item item : cut.build().items()) {
            if (Sheet.moved(item, sheet.scale(), origin) instanceof Drawing.Line line) {
                boolean metal = "SECTION".equals(line.pen().layer());
                drawing.add(
                        metal
                                ? new Drawing.Line(
                                        new Drawing.Pen("SECTION", Drawing.Stroke.OUTLINE, Series.INK),
                                        line.points(),
                                        true)
                                : line);
                if (metal) {
                    hatch(drawing, line.points());
                }
            }
        }
        drawing.line(
                CENTRE,
                at(front, 0).plus(new Drawing.Spot(-0.003, 0)),
                at(back, 0).plus(new Drawing.Spot(0.003, 0)));
        trim.ifPresent(diameter -> DoubleStream.of(diameter / 2, -diameter / 2)
                .forEach(radius -> drawing.line(
                        TRIM,
                        at(sizes.middle() - sizes.outlet() / 2 - 2 * sizes.wall(), radius),
                        at(sizes.width(diameter / 2) + 2 * sizes.wall(), radius))));
        addDiameters(drawing);
        addLengths(drawing);
        sheet.items().addAll(drawing.build().items());
    }

    private void addDiameters(Drawing.Builder drawing) {
        DimensionStack left = new DimensionStack(true, at(front, 0).x(), -1);
        DimensionStack right = new DimensionStack(true, at(back, 0).x(), 1);
        double rear = sizes.middle() - sizes.outlet() / 2 - sizes.wall();
        if (!sizes.isOpen()) {
            diameter(left, 2 * sizes.neckRadius(), sizes.front(), " h8");
            partial(left, Dimension.FRONT_SHROUD_DIAMETER, sizes.width(outer) + sizes.wall());
        }
        diameter(left, sizes.of(Dimension.EYE_DIAMETER), sizes.isOpen() ? sizes.eye() : sizes.front(), "");
        diameter(left, sizes.hubInEye(), sizes.hubTop(), "");
        double hubEnd =
                sizes.isDouble() ? 2 * sizes.middle() - sizes.eye() : sizes.boss() > 0 ? sizes.hubEnd() : -sizes.wall();
        diameter(right, sizes.of(Dimension.BORE_DIAMETER), hubEnd, " H7");
        if (!sizes.isDouble()) {
            diameter(right, sizes.boss(), hubEnd, "");
            diameter(right, sizes.of(Dimension.BACK_SEAL_DIAMETER), sizes.ringEnd(), " h8");
        }
        diameter(right, 2 * outer, rear, "");
        partial(right, Dimension.BACK_SHROUD_DIAMETER, rear);
        trim.ifPresent(diameter -> diameter(right, diameter, rear, " trimmed"));
        left.draw(drawing, origin.y());
        right.draw(drawing, origin.y());
    }

    private void addLengths(Drawing.Builder drawing) {
        DimensionStack top = new DimensionStack(false, at(0, outer).y(), 1);
        double width = sizes.width(outer);
        double shroud = sizes.isOpen() ? 0 : sizes.wall();
        double face = sizes.isOpen() ? sizes.radius(Dimension.EYE_DIAMETER) : sizes.neckRadius();
        double end = sizes.isDouble()
                ? face
                : back == sizes.hubEnd()
                        ? sizes.boss() / 2
                        : back == sizes.ringEnd() ? sizes.radius(Dimension.BACK_SEAL_DIAMETER) : outer;
        length(top, new Place(outer, 0), new Place(outer, width));
        length(
                top,
                new Place(outer, sizes.isDouble() ? -sizes.wall() - width - shroud : -sizes.wall()),
                new Place(outer, width + shroud));
        length(top, new Place(end, back), new Place(face, front));
        top.draw(drawing);

        DimensionStack bottom = new DimensionStack(false, at(0, -outer).y(), -1);
        Place datum = new Place(-face, front);
        if (!sizes.isOpen()) {
            length(bottom, datum, new Place(-face, front - sizes.of(Dimension.FRONT_SEAL_LENGTH)));
        }
        length(bottom, datum, new Place(-outer, 0));
        if (sizes.hubInEye() > 0) {
            length(bottom, datum, new Place(-sizes.hubInEye() / 2, sizes.hubTop()));
        }
        if (!sizes.isDouble() && sizes.boss() > 0 && sizes.hubEnd() > back) {
            length(bottom, datum, new Place(-sizes.boss() / 2, sizes.hubEnd()));
        } else if (!sizes.isDouble() && sizes.has(Dimension.BACK_SEAL_DIAMETER) && sizes.ringEnd() > back) {
            length(bottom, datum, new Place(-sizes.radius(Dimension.BACK_SEAL_DIAMETER), sizes.ringEnd()));
        }
        bottom.draw(drawing);
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(
                "The plan is seen from the inlet, without the front shroud. Blades, keyway and holes are turned into the section.",
                "%d blades, %s thick; β1 %s at the front, β2 %s, wrap %s; %s."
                        .formatted(
                                sizes.blades(),
                                mm(sizes.of(Dimension.BLADE_THICKNESS)),
                                angle(sizes.of(Dimension.INLET_ANGLE)),
                                angle(sizes.of(Dimension.OUTLET_ANGLE)),
                                angle(shape.wrap()),
                                shape.fillet() > 0
                                        ? "fillets R" + mm(shape.fillet()) + " at their roots"
                                        : "no fillets"),
                "Shrouds " + mm(sizes.wall()) + " thick."
                        + (sizes.isCurved()
                                ? ""
                                : " The blades start at Ø" + mm(sizes.of(Dimension.INLET_DIAMETER)) + ", and are "
                                        + mm(sizes.width(0)) + " wide there.")));
        if (sizes.of(Dimension.KEYWAY_WIDTH) > 0 && sizes.has(Dimension.BORE_DIAMETER)) {
            notes.add("Keyway " + mm(sizes.of(Dimension.KEYWAY_WIDTH)) + " JS9 wide, and "
                    + mm(sizes.of(Dimension.BORE_DIAMETER) + sizes.of(Dimension.KEYWAY_DEPTH))
                    + " +0.2 over the bore.");
        } else if (!sizes.has(Dimension.BORE_DIAMETER)) {
            notes.add("The model gives no bore.");
        }
        if (sizes.holes() > 0) {
            notes.add("%d relief holes Ø%s on Ø%s."
                    .formatted(
                            sizes.holes(),
                            mm(sizes.of(Dimension.RELIEF_HOLES_DIAMETER)),
                            mm(sizes.of(Dimension.RELIEF_HOLES_PITCH_DIAMETER))));
        }
        if (sizes.hasBackVanes()) {
            notes.add("%d back vanes to Ø%s, %s high and %s thick."
                    .formatted(
                            (int) sizes.of(Dimension.BACK_VANES_COUNT),
                            mm(sizes.of(Dimension.BACK_VANES_DIAMETER)),
                            mm(sizes.of(Dimension.BACK_VANES_HEIGHT)),
                            mm(sizes.of(Dimension.BACK_VANES_THICKNESS))));
        }
        if (!sizes.isOpen() && sizes.has(Dimension.FRONT_SEAL_CLEARANCE)) {
            notes.add("The casing's ring for the front seal has Ø"
                    + mm(2 * (sizes.neckRadius() + sizes.of(Dimension.FRONT_SEAL_CLEARANCE))) + " H8.");
        }
        if (sizes.has(Dimension.BACK_SEAL_DIAMETER) && sizes.has(Dimension.BACK_SEAL_CLEARANCE)) {
            notes.add("The casing's ring for the back seal has Ø"
                    + mm(sizes.of(Dimension.BACK_SEAL_DIAMETER) + 2 * sizes.of(Dimension.BACK_SEAL_CLEARANCE))
                    + " H8.");
        }
        notes.add("The fits (ISO 286) are usual ones. Add your own general tolerances, roughness and balance grade.");
        notes.add("Sizes are those of the finished part. The pattern adds "
                + UnitSystem.METRIC.format(Measure.FRACTION, sizes.of(Dimension.SHRINKAGE_SHARE))
                + " for shrinkage, and " + mm(sizes.of(Dimension.MACHINING_ALLOWANCE))
                + " on rim, rings and hub ends.");
        return notes;
    }

    private void partial(DimensionStack stack, Dimension shroud, double z) {
        if (sizes.radius(shroud) < outer) {
            diameter(stack, sizes.of(shroud), z, "");
        }
    }

    private void diameter(DimensionStack stack, double diameter, double z, String fit) {
        stack.add(at(z, -diameter / 2), at(z, diameter / 2), "Ø" + mm(diameter) + fit);
    }

    private void length(DimensionStack stack, Place from, Place to) {
        stack.add(at(from.z(), from.r()), at(to.z(), to.r()), mm(Math.abs(to.z() - from.z())));
    }

    private Drawing.Spot at(double z, double radius) {
        return origin.plus(new Drawing.Spot(-sheet.scale() * z, sheet.scale() * radius));
    }

    /** Lines at 45° inside an outline. */
    private static void hatch(Drawing.Builder drawing, List<Drawing.Spot> outline) {
        DoubleSummaryStatistics range = outline.stream()
                .mapToDouble(spot -> (spot.y() - spot.x()) / HATCHING)
                .summaryStatistics();
        for (double line = Math.ceil(range.getMin()); line < range.getMax(); line++) {
            double offset = line * HATCHING;
            List<Double> cuts = new ArrayList<>();
            for (int index = 0; index < outline.size(); index++) {
                Drawing.Spot from = outline.get(index);
                Drawing.Spot to = outline.get((index + 1) % outline.size());
                double before = from.y() - from.x() - offset;
                double after = to.y() - to.x() - offset;
                if (before < 0 != after < 0) {
                    cuts.add(from.x() + (to.x() - from.x()) * before / (before - after));
                }
            }
            Collections.sort(cuts);
            for (int cut = 1; cut < cuts.size(); cut += 2) {
                drawing.line(
                        HATCH,
                        new Drawing.Spot(cuts.get(cut - 1), cuts.get(cut - 1) + offset),
                        new Drawing.Spot(cuts.get(cut), cuts.get(cut) + offset));
            }
        }
    }

    /** To a hundredth of a millimetre. */
    static String mm(double length) {
        return Numbers.fixed(1000 * length, 2).replaceFirst("\\.?0+$", "");
    }

    private static String angle(double value) {
        return Numbers.fixed(Math.toDegrees(value), 1) + "°";
    }
}
