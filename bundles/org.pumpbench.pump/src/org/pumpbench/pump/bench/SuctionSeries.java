package org.pumpbench.pump.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Readings at one flow with a falling inlet pressure. */
public record SuctionSeries(List<Point> points) {
    private static final int LEAST = 3;
    private static final double SAME_FLOW = 0.03;
    private static final double LEAST_FALL = 10e3;
    private static final double DROP = 0.97;

    /** Each run of three or more such readings over which the inlet pressure falls by 10 kPa. */
    static List<SuctionSeries> among(List<Point> points) {
        List<SuctionSeries> found = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= points.size(); to++) {
            if (to == points.size()
                    || Math.abs(points.get(to).flow() - points.get(from).flow())
                            > SAME_FLOW * points.get(from).flow()
                    || points.get(to).inletPressure() >= points.get(to - 1).inletPressure()) {
                if (to - from >= LEAST
                        && points.get(from).inletPressure() - points.get(to - 1).inletPressure() >= LEAST_FALL) {
                    found.add(new SuctionSeries(List.copyOf(points.subList(from, to))));
                }
                from = to;
            }
        }
        return found;
    }

    /** At the rated speed. */
    public double flow() {
        return points.stream().mapToDouble(Point::flow).average().orElseThrow();
    }

    /** As it was read: where the head of the first stage has fallen by 3 % from that at the highest NPSH, if it does. */
    public Optional<Double> npsh3(int stages) {
        double limit = points.get(0).head() * (1 - (1 - DROP) / stages);
        return IntStream.range(1, points.size())
                .filter(index -> points.get(index).head() <= limit)
                .boxed()
                .findFirst()
                .map(index -> {
                    Point before = points.get(index - 1);
                    Point after = points.get(index);
                    return before.npsh()
                            + (after.npsh() - before.npsh()) * (before.head() - limit) / (before.head() - after.head());
                });
    }

    /** What translates an NPSH to the rated speed. */
    public double factor() {
        return Math.pow(points.stream().mapToDouble(Point::ratio).average().orElseThrow(), 2);
    }
}
