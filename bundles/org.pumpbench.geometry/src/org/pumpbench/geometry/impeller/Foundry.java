package org.pumpbench.geometry.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What a foundry would object to, by rules of thumb for sand castings. */
public final class Foundry {
    /** A sand core breaks if it is thinner than this, m, or than the share of the impeller's diameter below. */
    private static final double LEAST_CORE = 0.006;

    private static final double LEAST_CORE_SHARE = 0.025;

    private Foundry() {}

    /** Says by how much a pattern is larger, and where that figure is from. */
    public static Finding shrinkage(Sizes sizes, UnitSystem units) {
        String text =
                "This is the pattern's size, so the foundry must not add shrinkage again. All lengths are larger by "
                        + units.format(Measure.FRACTION, sizes.of(Dimension.SHRINKAGE_SHARE));
        if (sizes.has(Dimension.SHRINKAGE_SHARE)) {
            return Finding.info(text + ".");
        }
        return Material.of(sizes.machine())
                .filter(known -> known != Material.OWN)
                .map(known -> Finding.info(text + ", which is usual for "
                        + known.label().toLowerCase(Locale.ROOT) + ". Ask your foundry for its own figure."))
                .orElse(
                        Finding.warning(
                                text
                                        + ". That is the shrinkage of grey iron, since the pump has no known material and no shrinkage of its own."));
    }

    /** For the walls and the core of an impeller. */
    public static List<Finding> warnings(ImpellerShape shape, UnitSystem units) {
        Sizes sizes = shape.sizes();
        List<Finding> findings = new ArrayList<>();
        thin("The blades are", sizes.of(Dimension.BLADE_THICKNESS), sizes, units)
                .ifPresent(findings::add);
        thin("The shrouds are", sizes.wall(), sizes, units).ifPresent(findings::add);
        if (sizes.hasBackVanes()) {
            thin("The back vanes are", sizes.of(Dimension.BACK_VANES_THICKNESS), sizes, units)
                    .ifPresent(findings::add);
        }
        if (!sizes.isOpen()) {
            narrow("between the shrouds", Math.min(sizes.width(0), sizes.of(Dimension.OUTLET_WIDTH)), sizes, units)
                    .ifPresent(findings::add);
        }
        narrow("between the blades", shape.narrowestGap(), sizes, units).ifPresent(findings::add);
        return findings;
    }

    /** For one wall, which the text names with its verb. */
    public static Optional<Finding> thin(String wall, double thickness, Sizes sizes, UnitSystem units) {
        double least = sizes.of(Dimension.LEAST_WALL);
        return Optional.of(Finding.warning(wall + " " + units.format(Measure.LENGTH, thickness)
                        + " thick, and too thin to cast: the material needs " + units.format(Measure.LENGTH, least)
                        + "."))
                .filter(any -> thickness < least - 1e-9);
    }

    /** For one passage, of which the text says where it is. */
    public static Optional<Finding> narrow(String where, double width, Sizes sizes, UnitSystem units) {
        double least = Math.max(LEAST_CORE, LEAST_CORE_SHARE * sizes.of(Dimension.OUTER_DIAMETER));
        return Optional.of(Finding.warning("The passage " + where + " is " + units.format(Measure.LENGTH, width)
                        + " wide, and too narrow for a sand core, which needs about "
                        + units.format(Measure.LENGTH, least)
                        + ". Widen it, or ask for a ceramic core or an investment casting."))
                .filter(any -> width < least - 1e-9);
    }
}
