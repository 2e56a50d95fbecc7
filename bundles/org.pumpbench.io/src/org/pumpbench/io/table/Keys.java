package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.io.words.Hint;
import org.pumpbench.io.words.Role;
import org.pumpbench.model.file.FileProblem;

/** Finds by the values of a table what tells its curves apart, where no heading does. */
record Keys(String place, Block block, Consumer<Finding> findings) {
    /** A table's kind shows in so many rows. */
    static final int ROWS_JUDGED = 5000;

    /** Curves that lie closer than this share of their head are repeated tests of one. */
    private static final double APART = 0.02;

    /** A step back over this share of the flows starts a curve. */
    private static final double RESTART = 0.3;

    private static final Set<Role> KNOWN = EnumSet.of(
            Role.MAKER,
            Role.PUMP,
            Role.FAN,
            Role.DIAMETER,
            Role.SPEED,
            Role.STAGES,
            Role.VANE_ANGLE,
            Role.AIR_SHARE,
            Role.DENSITY,
            Role.SPECIFIC_GRAVITY,
            Role.ORIGIN,
            Role.QUANTITY,
            Role.CONTOUR,
            Role.TEMPERATURE,
            Role.VISCOSITY);

    /**
     * What tells the curves apart.
     *
     * @param column −1 where no column does
     * @param keys one for each row; none where the table needs none
     */
    record Found(int column, List<String> keys) {
        static final Found NONE = new Found(-1, List.of());

        String of(int row) {
            return keys.isEmpty() ? "" : keys.get(row);
        }
    }

    /** Whether the numbers among some cells only rise or only fall. */
    static boolean isMonotonic(List<String> cells) {
        return isMonotonic(cells.stream().mapToDouble(CellNumbers::roughly));
    }

    static boolean isMonotonic(DoubleStream numbers) {
        double[] values = numbers.filter(Double::isFinite).toArray();
        return IntStream.range(1, values.length)
                .allMatch(index -> (values[index] - values[index - 1]) * (values[1] - values[0]) > 0);
    }

    /** Whether a row's flow goes on in the direction of the rows before it. */
    static boolean continues(List<Sheet.Row> before, Sheet.Row row, int flow) {
        double[] flows = before.stream()
                .mapToDouble(each -> CellNumbers.roughly(each.cell(flow)))
                .filter(Double::isFinite)
                .toArray();
        return flows.length < 2
                || !((CellNumbers.roughly(row.cell(flow)) - flows[flows.length - 1])
                                * (flows[flows.length - 1] - flows[0])
                        < 0);
    }

    /** A column of names that changes along one curve holds notes, and is dropped. So is one that only has the name of an export's. */
    Block withoutNotes() throws FileProblem {
        List<Optional<Heading>> columns = new ArrayList<>(block.columns());
        for (int column = 0; column < columns.size(); column++) {
            Optional<Role> role = columns.get(column).map(Heading::role);
            if (role.isPresent()
                    && !block.assigned()
                    && role.get().isOfAnExport()
                    && cells(column).stream()
                            .distinct()
                            .anyMatch(cell -> !cell.isEmpty() && !SetMaker.isWordOf(role.get(), cell))) {
                columns.set(column, Optional.empty());
            } else if ((block.holds(column, Role.PUMP) || block.holds(column, Role.FAN))
                    && !block.assigned()
                    && block.find(Role.FLOW).isPresent()) {
                List<String> names = carried(column);
                Collection<Long> sizes = names.stream()
                        .collect(Collectors.groupingBy(name -> name, Collectors.counting()))
                        .values();
                if (sizes.size() == names.size() && sizes.size() > 1) {
                    refuseList(column);
                }
                if (sizes.size() > 1
                        && (sizes.contains(1L) || names.contains(""))
                        && isMonotonic(cells(block.find(Role.FLOW).getAsInt()))) {
                    columns.set(column, Optional.of(new Heading("-", Role.OTHER, Tag.NONE, false)));
                    warn(block.name(column) + " changes along one curve, so it was taken for notes and left out.");
                }
            }
        }
        return block.with(columns);
    }

