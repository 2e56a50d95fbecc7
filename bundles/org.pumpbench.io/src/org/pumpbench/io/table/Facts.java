package org.pumpbench.io.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pumpbench.api.Sheet;
import org.pumpbench.units.UnitSystem;

/** Reads what stands beside the tables: lines such as "Impeller diameter, 200, mm" or "n = 2900 rpm". */
final class Facts {
    private static final Pattern PAIR = Pattern.compile("([^:=]{1,40})[:=]\\s*(.+)");
    private static final Set<Role> ROLES = EnumSet.of(Role.DIAMETER, Role.SPEED, Role.PUMP, Role.FAN);

    private Facts() {}

    /** What a row says about the curves that follow it. */
    static Tag in(Sheet.Row row) {
        List<String> cells =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        Tag facts = Tag.NONE;
        for (int i = 0; i < cells.size(); i++) {
            for (String part : cells.get(i).split("[,;] ")) {
                Matcher pair = PAIR.matcher(part);
                facts = facts.or(pair.matches() ? fact(pair.group(1), pair.group(2)) : Tag.NONE);
            }
            if (i + 1 < cells.size()) {
                facts = facts.or(fact(
                        cells.get(i),
                        cells.get(i + 1)
                                + (i + 2 < cells.size() && Heading.isUnit(cells.get(i + 2))
                                        ? " " + cells.get(i + 2)
                                        : "")));
            }
        }
        // In free text only a speed, or a size that is marked as a diameter, is safe to take.
        Tag free = Tag.in(String.join(" ", cells), false).tag();
        boolean marked = cells.size() == 1 && Tag.only(cells.get(0)).isPresent()
                || cells.stream().anyMatch(cell -> cell.matches(".*[Øø⌀].*"));
        return facts.or(new Tag("", free.diameter().filter(diameter -> marked), free.speed(), false, false));
    }

    private static Tag fact(String key, String value) {
        Optional<Heading> heading = Heading.parse(key)
                .filter(known -> ROLES.contains(known.role())
                        && !known.guessed()
                        && known.tag().isEmpty());
        if (heading.isEmpty()) {
            return Tag.NONE;
        }
        Role role = heading.get().role();
        if (role.measures().isEmpty()) {
            return new Tag(value.strip(), Optional.empty(), Optional.empty(), false, false);
        }
        try {
            boolean bare = CellNumbers.unitIn(value.strip()).isEmpty();
            Optional<Double> number = Optional.of(UnitSystem.METRIC.parse(
                            role.measures().get(0),
                            bare ? value + " " + heading.get().unit() : value))
                    .filter(known -> known > 0 && !value.matches("[1-9]\\.\\d{3}\\D*"));
            return role == Role.SPEED
                    ? new Tag("", Optional.empty(), number, false, false)
                    : new Tag(
                            "",
                            number,
                            Optional.empty(),
                            false,
                            bare && heading.get().unit().isEmpty());
        } catch (NumberFormatException noFact) {
            return Tag.NONE;
        }
    }
}
