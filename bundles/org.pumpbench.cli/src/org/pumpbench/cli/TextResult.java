package org.pumpbench.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.CurveTables;
import org.pumpbench.units.UnitSystem;

/** A result as text for a terminal. */
record TextResult(PrintWriter out) {
    private static final UnitSystem UNITS = UnitSystem.METRIC;

    void print(Result result, List<Finding> more, boolean explain) {
        List<List<String>> values = result.values().stream()
                .filter(Value::isListed)
                .map(value -> List.of(value.term(), value.format(UNITS), value.basis()))
                .toList();
        if (!result.shows().isEmpty()) {
            out.println(printable(result.shows()));
            out.println();
        }
        printColumns(values, index -> false);
        CurveTables.withCurves(result, UNITS).stream()
                .filter(table -> !table.rows().isEmpty())
                .forEach(this::print);
        print(Stream.concat(more.stream(), result.findings().stream()).toList());
        if (explain) {
            for (Step step : result.steps()) {
                out.println(step.title());
                Stream.of(step.formula(), step.numbers(), step.source())
                        .flatMap(String::lines)
                        .forEach(line -> out.println("  " + line));
                out.println();
            }
        }
    }

    void print(List<Finding> findings) {
        for (Finding finding : findings) {
            out.println(finding.severity().label() + ": " + printable(finding.message()));
        }
        if (!findings.isEmpty()) {
            out.println();
        }
    }

    /** A name from a file must not be able to send control sequences to the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private void print(DataTable table) {
        out.println(printable(table.title()));
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.columns().stream().map(column -> column.header(UNITS)).toList());
        rows.addAll(table.text(UNITS));
        printColumns(rows, index -> table.columns().get(index).measure().isPresent());
    }

    private void printColumns(List<List<String>> rows, IntPredicate rightAligned) {
        if (rows.isEmpty()) {
            return;
        }
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(index -> rows.stream()
                        .mapToInt(row -> row.get(index).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append("  ").append(rightAligned.test(i) ? padding + row.get(i) : row.get(i) + padding);
            }
            out.println(printable(line.toString()).stripTrailing());
        }
        out.println();
    }
}
