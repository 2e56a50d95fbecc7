package org.pumpbench.testing.cfd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.geometry.volute.Passage;
import org.pumpbench.geometry.volute.Volute;

/** The surfaces around the water of one stage: an inlet pipe, the impeller, the volute and an outlet pipe. They may cross each other. */
final class Domain {
    private static final int CORNERS = 120;
    /** The outlet pipe narrows to this share, so that nothing flows back into it. */
    private static final double NOZZLE = 0.8;

    private final ImpellerShape shape;
    private final Sizes sizes;
    private final Volute volute;
    private final boolean sideGaps;
    private final double outer;
    private final double eye;

    /** @param sideGaps whether the rooms beside the shrouds are part of it. They end at the seal ring, through which nothing leaks */
    Domain(ImpellerShape shape, Volute volute, boolean sideGaps) {
        this.shape = shape;
        this.volute = volute;
        this.sideGaps = sideGaps;
        sizes = shape.sizes();
        outer = sizes.radius(Dimension.OUTER_DIAMETER);
        eye = sizes.radius(Dimension.EYE_DIAMETER);
    }

    Sizes sizes() {
        return sizes;
    }

    Volute volute() {
        return volute;
    }

    boolean hasSideGaps() {
        return sideGaps;
    }

    double inletHeight() {
        return sizes.front() + 2 * eye;
    }
    /** Of the zone that turns, halfway to the cutwater. */
    double zoneRadius() {
        return (outer + volute.of(Dimension.CUTWATER_DIAMETER) / 2) / 2;
    }
    /** Between a shroud and the casing at the rim. */
    double sideGap() {
        return (volute.of(Dimension.VOLUTE_WIDTH) - sizes.outlet()) / 2 - sizes.wall();
    }
    /** Roughly, for the size of the cells. */
    double volume() {
        return new Passage(volute).volume()
                + Math.PI * (outer * outer * volute.of(Dimension.VOLUTE_WIDTH) + 3 * eye * eye * eye);
    }

    /** By the names of their patches, with the impeller turned by an angle. */
    Map<String, List<Mesh.Facet>> surfaces(double turn) {
        double back = sizes.middle() - volute.of(Dimension.VOLUTE_WIDTH) / 2;
        double front = back + volute.of(Dimension.VOLUTE_WIDTH);
        List<Mesh.Facet> casing = new ArrayList<>(new Passage(volute).walls().facets());
        List<Mesh.Facet> shrouds = new ArrayList<>();
        if (sideGaps) {
            shape.shrouds().forEach(outline -> shrouds.addAll(revolved(outline)));
            double inCollar = (eye + sizes.neckRadius()) / 2;
            casing.addAll(revolved(List.of(new Place(0, back), new Place(outer, back))));
            casing.addAll(revolved(List.of(
                    new Place(inCollar, collar()),
                    new Place(sizes.neckRadius() + sideGap(), collar()),
                    new Place(outer, front))));
            casing.addAll(revolved(List.of(
                    new Place(eye, inletHeight()),
                    new Place(eye, sizes.front()),
                    new Place(inCollar, sizes.front() - sizes.wall() / 4))));
        } else {
            wetted().forEach(wall -> shrouds.addAll(revolved(wall)));
            casing.addAll(revolved(List.of(new Place(eye, inletHeight()), new Place(eye, sizes.eye()))));
            casing.addAll(revolved(List.of(new Place(outer, back), new Place(outer, 0))));
            casing.addAll(revolved(List.of(new Place(outer, front), new Place(outer, sizes.outlet()))));
        }
        Passage passage = new Passage(volute);
        double bore = volute.of(Dimension.DISCHARGE_DIAMETER) / 2;
        List<Vertex> flange = ring(angle -> passage.beyond(0, bore, angle));
        List<Vertex> end = ring(angle -> passage.beyond(2 * bore, NOZZLE * bore, angle));
        Map<String, List<Mesh.Facet>> surfaces = new LinkedHashMap<>();
        surfaces.put("inlet", revolved(List.of(new Place(0, inletHeight()), new Place(eye, inletHeight()))));
        surfaces.put("outlet", band(end, Collections.nCopies(CORNERS, passage.beyond(2 * bore, 0, 0))));
        surfaces.put("nozzle", band(flange, end));
        surfaces.put("casing", casing);
        surfaces.put("shrouds", turned(shrouds, turn));
        surfaces.put(
                "blades", turned(Mesh.of(shape.bladeBodies(sizes.wall() / 4)).facets(), turn));
        return surfaces;
    }

    /** The area of the impeller, seen from the back less that seen from the front, that the meshed water does not touch. */
    double dryArea() {
        return Math.PI
                        * (sizes.has(Dimension.SLEEVE_DIAMETER)
                                        && sizes.back() < sizes.middle() - volute.of(Dimension.VOLUTE_WIDTH) / 2
                                ? Math.pow(sizes.radius(Dimension.SLEEVE_DIAMETER), 2)
                                : 0)
                - Math.PI * (Math.pow(sizes.neckRadius(), 2) - eye * eye);
    }

    private double collar() {
        return sizes.front() - sizes.of(Dimension.FRONT_SEAL_LENGTH) / 4;
    }

    /** The hub and the front shroud, each from the eye. */
    private List<List<Place>> wetted() {
        List<Place> hub = new ArrayList<>();
        double nose = sizes.hubInEye() / 2;
        hub.add(new Place(0, nose > 0 ? sizes.hubTop() : 0));
        if (shape instanceof CurvedShape curved) {
            hub.addAll(curved.contour().hub().stretch().places());
            return List.of(hub, curved.contour().shroud().stretch().places());
        }
        hub.addAll(
                nose > 0
                        ? List.of(new Place(nose, sizes.hubTop()), new Place(nose, 0), new Place(outer, 0))
                        : List.of(new Place(outer, 0)));
        return List.of(
                hub,
                List.of(
                        new Place(eye, sizes.eye()),
                        new Place(sizes.kneeRadius(), sizes.eye()),
                        new Place(outer, sizes.outlet())));
    }

    private static List<Mesh.Facet> revolved(List<Place> line) {
        return IntStream.range(1, line.size())
                .mapToObj(index -> band(ring(line.get(index - 1)::at), ring(line.get(index)::at)))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Vertex> ring(DoubleFunction<Vertex> at) {
        return IntStream.range(0, CORNERS)
                .mapToObj(corner -> at.apply(2 * Math.PI * corner / CORNERS))
                .toList();
    }

    private static List<Mesh.Facet> band(List<Vertex> from, List<Vertex> to) {
        List<Mesh.Facet> facets = new ArrayList<>();
        for (int corner = 0; corner < CORNERS; corner++) {
            int next = (corner + 1) % CORNERS;
            Mesh.addQuad(facets, from.get(corner), from.get(next), to.get(next), to.get(corner));
        }
        facets.removeIf(facet -> !Double.isFinite(facet.normal().x()));
        return facets;
    }

    private static List<Mesh.Facet> turned(List<Mesh.Facet> facets, double angle) {
        return facets.stream()
                .map(facet -> new Mesh.Facet(
                        facet.a().turned(angle),
                        facet.b().turned(angle),
                        facet.c().turned(angle)))
                .toList();
    }
}
