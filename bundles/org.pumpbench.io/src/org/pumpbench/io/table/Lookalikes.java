package org.pumpbench.io.table;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.words.Role;

/** What a table without curves seems to be, and what to do with it. */
final class Lookalikes {
    private static final Pattern FORMULA = Pattern.compile("(?iu).*\\b(h|head|dp)\\s*(\\(q\\))?\\s*=.*q.*");
    private static final Pattern COEFFICIENT = Pattern.compile("(?i)[abcd]|[abckh]_?[0-3]|coef.*|koef.*");
    private static final int ROWS_SEARCHED = 30;

    private Lookalikes() {}

    /** The end of the sentence "there is no column of head". */
    static String inPlaceOfHead(Block block) {
        OptionalInt ratio = block.find(Role.PRESSURE_RATIO);
        if (ratio.isPresent()) {
            return ": " + block.name(ratio.getAsInt())
                    + " is a pressure ratio, which needs the pressure at the inlet. Add a column \"Pressure (Pa)\" with "
                    + "(ratio − 1) × 101 325 Pa, for air at sea level";
        }
        if (block.find(Role.TIME).isPresent() || block.find(Role.DURATION).isPresent()) {
            return ": this seems to be a load profile, which Energy reads (--profile)";
        }
        if (block.find(Role.INLET_PRESSURE).isPresent()
                || block.find(Role.OUTLET_PRESSURE).isPresent()) {
            return ": this seems to be a bench record. It needs a column \"Outlet pressure (kPa)\", and is read as bench readings (--as bench)";
        }
        return polynomial(Stream.concat(block.above().stream(), Stream.of(Sheet.Row.typed(0, block.titles())))
                        .toList())
                .map(words -> ": " + words)
                .orElse("; name one \"Head (m)\", or say what the columns hold (--columns)");
    }

    static Optional<String> polynomial(List<Sheet.Row> rows) {
        return rows.stream()
                        .limit(ROWS_SEARCHED)
                        .anyMatch(row -> FORMULA.matcher(Facts.text(row)).matches()
                                || row.cells().stream()
                                                .filter(COEFFICIENT.asMatchPredicate())
                                                .count()
                                        > 2)
                ? Optional.of(
                        "these seem to be the coefficients of a polynomial, and not points. Work out the head at five flows or more, "
                                + "or give them to pumpbench energy --head-coefficients")
                : Optional.empty();
    }

    /** Why no curve of a machine has two flows, where its sets tell. */
    static String onePointEach(Map<Place, Map<Quantity, RawCurve>> sets) {
        List<Double> speeds = sets.keySet().stream()
                .flatMap(place -> place.number(Role.SPEED).stream())
                .distinct()
                .toList();
        if (speeds.size() < 2) {
            return sets.size() > 1 ? ", and each of its " + sets.size() + " sets has one" : "";
        }
        if (Collections.max(speeds) < 1.1 * Collections.min(speeds)) {
            return ". The speed differs a little from row to row, as in a test, so each row is a curve of its own. Leave that column out (--columns), and give the speed";
        }
        DoubleSummaryStatistics perTurn = sets.entrySet().stream()
                .mapToDouble(set -> set.getValue()
                                .values()
                                .iterator()
                                .next()
                                .points()
                                .get(0)
                                .flow()
                        / set.getKey().number(Role.SPEED).orElse(Double.NaN))
                .summaryStatistics();
        return ". These are " + (perTurn.getMax() < 1.05 * perTurn.getMin() ? "one duty at " : "one point at each of ")
                + speeds.size() + " speeds, which gives no curve; add points at other flows for one of the speeds";
    }
}
