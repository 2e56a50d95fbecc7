package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pumpbench.api.Column;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Value;
import org.pumpbench.units.UnitSystem;

/** The inputs and results of a {@link SideBySide}, with a column for each member. The rows that differ come first. */
record SideBySideTable(List<SideBySide.Member> members, UnitSystem units) {
    private static final String NONE = "–";

    /** @param rank inputs, then headline values, then the rest */
    private record Row(String what, int rank, List<String> cells) {
        boolean isSame() {
            return Set.copyOf(cells).size() == 1;
        }
    }

    DataTable build() {
        Map<String, Row> rows = new LinkedHashMap<>();
        for (int index = 0; index < members.size(); index++) {
            for (Map.Entry<String, String> input : members.get(index).inputs().entrySet()) {
                row(rows, "--" + input.getKey(), "Input: " + input.getKey(), 0).set(index, input.getValue());
            }
            for (Value value : members.get(index).result().values().stream()
                    .filter(Value::isListed)
                    .toList()) {
                row(rows, value.column().key(), value.term(), value.isHeadline() ? 1 : 2)
                        .set(index, value.format(units));
            }
        }
        DataTable.Builder table = DataTable.builder(
                "",
                "Side by side",
                Stream.concat(Stream.of("What"), members.stream().map(SideBySide.Member::label))
                        .map(label -> Column.text("", label))
                        .toList());
        // An input that the heads of the columns give already is left out.
        List<String> heads = members.stream().map(SideBySide.Member::label).toList();
        rows.values().stream()
                .filter(row -> row.rank() > 0 || !row.cells().equals(heads))
                .sorted(Comparator.comparing(Row::isSame).thenComparingInt(Row::rank))
                .forEach(row -> table.row(Stream.concat(Stream.of(row.what()), row.cells().stream())
                        .toArray()));
        return table.build();
    }

    private List<String> row(Map<String, Row> rows, String key, String what, int rank) {
        return rows.computeIfAbsent(
                        key, absent -> new Row(what, rank, new ArrayList<>(Collections.nCopies(members.size(), NONE))))
                .cells();
    }
}
