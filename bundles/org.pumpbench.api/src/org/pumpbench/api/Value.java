package org.pumpbench.api;

import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** One named outcome of an analysis: a number or a word. Immutable. */
public final class Value {
    private final Column column;
    private final Object content;
    private final String basis;
    private final boolean headline;

    private Value(Column column, Object content, String basis, boolean headline) {
        this.column = column;
        this.content = column.checked(content);
        this.basis = basis;
        this.headline = headline;
    }

    /**
     * A finite number in SI.
     *
     * @param key the JSON key without its unit; {@code a.b} is the key {@code b} in the object {@code a}
     */
    public static Value number(String key, String label, Measure measure, double si) {
        return new Value(Column.number(key, label, measure), si, "", false);
    }

    /** A word, such as the id of the method that was used. */
    public static Value text(String key, String label, String text) {
        return new Value(Column.text(key, label), text, "", false);
    }

    /** With a few words on what it rests on: a published formula, a fit and its error, or an assumption. */
    public Value basis(String words) {
        return new Value(column, content, words, headline);
    }

    /** As one of the few values that the view always shows. */
    public Value headline() {
        return new Value(column, content, basis, true);
    }

    /** Its key, label and measure. */
    public Column column() {
        return column;
    }

    /** A {@link Double} in SI, or a {@link String}. */
    public Object content() {
        return content;
    }

    /** What it rests on, or empty text. */
    public String basis() {
        return basis;
    }

    /** Whether the view always shows it. */
    public boolean isHeadline() {
        return headline;
    }

    /** As people read it, with its unit. */
    public String format(UnitSystem units) {
        return content instanceof Double number
                ? units.format(column.measure().orElseThrow(), number)
                : content.toString();
    }
}
