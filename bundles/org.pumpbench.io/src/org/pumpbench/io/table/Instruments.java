package org.pumpbench.io.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.io.words.Hint;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.io.words.Words;
import org.pumpbench.units.Measure;

/** The headings of what a bench reads. Their words come in any order, and the unit tells "p2 (bar)" from "P2 (kW)". */
record Instruments(String text, String name, String unit, String datum) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*(?:[(\\[（](.*)[)\\]）]|(?: / |, | in )(.+))\\s*");
    private static final Pattern LAST_WORD = Pattern.compile("(.+)[ _/](\\S{2,})");
    private static final Pattern DATUM =
            Pattern.compile("(?i)(.*?(?:pa|bar|psi|cm2|cm²|hg))[ ,(]*(g|a|gauge|abs|absolute|vac|vacuum)\\.?\\)?");
    private static final List<Measure> MEASURES =
            List.of(Measure.PRESSURE, Measure.VELOCITY, Measure.TORQUE, Measure.POWER, Measure.FLOW, Measure.HEAD);

    static Optional<Heading> parse(String text) {
        Matcher parts = WITH_UNIT.matcher(text.strip());
        Matcher last = LAST_WORD.matcher(text.strip());
        if (parts.matches()) {
            return of(
                            text,
                            parts.group(1),
                            Objects.requireNonNullElse(parts.group(2), parts.group(3))
                                    .strip())
                    .heading();
        }
        return Optional.of(last)
                .filter(Matcher::matches)
                .map(found -> of(text, found.group(1), found.group(2)))
                .filter(split -> MEASURES.stream().anyMatch(split::isIn))
                .orElseGet(() -> of(text, text, ""))
                .heading();
    }

    /** Beside a gauge at the inlet, a plain "Pressure" is that at the outlet. */
    static void findOutlet(List<Optional<Heading>> columns) {
        List<Heading> known = columns.stream().flatMap(Optional::stream).toList();
        List<Heading> lifts = known.stream()
                .filter(heading -> heading.role() == Role.PRESSURE)
                .toList();
        if (lifts.size() == 1
                && !Hint.RISE.isIn(lifts.get(0).text())
                && known.stream()
                        .anyMatch(heading -> heading.role() == Role.INLET_PRESSURE && !"Pa".equals(heading.unit()))
                && known.stream().noneMatch(heading -> heading.role() == Role.OUTLET_PRESSURE)) {
            Heading plain = lifts.get(0);
            Heading outlet = parse("outlet " + plain.text()).orElse(plain);
            columns.set(
                    columns.indexOf(Optional.of(plain)),
                    Optional.of(new Heading(
                            plain.text(),
                            Role.OUTLET_PRESSURE,
                            outlet.unit().isEmpty() ? plain.unit() : outlet.unit(),
                            Tag.NONE,
                            true,
                            outlet.remarks())));
        }
    }

    private static Instruments of(String text, String name, String written) {
        Matcher datum = DATUM.matcher(written);
        return datum.matches()
                ? new Instruments(text, name, datum.group(1), datum.group(2).toLowerCase(Locale.ROOT))
                : new Instruments(text, name, written.matches("[-–]") ? "" : written, "");
    }

    private Optional<Heading> heading() {
        Set<Sense> senses = EnumSet.noneOf(Sense.class);
        if (datum.startsWith("a") || has(Hint.ABSOLUTE)) {
            senses.add(Sense.ABSOLUTE);
        }
        if (datum.startsWith("v") || has(Hint.VACUUM)) {
            senses.add(Sense.VACUUM);
        }
        // A gauge that reads in metres shows a column of water.
        return role().map(role -> new Heading(
                text,
                role,
                role.measures().contains(Measure.PRESSURE) && !isIn(Measure.PRESSURE) && isIn(Measure.HEAD)
                        ? unit + "H2O"
                        : unit,
                Tag.NONE,
                false,
                new Remarks(1, "", senses, "", "")));
    }

    private Optional<Role> role() {
        boolean outlet = has(Hint.OUTLET);
        boolean side = outlet || has(Hint.INLET) || has(Hint.VACUUM);
        boolean other = isIn(Measure.POWER)
                || isIn(Measure.FLOW)
                || UnitGrammar.massFlow(unit).isPresent();
        if (other) {
            return Optional.empty();
        } else if (has(Hint.FACTOR) || has(Hint.RATIO) && unit.isEmpty()) {
            return Optional.of(has(Hint.FACTOR) ? Role.POWER_FACTOR : Role.PRESSURE_RATIO);
        } else if (has(Hint.BAROMETER) && !Words.plain(name).equals("air pressure")) {
            return Optional.of(Role.BAROMETER);
        } else if (side
                && ((isIn(Measure.PRESSURE)
                                        || isIn(Measure.HEAD) && Words.in(name).size() == 1 && name.length() > 2)
                                && !names(Role.HEAD)
                                && (isIn(Measure.PRESSURE) || !names(Role.OTHER))
                        || (has(Hint.PRESSURE) || has(Hint.VACUUM)) && !isSymbolAlone())) {
            return Optional.of(outlet ? Role.OUTLET_PRESSURE : Role.INLET_PRESSURE);
        } else if (side && (isIn(Measure.VELOCITY) || has(Hint.VELOCITY))) {
            return Optional.of(outlet ? Role.OUTLET_VELOCITY : Role.INLET_VELOCITY);
        } else if (has(Hint.LEVEL) || has(Hint.HEIGHT)) {
            return Optional.of(has(Hint.LEVEL) ? Role.WATER_LEVEL : Role.GAUGE_HEIGHT);
        }
        return Words.in(name).stream()
                        .anyMatch(phrase -> !phrase.isSymbol()
                                && phrase.roles().stream()
                                        .anyMatch(role -> !role.measures().isEmpty()))
                ? Optional.empty()
                : byUnit();
    }

    private Optional<Role> byUnit() {
        if (isIn(Measure.TEMPERATURE) && (unit.length() > 1 || "T".equals(name))) {
            return Optional.of(Role.TEMPERATURE);
        }
        return Stream.of(Role.TORQUE, Role.VOLTAGE, Role.CURRENT)
                .filter(role -> unit.isEmpty()
                        ? name.length() > 2 && has(Hint.valueOf(role.name()))
                        : isIn(role.measures().get(0))
                                        && (role != Role.CURRENT || !names(Role.PUMP) && !name.matches("(?i)[qhp]"))
                                || role == Role.TORQUE && has(Hint.TORQUE))
                .findFirst();
    }

    /** Without a unit, "P2" is a power. */
    private boolean isSymbolAlone() {
        return name.strip().length() <= 2
                && !Words.in(name).stream().allMatch(phrase -> phrase.roles().isEmpty());
    }

    private boolean names(Role role) {
        return Words.in(name).stream()
                .anyMatch(phrase -> !phrase.isSymbol() && phrase.roles().contains(role));
    }

    private boolean has(Hint hint) {
        return hint.isIn(name);
    }

    private boolean isIn(Measure measure) {
        return !unit.isEmpty() && UnitGrammar.unit(measure, unit).isPresent();
    }
}
