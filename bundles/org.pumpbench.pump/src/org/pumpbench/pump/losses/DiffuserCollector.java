package org.pumpbench.pump.losses;

import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserChannel;
import org.pumpbench.pump.formulas.DiffuserDesign;

/**
 * A vaned diffuser with its crossover, with Gülich's losses.
 *
 * @param walls π d2 (a3 + b3), for one eye
 * @param pitch of the vanes at their noses
 */
record DiffuserCollector(double width, double throat, double radius, double walls, double pitch, double behindThroat)
        implements Collector {
    /** The share that is lost of the deceleration from the impeller to the throat. */
    private static final double SLOWING = 0.3;

    /** The friction's formula grows without bound towards shut-off, so the throat counts as at least this share of c2. */
    private static final double LEAST_THROAT = 0.5;

    static DiffuserCollector of(Diffuser diffuser) {
        int eyes = diffuser.sizes().isDouble() ? 2 : 1;
        DiffuserChannel channel = diffuser.channel();
        double width = diffuser.of(Dimension.DIFFUSER_WIDTH);
        double inlet = diffuser.of(Dimension.DIFFUSER_INLET_DIAMETER);
        double left = 1 / (channel.areaRatio() * channel.areaRatio());
        return new DiffuserCollector(
                width / eyes,
                diffuser.throatArea() / eyes,
                channel.throat() / Math.log1p(2 * channel.throat() / (DiffuserDesign.THROAT_FACTOR * inlet)),
                Math.PI * diffuser.of(Dimension.OUTER_DIAMETER) * (channel.throat() + width) / eyes,
                Math.PI * inlet / diffuser.vanes(),
                Math.max(0, 1 - channel.recovery(width) - left) + diffuser.of(Dimension.CROSSOVER_LOSS_SHARE) * left);
    }

    /** The vanes take up the radial velocity too. */
    @Override
    public double entry(double flow) {
        return 0;
    }

    @Override
    public double mismatch(double flow, double arriving, double absolute, double overrun) {
        double slowed = absolute - flow / throat;
        return (slowed > 0 ? SLOWING : overrun) * slowed * slowed;
    }

    @Override
    public double friction(double flow, double absolute, double roughness) {
        double velocity = Math.max(flow / throat, Math.max(1e-6, LEAST_THROAT * absolute));
        return (Friction.coefficient(velocity, pitch, roughness) + 0.0015)
                * walls
                * Math.pow(absolute + velocity, 3)
                / (8 * velocity * throat);
    }

    /** Gülich's head coefficients at shut-off, of diffuser and of volute pumps. */
    @Override
    public double shutOff() {
        return 1.31 / 1.25;
    }
}
