package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** An impeller with a curved {@link Contour} and {@link TwistedBlade}s. */
public final class CurvedShape extends ImpellerShape {
    private static final int STEPS = 32;
    private static final int STEPS_OF_THE_NOSE = 8;
    private final Contour contour;
    private final TwistedBlade blade;

    private CurvedShape(Sizes sizes, Contour contour, TwistedBlade blade) {
        super(sizes);
        this.contour = contour;
        this.blade = blade;
    }

    static CurvedShape of(Sizes sizes, UnitSystem units) throws Impossible {
        Contour contour = Contour.of(sizes);
        double sliver = SizeChecks.SLIVER * sizes.of(Dimension.OUTER_DIAMETER);
        if (contour.narrowest() < sliver / 2 || shares().anyMatch(station -> contour.area(station) <= 0)) {
            throw impossible(
                    Dimension.HUB_RADIAL_SHARE,
                    "The hub and the front shroud meet. Lengthen the handles of the hub, or shorten those of the shroud.");
        }
        List<Streamline> plain = TwistedBlade.plainLines(sizes, contour);
        double wrap = sizes.has(Dimension.WRAP_ANGLE) ? sizes.of(Dimension.WRAP_ANGLE) : TwistedBlade.usualWrap(plain);
        List<Streamline> lines = new ArrayList<>();
        for (Streamline line : plain) {
            Streamline wrapped = line.withWrap(wrap)
                    .orElseThrow(() -> impossible(
                            Dimension.WRAP_ANGLE,
                            "No blade between 5 and 90° wraps %s on every line; the line at %s of the flow wraps %s by itself. Change the wrap, or move the leading edge."
                                    .formatted(
                                            units.format(Measure.ANGLE, wrap),
                                            units.format(Measure.FRACTION, line.flowShare()),
                                            units.format(Measure.ANGLE, line.wrap()))));
            if (shares().anyMatch(share ->
                    2 * Math.PI * wrapped.place(share).r() * Math.sin(wrapped.angle(share)) / sizes.blades()
                            < sizes.of(Dimension.BLADE_THICKNESS) + sliver)) {
                throw impossible(
                        Dimension.BLADE_THICKNESS,
                        "At a thickness of %s the %d blades cross each other. Make them thinner, fewer or steeper."
                                .formatted(
                                        units.format(Measure.LENGTH, sizes.of(Dimension.BLADE_THICKNESS)),
                                        sizes.blades()));
            }
            if (sizes.of(Dimension.NOSE_LENGTH) * Math.sin(line.angle(0)) > line.length() / 3) {
                throw impossible(
                        Dimension.NOSE_LENGTH,
                        "A nose of " + units.format(Measure.LENGTH, sizes.of(Dimension.NOSE_LENGTH))
                                + " takes over a third of the blade. Make it shorter.");
            }
            lines.add(wrapped);
        }
        if (sizes.radius(Dimension.BACK_SHROUD_DIAMETER) < lines.get(0).place(0).r() + sliver) {
            throw impossible(
                    Dimension.BACK_SHROUD_DIAMETER,
                    "The back shroud ends before the leading edges, and so holds no blade.");
        }
        if (!sizes.isOpen()
                && sizes.radius(Dimension.FRONT_SHROUD_DIAMETER)
                        < lines.get(lines.size() - 1).place(0).r() + sliver) {
            throw impossible(
                    Dimension.FRONT_SHROUD_DIAMETER,
                    "The front shroud ends before the leading edges, so that no blade holds it.");
        }
        return new CurvedShape(sizes, contour, new TwistedBlade(sizes, lines));
    }
    /** Even steps from 0 to 1. */
    public static DoubleStream shares() {
        return IntStream.rangeClosed(0, STEPS).mapToDouble(step -> (double) step / STEPS);
    }
    /** The channel. */
    public Contour contour() {
        return contour;
    }
    /** The first blade. It runs anticlockwise from the x axis, so the impeller turns clockwise. */
    public TwistedBlade blade() {
        return blade;
    }
    /** Where the leading edge is on a line. */
    public Place edge(double flowShare) {
        return contour.at(flowShare, Contour.edge(sizes(), flowShare));
    }

    @Override
    public List<List<Drawing.Spot>> bladeOutlines() {
        return outlines(blade.lines().get(0));
    }
    /** Of all blades on one line, seen from the inlet. */
    List<List<Drawing.Spot>> outlines(Streamline line) {
        List<Vertex> first = new ArrayList<>();
        IntStream.range(1, STEPS_OF_THE_NOSE)
                .forEach(step -> first.add(blade.at(line, 0, 2.0 * step / STEPS_OF_THE_NOSE - 1)));
        shares().forEach(along -> {
            first.add(0, blade.at(line, along, -1));
            first.add(blade.at(line, along, 1));
        });
        return around(first);
    }

    List<List<Drawing.Spot>> leadingEdges() {
        return around(IntStream.rangeClosed(0, STEPS_OF_THE_NOSE)
                .mapToObj(step -> blade.camber(0, (double) step / STEPS_OF_THE_NOSE))
                .toList());
    }

    @Override
    public double wrap() {
        return blade.lines().get(0).wrap();
    }

    @Override
    public double wrapWithin(double radius) {
        return blade.lines().stream()
                .mapToDouble(line -> line.wrap(line.shareAt(radius)))
                .min()
                .orElseThrow();
    }

    @Override
    List<Drawing.Spot> camber() {
        Streamline hub = blade.lines().get(0);
        return shares().mapToObj(share -> Drawing.Spot.polar(hub.place(share).r(), hub.wrap(share)))
                .toList();
    }

    @Override
    public DoubleSummaryStatistics angles() {
        return blade.lines().stream()
                .flatMapToDouble(line -> shares().map(line::angle))
                .summaryStatistics();
    }
    /** A hole is drilled from the back and ends at the hub, so only the feet of the blades count. */
    @Override
    DoubleUnaryOperator clearance() {
        Geometry feet = Plane.FACTORY.buildGeometry(
                bladeOutlines().stream().map(Plane::polygon).toList());
        IndexedFacetDistance edges = new IndexedFacetDistance(feet);
        return angle -> edges.distance(
                Plane.point(Drawing.Spot.polar(sizes().radius(Dimension.RELIEF_HOLES_PITCH_DIAMETER), angle)));
    }

    @Override
    Block bladeBody(double sunk) {
        return blade.body(sunk);
    }

    @Override
    public DoubleFunction<Vertex> skin(double around) {
        return blade.skin(around);
    }

    @Override
    double narrowestGap() {
        return blade.lines().stream()
                                .flatMapToDouble(line -> DoubleStream.of(0, 0.25, 0.5, 1)
                                        .map(share -> line.place(share).r() * Math.sin(line.angle(share))))
                                .min()
                                .orElseThrow()
                        * 2
                        * Math.PI
                        / sizes().blades()
                - sizes().of(Dimension.BLADE_THICKNESS);
    }

    private List<List<Drawing.Spot>> around(List<Vertex> first) {
        return IntStream.range(0, sizes().blades())
                .mapToObj(index -> first.stream()
                        .map(place -> place.turned(2 * Math.PI * index / sizes().blades()))
                        .map(place -> new Drawing.Spot(place.x(), place.y()))
                        .toList())
                .toList();
    }
}
