package org.pumpbench.pump.losses;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pumpbench.api.Finding;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/**
 * How far a prediction can be trusted.
 *
 * @param band the share of the best point's head within which nine of ten points should lie; none far from all known pumps
 * @param unusual what widens it, the gravest first
 */
public record Trust(Optional<Double> band, List<Trait> unusual) {
    /** Beyond this many steps from the known pumps, nothing is known. */
    private static final double FAR = 2.5;

    /** Less than this is not worth a word. */
    private static final double NOTICED = 0.15;

    static Trust of(double band, Known known, Map<Trait, Double> pump) {
        Map<Trait, Double> beyond = known.beyond(pump);
        double distance = Math.sqrt(
                beyond.values().stream().mapToDouble(steps -> steps * steps).sum());
        return new Trust(
                Optional.of(band * (1 + distance)).filter(any -> distance <= FAR),
                beyond.entrySet().stream()
                        .filter(entry -> entry.getValue() > NOTICED)
                        .sorted(Map.Entry.<Trait, Double>comparingByValue().reversed())
                        .map(Map.Entry::getKey)
                        .toList());
    }

    Trust better(Trust other) {
        return other.band.orElse(Double.POSITIVE_INFINITY) < band.orElse(Double.POSITIVE_INFINITY) ? other : this;
    }

    /** What the user must know, if the pump is unusual. */
    public Optional<Finding> finding(UnitSystem units) {
        String why = "The pump is unlike those that the loss model knows, in "
                + unusual.stream().limit(3).map(Trait::words).collect(Collectors.joining(", and ")) + ". ";
        if (band.isEmpty()) {
            return Optional.of(
                    Finding.warning(
                            why
                                    + "So there is no band: the error of head and efficiency is not known. Test the pump, or simulate it."));
        }
        return unusual.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.warning(why + "So the band of the head is widened to ±"
                        + units.format(Measure.FRACTION, Math.round(100 * band.get()) / 100.0) + "."));
    }
}
