package org.pumpbench.geometry.volute;

import java.util.List;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Lathe;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Patch;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Shell;
import org.pumpbench.geometry.solid.Turning;

/**
 * The faces of a body that is shaped like a volute, between two side walls of revolution: the water, or the outside of the casing.
 * The rows of each patch follow the flow, and each row runs from the back wall to the front one.
 */
final class Scroll {
    static final int ACROSS = 12;

    private static final int UP = 8;

    private final Shell shell;
    private final Lathe back;
    private final Lathe front;
    private final int sign;

    /**
     * @param inner the radius of the cylinder that closes it on the inside
     * @param half half its width there. From the cutwater's circle on, the side walls flare
     * @param sign +1 adds the body, and −1 takes it away
     */
    Scroll(Volute volute, Shell shell, Turning shaft, double inner, double half, int sign) {
        this.shell = shell;
        this.sign = -sign;
        double middle = volute.sizes().middle();
        double far = 2 * volute.of(Dimension.VOLUTE_COUNT) * volute.section(1).height() + volute.floor();
        Outline wall = new Outline(inner, middle - half)
                .to(volute.floor())
                .to(
                        volute.floor() + far,
                        middle - half - far * volute.section(1).flare());
        back = shaft.wall(wall);
        front = shaft.wall(wall.mirrored(middle));
        Lathe inside = shaft.cylinder(inner);
        shaft.circle(back, new Place(inner, middle - half), sign);
        shaft.circle(inside, new Place(inner, middle - half), -sign);
        shaft.circle(inside, new Place(inner, middle + half), sign);
        shaft.circle(front, new Place(inner, middle + half), -sign);
    }

    /** The four faces round a duct: its roof, its front side, its floor and its back side. */
    static List<Patch> duct(Block.Shape shape, int steps) {
        return List.of(
                Patch.of((along, across) -> shape.at(along, across, 1), steps, ACROSS),
                Patch.of((along, down) -> shape.at(along, 1, 1 - down), steps, UP),
                Patch.of((along, across) -> shape.at(along, 1 - across, 0), steps, ACROSS),
                Patch.of((along, up) -> shape.at(along, 0, up), steps, UP));
    }

    /** A face from side wall to side wall: the roof of a spiral, or the nose of a cutwater. */
    void span(Patch patch) {
        shell.add(patch, sign);
        shell.edge(back, patch.low(), -sign);
        shell.edge(front, patch.high(), sign);
    }

    /** Ducts in a row, of which the first leaves from between the side walls and the last ends on a plane. */
    void leave(List<List<Patch>> ducts, Lathe end) {
        ducts.forEach(duct -> duct.forEach(patch -> shell.add(patch, sign)));
        shell.edge(front, ducts.get(0).get(1).start(), sign);
        shell.edge(back, ducts.get(0).get(3).start(), sign);
        ducts.get(ducts.size() - 1).forEach(patch -> shell.edge(end, patch.end(), -sign));
    }
}
