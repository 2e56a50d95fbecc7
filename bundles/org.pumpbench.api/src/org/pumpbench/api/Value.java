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
     * Creates a value that is a finite number, given in SI.
     *
     * @param key the JSON key without its unit; {@code a.b} is the key {@code b} in the object {@code a}
     */
    public static Value number(String key, String label, Measure measure, double si) {
        return new Value(Column.number(key, label, measure), si, "", Rank.LISTED, List.of(), label);
    }

    /** Creates a value that is a word, such as the id of the method that was used. */
    public static Value text(String key, String label, String text) {
        return new Value(Column.text(key, label), text, "", Rank.LISTED, List.of(), label);
    }

    /** Creates a value that is yes or no. JSON has it as true or false. */
    public static Value flag(String key, String label, boolean truth) {
        return new Value(Column.flag(key, label), truth, "", Rank.LISTED, List.of(), label);
    }

    /** A copy of this value with a few words on what it rests on: a published formula, a fit and its error, or an assumption. */
    public Value basis(String words) {
        return new Value(column, content, words, rank, steps, term);
    }

    /** A copy of this value with its full name, for documents and the tooltip. Use this where the label is cut short to fit the view. */
    public Value term(String words) {
        return new Value(column, content, basis, rank, steps, words);
    }

    /** A copy of this value with the titles of more steps that explain it. A step whose title is the value's label always explains it. */
    public Value explainedBy(String... titles) {
        return new Value(column, content, basis, rank, List.of(titles), term);
    }

    boolean isExplainedBy(Step step) {
        return step.title().equals(column.label()) || steps.contains(step.title());
    }

    /** A copy of this value as a headline: one of the few values that the view always shows. */
    public Value headline() {
        return new Value(column, content, basis, Rank.HEADLINE, steps, term);
    }

    /** A copy of this value as a headline in the colour of an error, such as a verdict that fails. */
    public Value alarm() {
        return new Value(column, content, basis, Rank.ALARM, steps, term);
    }

    /** Whether this value is an {@link #alarm}: a headline in the colour of an error. */
    public boolean isAlarm() {
        return rank == Rank.ALARM;
    }

    /**
     * A copy of this value that is left out of the list of results, for instance because a table shows it. It is still in the
     * JSON and can be swept.
     */
    public Value unlisted() {
        return new Value(column, content, basis, Rank.UNLISTED, steps, term);
    }

    /** Whether this value is shown in the list of results. */
    public boolean isListed() {
        return rank != Rank.UNLISTED;
    }

    /** The key, the label and the measure of this value. */
    public Column column() {
        return column;
    }

    /** The content of this value: a {@link Double} in SI, or a {@link String}. A flag is "yes" or "no". */
    public Object content() {
        return content;
    }

    /** The value's full name, for documents; its label if no full name was given. */
    public String term() {
        return term;
    }

    /** A few words on what this value rests on, such as a formula or an assumption; empty text if none were given. */
    public String basis() {
        return basis;
    }

    /** Whether this value is a headline or an alarm, which the view always shows. */
    public boolean isHeadline() {
        return rank == Rank.HEADLINE || rank == Rank.ALARM;
    }

    /** This value as text for the user. A number is shown in the given units, with the unit's symbol. */
    public String format(UnitSystem units) {
        return content instanceof Double number
                ? units.format(column.measure().orElseThrow(), number)
                : content.toString();
    }
}
