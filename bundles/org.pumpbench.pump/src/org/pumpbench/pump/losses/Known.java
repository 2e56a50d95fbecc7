package org.pumpbench.pump.losses;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pumps that a loss model was fitted to, as the range of each {@link Trait}. */
public record Known(Map<Trait, Range> ranges) {
    /** Those of the standard model. */
    public static final Known STANDARD =
            new Known(Stream.of(Trait.values()).collect(Collectors.toMap(trait -> trait, Trait::usual)));

    /** Ends included. */
    public record Range(double least, double most) {}

    /** The ranges of some pumps. */
    static Known of(List<Map<Trait, Double>> pumps) {
        return new Known(Stream.of(Trait.values()).collect(Collectors.toMap(trait -> trait, trait -> {
            DoubleSummaryStatistics values = pumps.stream()
                    .mapToDouble(pump -> pump.getOrDefault(trait, 0.0))
                    .summaryStatistics();
            return new Range(values.getMin(), values.getMax());
        })));
    }

    /** How many steps a pump lies outside, by each trait in which it does. */
    Map<Trait, Double> beyond(Map<Trait, Double> pump) {
        Map<Trait, Double> steps = new EnumMap<>(Trait.class);
        pump.forEach((trait, value) ->
                steps.put(trait, trait.beyond(value, ranges.getOrDefault(trait, trait.usual()))));
        steps.values().removeIf(step -> step == 0);
        return steps;
    }
}