    /** A table with a row for each pump looks like one curve, if its pumps stand in the order of their size. */
    private void refuseList(int names) throws FileProblem {
        if (block.lift().isEmpty()
                || block.columns().stream()
                                .flatMap(Optional::stream)
                                .filter(heading -> heading.role() == Role.FLOW)
                                .count()
                        > 1) {
            return;
        }
        int flow = block.find(Role.FLOW).getAsInt();
        int lift = block.lift().getAsInt();
        double[] flows = numbers(flow);
        double[] heads = numbers(lift);
        int last = flows.length - 1;
        if (IntStream.of(flow, lift)
                .allMatch(column -> Hint.GREATEST.isIn(
                        block.columns().get(column).orElseThrow().text()))) {
            throw new FileProblem(
                    place,
                    block.line(),
                    "each row has a pump's greatest head and its greatest flow. These are no points of a curve, since no pump gives both at once; "
                            + "enter the head at several flows for each pump");
        }
        if (flows[0] > 0
                && (flows[last] - flows[0]) * (heads[last] - heads[0]) > 0
                && Math.abs(heads[last] / heads[0] - 1) > RESTART) {
            throw new FileProblem(
                    place,
                    block.line(),
                    block.name(names) + " names another pump in each row, so this is a list of pumps and no curve; "
                            + "enter the head at several flows for each pump, or leave that column out (--columns)");
        }
    }

    Found find() {
        int lift =
                block.find(Role.VALUE).isPresent() && block.find(Role.QUANTITY).isPresent()
                        ? block.find(Role.VALUE).getAsInt()
                        : block.lift().orElse(-1);
        if (lift < 0
                || block.find(Role.FLOW).isEmpty()
                || block.find(Role.CONTOUR).isPresent()) {
            return Found.NONE;
        }
        double[] flows = numbers(block.before(lift, Role.FLOW).getAsInt());
        double[] values = numbers(lift);
        Collection<List<Integer>> groups = groups(flows, values);
        Optional<Found> byColumn = IntStream.range(0, block.columns().size())
                .filter(column -> block.columns()
                        .get(column)
                        .filter(heading -> heading.role() != Role.SERIES
                                && (heading.role() != Role.OTHER
                                                && !heading.role().isInstrument()
                                                && !isSecondName(column)
                                        || "-".equals(heading.text())))
                        .isEmpty())
                .mapToObj(column -> new Found(column, carried(column)))
                .filter(found -> groups.stream().anyMatch(rows -> areCurves(rows, found.keys, flows, values)))
                .min(Comparator.comparingLong(
                        found -> found.keys.stream().distinct().count()));
        if (byColumn.isPresent()) {
            warn(
                    block.name(byColumn.get().column)
                            + " tells several curves apart, so each was read as a pump of its own. If it holds diameters or speeds, say so (--columns).");
            return byColumn.get();
        }
        List<String> runs = new ArrayList<>(Collections.nCopies(flows.length, "curve 1"));
        groups.forEach(rows -> count(rows, flows, runs));
        if (groups.stream().anyMatch(rows -> isNoShuffle(rows, runs, flows) && areCurves(rows, runs, flows, values))) {
            warn(
                    "the flows start again with other values, and no column tells why. So there are several curves, and each was read as a pump of its own.");
            return new Found(-1, runs);
        }
        return Found.NONE;
    }

    private boolean isSecondName(int column) {
        return block.holds(column, Role.PUMP)
                && block.before(block.lift().orElse(block.columns().size()), Role.PUMP)
                                .getAsInt()
                        != column;
    }

    /** The rows that the known columns put into one curve. */
    private Collection<List<Integer>> groups(double[] flows, double[] values) {
        List<List<String>> known = IntStream.range(0, block.columns().size())
                .filter(column -> block.columns()
                                .get(column)
                                .filter(heading -> KNOWN.contains(heading.role()))
                                .isPresent()
                        && !isSecondName(column))
                .mapToObj(this::carried)
                .toList();
        Map<List<String>, List<Integer>> groups = new HashMap<>();
        List<Integer> group = List.of();
        for (int row = 0; row < flows.length; row++) {
            int at = row;
            if (row == 0 || known.stream().anyMatch(cells -> !cells.get(at).equals(cells.get(at - 1)))) {
                group = groups.computeIfAbsent(
                        known.stream().map(cells -> cells.get(at)).toList(), absent -> new ArrayList<>());
            }
            if (Double.isFinite(flows[row] + values[row])) {
                group.add(row);
            }
        }
        return groups.values();
    }

