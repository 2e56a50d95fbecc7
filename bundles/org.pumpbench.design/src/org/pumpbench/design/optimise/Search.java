package org.pumpbench.design.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;
import org.hipparchus.util.MathArrays;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Request;
import org.pumpbench.pump.sizing.RoundFigures;

/**
 * Runs Hipparchus's CMA-ES many times over, side by side. Each run has a goal and a seed of its own, and starts from the design that suits its
 * goal best among those of the earlier rounds. So the answer does not depend on the number of cores.
 */
final class Search implements AutoCloseable {
    /** What is missed weighs this much more than efficiency. */
    static final double PENALTY = 2;

    private static final int POPULATION = 8;

    private static final long POLL_MS = 100;

    /** The score of a point that gives no pump. */
    private static final double NO_PUMP = 100;

    private final Trials trials;
    private final Request request;
    private final Random seeds;
    private final ExecutorService threads;
    private final List<Tried> tried = new ArrayList<>();
    private final AtomicInteger count = new AtomicInteger();
    private final int planned;

    private record Tried(double[] point, Design design) {
        double outer() {
            return design.pump().dimension(Dimension.OUTER_DIAMETER).orElseThrow();
        }
    }

    /** @param planned the number of designs that the progress is a share of */
    Search(Trials trials, Design start, Request request, long seed, int cores, int planned) {
        this.trials = trials;
        this.request = request;
        this.planned = planned;
        seeds = new Random(seed);
        threads = Executors.newFixedThreadPool(cores, work -> {
            Thread thread = new Thread(work, "Optimiser");
            thread.setDaemon(true);
            return thread;
        });
        tried.add(new Tried(trials.space().origin(), start));
    }

    /**
     * One run for each goal, which is a score to lower.
     *
     * @param reach how far a run first looks, as a share of each range
     */
    void round(List<ToDoubleFunction<Design>> goals, int designsEach, double reach) {
        List<Future<List<Tried>>> runs = new ArrayList<>();
        for (ToDoubleFunction<Design> goal : goals) {
            Tried from = tried.stream()
                    .min(Comparator.comparingDouble(each -> goal.applyAsDouble(each.design)))
                    .orElseThrow();
            long seed = seeds.nextLong();
            runs.add(threads.submit(() -> run(goal, from, designsEach, reach, seed)));
        }
        runs.stream().map(this::await).toList().forEach(tried::addAll);
    }

    /** All that gave a pump, in the order of the runs. */
    List<Design> designs() {
        return tried.stream().map(Tried::design).toList();
    }

    /** How many points were tried. */
    int evaluations() {
        return count.get();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private List<Tried> run(ToDoubleFunction<Design> goal, Tried from, int designs, double reach, long seed) {
        List<Tried> found = new ArrayList<>();
        int size = from.point.length;

        MultivariateFunction score = point -> {
            request.checkCancelled();
            count.incrementAndGet();
            Optional<Design> design = trials.at(
                    point,
                    RoundFigures.up(
                            Dimension.OUTER_DIAMETER,
                            found.stream()
                                    .skip(Math.max(0, found.size() - POPULATION))
                                    .mapToDouble(Tried::outer)
                                    .average()
                                    .orElse(from.outer())));
            design.ifPresent(known -> found.add(new Tried(point.clone(), known)));
            return design.map(goal::applyAsDouble).orElse(NO_PUMP + MathArrays.distance(point, from.point));
        };
        if (size == 0) {
            score.value(from.point);
            return found;
        }
        new CMAESOptimizer(designs, 0, true, 0, 0, new Well19937c(seed), false, (iteration, before, now) -> false)
                .optimize(
                        new MaxEval(designs),
                        new ObjectiveFunction(score),
                        GoalType.MINIMIZE,
                        new InitialGuess(from.point),
                        new SimpleBounds(filled(size, 0), filled(size, 1)),
                        new CMAESOptimizer.Sigma(filled(size, reach)),
                        new CMAESOptimizer.PopulationSize(POPULATION));
        return found;
    }

    private List<Tried> await(Future<List<Tried>> run) {
        while (true) {
            try {
                request.reportProgress(Math.min(1, (double) count.get() / planned));
                return run.get(POLL_MS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                continue;
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException failure) {
                throw failure.getCause() instanceof RuntimeException cause
                        ? cause
                        : new IllegalStateException(failure.getCause());
            }
        }
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }
}
