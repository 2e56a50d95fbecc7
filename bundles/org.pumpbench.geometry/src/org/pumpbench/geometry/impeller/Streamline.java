package org.pumpbench.geometry.impeller;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.geometry.solid.Stretch;
import org.pumpbench.hydraulics.Solvers;

/**
 * The camber of a twisted blade on one stream surface. With s the share of its meridional length,
 * β = β1 + (β2 − β1) s + Δ [4 s (1 − s)]² + its {@link Bend}, within 5 to 90°, and dθ = dm/(r tan β).
 */
public final class Streamline {
    static final double FLATTEST = Math.toRadians(5);
    private static final int STEPS = 64;
    private final Path path;
    private final double inletAngle;
    private final double outletAngle;
    private final double bulge;
    private final double[] wraps = new double[STEPS + 1];
    /** What does not depend on Δ. The radii are those in the middle of each step. */
    private record Path(Contour contour, double flowShare, Lengths lengths, double[] radii, Bend bend) {
        Place at(double share) {
            return contour.at(flowShare, lengths.parameter(share));
        }
    }

    private Streamline(Path path, double inletAngle, double outletAngle, double bulge) {
        this.path = path;
        this.inletAngle = inletAngle;
        this.outletAngle = outletAngle;
        this.bulge = bulge;
        for (int step = 0; step < STEPS; step++) {
            wraps[step + 1] =
                    wraps[step] + length() / STEPS / (path.radii[step] * Math.tan(angle((step + 0.5) / STEPS)));
        }
    }
    /** With Δ = 0, from a station of the contour on. */
    static Streamline plain(
            Contour contour, double flowShare, double edge, double inletAngle, double outletAngle, Bend bend) {
        Path path = new Path(
                contour,
                flowShare,
                new Lengths(station -> contour.at(flowShare, station), edge, STEPS),
                new double[STEPS],
                bend);
        Arrays.setAll(path.radii, step -> path.at((step + 0.5) / STEPS).r());
        return new Streamline(path, inletAngle, outletAngle, 0);
    }

    Streamline withBulge(double other) {
        return new Streamline(path, inletAngle, outletAngle, other);
    }
    /** With Δ solved for a wrap, if any gives it. */
    Optional<Streamline> withWrap(double wanted) {
        DoubleUnaryOperator miss = other -> withBulge(other).wrap() - wanted;
        return miss.applyAsDouble(-Math.PI / 2) > 0 && miss.applyAsDouble(Math.PI) < 0
                ? Optional.of(withBulge(Solvers.root(miss, -Math.PI / 2, Math.PI)))
                : Optional.empty();
    }
    /** The share of the flow between it and the hub. */
    public double flowShare() {
        return path.flowShare;
    }
    /** M, in the meridional section. */
    public double length() {
        return path.lengths.total();
    }
    /** Δ. */
    public double bulge() {
        return bulge;
    }
    /** The angle that it spans about the axis. */
    public double wrap() {
        return wraps[STEPS];
    }
    /** In the meridional section, at s. */
    public Place place(double share) {
        return path.at(share);
    }
    /** β at s. */
    public double angle(double share) {
        double hump = 4 * share * (1 - share);
        return Math.max(
                FLATTEST,
                Math.min(
                        Math.PI / 2,
                        inletAngle + (outletAngle - inletAngle) * share + bulge * hump * hump + path.bend.at(share)));
    }
    /** θ from the leading edge to s. Beyond its ends it goes straight on. */
    public double wrap(double share) {
        int step = Math.max(0, Math.min(STEPS - 1, (int) (share * STEPS)));
        return wraps[step] + (share * STEPS - step) * (wraps[step + 1] - wraps[step]);
    }
    /** The s at a share of the stations of the contour between its edges. */
    public double shareAtStation(double share) {
        return path.lengths.share(share);
    }

    /** The s at which it has a radius, or else its nearer end. */
    public double shareAt(double radius) {
        return new Stretch(this::place, false).shareAt(radius);
    }
    /** μ = ∫ dm/r from s to the trailing edge, for the conformal map. */
    public double mapped(double share) {
        return IntStream.range(0, STEPS)
                .mapToDouble(step ->
                        Math.max(0, Math.min(1, step + 1 - share * STEPS)) * length() / STEPS / path.radii[step])
                .sum();
    }
}
