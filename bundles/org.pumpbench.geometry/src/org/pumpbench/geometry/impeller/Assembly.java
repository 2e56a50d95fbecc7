package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Body;
import org.pumpbench.geometry.solid.Curve;
import org.pumpbench.geometry.solid.Frame;
import org.pumpbench.geometry.solid.Holes;
import org.pumpbench.geometry.solid.Lathe;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Patch;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Shell;
import org.pumpbench.geometry.solid.Turning;
import org.pumpbench.geometry.solid.Unsound;
import org.pumpbench.geometry.solid.Vertex;

/** One try at an impeller's solid, or at its core: the turned parts, with blades, back vanes, bore and holes joined to them. */
final class Assembly {
    /** The length of a core print, as a share of D2. */
    private static final double PRINT = 0.06;

    private final ImpellerShape shape;
    private final Sizes sizes;
    private final Profiles profiles;
    private final Shell shell;
    private final Turning shaft;
    private final double outer;
    private final int attempt;

    /** The hub's wall and the shroud's, and with double suction their mirror images. */
    private final List<Lathe> walls = new ArrayList<>();

    Assembly(ImpellerShape shape, Profiles profiles, int attempt) {
        this.shape = shape;
        this.profiles = profiles;
        this.attempt = attempt;
        sizes = shape.sizes();
        shell = new Shell(sizes.of(Dimension.OUTER_DIAMETER), attempt);
        shaft = shell.about(Frame.SHAFT);
        outer = profiles.rim(Dimension.OUTER_DIAMETER);
        List<Outline> outlines = List.of(profiles.hubWall(), profiles.shroudWall());
        outlines.forEach(outline -> walls.add(shaft.wall(outline)));
        if (sizes.isDouble()) {
            outlines.forEach(outline -> walls.add(shaft.wall(outline.mirrored(sizes.middle()))));
        }
    }

    /**
     * @param machined whether it has its bore and its holes
     * @param withFront false takes the front shroud off, for a look at the blades
     */
    Body metal(double fillet, boolean machined, boolean withFront) throws Unsound {
        Lathe rear = sizes.isDouble() ? walls.get(2) : shaft.wall(profiles.rearWall());
        shaft.add(profiles.back(), 1);
        Optional<Outline> front = profiles.front();
        if (front.isPresent() && withFront) {
            shaft.add(front.get(), 1);
        }
        addBlades(skin(fillet, withFront), 1, false);
        if (sizes.isDouble()) {
            if (front.isPresent()) {
                shaft.add(front.get().mirrored(sizes.middle()), 1);
            }
            addBlades(skin(fillet, true), 1, true);
        }
        new Ribs(sizes).addTo(shell, shaft, rear, profiles);
        if (machined) {
            profiles.bore().cut(shell, shaft, profiles.hubEnd(), profiles.hubTop());
            Holes holes = shape.holes();
            for (int hole = 0; hole < holes.count(); hole++) {
                shell.hole(Frame.SHAFT.movedTo(Vertex.polar(holes.pitch(), holes.angle(hole), 0)))
                        .drill(
                                holes.radius(),
                                new Shell.End(rear, point -> point.at(profiles.backAt(point.radius()))),
                                new Shell.End(walls.get(0), point -> point.at(profiles.hubAt(point.radius()))));
            }
        }
        return shell.sew();
    }

    /** The water between the blades, with a print in front of the eye and a ring round the outlet, which hold it in the mould. */
    Body core(double fillet) throws Unsound {
        double print = PRINT * sizes.of(Dimension.OUTER_DIAMETER);
        Outline channel = profiles.channel(sizes.front() + profiles.allowance() + print);
        BladeSkin skin = skin(fillet, true);
        shaft.add(channel, 1);
        addBlades(skin, -1, false);
        double front = sizes.width(outer) + profiles.tipAllowance() + sizes.wall() / 2;
        if (sizes.isDouble()) {
            shaft.add(channel.mirrored(sizes.middle()), 1);
            addBlades(skin, -1, true);
        }
        double back = sizes.isDouble() ? 2 * sizes.middle() - front : -sizes.wall() / 2;
        shaft.add(
                new Outline(outer, back)
                        .to(outer + print)
                        .to(outer + print, front)
                        .to(outer)
                        .closed(),
                1);
        return shell.sew();
    }

