package org.pumpbench.geometry.diffuser;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.Series;
import org.pumpbench.geometry.impeller.Section;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Body;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Turned;

/** The casting of a diffuser: a plate behind the impeller, with the diffuser's vanes on its front and the return vanes on its back. */
public record DiffuserPlate(Diffuser diffuser) {
    /** The gap between the impeller and the plate, as a share of D2. */
    private static final double GAP = 0.02;

    /** From one impeller of a stack to the next. Without a diffuser, the way back takes a tenth of D2. */
    public static double pitch(Sizes sizes) {
        return sizes.machine().hasDiffuser() && sizes.has(Dimension.DIFFUSER_WIDTH)
                ? sizes.front()
                        - face(sizes)
                        + sizes.wall()
                        + sizes.machine().dimension(Dimension.RETURN_WIDTH).orElse(sizes.of(Dimension.DIFFUSER_WIDTH))
                : sizes.front() - sizes.back() + 0.1 * sizes.of(Dimension.OUTER_DIAMETER);
    }

    /** The z of the plate's face behind the impeller. */
    private static double face(Sizes sizes) {
        double behind = sizes.has(Dimension.BACK_SEAL_DIAMETER)
                ? sizes.ringEnd()
                : -sizes.wall() - sizes.of(Dimension.BACK_VANES_HEIGHT);
        return (sizes.isDouble()
                        ? sizes.middle() - sizes.of(Dimension.DIFFUSER_WIDTH) / 2
                        : Math.min(behind, sizes.middle() - sizes.of(Dimension.DIFFUSER_WIDTH) / 2))
                - GAP * sizes.of(Dimension.OUTER_DIAMETER);
    }

    /** The z of the wall that the diffuser's vanes stand on. */
    double floor() {
        return diffuser.sizes().middle() - diffuser.of(Dimension.DIFFUSER_WIDTH) / 2;
    }

    /** The z of the plate's back. */
    double back() {
        return face(diffuser.sizes()) - diffuser.sizes().wall();
    }

    /** Its bore is the bush round the hub. An impeller with two eyes has only a ring. */
    Outline outline() {
        Sizes sizes = diffuser.sizes();
        double inlet = sizes.radius(Dimension.DIFFUSER_INLET_DIAMETER) - Diffuser.thickness(sizes) / 4;
        double rim = sizes.radius(Dimension.DIFFUSER_OUTLET_DIAMETER) + Diffuser.thickness(sizes);
        inlet = Math.max(inlet, 1.002 * sizes.radius(Dimension.OUTER_DIAMETER));
        Outline ring = new Outline(rim, back()).to(rim, floor()).to(inlet, floor());
        double bore = 1.01
                * Math.max(
                        0.05 * sizes.of(Dimension.OUTER_DIAMETER),
                        Math.max(sizes.boss() / 2, sizes.radius(Dimension.HUB_DIAMETER)));
        return (sizes.isDouble()
                        ? ring.to(inlet, back())
                        : ring.to(inlet, face(sizes)).to(bore, face(sizes)).to(bore, back()))
                .closed();
    }

    /** The plate and its vanes, which reach a little into it so that CAD can unite them. */
    public List<Body> bodies() {
        double sunk = 0.1 * diffuser.sizes().wall();
        List<Body> bodies = new ArrayList<>(List.of(new Turned(outline())));
        add(
                bodies,
                diffuser.channel().vane().body(floor() - sunk, floor() + diffuser.of(Dimension.DIFFUSER_WIDTH)),
                diffuser.vanes());
        diffuser.returnVane()
                .ifPresent(vane ->
                        add(bodies, vane.body(back() - diffuser.of(Dimension.RETURN_WIDTH), back() + sunk), (int)
                                diffuser.of(Dimension.RETURN_VANE_COUNT)));
        return bodies;
    }

    /** Its half section, with the vanes turned into the plane. */
    void draw(Drawing.Builder drawing, Section section, int side, boolean withReturn) {
        Sizes sizes = diffuser.sizes();
        Drawing.Pen vanes = new Drawing.Pen("VANES", Drawing.Stroke.FILLED, 2);
        drawing.outline(
                new Drawing.Pen("PLATE", Drawing.Stroke.FILLED, Series.GREY),
                outline().places().stream()
                        .map(place -> section.at(place.z(), side * place.r()))
                        .toList());
        double rim = sizes.radius(Dimension.DIFFUSER_OUTLET_DIAMETER);
        drawing.outline(
                vanes,
                box(
                        section,
                        floor(),
                        floor() + diffuser.of(Dimension.DIFFUSER_WIDTH),
                        side * sizes.radius(Dimension.DIFFUSER_INLET_DIAMETER),
                        side * rim));
        diffuser.returnVane()
                .filter(vane -> withReturn)
                .ifPresent(vane -> drawing.outline(
                        vanes,
                        box(
                                section,
                                back() - diffuser.of(Dimension.RETURN_WIDTH),
                                back(),
                                side * sizes.radius(Dimension.EYE_DIAMETER),
                                side * rim)));
    }

    static List<Drawing.Spot> box(Section section, double from, double to, double inner, double outer) {
        return List.of(section.at(from, inner), section.at(to, inner), section.at(to, outer), section.at(from, outer));
    }

    private static void add(List<Body> bodies, Block vane, int count) {
        IntStream.range(0, count).forEach(index -> bodies.add(vane.turned(2 * Math.PI * index / count)));
    }
}
