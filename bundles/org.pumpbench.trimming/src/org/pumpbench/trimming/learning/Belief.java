package org.pumpbench.trimming.learning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The exponents of one pump after the prior has met its sisters and its own diameters: a Gaussian process in which all
 * share their series' part, and pumps of like proportions some more.
 *
 * @param spread how uncertain the mean is
 */
record Belief(Exponents mean, Spread spread, Scatter scatter) {
    /** The share of their own part that two sisters of equal φ have in common. */
    private static final double ALIKE = 0.5;

    /** The difference in ln φ over which that fades. */
    private static final double REACH = Math.log(2);

    private static final int NEAREST = 30;

    /** The prior's scatter counts as so many pumps. */
    private static final double WEIGHT = 4;

    /** Keeps the equations solvable where curves follow exponents exactly. */
    private static final Spread JITTER = new Spread(1e-8, 0, 1e-8);

    static Belief of(Prior prior, double flowNumber, List<Family> sisters, Optional<Family> own) {
        Scatter scatter = prior.scatter()
                .updated(Stream.concat(sisters.stream(), own.stream()).toList(), WEIGHT);
        List<Family> seen = Stream.concat(
                        own.stream(),
                        sisters.stream()
                                .sorted(Comparator.comparingDouble(
                                        sister -> Math.abs(Math.log(sister.flowNumber() / flowNumber))))
                                .limit(NEAREST))
                .toList();
        Spread before = prior.series().plus(scatter.pumps());
        if (seen.isEmpty()) {
            return new Belief(prior.mean(), before, scatter);
        }
        DoubleFunction<Spread> shared =
                likeness -> prior.series().plus(scatter.pumps().times(likeness));
        double[][] among = new double[2 * seen.size()][2 * seen.size()];
        RealMatrix toward = MatrixUtils.createRealMatrix(2 * seen.size(), 2);
        double[] surprises = new double[2 * seen.size()];
        for (int i = 0; i < seen.size(); i++) {
            Family family = seen.get(i);
            for (int j = 0; j <= i; j++) {
                Spread part = i == j
                        ? before.plus(scatter.wander().times(1 / family.depth()))
                                .plus(JITTER)
                        : shared.apply(likeness(family, seen.get(j).flowNumber()));
                put(among, i, j, part);
                put(among, j, i, part);
            }
            toward.setSubMatrix(
                    shared.apply(i == 0 && own.isPresent() ? 1 : likeness(family, flowNumber))
                            .matrix()
                            .getData(),
                    2 * i,
                    0);
            surprises[2 * i] = family.slope().flow() - prior.mean().flow();
            surprises[2 * i + 1] = family.slope().head() - prior.mean().head();
        }
        RealMatrix gain = new CholeskyDecomposition(new Array2DRowRealMatrix(among, false), 0, 0)
                .getSolver()
                .solve(toward)
                .transpose();
        double[] shift = gain.operate(surprises);
        RealMatrix after = before.matrix().subtract(gain.multiply(toward));
        return new Belief(
                new Exponents(prior.mean().flow() + shift[0], prior.mean().head() + shift[1]),
                new Spread(after.getEntry(0, 0), after.getEntry(0, 1), after.getEntry(1, 1)),
                scatter);
    }

    private static void put(double[][] matrix, int row, int column, Spread part) {
        matrix[2 * row][2 * column] = part.flow();
        matrix[2 * row][2 * column + 1] = part.cross();
        matrix[2 * row + 1][2 * column] = part.cross();
        matrix[2 * row + 1][2 * column + 1] = part.head();
    }

    private static double likeness(Family family, double flowNumber) {
        return ALIKE * Math.exp(-0.5 * Math.pow(Math.log(family.flowNumber() / flowNumber) / REACH, 2));
    }
}
