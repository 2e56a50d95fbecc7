package org.pumpbench.hydraulics;

import java.util.Locale;
import org.pumpbench.units.Measure;

/** What a curve gives against flow. */
public enum Quantity {
    /** Head of a pump, m. */
    HEAD("Head", Measure.HEAD),
    /** Pressure rise of a fan, Pa. */
    PRESSURE("Pressure", Measure.PRESSURE),
    /** The machine's own efficiency, as a fraction. */
    EFFICIENCY("Efficiency", Measure.FRACTION),
    /** Shaft power, W. Never electrical power. */
    POWER("Power", Measure.POWER),
    /** Net positive suction head required, m. */
    NPSHR("NPSHr", Measure.HEAD);

    private final String label;
    private final Measure measure;

    Quantity(String label, Measure measure) {
        this.label = label;
        this.measure = measure;
    }

    /** The quantity's name as the user sees it, such as "Head". */
    public String label() {
        return label;
    }

    /** What the values of this quantity measure, which decides their units. */
    public Measure measure() {
        return measure;
    }

    /** The name in JSON and in the long CSV layout, such as {@code head_m}. */
    public String key() {
        return measure.key(name().toLowerCase(Locale.ROOT));
    }
}
