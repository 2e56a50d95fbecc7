package org.pumpbench.geometry.diffuser;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.hydraulics.Solvers;

/**
 * The channel between two diffuser vanes, as it is drawn. The vane's angle runs as α3 + (α4 − α3) t^p over the radius, and p gives the
 * throat that is asked for, as far as it can.
 *
 * @param throat a3
 * @param length L, along the vane from the throat to its end
 * @param outlet a4
 * @param turn by how much the vane turns on that way
 */
public record DiffuserChannel(Vane vane, double throat, double throatShare, double length, double outlet, double turn) {
    private static final double LEAST_POWER = 0.3;
    private static final double MOST_POWER = 8;

    /** The diameters are d3 and d4, and the angles α3 and α4. */
    public static DiffuserChannel of(
            int vanes, double inlet, double outlet, double thickness, double first, double last, double throat) {
        DoubleFunction<Vane> drawn = log -> new Vane(
                inlet / 2, outlet / 2, thickness, share -> first + (last - first) * Math.pow(share, Math.exp(log)));
        DoubleUnaryOperator miss = log -> drawn.apply(log).throat(vanes).width() - throat;
        double low = Math.log(LEAST_POWER);
        double high = Math.log(MOST_POWER);
        double atLow = miss.applyAsDouble(low);
        double atHigh = miss.applyAsDouble(high);
        Vane vane = drawn.apply(
                atLow * atHigh < 0 ? Solvers.root(miss, low, high) : Math.abs(atLow) < Math.abs(atHigh) ? low : high);
        Vane.Throat found = vane.throat(vanes);
        return new DiffuserChannel(
                vane,
                found.width(),
                found.share(),
                vane.lengthFrom(found.share()),
                Math.PI * outlet / vanes * Math.sin(last) - Vane.THICKER * thickness,
                vane.turnFrom(found.share()));
    }

    /** AR. */
    public double areaRatio() {
        return outlet / throat;
    }

    /** L/R, with R the radius of a circle as large as the throat. */
    public double slenderness(double width) {
        return length / Math.sqrt(throat * width / Math.PI);
    }

    /** cp of a straight channel of this length, at its best area ratio. */
    public double straightRecovery(double width) {
        return 0.36 * Math.pow(slenderness(width), 0.26);
    }

    /** cp of this one: 13 % less for each 30° that it turns, and no more than 90 % of what its areas allow. */
    public double recovery(double width) {
        return Math.min(
                straightRecovery(width) * Math.max(0.3, 1 - 0.13 * turn / Math.toRadians(30)),
                0.9 * Math.max(0, 1 - 1 / (areaRatio() * areaRatio())));
    }
}
