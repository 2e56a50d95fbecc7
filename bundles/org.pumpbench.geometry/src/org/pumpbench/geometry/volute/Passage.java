package org.pumpbench.geometry.volute;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Body;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Turned;
import org.pumpbench.geometry.solid.Vertex;

/** The water in a volute, as touching solids: the ring around the impeller, the spirals, the bypass of a double one, and the cone. */
public final class Passage {
    /** Of the first section, so that a spiral does not touch its own end. */
    private static final double FIRST = 1e-3;

    private final Volute volute;
    private final List<Duct> ducts = new ArrayList<>();
    /** @param open whether its floor opens on the ring */
    record Duct(Block.Shape shape, int steps, boolean open) {
        Block block() {
            return new Block(shape, steps, 10, 4);
        }
    }
    /** Of a volute. */
    public Passage(Volute volute) {
        this.volute = volute;
        Map<Double, CrossSection> known = new ConcurrentHashMap<>();
        DoubleFunction<CrossSection> sections = share -> known.computeIfAbsent(share, volute::section);
        List<Double> starts = volute.cutwaters();
        for (int index = 1; index < starts.size(); index++) {
            double from = starts.get(index - 1);
            double span = starts.get(index) - from;
            ducts.add(new Duct(
                    (along, across, up) -> {
                        Place place = sections.apply(along).at(across, up);
                        return volute.at(
                                from + FIRST * (1 - along) + span * along, volute.floor() + place.r(), place.z());
                    },
                    40 / (starts.size() - 1),
                    true));
            if (index == 2) {
                CrossSection throat = volute.throat();
                ducts.add(new Duct(
                        (along, across, up) -> {
                            Place place = throat.at(across, up);
                            double under = sections.apply(along).height()
                                    - (1 - along) * sections.apply(0).height();
                            return volute.at(
                                    from + span * along, volute.floor() + volute.lip() + under + place.r(), place.z());
                        },
                        20,
                        false));
            }
            ducts.add(new Duct(new Cone(volute).channel(index - 1), 6, false));
        }
    }
    /** All of them. */
    public List<Body> bodies() {
        List<Body> bodies = new ArrayList<>();
        bodies.add(ring());
        ducts.forEach(duct -> bodies.add(duct.block()));
        return bodies;
    }
    /** Only where the water meets the casing, to look into. */
    public Mesh walls() {
        List<Mesh.Facet> facets = new ArrayList<>(ring().mesh().facets().stream()
                .filter(facet -> Math.abs(facet.normal().z()) > 0.9)
                .toList());
        ducts.forEach(duct -> facets.addAll(duct.block()
                .mesh(
                        duct.open()
                                ? EnumSet.of(Block.Side.LEFT, Block.Side.RIGHT, Block.Side.ROOF)
                                : EnumSet.range(Block.Side.LEFT, Block.Side.ROOF))
                .facets()));
        CrossSection last = volute.section(1);
        double up = volute.lip() / last.side();
        for (double angle : volute.cutwaters().subList(1, volute.cutwaters().size())) {
            List<Vertex> nose = Stream.of(last.at(0, 0), last.at(1, 0), last.at(1, up), last.at(0, up))
                    .map(place -> volute.at(angle, volute.floor() + place.r(), place.z()))
                    .toList();
            Mesh.addQuad(facets, nose.get(0), nose.get(1), nose.get(2), nose.get(3));
        }
        if (volute.cutwaters().size() > 2) {
            Cone cone = new Cone(volute);
            Mesh.addQuad(
                    facets,
                    cone.channel(0).at(1, 0, 1),
                    cone.channel(0).at(1, 1, 1),
                    cone.channel(1).at(1, 1, 0),
                    cone.channel(1).at(1, 0, 0));
        }
        return new Mesh(facets);
    }

    /** A place in a pipe that goes on from the flange: so far beyond it, at a radius and an angle about its axis. */
    public Vertex beyond(double distance, double radius, double angle) {
        Cone cone = new Cone(volute);
        return cone.flange(radius * Math.sin(angle), radius * Math.cos(angle))
                .plus(cone.flange(0, 0).minus(cone.start()).unit().times(distance));
    }

    List<Duct> ducts() {
        return ducts;
    }
    /** It reaches a little into the spirals, so that CAD can unite them. */
    private Turned ring() {
        double inner = volute.of(Dimension.OUTER_DIAMETER) / 2;
        double outer = volute.floor() + 0.02 * volute.lip();
        double back = volute.sizes().middle() - volute.of(Dimension.VOLUTE_WIDTH) / 2;
        double front = back + volute.of(Dimension.VOLUTE_WIDTH);
        return new Turned(new Outline(inner, back)
                .to(outer, back)
                .to(outer, front)
                .to(inner, front)
                .closed());
    }
}
