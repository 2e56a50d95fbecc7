package org.pumpbench.geometry.volute;

import java.util.function.DoubleFunction;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Frame;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Vertex;

/** From the throat to the discharge flange. It leans outwards, to clear the start of the spiral. A double volute keeps its rib up to the flange. */
final class Cone {

    private final Volute volute;
    private final int channels;
    private final double radius;
    private final Vertex start;
    private final Vertex heading;

    Cone(Volute volute) {
        this.volute = volute;
        channels = volute.cutwaters().size() - 1;
        radius = volute.of(Dimension.DISCHARGE_DIAMETER) / 2;
        double half = (floor(channels) - volute.lip() - floor(0)) / 2;
        start = volute.at(0, floor(0) + half, 0);
        heading = Vertex.polar(1, Math.PI / 2 + volute.lean() + volute.turn(), 0);
    }
    /** The middle of the throat. */
    Vertex start() {
        return start;
    }
    /** Its axis, from the middle of the throat. Angles are counted from the shaft's direction. */
    Frame frame() {
        return Frame.along(start, heading);
    }

    /** In the plane of the flange: outwards, and along the shaft. */
    Vertex flange(double out, double aside) {
        return start.plus(heading.times(volute.of(Dimension.CONE_LENGTH)))
                .plus(heading.turned(Math.PI / 2).times(out))
                .plus(new Vertex(0, 0, aside));
    }
    /** One of its channels, from the inside. */
    Block.Shape channel(int index) {
        CrossSection throat = volute.throat();
        double rib = channels == 1 ? 0 : Math.asin(Math.min(0.2, volute.lip() / 2 / radius));
        // The angles of the flange, from the shaft's direction, at which the floor and the roof begin.
        double low = index == 0 ? -Math.PI / 4 : rib;
        double high = index == channels - 1 ? Math.PI / 4 : -rib;
        DoubleFunction<Vertex> floor = across -> index == 0
                ? rim(-Math.PI - low + (Math.PI + 2 * low) * across)
                : rim(Math.PI - low).towards(rim(low), across);
        DoubleFunction<Vertex> roof = across -> index == channels - 1
                ? rim(Math.PI - high - (Math.PI - 2 * high) * across)
                : rim(Math.PI - high).towards(rim(high), across);
        return (along, across, up) -> {
            Place first = throat.at(across, up);
            double side = low + (high - low) * up;
            Vertex corners = floor.apply(0)
                    .towards(floor.apply(1), across)
                    .towards(roof.apply(0).towards(roof.apply(1), across), up);
            Vertex last = floor.apply(across)
                    .towards(roof.apply(across), up)
                    .plus(rim(Math.PI - side).towards(rim(side), across))
                    .minus(corners);
            return volute.at(0, floor(index) + first.r(), first.z()).towards(last, along);
        };
    }

    private Vertex rim(double angle) {
        return flange(radius * Math.sin(angle), radius * Math.cos(angle));
    }

    private double floor(int index) {
        return volute.floor() + volute.lip() + index * volute.section(1).height();
    }
}
