package org.pumpbench.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;

/** What a column holds, and the header words that say so. */
enum Role {
    MAKER(null, null, "maker", "manufacturer", "make"),
    PUMP(null, null, "pump", "name", "model", "pump name", "pump model"),
    FAN(null, null, "fan", "fan name"),
    QUANTITY(null, null, "quantity"),
    VALUE(Measure.NUMBER, null, "value"),
    SPEED(Measure.SPEED, null, "speed", "n", "rotational speed"),
    DIAMETER(Measure.LENGTH, null, "diameter", "impeller diameter", "impeller", "d", "d2", "dia"),
    FLOW(Measure.FLOW, null, "flow", "flow rate", "flowrate", "capacity", "q", "volume flow"),
    HEAD(Measure.HEAD, Quantity.HEAD, "head", "total head", "h", "tdh"),
    PRESSURE(Measure.PRESSURE, Quantity.PRESSURE, "pressure", "static pressure", "total pressure", "pressure rise"),
    EFFICIENCY(Measure.FRACTION, Quantity.EFFICIENCY, "efficiency", "eff", "eta", "η", "pump efficiency"),
    POWER(Measure.POWER, Quantity.POWER, "power", "shaft power", "p", "p2"),
    NPSHR(Measure.HEAD, Quantity.NPSHR, "npshr", "npsh", "npsh r", "npsh3", "npsh required");

    private final @Nullable Measure measure;
    private final @Nullable Quantity quantity;
    private final List<String> words;

    Role(@Nullable Measure measure, @Nullable Quantity quantity, String... words) {
        this.measure = measure;
        this.quantity = quantity;
        this.words = List.of(words);
    }

    static Optional<Role> named(String word) {
        return Arrays.stream(values()).filter(role -> role.words.contains(word)).findFirst();
    }

    /** What its numbers measure; empty for text. */
    Optional<Measure> measure() {
        return measure != null ? Optional.of(measure) : Optional.empty();
    }

    /** The curve that it gives, if any. */
    Optional<Quantity> quantity() {
        return quantity != null ? Optional.of(quantity) : Optional.empty();
    }

    String word() {
        return words.get(0);
    }
}
