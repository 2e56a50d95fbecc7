package org.pumpbench.pump.sizing;

import java.util.Map;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.formulas.DiffuserDesign;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.Channel;
import org.pumpbench.pump.losses.LossModel;
import org.pumpbench.units.UnitSystem;

/** A diffuser with round figures and vanes that can be cast, in a casing with standard nozzles. */
public record StandardDiffuser(Map<Dimension, Double> fixed, Rating rating, UnitSystem units) {
    /** The velocity in the discharge nozzle is at most this, m/s. */
    private static final double NOZZLE_VELOCITY = 6;

    /** Round an impeller. */
    public Diffuser around(Channel channel, LossModel model) throws ImpellerShape.Impossible {
        Sizes impeller = channel.shape().sizes();
        double suction = fixed.getOrDefault(Dimension.SUCTION_DIAMETER, RoundFigures.suction(impeller));
        double flow = rating.flow() * (impeller.isDouble() ? 2 : 1);
        MachineData piped = impeller.machine()
                .copy()
                .dimension(Dimension.SUCTION_DIAMETER, suction)
                .dimension(
                        Dimension.DISCHARGE_DIAMETER,
                        fixed.getOrDefault(
                                Dimension.DISCHARGE_DIAMETER,
                                Math.min(
                                        suction,
                                        RoundFigures.nozzle(Math.sqrt(4 * flow / (Math.PI * NOZZLE_VELOCITY))))))
                .build();
        double wall = impeller.of(Dimension.LEAST_WALL);
        return new DiffuserDesign(
                        rating,
                        fixed,
                        (dimension, value) -> switch (dimension) {
                            case DIFFUSER_INLET_DIAMETER -> RoundFigures.up(dimension, value);
                            case DIFFUSER_VANE_THICKNESS -> Math.max(wall, RoundFigures.nearest(dimension, value));
                            default -> RoundFigures.nearest(dimension, value);
                        },
                        units)
                .around(new Sizes(piped), model.swirl(channel, rating));
    }
}
