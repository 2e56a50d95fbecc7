package org.pumpbench.io.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.SideBySide;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Runs a case over the values of one or two of its inputs, on all cores. */
public final class Sweep {
    private static final int MOST_RUNS = 50_000;
    private static final int MOST_KEPT = 1001;

    private final AnalysisEntry entry;
    private final Request request;
    private final List<Steps> varied;
    private final List<List<Double>> places = new ArrayList<>();
    private final AtomicInteger done = new AtomicInteger();
    private boolean whole;

    /** The first input is the one that changes fastest. */
    public Sweep(AnalysisEntry entry, Request request, List<Steps> varied) throws AnalysisException {
        this.entry = entry;
        this.request = request;
        this.varied = List.copyOf(varied);
        if (varied.isEmpty()
                || varied.size() > 2
                || varied.stream().map(steps -> steps.input().key()).distinct().count() < varied.size()) {
            throw new AnalysisException(AnalysisException.Kind.BAD_INPUT, "Vary one input, or two different ones.");
        }
        double[] firsts = varied.get(0).values();
        double[] seconds = varied.size() == 1 ? new double[1] : varied.get(1).values();
        if (firsts.length * seconds.length > MOST_RUNS) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    firsts.length * seconds.length + " runs are more than the limit of " + MOST_RUNS
                            + "; use fewer steps.");
        }
        for (double second : seconds) {
            for (double first : firsts) {
                places.add(List.of(first, second).subList(0, varied.size()));
            }
        }
    }

    /** The number of runs. */
    public int size() {
        return places.size();
    }

    /** Keeps the charts and drawings of each run, for {@link Samples#family}. */
    public Sweep keepingResults() throws AnalysisException {
        if (places.size() > MOST_KEPT) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    places.size() + " lines are more than the limit of " + MOST_KEPT
                            + " in one chart; use fewer steps.");
        }
        whole = true;
        return this;
    }

    /** The share of the runs that have ended. */
    public double progress() {
        return (double) done.get() / places.size();
    }

    /**
     * A run that fails leaves a gap.
     *
     * @throws AnalysisException if all fail
     * @throws CancellationException if it was cancelled
     */
    public Samples run(BooleanSupplier cancelled) throws AnalysisException {
        Map<Integer, List<Value>> shapes = new ConcurrentSkipListMap<>();
        Set<Set<String>> seen = ConcurrentHashMap.newKeySet();
        List<Sample> samples = IntStream.range(0, places.size())
                .parallel()
                .mapToObj(index -> {
                    Sample sample = sample(places.get(index), cancelled, values -> {
                        if (seen.add(values.stream()
                                .map(value -> value.column().key())
                                .collect(Collectors.toSet()))) {
                            shapes.put(index, values);
                        }
                    });
                    done.incrementAndGet();
                    return sample;
                })
                .toList();
        if (samples.stream().allMatch(Sample::failed)) {
            throw AnalysisException.noSolution(
                    "No run has a result. " + samples.get(0).doubts().get(0));
        }
        // The fullest result orders the outputs, whichever thread came first.
        Map<String, Value> outputs = new LinkedHashMap<>();
        shapes.values().stream()
                .sorted(Comparator.comparingInt((List<Value> values) -> -values.size()))
                .flatMap(List::stream)
                .forEach(value -> outputs.putIfAbsent(value.column().key(), value));
        return new Samples(this, samples, List.copyOf(outputs.values()));
    }

    List<Steps> varied() {
        return varied;
    }

    UnitSystem units() {
        return request.units();
    }

    /** @param numbers is shown the numbers of the result */
    Sample sample(List<Double> at, BooleanSupplier cancelled, Consumer<List<Value>> numbers) {
        Map<String, String> inputs = new HashMap<>(request.given());
        for (int i = 0; i < at.size(); i++) {
            inputs.put(varied.get(i).input().key(), varied.get(i).text(at.get(i)));
        }
        Request one = request.withInputs(inputs).cancelledWhen(cancelled);
        one.checkCancelled();
        try {
            Result result = entry.run(one);
            List<Value> values = result.values().stream()
                    .filter(value -> value.content() instanceof Double)
                    .toList();
            numbers.accept(values);
            return new Sample(
                    at,
                    values.stream()
                            .collect(Collectors.toMap(
                                    value -> value.column().key(),
                                    value -> (Double) value.content(),
                                    (first, second) -> first)),
                    result.findings().stream()
                            .filter(finding -> finding.severity() != Finding.Severity.INFO)
                            .map(Finding::message)
                            .toList(),
                    false,
                    whole ? Optional.of(SideBySide.Member.of(label(at), entry, one, result)) : Optional.empty());
        } catch (AnalysisException failure) {
            return new Sample(at, Map.of(), List.of(String.valueOf(failure.getMessage())), true, Optional.empty());
        }
    }

    /** A bare number would not say what it is. */
    private String label(List<Double> at) {
        return IntStream.range(0, at.size())
                .mapToObj(i -> at.size() == 1 && varied.get(i).input().measure() != Measure.NUMBER
                        ? units().format(varied.get(i).input().measure(), at.get(i))
                        : varied.get(i).describe(at.get(i), units()))
                .collect(Collectors.joining(", "));
    }
}
