package org.pumpbench.pages.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.geometry.impeller.Blade;
import org.pumpbench.geometry.impeller.Contour;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.PlainShape;
import org.pumpbench.geometry.impeller.Section;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.impeller.Wall;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.hydraulics.Solvers;

/**
 * A place in the drawing that sets one dimension when it is dragged.
 *
 * @param value the dimension that puts the handle at a place
 */
record Handle(Dimension dimension, Drawing.Spot at, Drawing.Spot pivot, ToDoubleFunction<Drawing.Spot> value) {
    /** The length of the levers that turn the blade's ends, as a share of D2. */
    private static final double LEVER = 0.09;

    Handle(Dimension dimension, Drawing.Spot at, ToDoubleFunction<Drawing.Spot> value) {
        this(dimension, at, at, value);
    }

    static List<Handle> of(ImpellerShape shape, Section section) {
        Sizes sizes = shape.sizes();
        double outer = sizes.radius(Dimension.OUTER_DIAMETER);
        ToDoubleFunction<Drawing.Spot> across = spot -> 2 * Math.abs(spot.y());
        ToDoubleFunction<Drawing.Spot> along = spot -> section.origin() - spot.x();

        List<Handle> handles = new ArrayList<>(List.of(
                new Handle(Dimension.OUTER_DIAMETER, section.at(0, outer), across),
                new Handle(Dimension.OUTLET_WIDTH, section.at(sizes.width(outer), outer), along),
                new Handle(
                        Dimension.EYE_DIAMETER,
                        section.at(sizes.isOpen() ? sizes.eye() : sizes.front(), sizes.radius(Dimension.EYE_DIAMETER)),
                        across)));
        if (shape instanceof PlainShape plain) {
            List<Blade.Station> stations = plain.blade().stations();
            Blade.Station nose = stations.get(0);
            handles.add(new Handle(Dimension.INLET_WIDTH, section.at(sizes.width(0), -sizes.kneeRadius()), along));
            handles.add(
                    new Handle(Dimension.INLET_DIAMETER, nose.middle(), spot -> 2 * Math.hypot(spot.x(), spot.y())));
            handles.add(lever(Dimension.INLET_ANGLE, nose, -2 * LEVER * outer));
        }
        Blade.Station tail = new Blade.Station(1, outer, shape.wrap(), sizes.of(Dimension.OUTLET_ANGLE), 0);
        handles.add(new Handle(
                Dimension.WRAP_ANGLE,
                tail.middle(),
                spot -> tail.wrap() + Math.IEEEremainder(Math.atan2(spot.y(), spot.x()) - tail.wrap(), 2 * Math.PI)));
        handles.add(lever(Dimension.OUTLET_ANGLE, tail, 2 * LEVER * outer));
        if (sizes.has(Dimension.FRONT_SEAL_DIAMETER)) {
            handles.add(
                    new Handle(Dimension.FRONT_SEAL_DIAMETER, section.at(sizes.front(), -sizes.neckRadius()), across));
        }
        for (Dimension behind : List.of(Dimension.BACK_SEAL_DIAMETER, Dimension.SLEEVE_DIAMETER)) {
            if (sizes.has(behind)) {
                handles.add(new Handle(behind, section.at(sizes.back(), sizes.radius(behind)), across));
            }
        }
        if (sizes.holes() > 0) {
            handles.add(new Handle(
                    Dimension.RELIEF_HOLES_PITCH_DIAMETER,
                    section.at(-sizes.wall() / 2, -sizes.radius(Dimension.RELIEF_HOLES_PITCH_DIAMETER)),
                    across));
        }
        return handles;
    }

    /** Those of the meridian, whose section is at the origin. */
    static List<Handle> ofMeridian(CurvedShape shape) {
        Sizes sizes = shape.sizes();
        Contour contour = shape.contour();
        List<Handle> handles = new ArrayList<>(List.of(
                new Handle(
                        Dimension.EYE_DIAMETER,
                        spot(new Place(sizes.radius(Dimension.EYE_DIAMETER), sizes.front())),
                        spot -> 2 * spot.y()),
                new Handle(Dimension.HUB_DIAMETER, spot(contour.hub().at(0)), spot -> 2 * spot.y()),
                new Handle(
                        Dimension.AXIAL_LENGTH,
                        spot(new Place(0, sizes.eye())),
                        spot -> -spot.x() - sizes.of(Dimension.OUTLET_WIDTH)),
                new Handle(Dimension.OUTLET_WIDTH, spot(contour.shroud().at(1)), spot -> -spot.x()),
                new Handle(Dimension.OUTER_DIAMETER, spot(contour.hub().at(1)), spot -> 2 * spot.y())));
        handles.addAll(ofWall(
                contour.hub(),
                Dimension.HUB_AXIAL_SHARE,
                Dimension.HUB_RADIAL_SHARE,
                Dimension.HUB_EDGE_SHARE,
                shape.edge(0)));
        handles.addAll(ofWall(
                contour.shroud(),
                Dimension.SHROUD_AXIAL_SHARE,
                Dimension.SHROUD_RADIAL_SHARE,
                Dimension.SHROUD_EDGE_SHARE,
                shape.edge(1)));
        return handles;
    }

    private static List<Handle> ofWall(Wall wall, Dimension axial, Dimension radial, Dimension edge, Place edgeAt) {
        Place eye = wall.poles().get(0);
        Place outlet = wall.poles().get(3);
        return List.of(
                new Handle(
                        axial,
                        spot(wall.poles().get(1)),
                        spot(eye),
                        spot -> (eye.z() + spot.x()) / (eye.z() - outlet.z())),
                new Handle(
                        radial,
                        spot(wall.poles().get(2)),
                        spot(outlet),
                        spot -> (outlet.r() - spot.y()) / (outlet.r() - eye.r())),
                new Handle(
                        edge,
                        spot(edgeAt),
                        spot -> Math.round(200
                                        * Solvers.maximum(
                                                share -> -wall.at(share).distance(new Place(spot.y(), -spot.x())),
                                                0,
                                                1))
                                / 200.0));
    }

    private static Drawing.Spot spot(Place place) {
        return new Drawing.Spot(-place.z(), place.r());
    }

    /** On the tangent at an end of the blade: ahead of it for a positive length, and behind it for a negative one. */
    private static Handle lever(Dimension angle, Blade.Station end, double length) {
        return new Handle(angle, end.middle().plus(Drawing.Spot.polar(length, end.heading())), end.middle(), spot -> {
            double heading = Math.atan2(
                    (spot.y() - end.middle().y()) / length,
                    (spot.x() - end.middle().x()) / length);
            return end.angle() - Math.IEEEremainder(heading - end.heading(), 2 * Math.PI);
        });
    }
}
