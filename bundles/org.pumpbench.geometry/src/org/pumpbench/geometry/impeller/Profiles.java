package org.pumpbench.geometry.impeller;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Bore;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Stretch;

/**
 * The outlines of the two turned parts of an impeller, and the bore through one of them.
 *
 * @param cut the radius to which it is trimmed
 * @param allowance the metal that a casting has on its machined faces
 */
record Profiles(Sizes sizes, double cut, double allowance) {
    private static final double HOLLOW = 0.5;

    /** As it is made. */
    Profiles(Sizes sizes) {
        this(sizes, Double.POSITIVE_INFINITY, 0);
    }

    /** The radius at which the blades, a shroud or the back vanes end. */
    double rim(Dimension diameter) {
        return Math.min(cut, sizes.radius(diameter)) + allowance;
    }

    /** The z of the front end of the hub. */
    double hubTop() {
        return sizes.hubInEye() > 0 ? sizes.hubTop() + allowance : 0;
    }

    /** The z of its back end. */
    double hubEnd() {
        return sizes.isDouble()
                ? -sizes.wall() - hubTop()
                : sizes.boss() > 0 ? sizes.hubEnd() - allowance : -sizes.wall();
    }

    /** Where the blades stand, and well beyond both ends. */
    Outline hubWall() {
        return sizes.isCurved() ? prolonged(Contour.of(sizes).hub().stretch()) : new Outline(0, 0).to(far());
    }

    /** The same of their other side. The tips of open blades are machined. */
    Outline shroudWall() {
        double extra = tipAllowance();
        if (sizes.isCurved()) {
            Wall shroud = Contour.of(sizes).shroud();
            return prolonged(extra > 0 ? shroud.beyond(extra) : shroud.stretch());
        }
        return new Outline(0, sizes.eye() + extra).to(sizes.kneeRadius()).to(far(), sizes.width(far()) + extra);
    }

    /** The allowance on the tips of open blades. */
    double tipAllowance() {
        return sizes.isOpen() ? allowance : 0;
    }

    /** The z of the wall that the blades stand on, at a radius. */
    double hubAt(double radius) {
        return sizes.isCurved() ? Contour.of(sizes).hub().stretch().height(radius) : 0;
    }

    /** The same of the other side of the back shroud. */
    double backAt(double radius) {
        return sizes.isDouble() ? -sizes.wall() - hubAt(radius) : rear().height(radius);
    }

    /** Where the back vanes stand. */
    Outline rearWall() {
        Stretch rear = rear().between(sizes.isCurved() ? sizes.radius(Dimension.HUB_DIAMETER) : 0, far());
        Outline wall = new Outline(rear.at(0).r(), rear.at(0).z());
        return (sizes.isCurved() ? wall.along(rear) : wall).to(far());
    }

    /** The water from the axis to the blades' ends, and up to a height in front of the eye. */
    Outline channel(double top) {
        double outer = rim(Dimension.OUTER_DIAMETER);
        double hub = sizes.hubInEye() / 2;
        Outline water = new Outline(0, hubTop()).to(hub).to(hub, sizes.isCurved() ? sizes.eye() : 0);
        if (sizes.isCurved()) {
            Stretch shroud = shroudWall().stretches().get(1).between(outer, 0);
            water.along(Contour.of(sizes).hub().stretch().between(0, outer))
                    .to(outer)
                    .to(outer, shroud.at(0).z())
                    .along(shroud)
                    .to(shroud.at(1).r(), top);
        } else {
            double eye = sizes.radius(Dimension.EYE_DIAMETER);
            water.to(outer)
                    .to(outer, sizes.width(outer) + tipAllowance())
                    .to(sizes.kneeRadius(), sizes.eye() + tipAllowance())
                    .to(eye)
                    .to(eye, top);
        }
        return water.to(0);
    }

    private double far() {
        return 0.75 * sizes.of(Dimension.OUTER_DIAMETER);
    }

    private Outline prolonged(Stretch wall) {
        return new Outline(wall.at(0).r(), sizes.front() + far() / 3)
                .along(wall)
                .to(far());
    }

