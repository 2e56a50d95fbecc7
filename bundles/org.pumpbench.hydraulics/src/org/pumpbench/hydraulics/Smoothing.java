package org.pumpbench.hydraulics;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A penalised cubic spline after Eilers and Marx. Its penalty on third differences leaves a parabola as it is, and the
 * weight of the penalty is the likeliest one (REML). The time is linear in the number of points. Hipparchus's only
 * smoother is LOESS, which is not, and gives no equation.
 */
final class Smoothing {
    private static final int MOST_PIECES = 40;
    private static final int MOST_SUPPLE = -8;
    private static final int STIFFEST = 14;
    private static final double[] THIRD_DIFFERENCE = {-1, 3, -3, 1};

    /** The four B-splines over one piece, each in rising powers of the share of that piece, times six. */
    private static final double[][] BASIS = {{1, -3, 3, -1}, {4, 0, -6, 3}, {1, 3, 3, -3}, {0, 0, 0, 1}};

    /** An end at which the value is zero weighs so many times all the other points. */
    private static final double PINNED = 1e4;

    private final double from;
    private final double width;
    private final int pieces;
    private final Banded normal;
    private final double[] moments;
    private final Banded penalty;
    private double squares;

    private Smoothing(double from, double to, int pieces) {
        this.from = from;
        this.width = (to - from) / pieces;
        this.pieces = pieces;
        normal = new Banded(pieces + 3);
        moments = new double[pieces + 3];
        penalty = new Banded(pieces + 3);
        for (int piece = 0; piece < pieces; piece++) {
            penalty.addProducts(piece, THIRD_DIFFERENCE, 1);
        }
    }

    /**
     * An end whose value is zero is met exactly: power derived from efficiency needs η = 0 there to stay finite.
     *
     * @param knots the points by rising flow, one for each flow; at least four
     * @return the likeliest spline, and then ever more supple ones
     */
    static Stream<Piecewise> of(List<CurvePoint> points, List<CurvePoint> knots) {
        CurvePoint first = knots.get(0);
        CurvePoint last = knots.get(knots.size() - 1);
        Smoothing smoothing = new Smoothing(first.flow(), last.flow(), Math.min(MOST_PIECES, knots.size() - 1));
        points.forEach(point -> smoothing.add(point, 1));
        Stream.of(first, last)
                .filter(end -> end.value() == 0)
                .forEach(end -> smoothing.add(end, PINNED * points.size()));
        return IntStream.iterate(smoothing.likeliest(points.size()), step -> step >= MOST_SUPPLE, step -> step - 1)
                .mapToObj(step -> smoothing.spline(smoothing.stiffness(step, points.size()), first, last));
    }

    private Piecewise spline(double stiffness, CurvePoint first, CurvePoint last) {
        double[][] terms = terms(normal.factorWith(penalty, stiffness).solve(moments));
        if (first.value() == 0) {
            terms[0][1] += terms[0][0];
            terms[0][0] = 0;
        }
        if (last.value() == 0) {
            terms[terms.length - 1][1] -=
                    DoubleStream.of(terms[terms.length - 1]).sum();
        }
        double[] origins = new double[terms.length];
        for (int piece = 0; piece < terms.length; piece++) {
            origins[piece] = from + piece * width;
            for (int power = 1; power < BASIS.length; power++) {
                terms[piece][power] /= Math.pow(width, power);
            }
        }
        return new Piecewise(FitMethod.SMOOTH, origins, terms);
    }

    private void add(CurvePoint point, double weight) {
        double place = (point.flow() - from) / width;
        int piece = Math.min(pieces - 1, (int) place);
        double share = place - piece;
        double[] row = new double[BASIS.length];
        for (int i = 0; i < row.length; i++) {
            row[i] = (BASIS[i][0] + share * (BASIS[i][1] + share * (BASIS[i][2] + share * BASIS[i][3]))) / 6;
            moments[piece + i] += weight * row[i] * point.value();
        }
        normal.addProducts(piece, row, weight);
        squares += weight * point.value() * point.value();
    }

    private double stiffness(int step, int count) {
        return Math.pow(10, step / 2.0) * count / pieces;
    }

    /** The step of stiffness. */
    private int likeliest(int count) {
        int best = MOST_SUPPLE;
        double least = Double.POSITIVE_INFINITY;
        for (int step = MOST_SUPPLE; step <= STIFFEST; step++) {
            double stiffness = stiffness(step, count);
            Banded factor = normal.factorWith(penalty, stiffness);
            double[] weights = factor.solve(moments);
            double explained = IntStream.range(0, weights.length)
                    .mapToDouble(i -> weights[i] * moments[i])
                    .sum();
            double misfit = Math.max(squares - explained, 1e-14 * squares + Double.MIN_NORMAL);
            double score = (count - 3) * Math.log(misfit) + factor.logDeterminant() - pieces * Math.log(stiffness);
            if (score < least) {
                least = score;
                best = step;
            }
        }
        return best;
    }

    /** Each piece in rising powers of its share. */
    private double[][] terms(double[] weights) {
        double[][] terms = new double[pieces][BASIS.length];
        for (int piece = 0; piece < pieces; piece++) {
            for (int i = 0; i < BASIS.length; i++) {
                for (int power = 0; power < BASIS.length; power++) {
                    terms[piece][power] += weights[piece + i] * BASIS[i][power] / 6;
                }
            }
        }
        return terms;
    }
}
