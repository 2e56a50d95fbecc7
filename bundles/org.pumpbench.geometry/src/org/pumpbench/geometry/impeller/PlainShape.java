package org.pumpbench.geometry.impeller;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** An impeller with a flat back shroud, a conical front one, and blades that are straight along the axis. */
public final class PlainShape extends ImpellerShape {
    private final Blade blade;

    private final List<Geometry> blades;

    private PlainShape(Sizes sizes, Blade blade, Polygon uncut) {
        super(sizes);
        this.blade = blade;

        this.blades = Plane.around(
                OverlayNGRobust.overlay(
                        uncut, Plane.disc(sizes.radius(Dimension.OUTER_DIAMETER)), OverlayNG.INTERSECTION),
                sizes.blades());
    }

    static PlainShape of(Sizes sizes, UnitSystem units) throws Impossible {
        Blade blade = new Blade(camber(sizes, units), sizes.of(Dimension.BLADE_THICKNESS));
        Polygon uncut = Plane.polygon(blade.uncut());
        String thickness = "At a thickness of " + units.format(Measure.LENGTH, sizes.of(Dimension.BLADE_THICKNESS));
        if (!uncut.isValid()) {
            throw impossible(
                    Dimension.BLADE_THICKNESS,
                    thickness + " the blade folds over itself. Make it thinner, or change its wrap or angles.");
        }
        PlainShape shape = new PlainShape(sizes, blade, uncut);
        double gap = SizeChecks.SLIVER * sizes.of(Dimension.OUTER_DIAMETER);
        if (sizes.blades() > 1
                && IndexedFacetDistance.isWithinDistance(shape.blades.get(0), shape.blades.get(1), gap)) {
            throw impossible(
                    Dimension.BLADE_THICKNESS,
                    thickness + " the " + sizes.blades()
                            + " blades cross each other. Make them thinner, fewer or steeper.");
        }
        double room = 2 * uncut.distance(Plane.point(new Drawing.Spot(0, 0)));
        if (sizes.hubInEye() > 0 && sizes.hubInEye() > room - gap) {
            throw impossible(
                    Dimension.HUB_DIAMETER,
                    "The hub reaches the blades, which leave " + units.format(Measure.LENGTH, room) + " free.");
        }
        if (sizes.hubInEye() == 0
                && 2 * new Profiles(sizes).bore().reach() > room - gap
                && sizes.has(Dimension.BORE_DIAMETER)) {
            throw impossible(
                    Dimension.BORE_DIAMETER,
                    "The bore reaches the blades, which leave " + units.format(Measure.LENGTH, room) + " free.");
        }
        return shape;
    }

    /** The first blade. */
    public Blade blade() {
        return blade;
    }

    @Override
    public List<List<Drawing.Spot>> bladeOutlines() {
        return blades.stream()
                .flatMap(figure -> Plane.parts(figure).stream())
                .map(Plane::outline)
                .toList();
    }

    @Override
    public double wrap() {
        return blade.camber().wrap();
    }

    @Override
    public double wrapWithin(double radius) {
        return blade.camber().wrapAt(radius);
    }

    @Override
    List<Drawing.Spot> camber() {
        return blade.stations().stream().map(Blade.Station::middle).toList();
    }

    @Override
    public DoubleSummaryStatistics angles() {
        return blade.stations().stream().mapToDouble(Blade.Station::angle).summaryStatistics();
    }

    @Override
    DoubleUnaryOperator clearance() {
        IndexedFacetDistance edges = new IndexedFacetDistance(blades());
        return angle -> {
            Drawing.Spot centre = Drawing.Spot.polar(sizes().radius(Dimension.RELIEF_HOLES_PITCH_DIAMETER), angle);
            boolean covered = blades.stream()
                    .anyMatch(figure ->
                            SimplePointInAreaLocator.isContained(new Coordinate(centre.x(), centre.y()), figure));
            return (covered ? -1 : 1) * edges.distance(Plane.point(centre));
        };
    }

    @Override
    Block bladeBody(double sunk) {
        Sizes sizes = sizes();
        return new Block(
                (along, across, up) -> {
                    Drawing.Spot spot = blade.skin(along, 2 * across - 1);
                    double top = sizes.width(Math.hypot(spot.x(), spot.y())) + (sizes.isOpen() ? 0 : sunk);
                    return new Vertex(spot.x(), spot.y(), up * top - (1 - up) * sunk);
                },
                24 + (int) Math.toDegrees(wrap()) / 8,
                6,
                1);
    }

    @Override
    public DoubleFunction<Vertex> skin(double around) {
        Drawing.Spot spot = blade.around(around);
        double width = sizes().width(Math.hypot(spot.x(), spot.y()));
        return span -> new Vertex(spot.x(), spot.y(), span * width);
    }

    @Override
    double narrowestGap() {
        return blade.stations().stream()
                .mapToDouble(station -> 2 * Math.PI * station.radius() * Math.sin(station.angle()) / sizes().blades()
                        - station.thickness())
                .min()
                .orElseThrow();
    }

    Geometry blades() {
        return Plane.FACTORY.buildGeometry(
                blades.stream().flatMap(figure -> Plane.parts(figure).stream()).toList());
    }

    private static CamberLine camber(Sizes sizes, UnitSystem units) throws Impossible {
        double inner = sizes.radius(Dimension.INLET_DIAMETER);
        double outer = sizes.radius(Dimension.OUTER_DIAMETER);
        if (!sizes.has(Dimension.WRAP_ANGLE)) {
            return CamberLine.plain(
                    inner, outer, sizes.of(Dimension.INLET_ANGLE), sizes.of(Dimension.OUTLET_ANGLE), Bend.of(sizes));
        }
        return CamberLine.withWrap(
                        inner,
                        outer,
                        sizes.of(Dimension.INLET_ANGLE),
                        sizes.of(Dimension.OUTLET_ANGLE),
                        sizes.of(Dimension.WRAP_ANGLE),
                        Bend.of(sizes))
                .orElseThrow(() -> impossible(
                        Dimension.WRAP_ANGLE,
                        "No smooth blade with these angles and diameters wraps "
                                + units.format(Measure.ANGLE, sizes.of(Dimension.WRAP_ANGLE)) + "."));
    }
}
