package org.pumpbench.io.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.io.words.Words;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Reads what stands beside the tables: lines such as "Impeller diameter, 200, mm" or "n = 2900 rpm". */
public final class Facts {
    private static final Pattern PAIR = Pattern.compile("([^:=]{1,40})[:=]\\s*(.+)");
    private static final Set<Role> ROLES = EnumSet.of(Role.DIAMETER, Role.SPEED, Role.PUMP, Role.FAN);

    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)(total|sum|summe|suma|razem|общо|soma|mean|average|mittel|min|max).{0,12}");
    private static final int LONGEST = 200;

    private Facts() {}

    /** What a row says about the curves that follow it. */
    public static Tag in(Sheet.Row row) {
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
        return facts.or(new Tag("", free.diameter().filter(diameter -> marked), free.speed(), false, false))
                .or(Tag.of(Conditions.in(text(row))));
    }

    private static Tag fact(String key, String value) {
        Optional<Heading> heading = Heading.parse(key)
                .filter(known -> ROLES.contains(known.role())
                        && !known.guessed()
                        && known.tag().isEmpty()
                        && !known.isHertz()
                        && known.remarks().unknown().isEmpty());
        if (heading.isEmpty()) {
            return Tag.NONE;
        }
        Role role = heading.get().role();
        if (role.measures().isEmpty()) {
            return Tag.named(value.strip());
        }
        if (role == Role.SPEED && value.matches(Tag.GROUPED + "(\\D.*)?")) {
            return fact(key, value.replaceFirst("\\D", ""));
        }
        try {
            boolean bare = CellNumbers.unitIn(value.strip()).isEmpty();
            Optional<Double> number = Optional.of(UnitSystem.METRIC.parse(
                            role.measures().get(0),
                            bare ? value + " " + heading.get().unit() : value))
                    .filter(known -> known > 0 && !value.matches("[1-9]\\.\\d{3}(\\D.*)?"));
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

    /** Whether the first cell of a row makes it a total or a mean. */
    public static boolean isSummary(String cell) {
        return SUMMARY.matcher(cell).matches();
    }

    /** Whether a row says anything that could change a number. */
    public static boolean matter(Sheet.Row row) {
        return !Conditions.in(text(row)).isEmpty()
                || Conditions.doubt(text(row), false).isPresent()
                || Words.has(text(row), Sense.PER_STAGE);
    }

    /** Says what became of a row beside the tables. */
    static void account(String place, Sheet.Row row, boolean knowsDensity, Consumer<Finding> findings) {
        String text = text(row);
        String line = place + ": line " + row.line() + ", \"" + text + "\", ";
        Optional<Double> density = Optional.ofNullable(Conditions.in(text).get(Role.DENSITY));
        density.ifPresent(value -> findings.accept(Finding.info(
                line + "gives the curves a density of " + UnitSystem.METRIC.format(Measure.DENSITY, value) + ".")));
        Conditions.doubt(text, knowsDensity || density.isPresent())
                .ifPresentOrElse(doubt -> findings.accept(Finding.warning(line + "speaks of " + doubt + ".")), () -> {
                    if (in(row).isEmpty() && text.matches(".*\\d.*")) {
                        findings.accept(Finding.info(line + "was not used."));
                    }
                });
    }

    /** The cells of a row as one line of a modest length. */
    public static String text(Sheet.Row row) {
        String text = row.cells().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
        return text.substring(0, Math.min(LONGEST, text.length()));
    }
}
