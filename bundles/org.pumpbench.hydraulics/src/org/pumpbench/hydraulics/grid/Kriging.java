package org.pumpbench.hydraulics.grid;

import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;

/**
 * Simple kriging: a surface through scattered values that falls back to zero away from them. Two places are alike by
 * exp(−distance), with which the surface does not swing beyond its values.
 */
public final class Kriging {
    /** Keeps the matrix regular. It moves a value by about this share. */
    private static final double NUGGET = 1e-12;

    private final List<double[]> places;
    private final RealMatrix inverse;
    private final RealVector weights;

    /** @param places at least one, and no two the same; each coordinate is in units of the distance over which values are alike */
    public Kriging(List<double[]> places, double[] values) {
        this.places = List.copyOf(places);
        RealMatrix alike = MatrixUtils.createRealMatrix(places.size(), places.size());
        for (int row = 0; row < places.size(); row++) {
            alike.setRowVector(row, likeness(places.get(row)));
            alike.addToEntry(row, row, NUGGET);
        }
        inverse = new LUDecomposition(alike, 0).getSolver().getInverse();
        weights = inverse.operate(new ArrayRealVector(values));
    }

    /** The surface at a place. */
    public double at(double[] place) {
        return weights.dotProduct(likeness(place));
    }

    /** How little is known of a place: 0 at a value, and 1 far from all. */
    public double doubt(double[] place) {
        RealVector likeness = likeness(place);
        double unknown = 1 - likeness.dotProduct(inverse.operate(likeness));
        return unknown < 1e-8 ? 0 : Math.sqrt(unknown);
    }

    private RealVector likeness(double[] place) {
        double[] all = new double[places.size()];
        for (int index = 0; index < all.length; index++) {
            all[index] = Math.exp(-MathArrays.distance(places.get(index), place));
        }
        return new ArrayRealVector(all, false);
    }
}
