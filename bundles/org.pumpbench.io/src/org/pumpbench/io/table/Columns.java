package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pumpbench.api.Finding;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.units.Unit;

/** Chooses the columns of a block that hold curves, and says why any other is left out. */
record Columns(String file, Block block, Consumer<Finding> findings) {
    private static final Set<Role> NO_CURVES = EnumSet.of(Role.OTHER, Role.TIME, Role.ELAPSED, Role.DURATION);
    private static final Set<Role> OF_THE_FLUID = EnumSet.of(Role.TEMPERATURE, Role.VISCOSITY, Role.VAPOUR_PRESSURE);

    /** Two columns that agree within this share of their largest value are one in two units. */
    private static final double SAME = 0.02;

    /** @param key the column that tells curves apart, or −1 */
    List<Integer> values(int key) {
        List<Integer> values = new ArrayList<>();
        for (int index = 0; index < block.columns().size(); index++) {
            int column = index;
            Optional<Heading> heading = block.columns().get(column);
            if (column == key
                    || heading.filter(known -> "-".equals(known.text())).isPresent()
                    || block.body().stream().allMatch(row -> CellNumbers.isEmpty(row.cell(column)))) {
                continue;
            }
            Optional<Integer> twin =
                    values.stream().filter(earlier -> agree(earlier, column)).findFirst();
            if (heading.isEmpty()) {
                warn(block.name(column) + " is not understood and was left out.");
            } else if (twin.isPresent()) {
                findings.accept(Finding.info(
                        file + ": " + block.name(column) + " repeats " + block.name(twin.get()) + " in another unit."));
            } else if (accepts(heading.get(), block.name(column))
                    && (heading.get().role().quantity().isPresent()
                            || heading.get().role() == Role.VALUE
                                    && block.find(Role.QUANTITY).isPresent())) {
                values.add(column);
            }
        }
        Set<Integer> flows = values.stream()
                .flatMap(column -> block.before(column, Role.FLOW).stream().boxed())
                .collect(Collectors.toSet());
        IntStream.range(0, block.columns().size())
                .filter(column -> block.holds(column, Role.FLOW)
                        && !flows.isEmpty()
                        && flows.stream().noneMatch(used -> used == column || agree(used, column)))
                .filter(column -> block.body().stream().anyMatch(row -> CellNumbers.looksNumeric(row.cell(column))))
                .forEach(
                        column -> warn(
                                block.name(column)
                                        + " is a further flow with other values, and was left out. To read it instead, say so (--columns)."));
        return values;
    }

    /** Says all that there is to say of a heading, and returns whether what it heads is read. */
    boolean accepts(Heading heading, String title) {
        Optional<String> why = objection(heading);
        why.ifPresent(reason -> warn(title + " " + reason + " and was left out."));
        if (why.isPresent()) {
            return false;
        }
        heading.remarks().warnings().forEach(warning -> warn(title + " " + warning));
        if (heading.guessed()) {
            warn(title + " was taken to be the " + heading.role().word() + ".");
        }
        if (heading.role() == Role.EFFICIENCY
                && heading.remarks().has(Sense.TOTAL)
                && (block.find(Role.ELECTRICAL_POWER).isPresent()
                        || block.find(Role.HEAD).isPresent())) {
            warn(
                    title
                            + " seems to include the motor. The power that follows from it is then electrical, not shaft power.");
        } else if (heading.role() == Role.EFFICIENCY && heading.remarks().has(Sense.HYDRAULIC)) {
            warn(
                    title
                            + " was read as the efficiency of the whole pump. If it leaves out leakage and friction, the power is too low.");
        } else if (heading.role() == Role.FLOW && heading.remarks().has(Sense.SET_POINT)) {
            warn(title + " seems to be a set point, and no measured flow.");
        }
        return true;
    }

    private Optional<String> objection(Heading heading) {
        Remarks remarks = heading.remarks();
        Role role = heading.role();
        if (role == Role.ELECTRICAL_POWER) {
            return Optional.of("is electrical power, not shaft power,");
        } else if (role == Role.POWER && remarks.has(Sense.HYDRAULIC)) {
            return Optional.of("is the power given to the fluid, not shaft power,");
        } else if (role == Role.EFFICIENCY && (remarks.has(Sense.OVERALL) || remarks.has(Sense.SYSTEM))) {
            return Optional.of(
                    "includes the motor, so it is not the machine's own efficiency (if it is, say so with --columns),");
        } else if (role == Role.WATER_LEVEL) {
            return Optional.of(
                    "is a water level, which the head may lack (if that is only what a gauge reads, name it \"outlet pressure (m)\" with --columns),");
        } else if (role == Role.STATIC_PRESSURE && block.find(Role.PRESSURE).isPresent()) {
            return Optional.of("gives way to the total pressure");
        } else if (role != Role.HEAD && role.isLift() && block.find(Role.HEAD).isPresent()) {
            return Optional.of("gives way to the head");
        } else if (OF_THE_FLUID.contains(role) && block.find(Role.FLUID_KIND).isEmpty()) {
            return Optional.of("is not applied to the fluid of the curves,");
        }
        boolean elsewhere = role.quantity().isPresent()
                        && (remarks.has(Sense.ELSEWHERE) || remarks.has(Sense.SYSTEM) || remarks.has(Sense.DUTY))
                || role == Role.EFFICIENCY && (remarks.has(Sense.MOTOR) || remarks.has(Sense.PARTIAL));
        return elsewhere || NO_CURVES.contains(role) || role.isInstrument()
                ? Optional.of("is no curve of the machine")
                : Optional.empty();
    }

    private boolean agree(int one, int other) {
        Optional<Heading> first = block.columns().get(one);
        Optional<Heading> second = block.columns()
                .get(other)
                .filter(heading -> first.filter(known -> known.role() == heading.role()
                                && known.tag().equals(heading.tag())
                                && known.measure().equals(heading.measure())
                                && !known.unit().equals(heading.unit()))
                        .isPresent());
        if (second.flatMap(Heading::knownUnit).isEmpty()
                || first.flatMap(Heading::knownUnit).isEmpty()) {
            return false;
        }
        double[] own = si(one);
        double[] others = si(other);
        double largest = DoubleStream.of(own).filter(Double::isFinite).max().orElse(0);
        return IntStream.range(0, own.length)
                .noneMatch(row -> Math.abs(own[row] - others[row]) > SAME * largest
                        || Double.isNaN(own[row]) && !Double.isNaN(others[row]));
    }

    private double[] si(int column) {
        Unit unit = block.columns().get(column).flatMap(Heading::knownUnit).orElseThrow();
        return block.body().stream()
                .mapToDouble(row -> unit.toSi(CellNumbers.roughly(row.cell(column))))
                .toArray();
    }

    private void warn(String message) {
        findings.accept(Finding.warning(file + ": " + message));
    }
}
