package org.pumpbench.geometry.volute;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.Contour;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Place;

/**
 * The turned middle of a casing: the room for the impeller, open to the back, and the wall in front of it with the suction nozzle.
 * With double suction the room is open to both sides.
 */
final class SuctionSide {
    /** The running gap beside a shroud, as a share of D2. */
    private static final double GAP = 0.005;

    private final Volute volute;
    private final Sizes sizes;
    private final double wall;
    private final double allowance;
    private final double gap;
    private final double clearance;

    /** Where the wall in front of the impeller starts, and where it stops rising. */
    private final Place rim;

    private final Place knee;

    SuctionSide(Volute volute, double wall, double allowance) {
        this.volute = volute;
        this.wall = wall;
        this.allowance = allowance;
        sizes = volute.sizes();
        gap = GAP * sizes.of(Dimension.OUTER_DIAMETER);
        clearance = sizes.machine().dimension(Dimension.FRONT_SEAL_CLEARANCE).orElse(gap / 2);
        double outer = sizes.radius(Dimension.OUTER_DIAMETER);
        double opening = Math.min(outer + gap, (outer + volute.floor()) / 2) - allowance;
        if (sizes.isOpen()) {
            rim = new Place(opening, sizes.width(outer) + clearance - allowance);
            knee = new Place(sizes.isCurved() ? throat() : sizes.kneeRadius(), sizes.eye() + clearance - allowance);
        } else {
            rim = new Place(opening, Math.max(side(), sizes.width(outer) + sizes.wall() + gap));
            knee = new Place(
                    Math.max(throat(), sizes.isCurved() ? 0 : sizes.kneeRadius()),
                    Math.max(rim.z(), sizes.front() - sizes.of(Dimension.FRONT_SEAL_LENGTH) + gap));
        }
    }

    /** The radius of the opening through which the impeller goes in. */
    double opening() {
        return rim.r();
    }

    double bore() {
        return sizes.machine().dimension(Dimension.SUCTION_DIAMETER).orElse(sizes.of(Dimension.EYE_DIAMETER));
    }

    /** Half the width that the casing needs at the cutwater's circle, so that this wall is whole too. */
    double half() {
        double flared = side() + wall / Math.cos(volute.of(Dimension.FLARE_ANGLE));
        double sloped = rim.z() + wall * Math.hypot(1, slope()) - (volute.floor() - rim.r()) * slope();
        return (sizes.isDouble() ? flared : Math.max(flared, Math.max(rim.z() + wall, sloped))) - sizes.middle();
    }

    /** The least height of the back of the suction flange. */
    double shortest(double half) {
        return Math.max(sizes.front() + gap + bore() / 3, shoulder(half).z() + wall);
    }

    /** The outer radius of the nozzle at its flange. */
    double pipe() {
        return bore() / 2 + wall;
    }

    /** The metal as if it were full, with a flange of a radius between two heights. */
    Outline outside(double half, double flange, double back, double face) {
        Outline metal =
                new Outline(0, sizes.middle() - half).to(volute.floor()).to(volute.floor(), sizes.middle() + half);
        if (sizes.isDouble()) {
            return metal.to(0);
        }
        Place shoulder = shoulder(half);
        return metal.to(shoulder.r(), shoulder.z())
                .to(shoulder.r(), Math.max(shoulder.z(), Math.min(back - wall, sizes.front() + gap + wall)))
                .to(pipe(), back)
                .to(flange)
                .to(flange, face)
                .to(0);
    }

    /** What is taken out of that. */
    Outline room(double half, double face) {
        Outline room = new Outline(0, sizes.middle() - half).to(rim.r());
        if (sizes.isDouble()) {
            return room.to(rim.r(), sizes.middle() + half).to(0);
        }
        room.to(rim.r(), rim.z());
        if (sizes.isOpen() && sizes.isCurved()) {
            room.along(Contour.of(sizes).shroud().offset(allowance - clearance).between(rim.r(), 0));
        } else {
            room.to(knee.r(), knee.z()).to(throat());
        }
        if (!sizes.isOpen()) {
            room.to(throat(), sizes.front() + gap).to(Math.min(throat(), sizes.radius(Dimension.EYE_DIAMETER)));
        }
        return room.to(bore() / 2, face).to(0);
    }

    /** The least metal between the room and the outside, in front of the impeller. */
    double thinnest(double half, double back, double face) {
        return sizes.isDouble()
                ? wall
                : front(outside(half, pipe() + wall, back, face), back).distance(front(room(half, face), face));
    }

    private LineString front(Outline outline, double upTo) {
        return new GeometryFactory()
                .createLineString(outline.places().stream()
                        .filter(place -> place.z() > sizes.middle() && place.z() <= upTo && place.r() > 0)
                        .map(place -> new Coordinate(place.r(), place.z()))
                        .toArray(Coordinate[]::new));
    }

    /** Where the outside of the front wall meets the nozzle. */
    private Place shoulder(double half) {
        double radius = Math.min(throat() + allowance + wall, 0.995 * volute.floor());
        return new Place(
                radius,
                Math.min(
                        knee.z() + 2 * wall,
                        sizes.middle() + half + (volute.floor() - radius) * Math.max(slope(), steepest(half, radius))));
    }

    /** The slope at which the outside passes a whole wall over the knee. */
    private double steepest(double half, double radius) {
        return (knee.z() + wall - sizes.middle() - half)
                / (volute.floor() - Math.max(radius, Math.min(knee.r(), 0.9 * volute.floor())));
    }

    /** The bore round the seal ring, or that of the eye of an open impeller. */
    private double throat() {
        return (sizes.isOpen() ? sizes.radius(Dimension.EYE_DIAMETER) : sizes.neckRadius()) + clearance - allowance;
    }

    private double slope() {
        return Math.max(0, (knee.z() - rim.z()) / (rim.r() - knee.r()));
    }

    /** The z of the volute's front wall. */
    private double side() {
        return sizes.middle() + volute.of(Dimension.VOLUTE_WIDTH) / 2;
    }
}
