package org.pumpbench.io;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pumpbench.api.Finding;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;

/** A table whose header is understood: which column holds what, and the rows below. */
final class Layout {
    private final String file;
    private final Row header;
    private final List<Row> body;
    private final char separator;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Map<Role, Heading> headings = new EnumMap<>(Role.class);

    private Layout(String file, Row header, List<Row> below, char separator) {
        this.file = file;
        this.header = header;
        this.body = new ArrayList<>(below);
        this.separator = separator;
    }

    /** Finds the header: the first row that names a flow and one more column, with any usual separator. */
    static Layout find(String file, String text, Consumer<Finding> findings) throws FileProblem {
        if (text.isBlank()) {
            throw new FileProblem(file, 0, "the file is empty");
        }
        for (char separator : Delimited.SEPARATORS) {
            if (hasHeader(file, text, separator)) {
                List<Row> rows = Delimited.rows(file, text, separator);
                for (int i = 0; i < rows.size(); i++) {
                    if (isHeader(rows.get(i))) {
                        Layout layout = new Layout(file, rows.get(i), rows.subList(i + 1, rows.size()), separator);
                        layout.readHeader(findings);
                        return layout;
                    }
                }
            }
        }
        throw new FileProblem(
                file,
                0,
                "no header row names the columns of flow and head; start with a row such as \"Flow (m3/h),Head (m)\"");
    }

    static boolean isHeader(Row row) {
        List<Role> roles = row.cells().stream()
                .flatMap(cell -> Heading.parse(cell).stream())
                .map(Heading::role)
                .toList();
        return roles.contains(Role.FLOW) && roles.size() > 1;
    }

    /** Goes line by line, since under the wrong separator a quoted cell is a syntax error. */
    private static boolean hasHeader(String file, String text, char separator) {
        return text.lines().limit(200).anyMatch(line -> {
            try {
                return Delimited.rows(file, line, separator).stream().anyMatch(Layout::isHeader);
            } catch (FileProblem wrongSeparator) {
                return false;
            }
        });
    }

    private void readHeader(Consumer<Finding> findings) throws FileProblem {
        for (int i = 0; i < header.cells().size(); i++) {
            int index = i;
            Optional<Heading> heading = Heading.parse(header.cell(i));
            if (heading.isPresent()) {
                Role role = heading.get().role();
                if (columns.put(role, i) != null) {
                    throw new FileProblem(file, header.line(), "two columns hold the " + role.word() + "; keep one");
                }
                headings.put(role, heading.get());
            } else if (body.stream().anyMatch(row -> !row.cell(index).isEmpty())) {
                findings.accept(Finding.warning("%s: column %d, \"%s\", is not understood and was left out."
                        .formatted(file, i + 1, header.cell(i))));
            }
        }
        body.removeIf(row -> row.cells().equals(header.cells()));
        takeUnitRow();
        if (!has(Role.HEAD) && !has(Role.PRESSURE) && !(has(Role.QUANTITY) && has(Role.VALUE))) {
            throw new FileProblem(file, header.line(), "there is no column of head; name one \"Head (m)\"");
        }
        if (body.isEmpty()) {
            throw new FileProblem(file, header.line(), "there are no rows below the header");
        }
        for (Row row : body) {
            if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new FileProblem(
                        file,
                        row.line(),
                        "the row has %d cells, but the header has %d%s"
                                .formatted(
                                        row.cells().size(),
                                        header.cells().size(),
                                        separator == ',' ? "; with decimal commas, separate by semicolons" : ""));
            }
        }
    }

    private void takeUnitRow() {
        if (body.isEmpty()
                || Measure.FLOW.unit(bare(cell(body.get(0), Role.FLOW))).isEmpty()) {
            return;
        }
        Row units = body.remove(0);
        headings.replaceAll((role, heading) ->
                heading.unit().isEmpty() ? new Heading(heading.text(), role, bare(cell(units, role))) : heading);
    }

    private static String bare(String unit) {
        return unit.replaceAll("^[(\\[]|[)\\]]$", "");
    }

    List<Row> body() {
        return body;
    }

    int headerLine() {
        return header.line();
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    Heading heading(Role role) {
        return headings.get(role);
    }

    /** The cell of a role in a row; empty if there is no such column. */
    String cell(Row row, Role role) {
        return has(role) ? row.cell(columns.get(role)) : "";
    }

    CellNumbers numbers() {
        List<Role> numeric = columns.keySet().stream()
                .filter(role -> role.measure().isPresent())
                .toList();
        return new CellNumbers(body.stream().flatMap(row -> numeric.stream().map(role -> cell(row, role))), separator);
    }
}
