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

    /** The table's JSON key; empty text if the table is left out of the JSON. */
    public String key() {
        return key;
    }

    /** The table's heading. */
    public String title() {
        return title;
    }

    /** The text that says how the table's numbers are calculated; empty text if none was given. */
    public String formula() {
        return formula;
    }

    /** The columns. */
    public List<Column> columns() {
        return columns;
    }

    /** The table's cells, row by row. Each is a {@link Double} in SI or a {@link String}; an empty Optional is a blank cell. */
    public List<List<Optional<Object>>> rows() {
        return rows;
    }

    /**
     * The table's cells as text in the given units, row by row. The numbers of a column share their decimals, unless the table
     * was built with {@link Builder#withOwnDigits}.
     */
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

        /**
         * Says how the table's numbers are calculated. Explain shows this text for a cell, with any step whose title is the
         * cell's row or column.
         */
        public Builder formula(String text) {
            formula = text;
            return this;
        }

        /** Shows each number to four significant digits, not with the decimals of its column. Use this where the rows are in different units. */
        public Builder withOwnDigits() {
            ownDigits = true;
            return this;
        }

        /**
         * Adds a row with one cell for each column. A cell is a finite number in SI, text, or an {@link Optional} of either; an
         * empty Optional leaves the cell blank.
         */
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
