package org.pumpbench.pump.formulas;

import org.pumpbench.hydraulics.Physics;

/**
 * The best point of one eye and one stage, and what the textbook expects of it (Gülich).
 *
 * @param speed 1/s
 */
public record Rating(double flow, double head, double speed) {
    /** The formulas of efficiency hold from this flow, which stands in for a smaller one. */
    public static final double LEAST_FLOW = 0.005;

    private static final double LEAST_EFFICIENCY = 0.1;

    /** Double-suction pumps lose less. This is fitted to one series, KSB Omega. */
    private static final double DOUBLE_LOSS = 0.77;

    /** The specific speed. */
    public double nq() {
        return Physics.nq(speed, flow, head);
    }

    /** The same flow and speed at another specific speed. */
    public Rating atNq(double other) {
        return new Rating(flow, head * Math.pow(nq() / other, 4.0 / 3), speed);
    }

    public double textbookEfficiency() {
        return Math.max(
                LEAST_EFFICIENCY,
                1
                        - 0.095 * Math.pow(sized(), -0.1 * exponent())
                        - 0.3 * Math.pow(0.35 - Math.log10(nq() / 23), 2) * Math.pow(sized(), -0.05));
    }
    /** What real pumps of this size and specific speed reach, with one eye or two. */
    public double efficiency(int eyes) {
        return Math.max(
                LEAST_EFFICIENCY,
                1 - (1 - textbookEfficiency()) * Calibration.LOSS.factor(this) * (eyes == 2 ? DOUBLE_LOSS : 1));
    }

    /** QL, with what leaks back through the seal ring. */
    public double impellerFlow() {
        return flow * (1 + (nq() < 27 ? 4.1 * Math.pow(nq(), -1.6) : 0.15 * Math.pow(nq(), -0.6)));
    }
    /** ψ = 2gH/u2². */
    public double headCoefficient() {
        return 1.21 * Math.exp(-0.77 * nq() / 100);
    }
    /** The same at shut-off. */
    public double shutOffCoefficient() {
        return 1.25 * Math.exp(-0.3 * nq() / 100);
    }

    public double outerDiameter() {
        return Math.sqrt(2 * Physics.G * head / headCoefficient()) / (Math.PI * speed);
    }
    /** b2/d2. */
    public double relativeWidth() {
        double x = nq() / 100;
        return 0.017 + x * (0.262 + x * (-0.08 + 0.0093 * x));
    }
    /** For so many eyes and stages on it, with a margin of 1.2 on the torque, at a shear stress of 25 MPa. It is at least 10 mm. */
    public double shaft(int halves) {
        double torque = 1.2
                * halves
                * Physics.WATER_DENSITY
                * Physics.G
                * flow
                * head
                / textbookEfficiency()
                / (2 * Math.PI * speed);
        return Math.max(0.01, Math.cbrt(16 * torque / (Math.PI * 25e6)));
    }
    /** For a low NPSH, with λc = 1.1 and λw = 0.2. */
    public double eye(double hub) {
        return Math.sqrt(hub * hub + 10.6 * Math.pow(impellerFlow() / (60 * speed), 2.0 / 3) * Math.cbrt(1.3 / 0.2));
    }
    /** For the least relative velocity. */
    public double smallEye(double hub) {
        return falling(15, 1.15, 40, 1.05)
                * Math.sqrt(hub * hub + 2 * Math.pow(2 * impellerFlow() / (Math.PI * Math.PI * speed), 2.0 / 3));
    }
    /** c1m. */
    public double inflow(double eye, double hub) {
        return impellerFlow() / (Math.PI / 4 * (eye * eye - hub * hub));
    }
    /** The textbook's NPSH3, which is too low to be shown as it is. */
    public double bareNpsh(double eye, double hub) {
        return Npsh.textbook(impellerFlow(), eye, hub, speed);
    }
    /** What real pumps with this eye need. */
    public double npsh(double eye, double hub) {
        return npshFactor() * bareNpsh(eye, hub);
    }
    /** The expected NPSH over the textbook's: that of real pumps, and a tenth more to lean to the safe side. */
    public double npshFactor() {
        return 1.1 * Calibration.NPSH.factor(this);
    }
    /** dz/d2. */
    public double relativeCutwater() {
        return 1.03 + 0.1 * nq() / 40 + 0.07 * Physics.WATER_DENSITY * head / 1e6;
    }
    /** b3/b2. */
    public double relativeVoluteWidth() {
        return falling(15, 2, 55, 1.2);
    }

    /** A value that runs straight between two specific speeds, and is constant beyond. */
    double falling(double fromNq, double from, double toNq, double to) {
        return from + (to - from) * Math.max(0, Math.min(1, (nq() - fromNq) / (toNq - fromNq)));
    }

    double sized() {
        return Math.max(LEAST_FLOW, flow);
    }

    double exponent() {
        return (flow > 1 ? 0.5 : 1) * Math.pow(sized(), -0.15) * Math.pow(45 / nq(), 0.06);
    }
}
