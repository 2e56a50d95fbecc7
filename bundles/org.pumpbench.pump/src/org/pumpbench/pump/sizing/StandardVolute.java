package org.pumpbench.pump.sizing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.loads.ShaftDesign;
import org.pumpbench.units.UnitSystem;

/**
 * A volute with round figures and standard nozzles, for any throat.
 *
 * @param design what is fixed of it
 * @param sphere what it must pass, or 0
 */
public record StandardVolute(VoluteDesign design, Rating rating, double sphere, UnitSystem units) {
    /** The discharge is no narrower than this share of a round throat. */
    private static final double LEAST_DISCHARGE = 0.78;

    /** A nozzle may be this share of the bore that the rules give. */
    private static final double NEAR = 0.9;

    /** The area of a section, over its height times the width of its floor. */
    private static final double FLARED = 1.2;

    /** The same, with the nozzles of a volute fixed. */
    StandardVolute withNozzlesOf(Housing volute) {
        Map<Dimension, Double> fixed = new EnumMap<>(Dimension.class);
        Stream.of(Dimension.SUCTION_DIAMETER, Dimension.DISCHARGE_DIAMETER)
                .forEach(nozzle -> fixed.put(nozzle, volute.of(nozzle)));
        fixed.putAll(design.fixed());
        return new StandardVolute(
                new VoluteDesign(design.count(), design.constantVelocity(), fixed), rating, sphere, units);
    }

    /** Round an impeller. The throat is the nearest round one that passes the sphere and suits the nozzles, unless it is fixed. */
    public Volute around(Sizes impeller, double throat) throws ImpellerShape.Impossible {
        double outer = impeller.of(Dimension.OUTER_DIAMETER);
        MachineData.Builder pump = impeller.machine().copy().change(part -> part.withChildren("casing", List.of()));
        pump.dimension(Dimension.VOLUTE_COUNT, design.count());
        put(pump, Dimension.CUTWATER_DIAMETER, outer * rating.relativeCutwater());
        put(pump, Dimension.CUTWATER_THICKNESS, Math.max(0.02 * outer, impeller.of(Dimension.LEAST_WALL)));
        put(pump, Dimension.VOLUTE_WIDTH, width(impeller, throat));
        put(pump, Dimension.DISCHARGE_ANGLE, 0);
        Optional.ofNullable(design.fixed().get(Dimension.FLARE_ANGLE))
                .ifPresent(angle -> pump.dimension(Dimension.FLARE_ANGLE, angle));
        if (design.constantVelocity()) {
            pump.change(part -> part.withChild("casing", casing -> casing.with("areaLaw", "velocity")));
        }
        double nozzle = design.fixed()
                .getOrDefault(
                        Dimension.DISCHARGE_DIAMETER,
                        design.fixed().getOrDefault(Dimension.SUCTION_DIAMETER, RoundFigures.suction(impeller)));
        double wanted = Math.min(
                throat,
                0.99
                        * Math.min(
                                Volute.LARGEST_THROAT * outer * outer,
                                Math.PI / 4 * Math.pow(nozzle / LEAST_DISCHARGE, 2)));
        double least = sphere > 0
                ? Volute.of(pump.dimension(Dimension.THROAT_AREA, wanted).build(), units)
                        .throatFor(sphere)
                : 0;
        double area =
                put(pump, Dimension.THROAT_AREA, Math.max(least, RoundFigures.nearest(Dimension.THROAT_AREA, wanted)));
        double narrowest = Math.max(design.count() * sphere, LEAST_DISCHARGE * 2 * Math.sqrt(area / Math.PI));

        double suction = nozzle(
                pump,
                Dimension.SUCTION_DIAMETER,
                RoundFigures.nozzle(Math.max(
                        Math.max(RoundFigures.suction(impeller), narrowest),
                        design.fixed().getOrDefault(Dimension.DISCHARGE_DIAMETER, 0.0))));
        double usual = NEAR * Volute.usualDischarge(area, Volute.usualConeLength(area));
        double discharge = nozzle(
                pump,
                Dimension.DISCHARGE_DIAMETER,
                Math.max(RoundFigures.nozzle(narrowest), Math.min(suction, RoundFigures.nozzle(usual))));
        put(pump, Dimension.CONE_LENGTH, ShaftDesign.roundedUp(Volute.coneLengthFor(area, discharge)));
        return Volute.of(pump.build(), units);
    }

    /** A throat that must be as high as a sphere would get too large at the usual width, so the volute is then narrower. */
    private double width(Sizes impeller, double throat) {
        double usual = impeller.outlet() * rating.relativeVoluteWidth();
        double overShrouds = impeller.outlet() + 2 * impeller.wall() + 0.01 * impeller.of(Dimension.OUTER_DIAMETER);
        double least = Math.max(sphere, impeller.blades() <= 2 ? overShrouds : Math.min(usual, overShrouds));
        return Math.max(least, sphere > 0 ? Math.min(usual, throat / design.count() / (FLARED * sphere)) : usual);
    }

    private double put(MachineData.Builder pump, Dimension dimension, double atLeast) {
        return nozzle(pump, dimension, RoundFigures.up(dimension, atLeast));
    }

    private double nozzle(MachineData.Builder pump, Dimension dimension, double standard) {
        double value = design.fixed().getOrDefault(dimension, standard);
        pump.dimension(dimension, value);
        return value;
    }
}
