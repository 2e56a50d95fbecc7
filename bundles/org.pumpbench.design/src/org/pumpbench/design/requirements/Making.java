package org.pumpbench.design.requirements;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.FirstStage;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.pump.PumpState;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The limits that come with a material, and those by which the parts on the shaft fit each other. */
final class Making {
    private Making() {}

    /** There are none for a pump that names no material. Each is judged as far as the pump has its dimensions. */
    static List<Judgement> of(PumpState state) {
        MachineData pump = state.machine();
        if (Material.of(pump).isEmpty()) {
            return List.of();
        }
        Sizes sizes = new Sizes(pump);
        double wall = sizes.of(Dimension.LEAST_WALL);
        Optional<Sizes> whole = Optional.of(sizes).filter(any -> sizes.missing().isEmpty());
        return Stream.of(
                        thinnestWall(sizes)
                                .map(thinnest -> Judgement.atLeast("Cast wall", Measure.LENGTH, wall, thinnest)),
                        state.diameter()
                                .flatMap(outer -> state.speed()
                                        .map(speed -> Judgement.atMost(
                                                "Tip speed",
                                                Measure.VELOCITY,
                                                sizes.of(Dimension.GREATEST_TIP_SPEED),
                                                Math.PI * outer * speed))),
                        whole.flatMap(Sizes::overTheKey)
                                .map(metal -> Judgement.atLeast("Metal over the key", Measure.LENGTH, wall, metal)),
                        whole.flatMap(any -> pump.dimension(Dimension.KEY_LENGTH))
                                .map(key -> Judgement.atLeast(
                                        "Length of the bore", Measure.LENGTH, key, sizes.boreLength())),
                        pump.dimension(Dimension.SHAFT_DIAMETER)
                                .flatMap(shaft -> pump.dimension(Dimension.SLEEVE_DIAMETER)
                                        .map(sleeve -> Judgement.atLeast("Sleeve", Measure.LENGTH, shaft, sleeve))),
                        pump.dimension(Dimension.SUCTION_DIAMETER)
                                .flatMap(suction -> pump.dimension(Dimension.DISCHARGE_DIAMETER)
                                        .map(discharge -> Judgement.atMost(
                                                "Discharge nozzle", Measure.LENGTH, suction, discharge))))
                .<Judgement>flatMap(Optional::stream)
                .toList();
    }

    /** Of the blades, the shrouds and the back vanes, as far as the pump gives them. */
    static Optional<Double> thinnestWall(Sizes sizes) {
        return Stream.of(
                        Dimension.BLADE_THICKNESS,
                        Dimension.SHROUD_THICKNESS,
                        Dimension.BACK_VANES_THICKNESS,
                        Dimension.DIFFUSER_VANE_THICKNESS)
                .filter(sizes::has)
                .map(sizes::of)
                .min(Double::compare);
    }

    /** What makes a whole geometry impossible, and what an own material lacks. */
    static List<Finding> findings(MachineData pump, UnitSystem units) {
        Sizes sizes = new Sizes(pump);
        List<Finding> findings = new ArrayList<>();
        try {
            if (sizes.missing().isEmpty()) {
                ImpellerShape.of(pump, units);
            }
            if (FirstStage.isOwn(pump) && sizes.missing().isEmpty()) {
                FirstStage.shape(pump, units);
            }
            Housings.begun(pump, units)
                    .flatMap(housing -> housing.misfit(units))
                    .ifPresent(flaw -> findings.add(Finding.error(flaw.message())));
        } catch (ImpellerShape.Impossible impossible) {
            impossible.flaws().forEach(flaw -> findings.add(Finding.error(flaw.message())));
        }
        String lacking = Stream.of(
                        Dimension.METAL_DENSITY,
                        Dimension.LEAST_WALL,
                        Dimension.ROUGHNESS,
                        Dimension.GREATEST_TIP_SPEED)
                .filter(figure -> !sizes.has(figure))
                .map(figure -> figure.label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        if (sizes.material() == Material.OWN && !lacking.isEmpty()) {
            findings.add(Finding.warning("Your own material has no " + lacking
                    + ", so the figures of grey iron are used. Give them in the editor's tab Impeller, under 3D."));
        }
        return findings;
    }
}
