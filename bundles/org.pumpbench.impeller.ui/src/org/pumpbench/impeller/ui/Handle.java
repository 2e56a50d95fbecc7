package org.pumpbench.impeller.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.impeller.Blade;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Section;
import org.pumpbench.impeller.Sizes;

/**
 * A place in the drawing that sets one dimension when it is dragged.
 *
 * @param value the dimension that puts the handle at a place
 */
record Handle(Dimension dimension, Drawing.Spot at, Drawing.Spot pivot, ToDoubleFunction<Drawing.Spot> value) {
    /** The length of the levers that turn the blade's ends, as a share of D2. */
    private static final double LEVER = 0.09;

    private Handle(Dimension dimension, Drawing.Spot at, ToDoubleFunction<Drawing.Spot> value) {
        this(dimension, at, at, value);
    }

    static List<Handle> of(ImpellerShape shape, Section section) {
        Sizes sizes = shape.sizes();
        double outer = sizes.radius(Dimension.OUTER_DIAMETER);
        ToDoubleFunction<Drawing.Spot> across = spot -> 2 * Math.abs(spot.y());
        ToDoubleFunction<Drawing.Spot> along = spot -> section.origin() - spot.x();
        ToDoubleFunction<Drawing.Spot> fromAxis = spot -> 2 * Math.hypot(spot.x(), spot.y());
        List<Blade.Station> stations = shape.blade().stations();
        Blade.Station nose = stations.get(0);
        Blade.Station tail = stations.get(stations.size() - 1);
        List<Handle> handles = new ArrayList<>(List.of(
                new Handle(Dimension.OUTER_DIAMETER, section.at(0, outer), across),
                new Handle(Dimension.OUTLET_WIDTH, section.at(sizes.width(outer), outer), along),
                new Handle(Dimension.INLET_WIDTH, section.at(sizes.width(0), -sizes.kneeRadius()), along),
                new Handle(
                        Dimension.EYE_DIAMETER,
                        section.at(
                                sizes.isOpen() ? sizes.width(0) : sizes.front(), sizes.radius(Dimension.EYE_DIAMETER)),
                        across),
                new Handle(Dimension.INLET_DIAMETER, nose.middle(), fromAxis),
                new Handle(
                        Dimension.WRAP_ANGLE,
                        tail.middle(),
                        spot -> tail.wrap()
                                + Math.IEEEremainder(Math.atan2(spot.y(), spot.x()) - tail.wrap(), 2 * Math.PI)),
                lever(Dimension.INLET_ANGLE, nose, -2 * LEVER * outer),
                lever(Dimension.OUTLET_ANGLE, tail, 2 * LEVER * outer)));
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
