package org.pumpbench.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** A table in a result. In JSON it is an array with an object for each row. Immutable. */
public final class DataTable {
    private final String key;
    private final String title;
    private final List<Column> columns;
    private final List<List<Optional<Object>>> rows;

    private final String formula;
    private final boolean ownDigits;

    private DataTable(Builder builder) {
        ownDigits = builder.ownDigits;
        formula = builder.formula;
        key = builder.key;
        title = builder.title;
        columns = builder.columns;
        rows = List.copyOf(builder.rows);
    }

    /**
     * Starts a table.
     *
     * @param key the JSON key; empty text leaves the table out of the JSON
     */
    public static Builder builder(String key, String title, List<Column> columns) {
        return new Builder(key, title, columns);
    }

    /** The JSON key, or empty text. */
    public String key() {
        return key;
    }

    /** The heading. */
    public String title() {
        return title;
    }

    /** How its numbers are found, or empty text. */
    public String formula() {
        return formula;
    }

    /** The columns. */
    public List<Column> columns() {
        return columns;
    }

    /** The cells by row: each a {@link Double} in SI, a {@link String}, or empty. */
    public List<List<Optional<Object>>> rows() {
        return rows;
    }

    /** The cells as people read them. The numbers of a column share their decimals, so that they line up. */
    public List<List<String>> text(UnitSystem units) {
        List<List<String>> text = new ArrayList<>();
        rows.forEach(row -> text.add(new ArrayList<>()));
        for (int index = 0; index < columns.size(); index++) {
            Unit unit = units.unit(columns.get(index).measure().orElse(Measure.NUMBER));
            double largest = 0;
            boolean whole = true;
            for (List<Optional<Object>> row : rows) {
                if (row.get(index).orElse("") instanceof Double number) {
                    double shown = unit.fromSi(number);
                    largest = Math.max(largest, Math.abs(shown));
                    whole &= Math.abs(shown - Math.rint(shown)) < 1e-9;
                }
            }
            int decimals =
                    whole ? 0 : Math.min(Numbers.decimals(largest, 4), Math.max(2, Numbers.decimals(largest, 3)));
            for (int row = 0; row < rows.size(); row++) {
                Object cell = rows.get(row).get(index).orElse("");
                text.get(row)
                        .add(
                                cell instanceof Double number
                                        ? ownDigits
                                                ? Numbers.rounded(unit.fromSi(number), 4)
                                                : Numbers.fixed(unit.fromSi(number), decimals)
                                        : cell.toString());
            }
        }
        return text;
    }

    /** Collects the rows of a {@link DataTable}. */
    public static final class Builder {
        private final String key;
        private final String title;
        private final List<Column> columns;
        private final List<List<Optional<Object>>> rows = new ArrayList<>();

        private String formula = "";
        private boolean ownDigits;

        private Builder(String key, String title, List<Column> columns) {
            this.key = key;
            this.title = title;
            this.columns = List.copyOf(columns);
        }

        /** Says how its numbers are found. Explain shows this for a cell, with any step that has the cell's row or column as its title. */
        public Builder formula(String text) {
            formula = text;
            return this;
        }

        /** Shows each number with four digits of its own, for a table whose rows are in different units. */
        public Builder withOwnDigits() {
            ownDigits = true;
            return this;
        }

        /** Adds a row. Each cell is a finite number in SI, text, or an {@link Optional} of either. */
        public Builder row(Object... cells) {
            if (cells.length != columns.size()) {
                throw new IllegalArgumentException(title + " has " + columns.size() + " columns, not " + cells.length);
            }
            List<Optional<Object>> row = new ArrayList<>();
            for (int i = 0; i < cells.length; i++) {
                Column column = columns.get(i);
                Optional<?> cell = cells[i] instanceof Optional<?> optional ? optional : Optional.of(cells[i]);
                row.add(cell.map(Object.class::cast).map(column::checked));
            }
            rows.add(List.copyOf(row));
            return this;
        }

        /** The finished table. */
        public DataTable build() {
            return new DataTable(this);
        }
    }
}
