package org.pumpbench.design.thrust;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.Section;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.loads.AxialThrust;
import org.pumpbench.pump.loads.Relief;
import org.pumpbench.units.Measure;

/** Half sections without and with relief, with the pressure on both shrouds at the flow that it runs at, and the force that results. */
final class PressureDrawing {
    private static final Drawing.Pen FRONT = new Drawing.Pen("PRESSURE", Drawing.Stroke.FILLED, 2);
    private static final Drawing.Pen BACK = new Drawing.Pen("PRESSURE", Drawing.Stroke.FILLED, 1);
    private static final Drawing.Pen INK = new Drawing.Pen("FORCE", Drawing.Stroke.OUTLINE, Series.INK);
    private static final Drawing.Pen AXIS = new Drawing.Pen("CENTRE", Drawing.Stroke.CENTRE, Series.GREY);
    private static final int STEPS = 16;

    private final Study study;
    private final AxialThrust plain;
    private final double flow;
    private final double outer;

    /** The length that the highest pressure is drawn with. */
    private final double reach;

    private final Drawing.Builder drawing = Drawing.builder("Section");

    PressureDrawing(Study study) {
        this.study = study;
        this.plain = study.plain();
        this.flow = study.flow();
        this.outer = study.pump().diameter();
        this.reach = 0.2 * outer;
    }

    Drawing build() {
        Relief relief = study.subject();
        Sizes with = sizes(relief);
        double pitch = with.front() - with.back() + 2 * reach + 0.22 * outer;
        draw(
                new Section(sizes(relief.withHoles(0, 0)), 0),
                "Without relief",
                plain.sleeve(),
                1,
                plain.at(flow) + study.balance().shaftEnd());
        double share =
                1 - relief.effect(relief.openingRatio()) * (1 - study.balance().residual());
        draw(
                new Section(with, pitch),
                study.exists() ? "Your holes" : "Proposal",
                relief.seal(),
                share,
                study.balance().at(relief, flow));
        return drawing.build();
    }

    /** Inside the back seal the pressure is drawn at the share of the thrust that remains; that is schematic. */
    private void draw(Section section, String title, double backSeal, double share, double thrust) {
        Sizes sizes = section.sizes();
        section.draw(drawing, 1);
        double front = Math.max(sizes.front(), sizes.width(outer / 2) + sizes.wall()) + 0.02 * outer;
        double back = sizes.back() - 0.02 * outer;
        if (plain.semiOpen()) {
            drawing.outline(
                    FRONT,
                    List.of(
                            section.at(front, outer / 2),
                            section.at(front, plain.eye() / 2),
                            section.at(front + reach, outer / 2)));
        } else {
            profile(FRONT, section, front, plain.frontSeal(), outer, 1);
        }
        profile(BACK, section, back, backSeal, outer, -1);
        if (backSeal > plain.sleeve()) {
            profile(BACK, section, back, plain.sleeve(), backSeal, -share);
        }
        double middle = (front + back) / 2;
        double length = 0.4 * outer * Math.max(-1, Math.min(1, thrust / Math.max(1, Math.abs(plain.at(flow)))));
        String pressure = study.request().format(Measure.LIQUID_PRESSURE, plain.pressure(flow, outer));
        drawing.line(AXIS, section.at(front + reach, 0), section.at(back - reach, 0))
                .label(INK, section.at(middle, 0.62 * outer), Drawing.Anchor.MIDDLE, title)
                .label(BACK, section.at(back - reach, 0.51 * outer), Drawing.Anchor.END, pressure)
                .label(INK, section.at(middle, -0.22 * outer), Drawing.Anchor.MIDDLE, study.force(thrust));
        if (Math.abs(length) > 0.005 * outer) {
            drawing.arrow(
                    INK,
                    section.at(middle - length / 2, -0.08 * outer),
                    section.at(middle + length / 2, -0.08 * outer),
                    Math.min(0.04 * outer, Math.abs(length)));
        }
    }

    private void profile(Drawing.Pen pen, Section section, double base, double from, double to, double factor) {
        double highest = Math.max(1, plain.pressure(flow, outer));
        List<Drawing.Spot> outline = new ArrayList<>(List.of(section.at(base, to / 2), section.at(base, from / 2)));
        for (int step = 0; step <= STEPS; step++) {
            double diameter = from + (to - from) * step / STEPS;
            outline.add(section.at(
                    base + factor * reach * Math.max(0, plain.pressure(flow, diameter)) / highest, diameter / 2));
        }
        drawing.outline(pen, outline);
    }

    /** The model's shape at the diameter in question, and a plain one as far as the model has none. */
    private Sizes sizes(Relief relief) {
        double pitch = study.exists()
                ? study.request().machines().stream()
                        .findFirst()
                        .flatMap(machine -> machine.dimension(Dimension.RELIEF_HOLES_PITCH_DIAMETER))
                        .orElse((plain.sleeve() + relief.seal()) / 2)
                : study.proposal().pitch();
        Sizes known = new Sizes(study.designer().with(relief, pitch));
        MachineData.Builder drawn = known.machine()
                .copy()
                .dimension(Dimension.OUTER_DIAMETER, outer)
                .dimension(Dimension.FRONT_SHROUD_DIAMETER, plain.semiOpen() ? plain.eye() : outer)
                .dimension(Dimension.BACK_SHROUD_DIAMETER, outer)
                .dimension(
                        Dimension.INLET_DIAMETER,
                        known.machine()
                                .dimension(Dimension.INLET_DIAMETER)
                                .filter(inlet -> inlet < outer)
                                .orElse(plain.eye()));
        if (!known.missing().isEmpty() || outer <= known.of(Dimension.EYE_DIAMETER) + 4 * known.wall()) {
            drawn.without(Dimension.AXIAL_LENGTH);
        }
        if (!known.has(Dimension.OUTLET_WIDTH)) {
            drawn.dimension(Dimension.OUTLET_WIDTH, 0.08 * outer).dimension(Dimension.INLET_WIDTH, 0.12 * outer);
        }
        return new Sizes(
                relief.holes() == 0
                        ? drawn.dimension(Dimension.BACK_SEAL_DIAMETER, 0).build()
                        : drawn.build());
    }
}
