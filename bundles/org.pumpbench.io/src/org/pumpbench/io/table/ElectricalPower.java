package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.words.Role;

/** Finds a "power" that is only the product of the voltage and the current beside it, and so is what the motor takes. */
final class ElectricalPower {
    /** Each of the three may be rounded. */
    private static final double SAME = 0.04;

    private ElectricalPower() {}

    static Block marked(Block block) {
        OptionalInt power = block.find(Role.POWER);
        if (power.isEmpty()
                || block.assigned()
                || block.find(Role.VOLTAGE).isEmpty()
                || block.find(Role.CURRENT).isEmpty()) {
            return block;
        }
        Heading heading = block.columns().get(power.getAsInt()).orElseThrow();
        double[] ratios = block.body().stream()
                .mapToDouble(row -> value(block, row, Role.POWER)
                        / value(block, row, Role.VOLTAGE)
                        / value(block, row, Role.CURRENT)
                        / value(block, row, Role.POWER_FACTOR))
                .filter(Double::isFinite)
                .toArray();
        boolean product = ratios.length > 0
                && DoubleStream.of(1, Math.sqrt(3))
                        .flatMap(phases -> heading.unit().isEmpty()
                                ? DoubleStream.of(phases, phases / 1000)
                                : DoubleStream.of(phases))
                        .anyMatch(wanted -> DoubleStream.of(ratios)
                                        .filter(ratio -> Math.abs(ratio / wanted - 1) < SAME)
                                        .count()
                                >= 0.75 * ratios.length);
        List<Optional<Heading>> columns = new ArrayList<>(block.columns());
        columns.set(
                power.getAsInt(),
                Optional.of(new Heading(
                        heading.text(),
                        Role.ELECTRICAL_POWER,
                        heading.unit(),
                        heading.tag(),
                        false,
                        heading.remarks())));
        return product ? block.with(columns) : block;
    }

    /** In SI; 1 where there is no such column. */
    private static double value(Block block, Sheet.Row row, Role role) {
        OptionalInt column = block.find(role);
        if (column.isEmpty()) {
            return 1;
        }
        double number = CellNumbers.roughly(row.cell(column.getAsInt()));
        return block.columns()
                .get(column.getAsInt())
                .flatMap(Heading::knownUnit)
                .map(unit -> unit.toSi(number))
                .orElse(number);
    }
}
