package org.pumpbench.api;

import java.util.List;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** One named outcome of an analysis: a number or a word. Immutable. */
public final class Value {
    private final Column column;
    private final Object content;
    private final String basis;
    private final Rank rank;
    private final List<String> steps;
    private final String term;

    /** Where a value is shown. */
    private enum Rank {
        ALARM,
        HEADLINE,
        LISTED,
        UNLISTED
    }

    private Value(Column column, Object content, String basis, Rank rank, List<String> steps, String term) {
        this.term = term;
        this.steps = steps;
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
        return new Value(Column.number(key, label, measure), si, "", Rank.LISTED, List.of(), label);
    }

    /** A word, such as the id of the method that was used. */
    public static Value text(String key, String label, String text) {
        return new Value(Column.text(key, label), text, "", Rank.LISTED, List.of(), label);
    }

    /** Yes or no, which JSON has as true or false. */
    public static Value flag(String key, String label, boolean truth) {
        return new Value(Column.flag(key, label), truth, "", Rank.LISTED, List.of(), label);
    }

    /** With a few words on what it rests on: a published formula, a fit and its error, or an assumption. */
    public Value basis(String words) {
        return new Value(column, content, words, rank, steps, term);
    }

    /** With its name in full, for documents and the tooltip, where its label is cut short to fit the view. */
    public Value term(String words) {
        return new Value(column, content, basis, rank, steps, words);
    }

    /** With the titles of more steps that explain it. A step whose title is its label does so anyway. */
    public Value explainedBy(String... titles) {
        return new Value(column, content, basis, rank, List.of(titles), term);
    }

    boolean isExplainedBy(Step step) {
        return step.title().equals(column.label()) || steps.contains(step.title());
    }

    /** As one of the few values that the view always shows. */
    public Value headline() {
        return new Value(column, content, basis, Rank.HEADLINE, steps, term);
    }

    /** As a headline in the colour of an error, such as a verdict that fails. */
    public Value alarm() {
        return new Value(column, content, basis, Rank.ALARM, steps, term);
    }

    /** Whether it is an {@link #alarm}. */
    public boolean isAlarm() {
        return rank == Rank.ALARM;
    }

    /** As one that a table shows already. It is in the JSON and can be swept, but is left out of the list of results. */
    public Value unlisted() {
        return new Value(column, content, basis, Rank.UNLISTED, steps, term);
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

    /** The name in documents. */
    public String term() {
        return term;
    }

    /** What it rests on, or empty text. */
    public String basis() {
        return basis;
    }

    /** Whether the view always shows it. */
    public boolean isHeadline() {
        return rank == Rank.HEADLINE || rank == Rank.ALARM;
    }

    /** As people read it, with its unit. */
    public String format(UnitSystem units) {
        return content instanceof Double number
                ? units.format(column.measure().orElseThrow(), number)
                : content.toString();
    }
}
