package org.pumpbench.geometry.volute;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.geometry.impeller.Foundry;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Block;
import org.pumpbench.geometry.solid.Body;
import org.pumpbench.geometry.solid.Frame;
import org.pumpbench.geometry.solid.Lathe;
import org.pumpbench.geometry.solid.Patch;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Shell;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.Turning;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.units.UnitSystem;

/** The water in a volute as one solid, from the impeller to the end of the cone. Each cutwater has a half-round nose. */
public final class Water {
    private static final int TRIES = 3;

    private final Volute volute;
    private final Cone cone;
    private final List<Patch> spans = new ArrayList<>();

    /** For each spiral, its ducts from the throat on. */
    private final List<List<List<Patch>>> ducts = new ArrayList<>();

    /** Of a volute. */
    public Water(Volute volute) {
        this.volute = volute;
        cone = new Cone(volute);
        Passage passage = new Passage(volute);
        List<Double> starts = volute.cutwaters();
        for (int index = 1; index < starts.size(); index++) {
            double from = starts.get(index - 1);
            double span = starts.get(index) - from;
            spans.add(Patch.of(
                    (along, across) ->
                            at(from + span * along, passage.section(along).at(across, 1)),
                    72 / (starts.size() - 1),
                    Scroll.ACROSS));
            spans.add(nose(from));
        }
        if (starts.size() > 2) {
            ducts.add(List.of(Scroll.duct(passage.bypass(), 36), Scroll.duct(cone.channel(1), 6)));
        }
        ducts.add(List.of(Scroll.duct(cone.channel(0), 6)));
    }

    /** As it is, or larger by the shrinkage, as the core of the casing. */
    public Solid solid(boolean cast, UnitSystem units) throws Unsound {
        Sizes sizes = volute.sizes();
        Body body = Solid.first(TRIES, attempt -> {
            Shell shell = new Shell(sizes.of(Dimension.OUTER_DIAMETER), attempt);
            addTo(
                    shell,
                    shell.about(Frame.SHAFT),
                    shell.about(cone.frame()),
                    sizes.radius(Dimension.OUTER_DIAMETER),
                    1);
            return shell.sew();
        });
        return cast
                ? new Solid(body, 1 + sizes.of(Dimension.SHRINKAGE_SHARE), castFindings(units))
                : new Solid(body, 1, List.of());
    }

    List<Finding> castFindings(UnitSystem units) {
        Sizes sizes = volute.sizes();
        return Stream.of(
                        Optional.of(Foundry.shrinkage(sizes, units)),
                        Foundry.thin("The cutwater is", volute.lip(), sizes, units),
                        Foundry.narrow(
                                "through the volute",
                                Math.min(
                                        volute.of(Dimension.VOLUTE_WIDTH),
                                        volute.throat().height()),
                                sizes,
                                units))
                .<Finding>flatMap(Optional::stream)
                .toList();
    }

    /** From a radius outwards. A sign of −1 takes it out of the casing. */
    void addTo(Shell shell, Turning shaft, Turning nozzle, double inner, int sign) throws Unsound {
        checkTheCone();
        Scroll scroll = new Scroll(volute, shell, shaft, inner, volute.of(Dimension.VOLUTE_WIDTH) / 2, sign);
        spans.forEach(scroll::span);
        Lathe flange = nozzle.level(volute.of(Dimension.CONE_LENGTH), 0, volute.of(Dimension.DISCHARGE_DIAMETER) / 2);
        ducts.forEach(row -> scroll.leave(row, flange));
    }

    /** Points all over the walls of its ducts, and on every fourth section of its spirals. */
    List<Vertex> points() {
        return Stream.concat(
                        spans.stream(), ducts.stream().flatMap(List::stream).flatMap(List::stream))
                .flatMap(patch -> IntStream.range(0, patch.rows().size())
                        .filter(row -> patch.rows().size() < 12 || row % 4 == 0)
                        .mapToObj(patch.rows()::get))
                .<Vertex>flatMap(List::stream)
                .toList();
    }

    private void checkTheCone() throws Unsound {
        Block.Shape inner = cone.channel(0);
        for (int step = 1; step <= 24; step++) {
            Vertex floor = inner.at(step / 24.0, 0.5, 0);
            double share = volute.angleOf(floor) / volute.cutwaters().get(1);
            if (floor.radius()
                    < volute.floor() + volute.section(Math.max(0, share)).height() + 0.1 * volute.lip()) {
                throw new Unsound(
                        "its cone cuts into the start of the spiral. Make the cone longer, or its bore smaller");
            }
        }
    }

    /** From the floor of the duct that leaves at an angle, to the roof of the spiral that starts there. */
    private Patch nose(double angle) {
        CrossSection first = volute.section(0);
        CrossSection throat = volute.throat();
        return Patch.of(
                (around, across) -> at(
                        angle - Math.sin(Math.PI * around) * volute.lip() / 2 / volute.floor(),
                        new Place(volute.lip(), throat.at(across, 0).z())
                                .towards(first.at(across, 1), (1 - Math.cos(Math.PI * around)) / 2)),
                10,
                Scroll.ACROSS);
    }

    private Vertex at(double angle, Place place) {
        return volute.at(angle, volute.floor() + place.r(), place.z());
    }
}
