package org.pumpbench.io;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.Blocks;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.words.Role;
import org.pumpbench.model.Fields;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Reads cells that were copied from a spreadsheet. */
public final class Pasting {
    /** What pasted text is called in messages. */
    public static final String SOURCE = "The pasted text";

    private Pasting() {}

    /** The text as a table. */
    public static List<Sheet> sheets(String text, Consumer<Finding> findings) throws FileProblem {
        return new SourceFile(SOURCE, text.getBytes(StandardCharsets.UTF_8), ImportOptions.NONE, findings)
                .sheets(List.of());
    }

    /** Whether the text has a header of more than two columns, and so gives whole sets of curves. */
    public static boolean hasCurveSets(String text) throws FileProblem {
        return rows(text).stream()
                .anyMatch(row -> Blocks.isHeader(row) && row.cells().size() > 2);
    }

    /** Reads text with a header as a curve file. */
    public static Reading curveSets(String text) throws FileProblem {
        List<Finding> findings = new ArrayList<>();
        return Reading.of(SOURCE, "Pasted", sheets(text, findings::add), ImportOptions.NONE, findings);
    }

    /** Reads three or more columns without a header as the flow and these quantities; empty for any other text. */
    public static Optional<Reading> grid(String text, List<Quantity> quantities, UnitSystem units) throws FileProblem {
        List<Sheet.Row> rows = rows(text);
        int width = rows.stream()
                .mapToInt(row -> IntStream.range(0, row.cells().size())
                        .filter(index -> !row.cell(index).isEmpty())
                        .max()
                        .orElse(0))
                .max()
                .orElse(0);
        if (width < 2 || !CellNumbers.looksNumeric(rows.get(0).cell(0))) {
            return Optional.empty();
        }
        if (width > quantities.size()) {
            throw new FileProblem(SOURCE, 0, "it has more columns than the grid; copy a header row with them");
        }
        List<String> header = Stream.concat(
                        Stream.of(units.unit(Measure.FLOW).label("Flow")),
                        quantities.stream()
                                .limit(width)
                                .map(quantity -> units.unit(quantity.measure()).label(quantity.label())))
                .toList();
        return Optional.of(Reading.of(
                SOURCE,
                "Pasted",
                List.of(new Sheet(
                        "",
                        Stream.concat(Stream.of(Sheet.Row.typed(0, header)), rows.stream())
                                .toList())),
                new ImportOptions(
                        Map.of(ImportOptions.KIND.key(), quantities.contains(Quantity.PRESSURE) ? "fan" : "pump"),
                        Map.of()),
                List.of(Finding.info("The columns were taken as " + String.join(", ", header) + "."))));
    }

    /** Reads two columns, flow and value. They are in the given units, unless a header says otherwise. */
    public static List<CurvePoint> points(String text, Quantity quantity, UnitSystem units) throws FileProblem {
        List<Sheet.Row> rows = new ArrayList<>(rows(text));
        Unit flowUnit = units.unit(Measure.FLOW);
        Unit valueUnit = units.unit(quantity.measure());
        if (!rows.isEmpty() && Blocks.isHeader(rows.get(0))) {
            Sheet.Row header = rows.remove(0);
            flowUnit = unit(header, 0, Role.FLOW, flowUnit);
            valueUnit = unit(header, 1, Role.valueOf(quantity.name()), valueUnit);
        }
        if (rows.isEmpty()) {
            throw new FileProblem(SOURCE, 0, "there are no numbers in it");
        }
        CellNumbers numbers = new CellNumbers(rows.stream(), ImportOptions.NONE);
        // A column of "12,5" is one of decimals, not two of whole numbers.
        boolean oneColumn = text.lines().allMatch(line -> line.strip().matches("(\\d+,\\d+)?"));
        List<CurvePoint> points = new ArrayList<>();
        for (Sheet.Row row : rows) {
            if (oneColumn
                    || row.cells().size() < 2
                    || row.cells().stream().skip(2).anyMatch(cell -> !cell.isEmpty())) {
                throw new FileProblem(
                        SOURCE,
                        row.line(),
                        "two columns are needed, flow and " + quantity.label()
                                + "; for more, copy a header row with them");
            }
            try {
                CurvePoint point = new CurvePoint(
                        numbers.parse(row, 0, Measure.FLOW, flowUnit),
                        numbers.parse(row, 1, quantity.measure(), valueUnit));
                Optional<String> objection = point.flow() < 0
                        ? Optional.of("Flow must not be negative")
                        : Fields.objection(quantity, point.value(), units);
                if (objection.isPresent()) {
                    throw new FileProblem(SOURCE, row.line(), objection.get());
                }
                points.add(point);
            } catch (NumberFormatException bad) {
                throw new FileProblem(SOURCE, row.line(), String.valueOf(bad.getMessage()));
            }
        }
        return points;
    }

    private static List<Sheet.Row> rows(String text) throws FileProblem {
        return sheets(text, finding -> {}).get(0).rows();
    }

    private static Unit unit(Sheet.Row header, int column, Role wanted, Unit usual) throws FileProblem {
        return Heading.parse(header.cell(column))
                .filter(heading -> heading.role() == wanted)
                .flatMap(heading -> heading.unit().isEmpty()
                        ? Optional.of(usual)
                        : wanted.measures().get(0).unit(heading.unit()))
                .orElseThrow(() -> new FileProblem(
                        SOURCE,
                        header.line(),
                        "\"%s\" is not the %s in a known unit; choose the pasted quantity first"
                                .formatted(header.cell(column), wanted.word())));
    }
}
