package org.pumpbench.pump.losses;

import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.pump.formulas.Calibration;
import org.pumpbench.pump.formulas.Outlet;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.formulas.SealRing;

/** What tells whether a pump is like those that a loss model was fitted to. Each has the range of the standard model's pumps. */
public enum Trait {
    SPECIFIC_SPEED("its specific speed", 5.7, 90, 1.25, true),
    SIZE("its size", 0.09, 0.8, 1.6, true),
    HEAD_COEFFICIENT("its diameter for its duty", 0.9, 1.12, 1.06, true),
    WIDTH("its outlet width for its duty", 0.7, 1.4, 1.35, true),
    EYE("its eye for its duty", 0.8, 1.25, 1.2, true),
    BLADES("its number of blades", 5, 7, 1.4, true),
    OUTLET_ANGLE("its outlet angle", Math.toRadians(17), Math.toRadians(33), 1.25, true),
    WRAP("its wrap for its angles", 0.75, 1.3, 1.2, true),
    PINCH("its pinched channel", 0.88, 1, 1.15, true),
    SHOCKLESS("its inlet angle for its best flow", 0.85, 2.5, 1.3, true),
    LEAKAGE("its seal gap", 0.3, 2.5, 2.5, true),
    DIFFUSER("its diffuser", 0, 0, 0.7, false),
    NO_VOLUTE("its throat, which is assumed", 0, 0, 0.7, false),
    SEMI_OPEN("its open front", 0, 0, 1, false);

    private final String words;
    private final double least;
    private final double most;
    private final double step;
    private final boolean ratio;

    /** @param step the factor, or else the difference, beyond its range that doubles the band */
    Trait(String words, double least, double most, double step, boolean ratio) {
        this.words = words;
        this.least = least;
        this.most = most;
        this.step = step;
        this.ratio = ratio;
    }

    /** As a part of a sentence about a pump. */
    public String words() {
        return words;
    }

    Known.Range usual() {
        return new Known.Range(least, most);
    }

    /** In steps. */
    double beyond(double value, Known.Range range) {
        double within = Math.max(range.least(), Math.min(range.most(), value));
        return Math.abs(ratio ? Math.log(Math.max(1e-9, value) / within) / Math.log(step) : (value - within) / step);
    }

    double of(MachineData pump, Channel channel, Rating best) {
        Sizes sizes = new Sizes(pump);
        Outlet outlet = channel.outlet();
        return switch (this) {
            case SPECIFIC_SPEED -> best.nq();
            case SIZE -> outlet.diameter();
            case HEAD_COEFFICIENT -> outlet.diameter() / best.outerDiameter() / Calibration.OUTER.factor(best);
            case WIDTH -> outlet.width() / best.outerDiameter() / best.relativeWidth() / Calibration.WIDTH.factor(best);
            case EYE -> sizes.of(Dimension.EYE_DIAMETER) / best.eye(sizes.hubInEye()) / Calibration.EYE.factor(best);
            case BLADES -> outlet.blades();
            case OUTLET_ANGLE -> outlet.angle();
            case WRAP -> channel.flow().middle().stretch();
            case PINCH -> Inlet.pinch(channel.shape());
            case SHOCKLESS -> channel.flow().middle().shockless(best.speed()) / best.impellerFlow();
            case LEAKAGE ->
                channel.seal().clearance()
                        / SealRing.usualClearance(channel.seal().diameter());
            case DIFFUSER -> pump.hasDiffuser() ? 1 : 0;
            case NO_VOLUTE -> Housings.throatArea(pump).isPresent() ? 0 : 1;
            case SEMI_OPEN -> sizes.isOpen() ? 1 : 0;
        };
    }
}
