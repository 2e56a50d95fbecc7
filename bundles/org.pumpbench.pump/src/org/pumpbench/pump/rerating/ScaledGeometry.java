package org.pumpbench.pump.rerating;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.pump.loads.ShaftLoads;
import org.pumpbench.pump.sizing.RoundFigures;
import org.pumpbench.pump.sizing.Workshop;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The geometry of a similar pump. Gaps, walls, nozzles and the shaft keep to their own rules. It serves one new pump. */
public final class ScaledGeometry {
    private static final Set<Dimension> OF_THE_MATERIAL =
            Set.of(Dimension.LEAST_WALL, Dimension.ROUGHNESS, Dimension.MACHINING_ALLOWANCE);
    private static final Set<Dimension> WALLS = Set.of(
            Dimension.BLADE_THICKNESS,
            Dimension.SHROUD_THICKNESS,
            Dimension.BACK_VANES_THICKNESS,
            Dimension.CASING_WALL,
            Dimension.DIFFUSER_VANE_THICKNESS);
    private static final Set<Dimension> NOZZLES = Set.of(Dimension.SUCTION_DIAMETER, Dimension.DISCHARGE_DIAMETER);
    private static final List<Dimension> ROTOR =
            List.of(Dimension.SHAFT_DIAMETER, Dimension.SLEEVE_DIAMETER, Dimension.KEY_LENGTH, Dimension.HUB_LENGTH);

    /** A nozzle may be this share of its scaled bore. */
    private static final double NEAR = 0.9;

    /** A hub that is this much larger than the scaled one narrows the eye noticeably. */
    private static final double CROWDING = 1.1;

    private final MachineData source;
    private final double scale;
    private final UnitSystem units;
    private final Map<Dimension, String> rules = new EnumMap<>(Dimension.class);
    private final List<Finding> findings = new ArrayList<>();

    /** A dimension that is not the scaled one, and why. */
    public record Redone(Dimension dimension, double similar, double made, String rule) {}

    ScaledGeometry(MachineData source, double scale, UnitSystem units) {
        this.source = source;
        this.scale = scale;
        this.units = units;
    }

    /** Gives a copy of the source its dimensions, with new seal rings. */
    void into(MachineData.Builder pump) {
        pump.without(Dimension.FRONT_SEAL_WORN_CLEARANCE)
                .without(Dimension.BACK_SEAL_WORN_CLEARANCE)
                .without(Dimension.BALANCE_WORN_CLEARANCE);
        for (Dimension dimension : scale == 1 ? new Dimension[0] : Dimension.values()) {
            if (!dimension.name().contains("WORN")
                    && (dimension.measure() == Measure.LENGTH || dimension.measure() == Measure.AREA)) {
                source.dimension(dimension).ifPresent(value -> {
                    pump.dimension(dimension, scaled(dimension, value));
                    if (source.isAssumed(dimension)) {
                        pump.assumed(dimension);
                    }
                });
            }
        }
    }

    /** The same pump with a bore, a hub and a shaft for the loads of its curves, as far as the source has them. */
    MachineData withRotor(MachineData pump, Performance before, Performance curves) throws AnalysisException {
        if (pump.dimension(Dimension.OUTER_DIAMETER).isEmpty()
                || pump.dimension(Dimension.OUTLET_WIDTH).isEmpty()
                || curves.bestEfficiency().isEmpty()
                || before.bestEfficiency().isEmpty()
                || curves.speed().isEmpty()) {
            return pump;
        }
        MachineData bored = withBore(
                pump,
                ShaftLoads.of(source, before).torque(),
                ShaftLoads.of(pump, curves).torque());
        if (pump.dimension(Dimension.SHAFT_DIAMETER).isEmpty()
                || pump.dimension(Dimension.BORE_DIAMETER).isEmpty()
                || !new Sizes(pump).missing().isEmpty()) {
            return bored;
        }
        boolean restaged = pump.stages() != source.stages();
        ShaftLoads loads = ShaftLoads.of(
                restaged
                        ? bored.copy()
                                .without(Dimension.BEARING_SPAN)
                                .without(Dimension.SHAFT_OVERHANG)
                                .without(Dimension.SHAFT_SEAL_DISTANCE)
                                .build()
                        : bored,
                curves);
        MachineData sized = Workshop.withShaft(ShaftDesign.of(loads, mass(bored, loads)));
        MachineData.Builder made = sized.copy();
        for (Dimension dimension : ROTOR) {
            // A pump of the same size keeps the parts that are strong enough.
            bored.dimension(dimension)
                    .filter(own ->
                            scale == 1 && own > sized.dimension(dimension).orElse(0.0))
                    .ifPresent(own -> made.dimension(dimension, own));
            rules.put(dimension, "Sized for the new loads");
        }
        return made.build();
    }

