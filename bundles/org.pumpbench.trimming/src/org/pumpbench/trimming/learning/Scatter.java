package org.pumpbench.trimming.learning;

import java.util.List;

/**
 * How the pumps of one series differ.
 *
 * @param pumps of their exponents about those of the series
 * @param wander of a diameter about its pump's exponents, per unit of depth
 * @param bend the variance of head that no exponents explain, over Hmax² and per unit of depth
 */
public record Scatter(Spread pumps, Spread wander, double bend) {
    /** The wander is part of each pump's measured exponents, and is taken out; but no more of them than this. */
    private static final double MOST_WANDER = 0.75;

    /** At a usual duty the head falls half as fast as the flow rises, in shares. */
    private static final double USUAL_SLOPE = 0.5;

    /** What some pumps of one series show, with this scatter counting as so many further ones. */
    Scatter updated(List<Family> families, double weight) {
        int steps = families.stream().mapToInt(Family::steps).sum();
        Spread newWander = families.stream()
                .map(Family::wander)
                .reduce(wander.times(weight), Spread::plus)
                .times(1 / (weight + steps));
        double newBend =
                (weight * bend + families.stream().mapToDouble(Family::bend).sum()) / (weight + families.size());
        if (families.size() < 2) {
            return new Scatter(pumps, newWander, newBend);
        }
        Exponents mean = Exponents.mean(families.stream().map(Family::slope).toList());
        Spread seen = families.stream()
                .map(family -> Spread.between(family.slope(), mean))
                .reduce(Spread.NONE, Spread::plus);
        int free = families.size() - 1;
        double noise = free
                * atDuty(newWander)
                * families.stream()
                        .mapToDouble(family -> 1 / family.depth())
                        .average()
                        .orElseThrow();
        Spread own = seen.times(1 - Math.min(MOST_WANDER, noise / (atDuty(seen) + Double.MIN_NORMAL)));
        return new Scatter(pumps.times(weight).plus(own).times(1 / (weight + free)), newWander, newBend);
    }

    /** The mean of some series' scatters, times a factor. */
    static Scatter mean(List<Scatter> all, double factor) {
        double share = factor / all.size();
        return new Scatter(
                all.stream()
                        .map(Scatter::pumps)
                        .reduce(Spread.NONE, Spread::plus)
                        .times(share),
                all.stream()
                        .map(Scatter::wander)
                        .reduce(Spread.NONE, Spread::plus)
                        .times(share),
                all.stream().mapToDouble(Scatter::bend).sum() * share);
    }

    private static double atDuty(Spread spread) {
        return spread.along(USUAL_SLOPE, 1, USUAL_SLOPE, 1);
    }
}
