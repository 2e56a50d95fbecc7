package org.pumpbench.io.profile;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.model.file.FileProblem;

/** Reads a table with a flow for each moment. It survives failed readings and a few unreadable times, and counts them. */
record LogReader(ProfileTable table, String name, ImportOptions options) {
    /** With more than this share of unreadable times, the column is misunderstood. */
    private static final double MOST_BAD_TIMES = 0.1;

    /** The time of a row, in s. */
    interface Clock {
        long seconds(Sheet.Row row) throws FileProblem;
    }

    /** One way to read the log, and what there is to say if it is taken. */
    private record Attempt(Profile profile, int badTimes, List<String> warnings) {}

    Profile read(Clock clock, LongFunction<String> start) throws FileProblem {
        return taken(attempt(clock, start));
    }

    /** Where dates read both ways, one way must fail more often, or both must give the same hours. */
    Profile dated(Function<Sheet.Row, String> stamp) throws FileProblem {
        List<Attempt> attempts = new ArrayList<>();
        List<FileProblem> failures = new ArrayList<>();
        for (boolean order : options.find(ImportOptions.DATE_ORDER)
                .map("dmy"::equals)
                .map(List::of)
                .orElse(List.of(true, false))) {
            Stamps stamps = new Stamps(order);
            try {
                attempts.add(attempt(
                        row -> seconds(stamps, stamp.apply(row), row),
                        seconds -> stamps.isDated()
                                ? LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC)
                                        .toString()
                                : LocalTime.ofSecondOfDay(Math.floorMod(seconds, 86_400))
                                        .toString()));
            } catch (FileProblem problem) {
                failures.add(problem);
            }
            if (!stamps.orderMatters()) {
                break;
            }
        }
        if (attempts.isEmpty()) {
            throw Collections.max(failures, Comparator.comparingInt(FileProblem::line));
        }
        if (attempts.size() == 2 && attempts.get(0).badTimes == attempts.get(1).badTimes) {
            if (!attempts.get(0).profile.loads().equals(attempts.get(1).profile.loads())) {
                throw table.problem(
                        table.block().line() + 1,
                        "the dates can be read with the day or the month first; say which (--date-order dmy or mdy)");
            }
            table.warn(
                    "the dates can be read with the day or the month first, which gives the same hours. The reading without long gaps was taken.");
        }
        return taken(Collections.min(
                attempts,
                Comparator.comparingInt(Attempt::badTimes)
                        .thenComparingDouble(
                                attempt -> attempt.profile.log().orElseThrow().span())));
    }

    private Profile taken(Attempt attempt) {
        attempt.warnings.forEach(table::warn);
        return attempt.profile;
    }

    private Attempt attempt(Clock clock, LongFunction<String> start) throws FileProblem {
        LogBuilder log = new LogBuilder();
        Readings readings = new Readings();
        List<FileProblem> firstBadTime = new ArrayList<>();
        int[] rows = new int[2];
        table.visit(row -> {
            rows[0]++;
            long seconds;
            try {
                seconds = clock.seconds(row);
            } catch (FileProblem bad) {
                firstBadTime.addAll(rows[1]++ == 0 ? List.of(bad) : List.of());
                return rows[1] < Rows.HEAD || rows[1] <= MOST_BAD_TIMES * rows[0];
            }
            if (!log.add(seconds, flow(row, readings))) {
                throw table.problem(row.line(), "this time is decades from the first");
            }
            return true;
        });
        if (rows[1] > MOST_BAD_TIMES * rows[0]) {
            throw firstBadTime.get(0);
        }
        List<String> warnings = new ArrayList<>();
        firstBadTime.forEach(bad -> warnings.add(count(rows[1], "row has", "rows have")
                + " no readable time and were left out, the first at line " + bad.line() + "."));
        judge(log, readings, warnings);
        return new Attempt(
                log.build(name, start, options.find(ImportOptions.GAP), warnings::add)
                        .orElseThrow(() -> table.problem(0, "a log needs two different times or more")),
                rows[1],
                warnings);
    }

    private void judge(LogBuilder log, Readings readings, List<String> warnings) throws FileProblem {
        double greatest = options.find(ImportOptions.MOST_READING).orElseGet(readings::greatest);
        int failed = readings.unreadable() + log.keepWithin(Readings.least(greatest), greatest);
        Optional<Map.Entry<Integer, String>> first =
                readings.firstFailure(greatest).filter(any -> failed > 0);
        if (first.isPresent() && 2 * failed > readings.count()) {
            throw table.problem(
                    first.get().getKey(),
                    "most flows are no number, negative or impossible, such as \""
                            + first.get().getValue() + "\"");
        }
        first.ifPresent(line -> warnings.add(
                "%s no number or impossible, and left out like an empty cell; the first is \"%s\" at line %d. If a high flow is real, give the greatest (--most-reading)."
                        .formatted(
                                count(failed, "bad reading is", "bad readings are"), line.getValue(), line.getKey())));
        if (readings.hasNoise(greatest)) {
            warnings.add("slightly negative flows were read as zero.");
        }
    }

    private double flow(Sheet.Row row, Readings readings) throws FileProblem {
        String cell = row.cell(table.flowColumn());
        if (CellNumbers.isEmpty(cell)) {
            return LogBuilder.MISSING;
        }
        double flow;
        try {
            flow = table.flow(row);
        } catch (FileProblem bad) {
            if (String.valueOf(bad.getMessage()).contains("--" + ImportOptions.DECIMAL.key())) {
                throw bad;
            }
            flow = LogBuilder.MISSING;
        }
        readings.add(row.line(), cell, flow);
        return flow;
    }

    private long seconds(Stamps stamps, String text, Sheet.Row row) throws FileProblem {
        try {
            return stamps.seconds(text);
        } catch (DateTimeException none) {
            throw table.problem(row.line(), "\"" + text + "\" is no date or time");
        }
    }

    private static String count(int count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }
}
