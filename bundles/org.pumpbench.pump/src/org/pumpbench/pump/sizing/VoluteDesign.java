package org.pumpbench.pump.sizing;

import java.util.Map;
import java.util.Optional;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Trapezoid;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.units.UnitSystem;

/**
 * The volute for an impeller: its throat carries the flow at the angular momentum with which the flow leaves (Gülich).
 *
 * @param count 1 for a single volute, 2 for a double one
 * @param constantVelocity whether the sections grow for that, rather than for constant angular momentum
 * @param fixed the dimensions that are given
 */
public record VoluteDesign(int count, boolean constantVelocity, Map<Dimension, Double> fixed) {
    /** A single volute with nothing fixed. */
    public static final VoluteDesign USUAL = new VoluteDesign(1, false, Map.of());

    /** The same kind of volute with nothing fixed. */
    public VoluteDesign free() {
        return new VoluteDesign(count, constantVelocity, Map.of());
    }

    /** @param swirl c2u, m/s */
    public Volute around(Sizes impeller, Rating rating, double swirl, UnitSystem units)
            throws ImpellerShape.Impossible {
        double flow = rating.flow() * (impeller.isDouble() ? 2 : 1);
        double outer = impeller.of(Dimension.OUTER_DIAMETER);
        MachineData.Builder pump = impeller.machine()
                .copy()
                .dimension(
                        Dimension.CUTWATER_DIAMETER,
                        fixed.getOrDefault(Dimension.CUTWATER_DIAMETER, outer * rating.relativeCutwater()))
                .dimension(
                        Dimension.VOLUTE_WIDTH,
                        fixed.getOrDefault(Dimension.VOLUTE_WIDTH, impeller.outlet() * rating.relativeVoluteWidth()))
                .dimension(Dimension.VOLUTE_COUNT, count);
        Trapezoid sections = Volute.trapezoid(new Sizes(pump.build()));
        pump.dimension(
                Dimension.THROAT_AREA,
                Optional.ofNullable(fixed.get(Dimension.THROAT_AREA))
                        .orElseGet(() -> Math.min(
                                Volute.LARGEST_THROAT * outer * outer,
                                count * sections.area(sections.heightFor(flow / count / (swirl * outer / 2))))));
        Optional.ofNullable(fixed.get(Dimension.DISCHARGE_DIAMETER))
                .ifPresent(bore -> pump.dimension(Dimension.DISCHARGE_DIAMETER, bore));
        if (constantVelocity) {
            pump.change(part -> part.withChild("casing", casing -> casing.with("areaLaw", "velocity")));
        }
        return Volute.of(pump.build(), units);
    }
}
