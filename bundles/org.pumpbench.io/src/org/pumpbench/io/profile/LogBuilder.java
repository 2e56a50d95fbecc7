package org.pumpbench.io.profile;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Profile;

/**
 * Sums a log into hours at each flow. Each flow holds until the next time stamp, unless that is a gap away; the last
 * before a gap, and the very last, hold for the usual step. A row takes eight bytes until then.
 */
final class LogBuilder {
    /** Marks a row without a flow. */
    static final double MISSING = Double.NaN;

    private static final int STEPS_TO_A_GAP = 5;
    private static final int SLICES = 1000;

    /** Flows that agree in their first 11 bits, within 0.05 %, are summed at their mean. */
    private static final int BITS_DROPPED = 12;

    private long[] rows = new long[1024];
    private int count;
    private long first;

    /** Returns false for a time that is decades from the first. */
    boolean add(long seconds, double flow) {
        first = count == 0 ? seconds : first;
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, count + count / 2);
        }
        rows[count++] = seconds - first << Integer.SIZE | Float.floatToRawIntBits((float) flow) & 0xFFFFFFFFL;
        return Math.abs(seconds - first) < Integer.MAX_VALUE / 2;
    }

    /** Drops the flows outside a range, takes those below zero within it as zero, and returns how many were dropped. */
    int keepWithin(double least, double greatest) {
        int dropped = 0;
        for (int index = 0; index < count; index++) {
            float flow = Float.intBitsToFloat((int) rows[index]);
            boolean outside = flow < (float) least || flow > (float) greatest;
            dropped += outside ? 1 : 0;
            rows[index] = rows[index] & ~0xFFFFFFFFL
                    | Float.floatToRawIntBits(outside ? Float.NaN : Math.max(0, flow)) & 0xFFFFFFFFL;
        }
        return dropped;
    }

    /** Empty if it has fewer than two different times. */
    Optional<Profile> build(
            String name, LongFunction<String> start, Optional<Double> longestStep, Consumer<String> remark) {
        if (IntStream.range(1, count).anyMatch(index -> time(index) < time(index - 1))) {
            remark.accept("the rows are not in the order of time, and were sorted.");
            Arrays.sort(rows, 0, count);
        }
        int stride = 1 + count / 20_000;
        long[] steps = IntStream.range(1, count)
                .filter(index -> time(index) > time(index - 1))
                .filter(index -> index % stride == 0 || count < 20_000)
                .mapToLong(index -> time(index) - time(index - 1))
                .sorted()
                .toArray();
        if (steps.length == 0) {
            return Optional.empty();
        }
        long usual = steps[(steps.length - 1) / 2];
        double longest = longestStep.orElse((double) STEPS_TO_A_GAP * usual);
        double span = time(count - 1) - time(0) + usual;
        Map<Integer, double[]> sums = new HashMap<>();
        Profile.Slice[] slices = new Profile.Slice[SLICES];
        int shared = 0;
        int end;
        for (int from = 0; from < count; from = end) {
            end = from + 1;
            while (end < count && time(end) == time(from)) {
                end++;
                shared++;
            }
            double step = end == count || time(end) - time(from) > longest
                    ? Math.min(usual, longest)
                    : time(end) - time(from);
            for (int index = from; index < end; index++) {
                float flow = Float.intBitsToFloat((int) rows[index]);
                if (flow >= 0) {
                    double[] sum = sums.computeIfAbsent((int) rows[index] >> BITS_DROPPED, absent -> new double[2]);
                    sum[0] += step / (end - from);
                    sum[1] += step / (end - from) * flow;
                    mark(slices, (time(from) - time(0)) / span, step / span, flow);
                }
            }
        }
        if (shared > 0) {
            remark.accept(shared + " rows repeat a time stamp, as at the end of summer time; they share its step.");
        }
        List<Profile.Load> loads = new TreeMap<>(sums)
                .values().stream()
                        .map(sum -> new Profile.Load(sum[1] / sum[0], sum[0]))
                        .toList();
        return Optional.of(Profile.of(
                name,
                loads,
                new Profile.Log(
                        start.apply(first + time(0)),
                        span,
                        Stream.of(slices).map(Optional::ofNullable).toList())));
    }

    private static void mark(Profile.Slice[] slices, double from, double length, double flow) {
        for (int at = (int) (from * SLICES); at < Math.min(SLICES, (from + length) * SLICES - 1e-9); at++) {
            Profile.Slice old = slices[at];
            if (old == null || flow < old.least() || flow > old.greatest()) {
                slices[at] = old == null
                        ? new Profile.Slice(flow, flow)
                        : new Profile.Slice(Math.min(flow, old.least()), Math.max(flow, old.greatest()));
            }
        }
    }

    private long time(int index) {
        return rows[index] >> Integer.SIZE;
    }
}
