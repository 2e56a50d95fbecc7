package org.pumpbench.geometry.impeller;

import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.solid.Bore;
import org.pumpbench.geometry.solid.Outline;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Stretch;

/** The outlines of the two turned parts of an impeller, and the bore through one of them. */
record Profiles(Sizes sizes) {
    private static final double HOLLOW = 0.5;

    /** The back shroud with the hub, the sleeve and the back seal ring. */
    Outline back() {
        double wall = sizes.wall();
        double rim = sizes.radius(Dimension.BACK_SHROUD_DIAMETER);
        double hub = sizes.hubInEye() / 2;
        Optional<Wall> curved = sizes.isCurved() ? Optional.of(Contour.of(sizes).hub()) : Optional.empty();
        Stretch inside = curved.map(Wall::stretch)
                .orElse(Stretch.line(new Place(hub, 0), new Place(rim, 0)))
                .between(rim, 0);
        Outline profile;
        if (sizes.isDouble()) {
            profile = new Outline(0, -wall - sizes.eye())
                    .along(new Stretch(
                            share -> new Place(
                                    inside.at(1 - share).r(),
                                    -wall - inside.at(1 - share).z()),
                            false));
        } else {
            profile = behind(rear());
        }
        profile.along(inside);
        return hub > 0 ? profile.to(hub, sizes.hubTop()).to(0, sizes.hubTop()) : profile;
    }
    /** The front shroud with its collar, which an open impeller lacks. */
    Optional<Outline> front() {
        if (sizes.isOpen()) {
            return Optional.empty();
        }
        double eye = sizes.radius(Dimension.EYE_DIAMETER);
        double rim = sizes.radius(Dimension.FRONT_SHROUD_DIAMETER);
        double neck = sizes.neckRadius();
        double wall = sizes.wall();
        Outline profile = new Outline(eye, sizes.eye());
        if (sizes.isCurved()) {
            Wall outside = new Wall(
                    new Place(neck, sizes.eye()),
                    new Place(sizes.radius(Dimension.OUTER_DIAMETER), sizes.of(Dimension.OUTLET_WIDTH) + wall),
                    sizes.of(Dimension.SHROUD_AXIAL_SHARE),
                    sizes.of(Dimension.SHROUD_RADIAL_SHARE));
            profile.along(Contour.of(sizes).shroud().stretch().between(0, rim))
                    .along(outside.stretch().between(rim, 0));
        } else {
            double knee = Math.max(sizes.kneeRadius(), neck);
            profile.to(sizes.kneeRadius(), sizes.eye())
                    .to(rim, sizes.width(rim))
                    .to(rim, sizes.width(rim) + wall)
                    .to(knee, sizes.width(knee) + wall)
                    .to(neck, sizes.width(neck) + wall);
        }
        return Optional.of(
                profile.to(neck, sizes.front()).to(eye, sizes.front()).closed());
    }
    /** The keyway ends where it would break out of the hub. */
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
        double rim = sizes.radius(Dimension.BACK_SHROUD_DIAMETER);
        Outline profile = new Outline(0, sleeve > 0 ? sizes.hubEnd() : -sizes.wall());
        if (sleeve > 0) {
            profile.to(sleeve, sizes.hubEnd());
        }
        if (boss > sleeve) {
            profile.to(sleeve, -sizes.wall()).to(boss, -sizes.wall());
        }
        double ring = sizes.radius(Dimension.BACK_SEAL_DIAMETER);
        if (ring > 0) {
            profile.along(shroud.between(boss, sizes.ringBore()))
                    .to(sizes.ringBore(), sizes.ringEnd())
                    .to(ring, sizes.ringEnd());
        }
        return profile.along(shroud.between(Math.max(boss, ring), rim));
    }
}
