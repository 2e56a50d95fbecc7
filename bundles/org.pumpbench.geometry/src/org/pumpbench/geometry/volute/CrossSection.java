package org.pumpbench.geometry.volute;

import java.util.List;
import java.util.stream.Stream;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.solid.Place;

/**
 * A section as it is made: a flat floor, flaring sides, and a round roof that joins them smoothly.
 *
 * @param half of the floor's width
 * @param side the height of the straight sides
 * @param reach how far the roof's two inner Bézier points lie above them
 */
record CrossSection(double half, double flare, double side, double reach) {
    /** The shares of the height that the sides take, and that the roof's points reach. */
    private static final double SIDE = 0.55;

    private static final double REACH = 0.6;

    /** A roof counts as flat if its reach is below this share of half its width. */
    private static final double FLAT = 0.1;

    /** The one that has an area above a lip, which is the part of it that runs into the cutwater. */
    static CrossSection of(double half, double flare, double lip, double area) {
        double base = half + lip * flare;
        double linear = base * (2 * SIDE + 1.2 * REACH);
        double square = flare * (SIDE * SIDE + 1.2 * REACH * SIDE + 0.3 * REACH * REACH);
        double height = 2 * area / (linear + Math.sqrt(linear * linear + 4 * square * area));
        return new CrossSection(half, flare, lip + SIDE * height, REACH * height);
    }

    double height() {
        return side + 0.75 * reach;
    }

    double area() {
        return side * (2 * half + side * flare) + reach * (1.2 * (half + side * flare) + 0.3 * reach * flare);
    }

    /** The part above a lip. */
    CrossSection above(double lip) {
        return new CrossSection(half + lip * flare, flare, side - lip, reach);
    }
    /** With the height as r, and the distance from the middle plane as z. Both shares run from 0 to 1. */
    Place at(double across, double up) {
        double shoulder = half + side * flare;
        // On a flat roof the Bézier parameter stands still at both ends, where CAD then cannot place an edge. So its
        // points are spread evenly.
        double even = 0.5 - Math.sin(Math.asin(Math.max(-1, Math.min(1, 1 - 2 * across))) / 3);
        double t = across + Math.exp(-reach / (FLAT * shoulder)) * (even - across);
        double bend = 3 * t * (1 - t);
        Place roof = new Place(
                side + bend * reach, shoulder * (2 * t * t * (3 - 2 * t) - 1) + bend * reach * flare * (2 * t - 1));
        return new Place(0, half * (2 * across - 1)).towards(roof, up);
    }
    /** Around it, to draw. */
    List<Place> outline() {
        return Stream.of(
                        Stream.of(at(0, 0)),
                        CurvedShape.shares().mapToObj(across -> at(across, 1)),
                        Stream.of(at(1, 0)))
                .flatMap(places -> places)
                .toList();
    }
}
