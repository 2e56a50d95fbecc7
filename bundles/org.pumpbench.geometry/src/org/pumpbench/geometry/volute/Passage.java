package org.pumpbench.geometry.volute;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Vertex;

/** The ducts of a volute, for its drawing and for the simulation: the spirals, the bypass of a double one, and the cone. The cutwater is blunt. */
public final class Passage {
    /** Of the first section, so that a spiral does not touch its own end. */
    private static final double FIRST = 1e-3;

    private static final int RING_STEPS = 72;

    private final Volute volute;
    private final List<Duct> ducts = new ArrayList<>();
    private final Map<Double, CrossSection> sections = new ConcurrentHashMap<>();
    /** @param open whether its floor opens on the ring */
    record Duct(Block.Shape shape, int steps, boolean open) {
        Block block() {
            return new Block(shape, steps, 10, 4);
        }
    }
    /** Of a volute. */
    public Passage(Volute volute) {
        this.volute = volute;

        List<Double> starts = volute.cutwaters();
        for (int index = 1; index < starts.size(); index++) {
            double from = starts.get(index - 1);
            double span = starts.get(index) - from;
            ducts.add(new Duct(
                    (along, across, up) -> {
                        Place place = section(along).at(across, up);
                        return volute.at(
                                from + FIRST * (1 - along) + span * along, volute.floor() + place.r(), place.z());
                    },
                    40 / (starts.size() - 1),
                    true));
            if (index == 2) {
                ducts.add(new Duct(bypass(), 20, false));
            }
            ducts.add(new Duct(new Cone(volute).channel(index - 1), 6, false));
        }
    }
    /** Of the water from the impeller to the flange, m³. */
    public double volume() {
        return Math.PI
                        * (Math.pow(volute.floor(), 2) - Math.pow(volute.of(Dimension.OUTER_DIAMETER) / 2, 2))
                        * volute.of(Dimension.VOLUTE_WIDTH)
                + ducts.stream()
                        .mapToDouble(duct -> duct.block().mesh().volume())
                        .sum();
    }

    /** Of a spiral, at a share of its way. */
    CrossSection section(double share) {
        return sections.computeIfAbsent(share, volute::section);
    }

    /** The duct of a double volute that leads from the first throat round the second spiral. */
    Block.Shape bypass() {
        CrossSection throat = volute.throat();
        double from = volute.cutwaters().get(1);
        return (along, across, up) -> {
            Place place = throat.at(across, up);
            return volute.at(
                    from + (2 * Math.PI - from) * along,
                    volute.floor() + volute.lip() + under(along) + place.r(),
                    place.z());
        };
    }

    /** How far the second spiral has pushed the bypass outwards, at a share of its way. */
    double under(double along) {
        return section(along).height() - (1 - along) * section(0).height();
    }
    /** Only where the water meets the casing, to look into. */
    public Mesh walls() {
        List<Mesh.Facet> facets = ring();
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
    /** The side walls between the impeller and the spirals. They reach a little into those, so that no gap is left. */
    private List<Mesh.Facet> ring() {
        double inner = volute.of(Dimension.OUTER_DIAMETER) / 2;
        double outer = volute.floor() + 0.02 * volute.lip();
        List<Mesh.Facet> facets = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            double aside = side * volute.of(Dimension.VOLUTE_WIDTH) / 2;
            for (int step = 0; step < RING_STEPS; step++) {
                double from = -side * 2 * Math.PI * step / RING_STEPS;
                double to = -side * 2 * Math.PI * (step + 1) / RING_STEPS;
                Mesh.addQuad(
                        facets,
                        volute.at(from, inner, aside),
                        volute.at(from, outer, aside),
                        volute.at(to, outer, aside),
                        volute.at(to, inner, aside));
            }
        }
        return facets;
    }
}
