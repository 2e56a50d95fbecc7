package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Curve;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Spline;
import org.pumpbench.geometry.solid.Vertex;

/** One blade over three to five {@link Streamline}s of one wrap, with an elliptic nose and a tail that is turned to D2. */
public final class TwistedBlade {
    /** The share of the blade over which the roundness of the nose fades from the lines across it. */
    private static final double NOSE_FADES = 0.1;

    private final Sizes sizes;
    private final List<Streamline> lines;

    TwistedBlade(Sizes sizes, List<Streamline> lines) {
        this.sizes = sizes;
        this.lines = List.copyOf(lines);
    }
    /** The dimension that holds β1 on each of so many lines, from the hub. */
    public static List<Dimension> inletAngles(int count) {
        return switch (count) {
            case 3 -> List.of(Dimension.HUB_INLET_ANGLE, Dimension.MIDDLE_INLET_ANGLE, Dimension.INLET_ANGLE);
            case 4 ->
                List.of(
                        Dimension.HUB_INLET_ANGLE,
                        Dimension.INNER_INLET_ANGLE,
                        Dimension.OUTER_INLET_ANGLE,
                        Dimension.INLET_ANGLE);
            default ->
                List.of(
                        Dimension.HUB_INLET_ANGLE,
                        Dimension.INNER_INLET_ANGLE,
                        Dimension.MIDDLE_INLET_ANGLE,
                        Dimension.OUTER_INLET_ANGLE,
                        Dimension.INLET_ANGLE);
        };
    }
    /** The lines with Δ = 0. Where β1 is not given, r tan β1 is that of the next line outwards, as in an even inflow. */
    public static List<Streamline> plainLines(Sizes sizes, Contour contour) {
        List<Dimension> angles = inletAngles((int) sizes.of(Dimension.STREAMLINE_COUNT));
        List<Streamline> lines = new ArrayList<>();
        double lead = 0;
        for (int index = angles.size() - 1; index >= 0; index--) {
            double flowShare = index / (angles.size() - 1.0);
            double edge = Contour.edge(sizes, flowShare);
            double radius = contour.at(flowShare, edge).r();
            double angle = sizes.has(angles.get(index)) ? sizes.of(angles.get(index)) : Math.atan2(lead, radius);
            lead = radius * Math.tan(angle);
            lines.add(
                    0,
                    Streamline.plain(
                            contour, flowShare, edge, angle, sizes.of(Dimension.OUTLET_ANGLE), Bend.of(sizes)));
        }
        return lines;
    }
    /** The mean wrap of plain lines, but no more than the shortest can reach by losing a third of its angle. */
    public static double usualWrap(List<Streamline> plain) {
        return Math.min(
                plain.stream().mapToDouble(Streamline::wrap).average().orElseThrow(),
                plain.stream()
                        .mapToDouble(
                                line -> line.withBulge(-line.angle(0.5) / 3).wrap())
                        .min()
                        .orElseThrow());
    }
    /** From the hub to the shroud. */
    public List<Streamline> lines() {
        return lines;
    }
    /**
     * A place on the blade's skin.
     *
     * @param along from 0 at the nose to 1 at D2
     * @param across from −1 on the suction side to +1 on the pressure side
     */
    public Vertex at(Streamline line, double along, double across) {
        Vertex polar = polar(line, along, across, 0);
        return Vertex.polar(polar.x(), polar.y(), polar.z());
    }
    /** On the camber surface, from 0 at the hub to 1 at the shroud. */
    Vertex camber(double share, double span) {
        return between(
                lines.stream()
                        .map(line -> new Vertex(
                                line.place(share).r(),
                                line.wrap(share),
                                line.place(share).z()))
                        .toList(),
                span);
    }
    /** See {@link ImpellerShape#skin}. Beyond D2 it goes on as a spiral. */
    DoubleFunction<Vertex> skin(double around) {
        double along = Math.max(0, Math.abs(around) - 1);
        double across = Math.max(-1, Math.min(1, around));
        Curve line = Curve.through(lines.stream()
                .map(each -> {
                    Vertex polar = polar(each, Math.min(1, along), across, 0);
                    return along <= 1
                            ? polar
                            : polar.towards(polar(each, 0.99, across, 0), (1 - along) / 0.01)
                                    .at(polar.z());
                })
                .toList());
        return span -> {
            Vertex polar = line.at(span);
            return Vertex.polar(polar.x(), polar.y(), polar.z());
        };
    }

    /** It reaches so far into the hub and, if there is one, into the shroud. */
    Block body(double sunk) {
        int last = lines.size() - 1;
        return new Block(
                (along, across, span) -> between(
                        IntStream.rangeClosed(0, last)
                                .mapToObj(index -> polar(
                                        lines.get(index),
                                        along,
                                        2 * across - 1,
                                        index == 0 ? sunk : index == last && !sizes.isOpen() ? -sunk : 0))
                                .toList(),
                        span),
                16 + (int) Math.toDegrees(lines.get(0).wrap()) / 10,
                6,
                4);
    }

    private static Vertex between(List<Vertex> polar, double span) {
        Vertex at = Spline.through(polar.size()).at(polar, span);
        return Vertex.polar(at.x(), at.y(), at.z());
    }
    /** As r, θ and z. The thickness is added in the conformal map, and each side slides along the camber so that it ends on D2. */
    private Vertex polar(Streamline line, double along, double across, double sunk) {
        double nose = sizes.of(Dimension.NOSE_LENGTH);
        double first = nose * Math.sin(line.angle(0)) / line.length();
        double share = first * (1 - along) + along;
        double angle = line.angle(share);
        double round = Math.pow(Math.max(0, 1 - along / NOSE_FADES), 2);
        double aside = sizes.of(Dimension.BLADE_THICKNESS)
                / 2
                * (round * Math.sin(Math.PI / 2 * across) + (1 - round) * across);
        double ahead = first * round * Math.cos(Math.PI / 2 * across);
        double outwards = aside * Math.cos(angle) / line.length();
        double meridional = share - ahead + (1 - along) * outwards;
        Place place = line.place(meridional);
        double wrap = line.wrap(share - ahead - along * outwards) - aside * Math.sin(angle) / place.r();
        if (sunk == 0) {
            return new Vertex(place.r(), wrap, place.z());
        }
        Place before = line.place(meridional - 1e-4);
        double scale = sunk / before.distance(place);
        return new Vertex(
                place.r() + scale * (place.z() - before.z()), wrap, place.z() - scale * (place.r() - before.r()));
    }
}
