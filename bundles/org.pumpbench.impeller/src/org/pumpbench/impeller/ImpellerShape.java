package org.pumpbench.impeller;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** A radial impeller that can be made: a flat back shroud, a conical front one, and blades that are straight along the axis. */
public final class ImpellerShape {
    private static final int PHASES = 36;

    private final Sizes sizes;
    private final Blade blade;
    private final Polygon uncut;
    private final List<Geometry> blades;

    /** Why some dimensions make no impeller. */
    public static final class Impossible extends Exception {
        private final transient List<Flaw> flaws;

        Impossible(List<Flaw> flaws) {
            super(flaws.get(0).message());
            this.flaws = List.copyOf(flaws);
        }

        /** One or more. */
        public List<Flaw> flaws() {
            return flaws;
        }
    }

    private ImpellerShape(Sizes sizes, Blade blade, Polygon uncut) {
        this.sizes = sizes;
        this.blade = blade;
        this.uncut = uncut;
        this.blades = Plane.around(
                OverlayNGRobust.overlay(
                        uncut, Plane.disc(sizes.radius(Dimension.OUTER_DIAMETER)), OverlayNG.INTERSECTION),
                sizes.blades());
    }

    /** The shape of a machine's impeller. The units are for the messages. */
    public static ImpellerShape of(MachineData machine, UnitSystem units) throws Impossible {
        Sizes sizes = new Sizes(machine);
        List<Flaw> flaws = sizes.missing().isEmpty()
                ? SizeChecks.of(sizes, units)
                : sizes.missing().stream()
                        .map(needed -> new Flaw(needed, needed.label() + " is needed for the impeller's shape."))
                        .toList();
        if (!flaws.isEmpty()) {
            throw new Impossible(flaws);
        }
        Blade blade = new Blade(camber(sizes, units), sizes.of(Dimension.BLADE_THICKNESS));
        Polygon uncut = Plane.polygon(blade.uncut());
        String thickness = "At a thickness of " + units.format(Measure.LENGTH, sizes.of(Dimension.BLADE_THICKNESS));
        if (!uncut.isValid()) {
            throw impossible(
                    Dimension.BLADE_THICKNESS,
                    thickness + " the blade folds over itself. Make it thinner, or change its wrap or angles.");
        }
        ImpellerShape shape = new ImpellerShape(sizes, blade, uncut);
        double gap = SizeChecks.SLIVER * sizes.of(Dimension.OUTER_DIAMETER);
        if (sizes.blades() > 1
                && IndexedFacetDistance.isWithinDistance(shape.blades.get(0), shape.blades.get(1), gap)) {
            throw impossible(
                    Dimension.BLADE_THICKNESS,
                    thickness + " the " + sizes.blades()
                            + " blades cross each other. Make them thinner, fewer or steeper.");
        }
        double room = 2 * uncut.distance(Plane.point(new Drawing.Spot(0, 0)));
        if (sizes.of(Dimension.HUB_DIAMETER) > 0 && sizes.of(Dimension.HUB_DIAMETER) > room - gap) {
            throw impossible(
                    Dimension.HUB_DIAMETER,
                    "The hub reaches the blades, which leave " + units.format(Measure.LENGTH, room) + " free.");
        }
        return shape;
    }

    /** The same for an exporter or an analysis. */
    public static ImpellerShape of(Request request) throws AnalysisException {
        try {
            return of(request.machine(), request.units());
        } catch (Impossible impossible) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT, request.machine().name() + ": " + impossible.getMessage());
        }
    }

    /** The dimensions. */
    public Sizes sizes() {
        return sizes;
    }

    /** The first blade. */
    public Blade blade() {
        return blade;
    }

    /** The outlines of all blades in the plan view. */
    public List<List<Drawing.Spot>> bladeOutlines() {
        return blades.stream()
                .flatMap(figure -> Plane.parts(figure).stream())
                .map(Plane::outline)
                .toList();
    }

    /** The centres of the relief holes, turned so that they keep as clear of the blades as they can. */
    public List<Drawing.Spot> holeCentres() {
        if (sizes.holes() == 0) {
            return List.of();
        }
        IndexedFacetDistance edges = new IndexedFacetDistance(blades());
        return IntStream.range(0, PHASES)
                .mapToObj(phase -> IntStream.range(0, sizes.holes())
                        .mapToObj(hole -> Drawing.Spot.polar(
                                sizes.radius(Dimension.RELIEF_HOLES_PITCH_DIAMETER),
                                2 * Math.PI * (hole + (double) phase / PHASES) / sizes.holes()))
                        .toList())
                .map(centres -> Map.entry(centres, clearance(edges, centres)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Whether a blade covers part of a relief hole. */
    public boolean coversHoles() {
        return sizes.holes() > 0
                && clearance(new IndexedFacetDistance(blades()), holeCentres())
                        < sizes.radius(Dimension.RELIEF_HOLES_DIAMETER);
    }

    Geometry blades() {
        return Plane.FACTORY.buildGeometry(
                blades.stream().flatMap(figure -> Plane.parts(figure).stream()).toList());
    }

    List<Geometry> uncutBlades() {
        return Plane.around(uncut, sizes.blades());
    }

    private double clearance(IndexedFacetDistance edges, List<Drawing.Spot> centres) {
        return centres.stream()
                .mapToDouble(centre -> {
                    boolean covered = blades.stream()
                            .anyMatch(figure -> SimplePointInAreaLocator.isContained(
                                    new Coordinate(centre.x(), centre.y()), figure));
                    return (covered ? -1 : 1) * edges.distance(Plane.point(centre));
                })
                .min()
                .orElseThrow();
    }

    private static CamberLine camber(Sizes sizes, UnitSystem units) throws Impossible {
        double inner = sizes.radius(Dimension.INLET_DIAMETER);
        double outer = sizes.radius(Dimension.OUTER_DIAMETER);
        if (!sizes.has(Dimension.WRAP_ANGLE)) {
            return CamberLine.plain(inner, outer, sizes.of(Dimension.INLET_ANGLE), sizes.of(Dimension.OUTLET_ANGLE));
        }
        return CamberLine.withWrap(
                        inner,
                        outer,
                        sizes.of(Dimension.INLET_ANGLE),
                        sizes.of(Dimension.OUTLET_ANGLE),
                        sizes.of(Dimension.WRAP_ANGLE))
                .orElseThrow(() -> impossible(
                        Dimension.WRAP_ANGLE,
                        "No smooth blade with these angles and diameters wraps "
                                + units.format(Measure.ANGLE, sizes.of(Dimension.WRAP_ANGLE)) + "."));
    }

    private static Impossible impossible(Dimension dimension, String message) {
        return new Impossible(List.of(new Flaw(dimension, message)));
    }
}
