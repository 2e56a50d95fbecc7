package org.pumpbench.api.host;

import org.pumpbench.units.UnitSystem;
import java.util.Set;
import java.util.Map;
import java.util.stream.Stream;
import java.util.LinkedHashMap;
import org.pumpbench.api.Column;
import java.util.Collections;
import org.pumpbench.api.DataTable;
import java.util.List;
import java.util.ArrayList;
import org.pumpbench.api.Value;
import java.util.Comparator;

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
            for (Value value : members.get(index).result().values()) {
                row(rows, value.column().key(), value.term(), value.isHeadline() ? 1 : 2).set(index, value.format(units));
            }
        }
        DataTable.Builder table = DataTable.builder("", "Side by side", Stream.concat(Stream.of("What"), members.stream().map(SideBySide.Member::label)).map(label -> Column.text("", label)).toList());
        rows.values().stream().sorted(Comparator.comparing(Row::isSame).thenComparingInt(Row::rank))
                .forEach(row -> table.row(Stream.concat(Stream.of(row.what()), row.cells().stream()).toArray()));
        return table.build();
    }

    private List<String> row(Map<String, Row> rows, String key, String what, int rank) {
        return rows.computeIfAbsent(key, absent -> new Row(what, rank, new ArrayList<>(Collections.nCopies(members.size(), NONE)))).cells();
    }
}
