package org.pumpbench.geometry.volute;

import java.util.List;
import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Frame;
import org.pumpbench.geometry.solid.Patch;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.solid.Vertex;

/**
 * The outside of a casing's spiral and discharge nozzle. It is a larger volute, whose spiral starts in the crotch at which the nozzle
 * has come two walls clear of it.
 */
final class Jacket {
    private static final int STEPS = 72;

    /** The least length, in walls, over which the nozzle becomes round behind the crotch. */
    private static final double ROUNDING = 2.5;

    private final Volute volute;
    private final Passage passage;
    private final Cone cone;
    private final double wall;
    private final double half;
    private final double crotch;
    private final double length;
    private final Patch spiral;

    /** @param half half its width at the cutwater's circle */
    Jacket(Volute volute, double wall, double half) throws Unsound {
        this.volute = volute;
        this.wall = wall;
        this.half = half;
        passage = new Passage(volute);
        cone = new Cone(volute);
        crotch = IntStream.rangeClosed(3, 100)
                .mapToDouble(Math::toRadians)
                .filter(this::isClear)
                .findFirst()
                .orElseThrow(() ->
                        new Unsound("its wall is too thick for the discharge nozzle to come clear of the spiral"));
        length = Math.max(
                volute.of(Dimension.CONE_LENGTH),
                cone.frame().local(roof(crotch, 0.5)).z() + ROUNDING * wall);
        spiral = Patch.of(
                (along, across) -> roof(crotch + (2 * Math.PI - crotch) * along, across), STEPS, Scroll.ACROSS);
    }

    /** Of the nozzle, from the throat to where it is round. */
    double length() {
        return length;
    }

    /** The outer radius of the nozzle there. */
    double pipe() {
        return volute.of(Dimension.DISCHARGE_DIAMETER) / 2 + wall;
    }

    double half() {
        return half;
    }

    Patch spiral() {
        return spiral;
    }

    /** The four faces of the nozzle, which swell by so much between its ends. */
    List<Patch> nozzle(double swell) {
        Frame axis = cone.frame();
        return Scroll.duct(
                (along, across, up) -> {
                    double angle = up == 1
                            ? Math.PI * (0.75 - across / 2)
                            : up == 0
                                    ? Math.PI * (across / 2 - 0.75)
                                    : across == 1 ? Math.PI * (up - 0.5) / 2 : Math.PI * (1.25 - up / 2);
                    Vertex out = cone.flange(Math.sin(angle), Math.cos(angle)).minus(cone.flange(0, 0));
                    Vertex end = axis.at(new Place(0, length), 0).plus(out.times(pipe()));
                    // The floor does not swell into the spiral.
                    double swollen =
                            swell * 6.75 * along * (1 - along) * (1 - along) * Math.min(1, 1 + Math.sin(angle));
                    return start(across, up).towards(end, along).plus(out.times(swollen));
                },
                10);
    }

    /** The roof leaves the end of the spiral, and the floor its start. Between them the sides leave the side walls. */
    private Vertex start(double across, double up) {
        Place place = section(crotch).at(across, 1).towards(section(2 * Math.PI).at(across, 1), up);
        return volute.at((1 - up) * crotch, volute.floor() + place.r(), place.z());
    }

    /** Whether the floor of the cone, or of the pipe behind it, is a whole wall outside the spiral at an angle. */
    private boolean isClear(double angle) {
        Vertex apex = roof(angle, 0.5);
        double station = cone.frame().local(apex).z();
        double end = volute.of(Dimension.CONE_LENGTH);
        double along = station + ROUNDING * wall > end ? 1 : Math.max(0, station / end);
        Vertex out = cone.flange(1, 0).minus(cone.flange(0, 0));
        return cone.channel(0).at(along, 0.5, 0).minus(apex).dot(out) >= 1.25 * wall;
    }

    private Vertex roof(double angle, double across) {
        Place place = section(angle).at(across, 1);
        return volute.at(angle, volute.floor() + place.r(), place.z());
    }

    private CrossSection section(double angle) {
        double first = volute.cutwaters().get(1);
        CrossSection water = passage.section(Math.min(1, angle / first));
        double under = angle > first && volute.cutwaters().size() > 2
                ? passage.under((angle - first) / (2 * Math.PI - first))
                : 0;
        return new CrossSection(half, water.flare(), water.side() + under + 0.9 * wall, water.reach() + 0.3 * wall);
    }
}
