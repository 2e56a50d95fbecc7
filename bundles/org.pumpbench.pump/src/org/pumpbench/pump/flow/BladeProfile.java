package org.pumpbench.pump.flow;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.CamberLine;
import org.pumpbench.geometry.impeller.Contour;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.PlainShape;
import org.pumpbench.geometry.impeller.Streamline;
import org.pumpbench.geometry.solid.Place;
import org.pumpbench.hydraulics.Solvers;

/**
 * A blade on a {@link StreamSheet}: its camber, thickened, with an elliptic nose. The tail, which is really turned to D2, is taken as
 * sharp. The impeller turns towards +θ, so the blade runs towards −θ.
 */
final class BladeProfile {
    private static final int CAMBER_STEPS = 32;

    /** The tail narrows over this many thicknesses, within these two shares of the blade. */
    private static final double TAIL = 3;

    private static final double SHORTEST_TAIL = 0.15;
    private static final double LONGEST_TAIL = 0.35;

    /** How the panels are shared out: for the nose, evenly, and for the tail. */
    private static final double[] CROWDING = {0.14, 0.8, 1};

    private final StreamSheet sheet;
    private final Smooth mu;
    private final Smooth theta;
    private final Smooth thickness;
    private final double length;
    private final double nose;
    private final double tail;

    private BladeProfile(StreamSheet sheet, double[] mus, double[] thetas, double[] thicknesses, double nose) {
        this.sheet = sheet;
        double[] lengths = new double[mus.length];
        for (int index = 1; index < mus.length; index++) {
            lengths[index] = lengths[index - 1]
                    + sheet.radius((mus[index] + mus[index - 1]) / 2)
                            * Math.hypot(mus[index] - mus[index - 1], thetas[index] - thetas[index - 1]);
        }
        length = lengths[mus.length - 1];
        mu = new Smooth(lengths, mus);
        theta = new Smooth(lengths, thetas);
        thickness = new Smooth(lengths, thicknesses);
        this.nose = Math.min(nose, length / 3);
        tail = Math.max(SHORTEST_TAIL * length, Math.min(TAIL * thicknesses[mus.length - 1], LONGEST_TAIL * length));
    }

    /** Between straight shrouds the flow is radial, and one surface stands for all. */
    static BladeProfile of(PlainShape shape, double cut) {
        CamberLine camber = shape.blade().camber();
        double nose = shape.blade().thicknessAt(camber.inletRadius()) / 2;
        double first = Math.max(
                camber.inletRadius() / 2, camber.inletRadius() - nose * Math.sin(camber.angleAt(camber.inletRadius())));
        double outer = Math.min(cut, camber.outletRadius());
        double step = Math.log(outer / first) / CAMBER_STEPS;
        double[] radii = IntStream.rangeClosed(-CAMBER_STEPS / 4, CAMBER_STEPS * 5 / 4)
                .mapToDouble(index -> first * Math.exp(step * index))
                .toArray();
        StreamSheet sheet = new StreamSheet(
                DoubleStream.of(radii).mapToObj(radius -> new Place(radius, 0)).toArray(Place[]::new),
                DoubleStream.of(radii)
                        .map(radius -> shape.sizes().width(Math.min(radius, camber.outletRadius())))
                        .toArray());
        int from = CAMBER_STEPS / 4;
        int to = from + CAMBER_STEPS + 1;
        return new BladeProfile(
                sheet,
                Arrays.copyOfRange(sheet.mapped(), from, to),
                Arrays.stream(radii, from, to)
                        .map(radius -> -camber.wrapAt(radius))
                        .toArray(),
                Arrays.stream(radii, from, to).map(shape.blade()::thicknessAt).toArray(),
                nose);
    }

