package org.pumpbench.pump.losses;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.pumpbench.api.AnalysisException;

/** Finds the constants that best meet some observations, while they stay near where they start. It is Gauss–Newton with a prior. */
public final class ConstantFit {
    private static final int MOST_ROUNDS = 20;
    private static final int MOST_HALVINGS = 6;
    private static final double NUDGE = 1e-3;
    private static final double SETTLED = 1e-4;

    private final Constants start;
    private final List<Constant> free;
    private final ToDoubleFunction<Constant> spread;
    private final Misses misses;

    /** What a model misses of the observations. */
    public interface Misses {
        /** Each in units of its own scatter; always as many. */
        double[] of(LossModel model) throws AnalysisException;
    }

    private ConstantFit(Constants start, ToDoubleFunction<Constant> spread, Misses misses) {
        this.start = start;
        this.spread = spread;
        this.misses = misses;
        free = Stream.of(Constant.values())
                .filter(constant -> spread.applyAsDouble(constant) > 0)
                .toList();
    }

    /**
     * @param spread how far each constant may well be from its start; 0 holds it
     * @param guess where the search begins, which only saves time
     */
    public static Constants of(Constants start, ToDoubleFunction<Constant> spread, Misses misses, Constants guess)
            throws AnalysisException {
        return new ConstantFit(start, spread, misses).solve(guess);
    }

    private Constants solve(Constants guess) throws AnalysisException {
        Constants best = guess;
        double cost = cost(best);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] step = step(best);
            double before = cost;
            for (int halving = 0; halving < MOST_HALVINGS && cost == before; halving++) {
                Constants tried = best;
                for (int index = 0; index < step.length; index++) {
                    tried = tried.plus(
                            free.get(index), step[index] * spread.applyAsDouble(free.get(index)) / (1 << halving));
                }
                double now = cost(tried);
                if (now < cost) {
                    cost = now;
                    best = tried;
                }
            }
            if (before - cost <= SETTLED * before) {
                break;
            }
        }
        return best;
    }

    /** In spreads. A constant that is at zero and wants to go lower stays there. */
    private double[] step(Constants at) throws AnalysisException {
        double[] here = residuals(at);
        double[][] slopes = new double[here.length][free.size()];
        for (int index = 0; index < free.size(); index++) {
            double[] nudged = residuals(at.plus(free.get(index), NUDGE * spread.applyAsDouble(free.get(index))));
            double uphill = 0;
            for (int row = 0; row < here.length; row++) {
                slopes[row][index] = (nudged[row] - here[row]) / NUDGE;
                uphill += slopes[row][index] * here[row];
            }
            if (at.get(free.get(index)) == 0 && uphill > 0) {
                slopes[here.length - free.size() + index][index] = 1e6;
            }
        }
        return new QRDecomposition(new Array2DRowRealMatrix(slopes, false))
                .getSolver()
                .solve(new ArrayRealVector(here).mapMultiply(-1))
                .toArray();
    }

    private double[] residuals(Constants at) throws AnalysisException {
        return DoubleStream.concat(
                        DoubleStream.of(misses.of(LossModel.with(at))).map(ConstantFit::softened),
                        free.stream()
                                .mapToDouble(constant ->
                                        (at.get(constant) - start.get(constant)) / spread.applyAsDouble(constant)))
                .toArray();
    }

    /** A pump that is far out, perhaps by a wrong figure, pulls no harder than one that is just beyond the scatter. */
    private static double softened(double miss) {
        return miss * Math.sqrt(2 / (1 + Math.sqrt(1 + miss * miss)));
    }

    private double cost(Constants at) throws AnalysisException {
        try {
            return DoubleStream.of(residuals(at)).map(miss -> miss * miss).sum();
        } catch (AnalysisException noHead) {

            return Double.POSITIVE_INFINITY;
        }
    }
}
