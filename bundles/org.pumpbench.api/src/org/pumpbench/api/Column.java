package org.pumpbench.api;

import java.util.Optional;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What the cells of a column of a {@link DataTable}, or one {@link Value}, hold. */
public final class Column {
    private final String key;
    private final String label;
    private final Optional<Measure> measure;

    private final boolean flag;

    private Column(String key, String label, Optional<Measure> measure, boolean flag) {
        this.flag = flag;
        this.key = key;
        this.label = label;
        this.measure = measure;
    }

    /**
     * Creates a column of numbers. Its cells are given in the SI unit of the measure.
     *
     * @param key the JSON key without its unit
     */
    public static Column number(String key, String label, Measure measure) {
        return new Column(key, label, Optional.of(measure), false);
    }

    /** Creates a column of text. */
    public static Column text(String key, String label) {
        return new Column(key, label, Optional.empty(), false);
    }

    /** Creates a column whose cells are given as {@link Boolean} and shown as "yes" or "no". */
    public static Column flag(String key, String label) {
        return new Column(key, label, Optional.empty(), true);
    }

    /** Whether this is a yes-or-no column, made by {@link #flag}. */
    public boolean isFlag() {
        return flag;
    }

    /** The column's JSON key. For numbers it ends with the metric unit, as in {@code flow_m3h}. */
    public String key() {
        return measure.map(known -> known.key(key)).orElse(key);
    }

    /** The column's name as the user sees it, without the unit. */
    public String label() {
        return label;
    }

    /** What the column's numbers measure; empty for a column of text or of yes and no. */
    public Optional<Measure> measure() {
        return measure;
    }

    /** The column's label with its unit in the given unit system, such as "Flow (m³/h)". */
    public String header(UnitSystem units) {
        return measure.map(known -> units.unit(known).label(label)).orElse(label);
    }

    /** The one gate through which numbers enter a result, so that no NaN or infinity reaches a user. */
    Object checked(Object cell) {
        if (measure.isEmpty()) {
            return flag && cell instanceof Boolean truth ? truth ? "yes" : "no" : cell.toString();
        }
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException(label + " must be a finite number, not " + cell);
    }
}
