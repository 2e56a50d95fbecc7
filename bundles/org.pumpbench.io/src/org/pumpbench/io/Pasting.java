package org.pumpbench.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Fields;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Reads cells that were copied from a spreadsheet. */
public final class Pasting {
    private static final String SOURCE = "The pasted text";

    private Pasting() {}

    /** Whether the text starts with a header of more than two columns, and so gives whole sets of curves. */
    public static boolean hasCurveSets(String text) throws FileProblem {
        List<Row> rows = Delimited.rows(SOURCE, text, separator(text));
        return !rows.isEmpty()
                && Layout.isHeader(rows.get(0))
                && rows.get(0).cells().size() > 2;
    }

    /** Reads text with a header as a curve file. */
    public static Reading curveSets(String text) throws FileProblem {
        List<Finding> findings = new ArrayList<>();
        return new Reading(CurveTableReader.read(SOURCE, "Pasted", text, findings::add), findings);
    }

    /** Reads two columns, flow and value. They are in the given units, unless a header says otherwise. */
    public static List<CurvePoint> points(String text, Quantity quantity, UnitSystem units) throws FileProblem {
        char separator = separator(text);
        List<Row> rows = new ArrayList<>(Delimited.rows(
                SOURCE, separator == ' ' ? text.replaceAll("(?m)^ +| +$", "").replaceAll(" +", " ") : text, separator));
        Unit flowUnit = units.unit(Measure.FLOW);
        Unit valueUnit = units.unit(quantity.measure());
        if (!rows.isEmpty() && Layout.isHeader(rows.get(0))) {
            Row header = rows.remove(0);
            flowUnit = unit(header, 0, Role.FLOW, flowUnit);
            valueUnit = unit(header, 1, Role.valueOf(quantity.name()), valueUnit);
        }
        if (rows.isEmpty()) {
            throw new FileProblem(SOURCE, 0, "there are no numbers in it");
        }
        CellNumbers numbers = new CellNumbers(rows.stream().flatMap(row -> row.cells().stream()), separator);
        List<CurvePoint> points = new ArrayList<>();
        for (Row row : rows) {
            if (row.cells().size() < 2 || row.cells().stream().skip(2).anyMatch(cell -> !cell.isEmpty())) {
                throw new FileProblem(
                        SOURCE,
                        row.line(),
                        "two columns are needed, flow and " + quantity.label()
                                + "; for more, copy a header row with them");
            }
            try {
                CurvePoint point = new CurvePoint(
                        flowUnit.toSi(numbers.parse(row.cell(0))), valueUnit.toSi(numbers.parse(row.cell(1))));
                Optional<String> objection = point.flow() < 0
                        ? Optional.of("Flow must not be negative")
                        : Fields.objection(quantity, point.value(), units);
                if (objection.isPresent()) {
                    throw new FileProblem(SOURCE, row.line(), objection.get());
                }
                points.add(point);
            } catch (NumberFormatException bad) {
                throw new FileProblem(SOURCE, row.line(), bad.getMessage());
            }
        }
        return points;
    }

    private static Unit unit(Row header, int column, Role wanted, Unit usual) throws FileProblem {
        return Heading.parse(header.cell(column))
                .filter(heading -> heading.role() == wanted)
                .flatMap(heading -> heading.unit().isEmpty() ? Optional.of(usual) : heading.knownUnit())
                .orElseThrow(() -> new FileProblem(
                        SOURCE,
                        header.line(),
                        "\"%s\" is not the %s in a known unit; choose the tab of the pasted quantity first"
                                .formatted(header.cell(column), wanted.word())));
    }

    /** A column of "12,5" is decimals, so a comma separates only beside decimal points, spaces or a header. */
    private static char separator(String text) {
        if (text.contains("\t") || text.contains(";")) {
            return text.contains("\t") ? '\t' : ';';
        }
        boolean commas = text.contains(",")
                && (text.contains(".") || text.contains(", ") || text.chars().anyMatch(Character::isLetter));
        return commas ? ',' : ' ';
    }
}
