package org.pumpbench.io.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.io.table.Block;
import org.pumpbench.io.table.Blocks;
import org.pumpbench.io.table.CellNumbers;
import org.pumpbench.io.table.Heading;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.Measure;

/** Finds the header of a load profile, and the column of its flow. */
record ProfileHeader(String file, ImportOptions options, Consumer<Finding> findings) {
    /** The table that starts within some rows. A column that the user has asked for is the flow, whatever its heading. */
    Block in(List<Sheet.Row> head) throws FileProblem {
        Optional<Integer> asked = options.find(ImportOptions.FLOW_COLUMN).map(number -> number - 1);
        OptionalInt named = IntStream.range(0, head.size())
                .filter(index -> namesFlow(head.get(index))
                        && !(Blocks.isRowOfUnits(head.get(index))
                                && index + 1 < head.size()
                                && namesFlow(head.get(index + 1))))
                .findFirst();
        int start = named.isPresent() ? named.getAsInt() : unnamed(head, asked.isPresent());
        Block block = Blocks.headed(head, start, false);
        List<Optional<Heading>> columns = new ArrayList<>(block.columns());
        if (asked.isPresent()) {
            int column = asked.get();
            if (column >= block.titles().size()
                    || columns.get(column)
                            .filter(heading -> heading.role() != Role.FLOW
                                    && !heading.guessed()
                                    && (heading.knownUnit().isPresent()
                                            || heading.role().measures().contains(Measure.DURATION)))
                            .isPresent()) {
                throw new FileProblem(file, block.line(), "--flow-column: " + block.name(column) + " is no flow");
            }
            columns.set(column, Optional.of(Heading.ofFlow(block.titles().get(column), columns.get(column))));
        }
        return new Block(
                block.line(),
                columns,
                block.titles(),
                block.body().stream()
                        .filter(row -> CellNumbers.looksNumeric(row.cell(0)) || !namesFlow(row))
                        .toList(),
                block.above(),
                false);
    }

    static boolean namesFlow(Sheet.Row row) {
        return isText(row)
                && Heading.of(row).stream().flatMap(Optional::stream).anyMatch(heading -> heading.role() == Role.FLOW);
    }

    /** The unit of the flow that the user has given. That of {@code --units} is for curves first, so it only fills a gap. */
    Optional<Heading> givenUnit(Heading flow) throws FileProblem {
        Optional<String> own = options.find(ImportOptions.FLOW_UNIT);
        Optional<String> unit = own;
        if (own.isEmpty() && flow.unit().isEmpty()) {
            unit = options.find(ImportOptions.UNITS).stream()
                    .flatMap(list -> Stream.of(list.split("[,;]")))
                    .flatMap(entry -> Heading.parse(entry.replaceFirst("=(.*)", " ($1)")).stream())
                    .filter(heading -> heading.role() == Role.FLOW)
                    .map(Heading::unit)
                    .findFirst();
        }
        Optional<Heading> given = unit.map(symbol -> Heading.ofFlow("Flow (" + symbol + ")", Optional.empty()));
        if (given.filter(heading -> heading.knownUnit().isEmpty()).isPresent()) {
            throw new FileProblem("--flow-unit: \"" + unit.orElseThrow() + "\" is none of " + Measure.FLOW.units());
        }
        if (given.isPresent()
                && !flow.unit().isEmpty()
                && !flow.knownUnit()
                        .map(known -> known.toSi(1))
                        .equals(given.get().knownUnit().map(known -> known.toSi(1)))) {
            findings.accept(Finding.warning(file + ": \"" + flow.text() + "\" states " + flow.unit()
                    + ", and --flow-unit has replaced that unit."));
        }
        return given;
    }

    /** A measured flow comes before a plain one, and that before a set point. */
    int flowColumn(Block block) throws FileProblem {
        Optional<Integer> asked = options.find(ImportOptions.FLOW_COLUMN);
        if (asked.isPresent()) {
            return asked.get() - 1;
        }
        IntFunction<Heading> heading = column -> block.columns().get(column).orElseThrow();
        ToIntFunction<Integer> rank = column -> heading.apply(column).remarks().has(Sense.SET_POINT)
                ? 2
                : heading.apply(column).remarks().has(Sense.MEASURED) ? 0 : 1;
        List<Integer> flows = IntStream.range(0, block.columns().size())
                .filter(index -> block.holds(index, Role.FLOW))
                .boxed()
                .sorted(Comparator.comparingInt(rank))
                .toList();
        int chosen = flows.get(0);
        String name = block.name(chosen);
        String others = flows.stream()
                .skip(1)
                .map(block::name)
                .collect(Collectors.joining(" and "))
                .replaceFirst(",$", "");
        if (flows.size() > 1 && rank.applyAsInt(flows.get(1)) == 2 && rank.applyAsInt(chosen) < 2) {
            findings.accept(Finding.info(file + ": " + name + " was read, and not the set point in " + others + "."));
        } else if (flows.size() > 1) {
            findings.accept(Finding.warning(file + ": of several flows, " + name + " was read, and not " + others
                    + ". To read another, give its number (--flow-column)."));
        } else if (rank.applyAsInt(chosen) == 2 || heading.apply(chosen).guessed()) {
            findings.accept(Finding.warning(file + ": " + name
                    + (heading.apply(chosen).guessed()
                            ? " was taken to be the flow."
                            : " seems to be a set point, and no measured flow.")));
        }
        return chosen;
    }

    /** Where no heading names a flow, the header is the text over the first numbers, or over their units. */
    private int unnamed(List<Sheet.Row> head, boolean asked) throws FileProblem {
        int start = IntStream.range(0, head.size() - 1)
                .filter(index -> isText(head.get(index))
                        && head.get(index + 1).cells().size()
                                >= head.get(index).cells().size()
                        && head.get(index + 1).cells().stream().anyMatch(CellNumbers::looksNumeric))
                .findFirst()
                .orElseThrow(
                        () -> new FileProblem(
                                file,
                                0,
                                head.isEmpty()
                                        ? "the file is empty"
                                        : "no header row names a flow; start with \"Flow (m3/h),Hours\" or \"Time,Flow (m3/h)\""));
        start -= start > 0
                        && isText(head.get(start - 1))
                        && head.get(start).cells().stream().anyMatch(Heading::isUnit)
                ? 1
                : 0;
        if (!asked) {
            Sheet.Row header = head.get(start);
            throw new FileProblem(
                    file,
                    header.line(),
                    "no header row names a flow. The columns are "
                            + IntStream.range(0, header.cells().size())
                                    .mapToObj(column -> column + 1 + " \"" + header.cell(column) + "\"")
                                    .collect(Collectors.joining(", "))
                            + "; give the number of the flow's (--flow-column)");
        }
        return start;
    }

    private static boolean isText(Sheet.Row row) {
        return row.cells().stream().noneMatch(CellNumbers::looksNumeric)
                && row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1;
    }
}