    /** A few rows in no order can fall into runs of three by chance. */
    private static boolean isNoShuffle(List<Integer> rows, List<String> runs, double[] flows) {
        Collection<List<Integer>> parts =
                rows.stream().collect(Collectors.groupingBy(runs::get)).values();
        return parts.stream().allMatch(part -> part.size() != 3)
                || parts.stream().map(part -> flows[part.get(0)]).distinct().count() == 1;
    }

    private static void count(List<Integer> rows, double[] flows, List<String> runs) {
        DoubleSummaryStatistics range =
                rows.stream().mapToDouble(row -> flows[row]).summaryStatistics();
        double direction = Math.signum(IntStream.range(1, rows.size())
                .mapToDouble(index -> Math.signum(flows[rows.get(index)] - flows[rows.get(index - 1)]))
                .sum());
        int run = 1;
        for (int index = 1; index < rows.size(); index++) {
            run += direction * (flows[rows.get(index - 1)] - flows[rows.get(index)])
                            > RESTART * (range.getMax() - range.getMin())
                    ? 1
                    : 0;
            if (run > 1) {
                runs.set(rows.get(index), "curve " + run);
            }
        }
    }

    /** Whether some keys part rows into curves that each span many of the flows, and of which two lie apart beyond their scatter. */
    private static boolean areCurves(List<Integer> rows, List<String> keys, double[] flows, double[] values) {
        if (rows.stream().allMatch(row -> keys.get(row).equals(keys.get(rows.get(0))))) {
            return false;
        }
        Collection<List<CurvePoint>> parts = rows.stream()
                .collect(Collectors.groupingBy(
                        keys::get,
                        Collectors.mapping(row -> new CurvePoint(flows[row], values[row]), Collectors.toList())))
                .values();
        // A stray row, such as a total, does not hide them.
        parts.removeIf(points -> points.size() < 3 || !Fit.isPossible(points));
        if (parts.stream().mapToInt(List::size).sum() < 0.8 * rows.size()) {
            return false;
        }
        List<Fit> fits = parts.stream()
                .map(points -> new Fit(points, FitMethod.polynomial(points.size() > 5 ? 3 : 2)))
                .toList();
        double highest = rows.stream().mapToDouble(row -> values[row]).max().orElseThrow();
        double least = Math.max(
                APART * highest,
                3 * fits.stream().mapToDouble(Fit::rmsResidual).max().orElseThrow());
        return fits.stream()
                .limit(20)
                .map(Fit::curve)
                .anyMatch(one -> fits.stream().limit(20).map(Fit::curve).anyMatch(other -> {
                    double from = Math.max(one.minFlow(), other.minFlow());
                    double to = Math.min(one.maxFlow(), other.maxFlow());
                    return to - from > RESTART * (one.maxFlow() - one.minFlow())
                            && new Curve(from, to, flow -> Math.abs(one.at(flow) - other.at(flow)))
                                            .sample(9).stream()
                                                    .mapToDouble(CurvePoint::value)
                                                    .average()
                                                    .orElseThrow()
                                    > least;
                }));
    }

    private List<String> cells(int column) {
        return block.body().stream().map(row -> row.cell(column)).toList();
    }

    private double[] numbers(int column) {
        return block.body().stream()
                .mapToDouble(row -> CellNumbers.roughly(row.cell(column)))
                .toArray();
    }

    /** The cells of a column, with each empty one as that above it. */
    private List<String> carried(int column) {
        List<String> cells = new ArrayList<>(cells(column));
        IntStream.range(1, cells.size())
                .filter(row -> cells.get(row).isEmpty())
                .forEachOrdered(row -> cells.set(row, cells.get(row - 1)));
        return cells;
    }

    private void warn(String message) {
        findings.accept(Finding.warning(place + ": " + message));
    }
}
