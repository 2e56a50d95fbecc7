package org.pumpbench.geometry.solid;

import java.util.ArrayList;
import java.util.List;

/**
 * A bore along the axis. Its keyway lies on the x axis, and runs from the back up to a height.
 *
 * @param keyWidth 0 for no keyway
 * @param keyDepth beyond the bore
 */
public record Bore(double radius, double keyWidth, double keyDepth, double keyEnd) {
    /** No bore. */
    public static final Bore NONE = new Bore(0, 0, 0, 0);
    /** The largest radius that it reaches. */
    public double reach() {
        return keyWidth > 0 ? Math.hypot(radius + keyDepth, keyWidth / 2) : radius;
    }
    /** Its outline at the back, anticlockwise. */
    public List<Vertex> corners() {
        List<Vertex> corners =
                new ArrayList<>(Curve.arc(Frame.SHAFT, new Place(radius, 0), half(), 2 * Math.PI - half(), Lathe.STEP)
                        .points());
        if (keyWidth > 0) {
            corners.addAll(keyway().subList(1, 3));
        } else {
            corners.remove(0);
        }
        return corners;
    }

    /** The area of the keyway, outside the bore. */
    public double keywayArea() {
        return keyWidth * (radius + keyDepth - radius * Math.cos(half()) / 2) - radius * radius * half();
    }

    /** Takes it out of a hub whose faces are at two heights. */
    public void cut(Shell shell, Turning shaft, double back, double front) throws Unsound {
        if (radius == 0) {
            return;
        }
        shaft.add(new Outline(0, back).to(radius).to(radius, front).to(0), -1);
        if (keyWidth > 0) {
            double end = Math.min(front, keyEnd);
            Shell.End from = new Shell.End(shaft.level(back, radius, reach()), point -> point.at(back));
            Shell.End to = new Shell.End(shaft.level(end, radius, reach()), point -> point.at(end));
            List<Vertex> corners = keyway();
            for (int side = 1; side < corners.size(); side++) {
                shell.side(corners.get(side - 1), corners.get(side), 1, from, to, -1);
            }
            shell.side(
                    Curve.arc(Frame.SHAFT, new Place(radius, 0), half(), -half(), Lathe.STEP),
                    shaft.cylinder(radius),
                    from,
                    to,
                    -1);
        }
    }

    private List<Vertex> keyway() {
        return List.of(
                Vertex.polar(radius, -half(), 0),
                new Vertex(radius + keyDepth, -keyWidth / 2, 0),
                new Vertex(radius + keyDepth, keyWidth / 2, 0),
                Vertex.polar(radius, half(), 0));
    }

    /** Half the angle that the keyway takes of the bore. */
    private double half() {
        return keyWidth > 0 ? Math.asin(keyWidth / 2 / radius) : 0;
    }
}
