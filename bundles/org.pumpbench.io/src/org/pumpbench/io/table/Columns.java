package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.Quantity;

/** Chooses the columns of a block that hold curves, and says why any other is left out. */
record Columns(String file, Block block, Consumer<Finding> findings) {
    private static final Pattern OVERALL =
            Pattern.compile(".*\\b(total|overall|global|wire|gesamt\\w*|calkowita)\\b.*");
    private static final Set<Role> FOR_PROFILES = EnumSet.of(Role.TIME, Role.ELAPSED, Role.DURATION);

    List<Integer> values() {
        List<Integer> values = new ArrayList<>();
        for (int index = 0; index < block.columns().size(); index++) {
            int column = index;
            Optional<Heading> heading = block.columns().get(column);
            if (block.body().stream().allMatch(row -> CellNumbers.isEmpty(row.cell(column)))) {
                continue;
            }
            Optional<String> why = heading.isEmpty() ? Optional.of("is not understood") : objection(heading.get());
            String title = "column " + (column + 1)
                    + (column < block.titles().size()
                                    && !block.titles().get(column).isEmpty()
                            ? ", \"" + block.titles().get(column) + "\","
                            : "");
            why.filter(reason -> heading.isEmpty() || !"-".equals(heading.get().text()))
                    .ifPresent(reason -> warn(title + " " + reason + " and was left out."));
            if (why.isEmpty()) {
                remark(heading.get(), title);
                if (heading.get().role().quantity().isPresent()
                        || heading.get().role() == Role.VALUE
                                && block.find(Role.QUANTITY).isPresent()) {
                    values.add(column);
                }
            }
        }
        return values;
    }

    private Optional<String> objection(Heading heading) {
        if (heading.role() == Role.ELECTRICAL_POWER) {
            return Optional.of("is electrical power, not shaft power,");
        }
        if (heading.role() == Role.STATIC_PRESSURE && block.find(Role.PRESSURE).isPresent()) {
            return Optional.of("gives way to the total pressure");
        }
        boolean pressure = heading.role().quantity().equals(Optional.of(Quantity.PRESSURE));
        if (pressure && block.find(Role.HEAD).isPresent()) {
            return Optional.of("gives way to the head");
        }
        return heading.role() == Role.OTHER || FOR_PROFILES.contains(heading.role())
                ? Optional.of("is no curve of the machine")
                : Optional.empty();
    }

    private void remark(Heading heading, String title) {
        if (heading.guessed()) {
            warn(title + " was taken to be the " + heading.role().word() + ".");
        }
        if (heading.role() == Role.EFFICIENCY
                && block.find(Role.ELECTRICAL_POWER).isPresent()
                && OVERALL.matcher(Role.plain(heading.text())).matches()) {
            warn(
                    title
                            + " seems to include the motor. The power that follows from it is then electrical, not shaft power.");
        }
    }

    private void warn(String message) {
        findings.accept(Finding.warning(file + ": " + message));
    }
}
