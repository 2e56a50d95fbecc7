package org.pumpbench.api;

import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** One named outcome of an analysis: a number or a word. Immutable. */
public final class Value {
    private final Column column;
    private final Object content;
    private final String basis;
    private final Rank rank;

    /** Where a value is shown. */
    private enum Rank {
        HEADLINE,
        LISTED,
        UNLISTED
    }

    private Value(Column column, Object content, String basis, Rank rank) {
        this.column = column;
        this.content = column.checked(content);
        this.basis = basis;
        this.rank = rank;
    }

    /**
     * A finite number in SI.
     *
     * @param key the JSON key without its unit; {@code a.b} is the key {@code b} in the object {@code a}
     */
    public static Value number(String key, String label, Measure measure, double si) {
        return new Value(Column.number(key, label, measure), si, "", Rank.LISTED);
    }

    /** A word, such as the id of the method that was used. */
    public static Value text(String key, String label, String text) {
        return new Value(Column.text(key, label), text, "", Rank.LISTED);
    }

    /** With a few words on what it rests on: a published formula, a fit and its error, or an assumption. */
    public Value basis(String words) {
        return new Value(column, content, words, rank);
    }

    /** As one of the few values that the view always shows. */
    public Value headline() {
        return new Value(column, content, basis, Rank.HEADLINE);
    }

    /** As one that a table shows already. It is in the JSON and can be swept, but is left out of the list of results. */
    public Value unlisted() {
        return new Value(column, content, basis, Rank.UNLISTED);
    }

    /** Whether it is in the list of results. */
    public boolean isListed() {
        return rank != Rank.UNLISTED;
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
        return rank == Rank.HEADLINE;
    }

    /** As people read it, with its unit. */
    public String format(UnitSystem units) {
        return content instanceof Double number
                ? units.format(column.measure().orElseThrow(), number)
                : content.toString();
    }
}
