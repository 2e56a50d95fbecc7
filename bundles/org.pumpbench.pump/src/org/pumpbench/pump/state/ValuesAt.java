package org.pumpbench.pump.state;

import java.util.Locale;
import java.util.stream.Stream;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/** The numbers of some curves at one flow, as several results have them. */
public final class ValuesAt {
    private ValuesAt() {}

    /** One for each of these quantities whose curve reaches the flow. */
    public static Stream<Value> of(Performance curves, double flow, Quantity... quantities) {
        return Stream.of(quantities)
                .flatMap(quantity -> curves
                        .curve(quantity)
                        .filter(curve -> curve.covers(flow))
                        .map(curve -> Value.number(
                                quantity.name().toLowerCase(Locale.ROOT),
                                quantity.label(),
                                quantity.measure(),
                                curve.at(flow)))
                        .stream());
    }
}