    /** Where a stream surface meets a twisted blade, up to a radius. */
    static BladeProfile of(CurvedShape shape, MeridianFlow.Surface surface, double cut) {
        StreamSheet sheet = new StreamSheet(surface.places(), surface.widths());
        Smooth mapped = new Smooth(surface.stations(), sheet.mapped());
        Smooth line = new Smooth(surface.stations(), surface.lines());
        double edge = Contour.edge(shape.sizes(), 0.5);
        for (int round = 0; round < 4; round++) {
            edge = Contour.edge(shape.sizes(), line.at(edge));
        }
        DoubleUnaryOperator beyond = station -> sheet.radius(mapped.at(station)) - cut;
        double last = beyond.applyAsDouble(1) > 0 && beyond.applyAsDouble(edge) < 0 ? Solvers.root(beyond, edge, 1) : 1;
        double[] mus = new double[CAMBER_STEPS + 1];
        double[] thetas = new double[mus.length];
        for (int index = 0; index < mus.length; index++) {
            double station = edge + (last - edge) * index / CAMBER_STEPS;
            double ownEdge = Contour.edge(shape.sizes(), line.at(station));
            mus[index] = mapped.at(station);
            thetas[index] = -wrap(shape.blade().lines(), line.at(station), (station - ownEdge) / (1 - ownEdge));
        }
        double[] thicknesses = new double[mus.length];
        Arrays.fill(thicknesses, shape.sizes().of(Dimension.BLADE_THICKNESS));
        return new BladeProfile(sheet, mus, thetas, thicknesses, shape.sizes().of(Dimension.NOSE_LENGTH));
    }

    /** The polynomial through the wraps of the blade's own lines. */
    private static double wrap(List<Streamline> lines, double at, double share) {
        double sum = 0;
        for (Streamline line : lines) {
            double weight = 1;
            for (Streamline other : lines) {
                weight *= other == line ? 1 : (at - other.flowShare()) / (line.flowShare() - other.flowShare());
            }
            sum += weight * line.wrap(line.shareAtStation(share));
        }
        return sum;
    }

    /** With a share of its thickness, for comparing with the theory of thin blades. */
    BladeProfile thinned(double share) {
        double[] places = IntStream.rangeClosed(0, CAMBER_STEPS)
                .mapToDouble(step -> (double) step / CAMBER_STEPS)
                .toArray();
        return new BladeProfile(
                sheet,
                DoubleStream.of(places).map(this::mu).toArray(),
                DoubleStream.of(places).map(this::theta).toArray(),
                DoubleStream.of(places)
                        .map(along -> share * thickness.at(along * length))
                        .toArray(),
                share * nose);
    }

    StreamSheet sheet() {
        return sheet;
    }

    /** Along the camber, in m. */
    double length() {
        return length;
    }

    double mu(double along) {
        return mu.at(along * length);
    }

    double theta(double along) {
        return theta.at(along * length);
    }

    /** β at a share of its length. */
    double angle(double along) {
        return Math.atan2(mu.slope(along * length), -theta.slope(along * length));
    }

    /** Of the camber on its surface, in 1/m. It is positive where the pressure face is convex. */
    double curvature(double along) {
        double middle = mu(along);
        double turn = (angle(Math.min(1, along + 0.02)) - angle(Math.max(0, along - 0.02)))
                / (length * (Math.min(1, along + 0.02) - Math.max(0, along - 0.02)));
        return sheet.radiality(middle) * Math.cos(angle(along)) / sheet.radius(middle) - turn;
    }

    /** In m, with nose and tail. */
    double thickness(double along) {
        double toShoulder = Math.max(0, 1 - along * length / nose);
        return thickness.at(along * length)
                * Math.sqrt(Math.max(0, 1 - toShoulder * toShoulder))
                * Math.sin(Math.PI / 2 * Math.min(1, (1 - along) * length / tail));
    }

    /** The shares of its length at which so many panels of one face end. They crowd at the nose, however small that is, and at the tail. */
    double[] divisions(int panels) {
        double whole = crowd(1);
        double[] shares = new double[panels + 1];
        shares[panels] = 1;
        for (int index = 1; index < panels; index++) {
            double wanted = whole * index / panels;
            // In its square root, the count is smooth at the nose.
            double low = Math.sqrt(shares[index - 1]);
            double high = 1;
            for (int round = 0; round < 12; round++) {
                double middle = (low + high) / 2;
                if (crowd(middle * middle) < wanted) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            double below = crowd(low * low);
            shares[index] = Math.pow(low + (high - low) * (wanted - below) / (crowd(high * high) - below), 2);
        }
        return shares;
    }

    /** Grows as the number of panels up to a share does. */
    private double crowd(double along) {
        double noses = 4 * along * length / nose;
        return CROWDING[0] * 2 * Math.log(Math.sqrt(noses) + Math.sqrt(noses + 1))
                + CROWDING[1] * along
                + CROWDING[2] * (1 - Math.cbrt(1 - along));
    }
}
