package org.pumpbench.pump.sizing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.formulas.SealRing;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.pump.loads.ShaftLoads;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.pump.losses.PredictedPump;

/**
 * Turns the impeller that the hydraulic rules give into a pump that can be made: walls that can be cast, round figures, standard nozzles,
 * and one shaft with its sleeve, hub and key.
 *
 * @param fixed the dimensions that the user has given, which stay as they are
 */
public record Workshop(Material material, Map<Dimension, Double> fixed, StandardVolute casing, LossModel model) {
    /** Between bearings the shaft runs through the eyes, so it grows by no more than this factor for its stiffness. */
    private static final double MOST_GROWTH = 1.4;

    private static final List<Dimension> WALLS = List.of(Dimension.BLADE_THICKNESS, Dimension.SHROUD_THICKNESS);

    /** The cheapest material that bears a tip speed, or else the one that bears most. */
    public static Material materialFor(double tipSpeed) {
        return Stream.of(Material.GREY_IRON, Material.DUCTILE_IRON)
                .filter(each -> each.figure(Dimension.GREATEST_TIP_SPEED) >= tipSpeed)
                .findFirst()
                .orElse(Material.STAINLESS_STEEL);
    }

    /** The bore that a sphere needs, with 2.5 % and at least 1 mm for the errors of a casting; 0 for no sphere. */
    public static double withAllowance(double sphere) {
        return sphere > 0 ? sphere + Math.max(0.001, 0.025 * sphere) : 0;
    }

    /** The same for another sphere. */
    Workshop passing(double sphere) {
        return new Workshop(
                material, fixed, new StandardVolute(casing.design(), casing.rating(), sphere, casing.units()), model);
    }

    /** A figure of the material: the user's, or else the usual one. */
    public double figure(Dimension dimension) {
        return fixed.getOrDefault(dimension, material.figure(dimension));
    }

    /** The bore, the hub and the walls for a shaft and an impeller of about these diameters, and all that is fixed. */
    Map<Dimension, Double> metal(double shaft, double outer, double blade, double shroud) {
        double wall = figure(Dimension.LEAST_WALL);
        double bore = fixed.getOrDefault(Dimension.BORE_DIAMETER, ShaftDesign.seat(Math.max(shaft, 0.02 * outer)));
        Map<Dimension, Double> metal = new EnumMap<>(Map.of(
                Dimension.BORE_DIAMETER,
                bore,
                Dimension.HUB_DIAMETER,
                ShaftDesign.hub(bore, wall),
                Dimension.BLADE_THICKNESS,
                Math.max(wall, RoundFigures.nearest(Dimension.BLADE_THICKNESS, blade)),
                Dimension.SHROUD_THICKNESS,
                Math.max(wall, RoundFigures.nearest(Dimension.SHROUD_THICKNESS, shroud))));
        metal.putAll(fixed);
        return metal;
    }

    /** The impeller in its material and with round figures. Its seal ring follows the eye. */
    MachineData rounded(MachineData exact) {
        MachineData.Builder pump = material.into(exact.copy().without(Dimension.SLEEVE_DIAMETER));
        for (Dimension dimension : Dimension.values()) {
            if (dimension.path().contains("material") || dimension == Dimension.METAL_DENSITY) {
                Optional.ofNullable(fixed.get(dimension)).ifPresent(value -> pump.dimension(dimension, value));
            } else if (!fixed.containsKey(dimension)
                    && !WALLS.contains(dimension)
                    && dimension != Dimension.SLEEVE_DIAMETER) {
                exact.dimension(dimension)
                        .ifPresent(value -> pump.dimension(dimension, RoundFigures.nearest(dimension, value)));
            }
        }
        return withSealRing(pump.build());
    }

