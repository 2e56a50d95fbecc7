package org.pumpbench.trimming.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.trimming.laws.Coefficients;
import org.pumpbench.trimming.laws.FittedLaw;

/** A form of the fitted law: which of its coefficients are free. */
enum Form {
    /** The square law, bent by the proportions of the impeller. */
    PROPORTIONS("proportions", new double[] {0.5, 0.3, 0.5}, new double[] {0, -2, 0}, new double[] {3, 3, 3}),
    /** Constant exponents. */
    CONSTANT("constant exponents", new double[] {2, 2}, new double[] {0, 1}, new double[] {4, 4});

    /** For a catalogue without power, the product's own exponent stays. */
    private static final double SHUT_OFF_POWER = new FittedLaw().coefficients().shutOffPower();

    private static final int MOST_EVALUATIONS = 5000;
    private static final double[] SHARES_OF_THE_START = {0.6, 1, 1.4, 1.8};

    private final String label;
    private final double[] start;
    private final double[] least;
    private final double[] most;

    Form(String label, double[] start, double[] least, double[] most) {
        this.label = label;
        this.start = start;
        this.least = least;
        this.most = most;
    }

    String label() {
        return label;
    }

    /** The coefficients with the least score on these curves: first for head, and then for power. */
    Coefficients fit(List<Trial> trials, Request request) {
        ObjectiveFunction error = new ObjectiveFunction(free -> {
            request.checkCancelled();
            Score score = new Score();
            trials.forEach(trial -> score.add(trial, Quantity.HEAD, head(coefficients(free), trial), Optional.empty()));
            return score.error().orElse(1.0);
        });
        // The score jumps a little wherever a point enters the predicted range, so one search can stop short.
        double[] best = DoubleStream.of(SHARES_OF_THE_START)
                .mapToObj(share -> new BOBYQAOptimizer(2 * start.length + 1, 0.3, 1e-4)
                        .optimize(
                                new MaxEval(MOST_EVALUATIONS),
                                GoalType.MINIMIZE,
                                new InitialGuess(DoubleStream.of(start)
                                        .map(value -> share * value)
                                        .toArray()),
                                new SimpleBounds(least, most),
                                error))
                .min(Comparator.comparingDouble(PointValuePair::getValue))
                .orElseThrow()
                .getPoint();
        Coefficients forHead = coefficients(best);
        List<Trial> withPower = trials.stream()
                .filter(trial -> power(forHead, trial).isPresent()
                        && !trial.points(Quantity.POWER).isEmpty())
                .toList();
        if (withPower.isEmpty()) {
            return forHead;
        }
        return forHead.withShutOffPower(new BrentOptimizer(1e-5, 1e-5)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        GoalType.MINIMIZE,
                        new SearchInterval(1, 6),
                        new UnivariateObjectiveFunction(exponent -> {
                            Score score = new Score();
                            withPower.forEach(trial -> score.add(
                                    trial,
                                    Quantity.POWER,
                                    power(forHead.withShutOffPower(exponent), trial)
                                            .orElseThrow(),
                                    Optional.empty()));
                            return score.error().orElse(1.0);
                        }))
                .getPoint());
    }

    static Curve head(Coefficients law, Trial trial) {
        return trial.family()
                .full()
                .head()
                .scaled(law.flowFactor(trial.shape(), trial.ratio()), law.headFactor(trial.shape(), trial.ratio()));
    }

    static Optional<Curve> power(Coefficients law, Trial trial) {
        return trial.family()
                .full()
                .curve(Quantity.POWER)
                .map(full -> law.power(
                        full,
                        trial.ratio(),
                        law.flowFactor(trial.shape(), trial.ratio()),
                        law.headFactor(trial.shape(), trial.ratio())));
    }

    private Coefficients coefficients(double[] free) {
        return this == PROPORTIONS
                ? new Coefficients(2, 2, free[0], free[1], free[2], SHUT_OFF_POWER)
                : new Coefficients(free[0], free[1], 0, 0, 0, SHUT_OFF_POWER);
    }
}