    /** The dimensions of the finished pump that are not the scaled ones. */
    List<Redone> redone(MachineData made) {
        List<Redone> rows = new ArrayList<>();
        rules.forEach((dimension, rule) -> source.dimension(dimension)
                .flatMap(own -> made.dimension(dimension).map(now -> new Redone(dimension, scale * own, now, rule)))
                .filter(row -> Math.abs(row.made() - row.similar()) > 1e-6)
                .ifPresent(rows::add));
        return rows;
    }

    List<Finding> findings() {
        return findings;
    }

    private double scaled(Dimension dimension, double value) {
        if (OF_THE_MATERIAL.contains(dimension)) {
            rules.put(dimension, "That of the material");
            return value;
        }
        if (dimension.name().endsWith("CLEARANCE")) {
            rules.put(dimension, "Grows as the usual gap does, with the scale to the power 0.47");
            return Math.max(
                    RoundFigures.step(dimension, value),
                    RoundFigures.nearest(
                            dimension, value * SealRing.usualClearance(scale) / SealRing.usualClearance(1)));
        }
        if (WALLS.contains(dimension)) {
            rules.put(dimension, "A round figure, and no less than can be cast");
            return Math.max(
                    Math.min(value, new Sizes(source).of(Dimension.LEAST_WALL)),
                    RoundFigures.nearest(dimension, scale * value));
        }
        if (NOZZLES.contains(dimension)) {
            rules.put(dimension, "A standard size");
            return RoundFigures.nozzle(NEAR * scale * value);
        }
        return Tidy.dimension(
                dimension.measure(), value * (dimension.measure() == Measure.AREA ? scale * scale : scale));
    }

    /** A seat that is thinner than our rule asks is the maker's choice, and keeps its stress. */
    private MachineData withBore(MachineData pump, double torqueBefore, double torque) {
        Optional<Double> had = source.dimension(Dimension.BORE_DIAMETER);
        double needed = Math.min(ShaftDesign.forTorque(torque), had.orElse(0.0) * Math.cbrt(torque / torqueBefore));
        if (had.isEmpty() || scale == 1 && needed <= 1.001 * had.get()) {
            return pump;
        }
        double bore = ShaftDesign.seat(needed);
        MachineData.Builder bored = pump.copy()
                .dimension(Dimension.BORE_DIAMETER, bore)
                .without(Dimension.KEYWAY_WIDTH)
                .without(Dimension.KEYWAY_DEPTH);
        rules.put(Dimension.BORE_DIAMETER, "Sized for the new torque");
        double least = ShaftDesign.hub(bore, new Sizes(pump).of(Dimension.LEAST_WALL));
        pump.dimension(Dimension.HUB_DIAMETER).filter(hub -> hub < least).ifPresent(hub -> {
            bored.dimension(Dimension.HUB_DIAMETER, least);
            rules.put(Dimension.HUB_DIAMETER, "Leaves a wall over the key");
            if (least > CROWDING * hub && new Sizes(pump).hubInEye() > 0) {
                findings.add(Finding.warning("The new torque needs a hub of " + units.format(Measure.LENGTH, least)
                        + " in place of " + units.format(Measure.LENGTH, hub)
                        + ". That narrows the eye, so the pump needs more NPSH than its curve shows."));
            }
        });
        return bored.build();
    }

    private double mass(MachineData pump, ShaftLoads loads) {
        try {
            return Mass.of(ImpellerShape.of(pump, units)).mass();
        } catch (ImpellerShape.Impossible impossible) {
            findings.add(Finding.warning("The new impeller cannot be drawn as it is. " + impossible.getMessage()));
            return loads.roughMass();
        }
    }
}