    /** With the usual front ring on a collar as thick as the shroud, unless the impeller is semi-open. */
    private static MachineData withSealRing(MachineData pump) {
        Sizes sizes = new Sizes(pump);
        if (sizes.isOpen()) {
            return pump.copy()
                    .dimension(Dimension.FRONT_SHROUD_DIAMETER, sizes.of(Dimension.EYE_DIAMETER))
                    .build();
        }
        SealRing ring = SealRing.proposed(sizes.of(Dimension.EYE_DIAMETER) + 2 * sizes.wall());
        MachineData.Builder ringed = pump.copy();
        // The ring of a straight impeller is the outside of its collar, and so follows a change of the eye by itself.
        if (sizes.isCurved()) {
            ringed.dimension(
                    Dimension.FRONT_SEAL_DIAMETER, RoundFigures.up(Dimension.FRONT_SEAL_DIAMETER, ring.diameter()));
        }
        return ringed.dimension(
                        Dimension.FRONT_SEAL_CLEARANCE,
                        RoundFigures.nearest(Dimension.FRONT_SEAL_CLEARANCE, ring.clearance()))
                .dimension(
                        Dimension.FRONT_SEAL_LENGTH, RoundFigures.nearest(Dimension.FRONT_SEAL_LENGTH, ring.length()))
                .build();
    }

    /** In its volute, with the diameter that meets the duty. */
    MachineData meeting(MachineData rounded, boolean mayShrink) throws AnalysisException, ImpellerShape.Impossible {
        return new DutyFit(casing, model)
                .meet(rounded, fixed.keySet(), mayShrink)
                .sizes()
                .machine();
    }

    /** The shaft under the loads of a pump that has its volute. */
    ShaftDesign shaft(MachineData pump) throws AnalysisException, ImpellerShape.Impossible {
        Performance curves = PredictedPump.prepare(pump, casing.rating().speed(), casing.units())
                .by(model)
                .curves();
        ShaftLoads loads = ShaftLoads.of(pump, curves);
        ShaftDesign usual = ShaftDesign.of(loads, loads.roughMass());
        double seal = ShaftDesign.roundedUp(usual.seal());
        // The hub's weight depends on the shaft, so that is sized twice. A tenth more leaves room for back vanes.
        MachineData first = withShaft(new ShaftDesign(loads, usual.overhang(), usual.span(), seal, usual.mass()));
        return new ShaftDesign(
                loads,
                usual.overhang(),
                usual.span(),
                seal,
                1.1 * Mass.of(ImpellerShape.of(first, casing.units())).mass());
    }

    /** The bore that a shaft between bearings should have. It is that of the pump where that will do, or is fixed. */
    double boreFor(ShaftDesign shaft) {
        Sizes sizes = shaft.loads().sizes();
        double bore = sizes.of(Dimension.BORE_DIAMETER);
        return ShaftDesign.isOverhung(sizes.machine())
                        || fixed.containsKey(Dimension.BORE_DIAMETER)
                        || fixed.containsKey(Dimension.HUB_DIAMETER)
                ? bore
                : ShaftDesign.seat(Math.min(MOST_GROWTH * bore, shaft.stiffEnough(bore)));
    }

    /** The pump with its shaft, its sleeve, its key, and a hub that is long enough for the key. */
    public static MachineData withShaft(ShaftDesign shaft) {
        Sizes sizes = shaft.loads().sizes();
        double bore = sizes.of(Dimension.BORE_DIAMETER);
        boolean overhung = ShaftDesign.isOverhung(sizes.machine());
        double diameter = overhung ? shaft.stiffEnough(bore) : bore;
        double key = shaft.keyLength(bore);
        MachineData.Builder pump = sizes.machine()
                .copy()
                .dimension(Dimension.SHAFT_DIAMETER, diameter)
                .dimension(Dimension.SHAFT_OVERHANG, shaft.overhang())
                .dimension(Dimension.BEARING_SPAN, shaft.span())
                .dimension(Dimension.SHAFT_SEAL_DISTANCE, shaft.seal())
                .dimension(Dimension.KEY_LENGTH, key);
        if (!sizes.isDouble()) {
            double hub =
                    Math.max(sizes.of(Dimension.HUB_DIAMETER), ShaftDesign.hub(bore, sizes.of(Dimension.LEAST_WALL)));
            double lacking = key + sizes.of(Dimension.KEYWAY_WIDTH) - sizes.hubTop() - sizes.wall();
            pump.dimension(Dimension.SLEEVE_DIAMETER, overhung ? ShaftDesign.sleeve(diameter, hub) : hub)
                    .dimension(
                            Dimension.HUB_LENGTH,
                            ShaftDesign.roundedUp(Math.max(lacking, sizes.of(Dimension.HUB_LENGTH))));
        }
        return pump.build();
    }
}