    /** The fillets run out before the hub, the bore, a relief hole, the eye and the rim of a partial shroud. */
    BladeSkin skin(double fillet, boolean withFront) {
        double inner = Math.max(sizes.hubInEye() / 2, profiles.bore().reach());
        double eye = sizes.radius(Dimension.EYE_DIAMETER);
        double atHoles = sizes.holes() == 0 ? Double.POSITIVE_INFINITY : shape.roomAtHoles();
        double pitch = sizes.radius(Dimension.RELIEF_HOLES_PITCH_DIAMETER);
        double drill = sizes.radius(Dimension.RELIEF_HOLES_DIAMETER);
        double backRim = partial(Dimension.BACK_SHROUD_DIAMETER);
        double frontRim = partial(Dimension.FRONT_SHROUD_DIAMETER);
        double hubTop = sizes.isCurved() ? sizes.eye() : 0;
        double collar = sizes.front();
        boolean curved = sizes.isCurved();
        Fillet atHub = new Fillet(
                walls.get(0),
                0,
                1,
                fillet,
                foot -> Math.min(
                        Math.min(curved ? hubTop - foot.z() : foot.radius() - inner, backRim - foot.radius()),
                        Math.max(atHoles, Math.abs(foot.radius() - pitch) - drill)));
        Fillet atShroud = new Fillet(
                walls.get(1),
                1 + profiles.tipAllowance() / sizes.of(Dimension.OUTLET_WIDTH),
                -1,
                withFront && !sizes.isOpen() ? fillet : 0,
                foot -> Math.min(curved ? collar - foot.z() : foot.radius() - eye, frontRim - foot.radius()));
        return new BladeSkin(shape, atHub, atShroud, outer, attempt);
    }

    private double partial(Dimension shroud) {
        return profiles.rim(shroud) < outer ? profiles.rim(shroud) : Double.POSITIVE_INFINITY;
    }

    private void addBlades(BladeSkin skin, int sign, boolean mirrored) throws Unsound {
        if (!skin.reachesRim()) {
            throw new Unsound("its rim cuts the leading edges of the blades");
        }
        List<List<Patch>> first = skin.patches();
        if (first.stream().flatMap(List::stream).anyMatch(Patch::isFolded)) {
            throw new Unsound("the skin of its blades folds over itself");
        }
        double mirror = 2 * sizes.middle();
        for (int blade = 0; blade < sizes.blades(); blade++) {
            double angle = 2 * Math.PI * blade / sizes.blades();
            UnaryOperator<Vertex> move = point -> (mirrored ? point.at(mirror - point.z()) : point).turned(angle);
            addBlade(
                    first.stream()
                            .map(band -> band.stream()
                                    .map(patch -> patch.moved(move))
                                    .toList())
                            .toList(),
                    mirrored ? -sign : sign,
                    walls.subList(mirrored ? 2 : 0, walls.size()));
        }
    }

    /** Its skin, and the three faces that close it: on the hub, on the shroud and on the rim. */
    private void addBlade(List<List<Patch>> bands, int sign, List<Lathe> between) {
        Lathe rim = shaft.cylinder(outer);
        for (List<Patch> band : bands) {
            band.forEach(patch -> shell.add(patch, sign));
            shell.edge(rim, band.get(0).start(), sign);
            shell.edge(rim, band.get(band.size() - 1).end(), -sign);
        }
        addFoot(bands.get(0).stream().map(Patch::low).toList(), between.get(0), rim, -sign);
        addFoot(bands.get(bands.size() - 1).stream().map(Patch::high).toList(), between.get(1), rim, sign);
    }

    private void addFoot(List<Curve> outline, Lathe wall, Lathe rim, int sign) {
        outline.forEach(curve -> shell.foot(wall, curve, sign));
        Vertex from = outline.get(outline.size() - 1).at(1);
        Vertex to = outline.get(0).at(0);
        double start = Math.atan2(from.y(), from.x());
        double width = Math.atan2(from.cross(to).z(), from.at(0).dot(to));
        Curve tail = Curve.arc(Frame.SHAFT, new Place(outer, from.z()), start, start + width, Math.toRadians(5));
        shell.edge(wall, tail, sign);
        shell.edge(rim, tail, -sign);
    }
}