    /** The back shroud with the hub, the sleeve and the back seal ring. */
    Outline back() {
        double wall = sizes.wall();
        double rim = rim(Dimension.BACK_SHROUD_DIAMETER);
        double hub = sizes.hubInEye() / 2;
        Optional<Wall> curved = sizes.isCurved() ? Optional.of(Contour.of(sizes).hub()) : Optional.empty();
        Stretch inside = curved.map(Wall::stretch)
                .orElse(Stretch.line(new Place(hub, 0), new Place(rim, 0)))
                .between(rim, 0);
        Outline profile;
        if (sizes.isDouble()) {
            profile = new Outline(0, hubEnd())
                    .to(hub)
                    .along(new Stretch(
                            share -> new Place(
                                    inside.at(1 - share).r(),
                                    -wall - inside.at(1 - share).z()),
                            false));
        } else {
            profile = behind(rear());
        }
        profile.to(rim).to(rim, inside.at(0).z()).along(inside);
        return profile.to(hub, hubTop()).to(0);
    }
    /** The front shroud with its collar, which an open impeller lacks. */
    Optional<Outline> front() {
        if (sizes.isOpen()) {
            return Optional.empty();
        }
        double eye = sizes.radius(Dimension.EYE_DIAMETER);
        double rim = rim(Dimension.FRONT_SHROUD_DIAMETER);
        double neck = sizes.neckRadius() + allowance;
        double wall = sizes.wall();
        Outline profile = new Outline(eye, sizes.eye());
        if (sizes.isCurved()) {
            Wall outside = new Wall(
                    new Place(sizes.neckRadius(), sizes.eye()),
                    new Place(sizes.radius(Dimension.OUTER_DIAMETER), sizes.of(Dimension.OUTLET_WIDTH) + wall),
                    sizes.of(Dimension.SHROUD_AXIAL_SHARE),
                    sizes.of(Dimension.SHROUD_RADIAL_SHARE));
            profile.along(Contour.of(sizes).shroud().stretch().between(0, rim))
                    .to(rim)
                    .to(rim, outside.stretch().height(rim))
                    .along(outside.stretch().between(rim, neck));
        } else {
            double knee = Math.max(sizes.kneeRadius(), neck);
            profile.to(sizes.kneeRadius(), sizes.eye())
                    .to(rim, sizes.width(rim))
                    .to(rim, sizes.width(rim) + wall)
                    .to(knee, sizes.width(knee) + wall)
                    .to(neck, sizes.width(neck) + wall);
        }
        return Optional.of(profile.to(neck, sizes.front() + allowance).to(eye).closed());
    }
    /** The keyway runs through the hub, unless it would break out of it. Then it ends before that. */
    Bore bore() {
        Bore through = new Bore(
                sizes.radius(Dimension.BORE_DIAMETER),
                sizes.of(Dimension.KEYWAY_WIDTH),
                sizes.of(Dimension.KEYWAY_DEPTH),
                Double.MAX_VALUE);
        double needed = through.reach() + SizeChecks.SLIVER * sizes.of(Dimension.OUTER_DIAMETER) / 2;
        double hub = sizes.hubInEye() / 2;
        if (!sizes.has(Dimension.BORE_DIAMETER)) {
            return Bore.NONE;
        }
        return hub == 0 || hub >= needed
                ? through
                : new Bore(
                        through.radius(),
                        through.keyWidth(),
                        through.keyDepth(),
                        sizes.isCurved()
                                ? Contour.of(sizes).hub().stretch().height(needed + (needed - hub) / 4)
                                : -sizes.wall() / 4);
    }
    /** The back of the back shroud, from the inside outwards. */
    Stretch rear() {
        return sizes.isCurved()
                ? hollow(Contour.of(sizes).hub().offset(sizes.wall()))
                : Stretch.line(
                        new Place(0, -sizes.wall()),
                        new Place(sizes.radius(Dimension.BACK_SHROUD_DIAMETER), -sizes.wall()));
    }

    /** The back follows the hub only part of the way, so that the shroud thickens towards the shaft. */
    private Stretch hollow(Stretch even) {
        return new Stretch(
                share -> even.at(share).towards(new Place(even.at(share).r(), -sizes.wall()), 1 - HOLLOW), false);
    }

    /** From the axis to the rim, along the back of the shroud. */
    private Outline behind(Stretch shroud) {
        double sleeve = sizes.boss() / 2;
        double boss = Math.max(sleeve, sizes.isCurved() ? sizes.radius(Dimension.HUB_DIAMETER) : 0);
        double rim = rim(Dimension.BACK_SHROUD_DIAMETER);
        Outline profile = new Outline(0, hubEnd()).to(sleeve);
        if (boss > sleeve) {
            profile.to(sleeve, -sizes.wall()).to(boss, -sizes.wall());
        }
        double ring = sizes.radius(Dimension.BACK_SEAL_DIAMETER);
        if (ring > 0) {
            profile.along(shroud.between(boss, sizes.ringBore()))
                    .to(sizes.ringBore(), sizes.ringEnd() - allowance)
                    .to(ring + allowance);
        }
        return profile.along(shroud.between(Math.max(boss, ring > 0 ? ring + allowance : 0), rim));
    }
}
