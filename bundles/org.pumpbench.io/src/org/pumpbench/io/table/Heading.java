package org.pumpbench.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.api.Sheet;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;

/**
 * A header cell that was understood, such as {@code Flow (m3/h)}, {@code p_bar} or {@code Förderhöhe Ø 180 [m]}.
 *
 * @param unit as it is written; empty where the cell has none
 * @param guessed whether the role is from a misspelt word or from the unit alone
 */
public record Heading(String text, Role role, String unit, Tag tag, boolean guessed, Remarks remarks) {
    /** One with nothing but these. */
    Heading(String text, Role role, Tag tag, boolean guessed) {
        this(text, role, "", tag, guessed, Remarks.NONE);
    }

    /** What a cell says, if it is a heading. */
    public static Optional<Heading> parse(String text) {
        return HeadingParser.parse(text, false);
    }

    /** The same, where words that are not known may be taken for what their unit measures. */
    public static Optional<Heading> guess(String text) {
        return HeadingParser.parse(text, true);
    }

    /** That of a column which the user has named as the flow, whatever the file calls it. */
    public static Heading ofFlow(String text, Optional<Heading> own) {
        Matcher bracket = Pattern.compile(".*[(\\[](.+)[)\\]]\\s*").matcher(text);
        return own.or(() -> guess(text))
                .filter(heading -> heading.role == Role.FLOW)
                .orElseGet(() -> new Heading(
                        text, Role.FLOW, bracket.matches() ? bracket.group(1) : "", Tag.NONE, false, Remarks.NONE));
    }

    /** Those of a row. Where no known word names the flow or the head, their units may. */
    public static List<Optional<Heading>> of(Sheet.Row row) {
        List<Optional<Heading>> headings =
                new ArrayList<>(row.cells().stream().map(Heading::parse).toList());
        Set<Role> named =
                headings.stream().flatMap(Optional::stream).map(Heading::role).collect(Collectors.toSet());
        if (named.contains(Role.FLOW) && named.stream().anyMatch(Role::isLift)) {
            return headings;
        }
        boolean gauges = named.contains(Role.OUTLET_PRESSURE);
        List<Optional<Heading>> guesses = IntStream.range(0, headings.size())
                .mapToObj(index -> headings.get(index).isPresent()
                        ? Optional.<Heading>empty()
                        : HeadingParser.parse(row.cell(index), true))
                .toList();
        for (int index = 0; index < headings.size(); index++) {
            Optional<Heading> guess = guesses.get(index)
                    .filter(one ->
                            !named.contains(one.role) && (one.role.isLift() ? !gauges : !named.contains(Role.FLOW)))
                    .filter(one -> guesses.stream()
                                    .flatMap(Optional::stream)
                                    .filter(other -> other.role == one.role)
                                    .count()
                            == 1);
            if (guess.isPresent()) {
                headings.set(index, guess);
            }
        }
        return headings;
    }

    /** The unit with the scale, if it is one that suits the role. That of a flow of mass gives kg/s. */
    public Optional<Unit> knownUnit() {
        return measure()
                .flatMap(measure -> UnitGrammar.unit(measure, unit))
                .or(() -> role == Role.FLOW ? UnitGrammar.massFlow(unit) : Optional.empty())
                .map(this::scaled);
    }

    /** A unit times the scale. */
    public Unit scaled(Unit plain) {
        return remarks.scale() == 1
                ? plain
                : Unit.of(remarks.scaleText() + " " + plain, remarks.scale() * plain.toSi(1));
    }

    /** Whether it is a flow of mass. */
    public boolean isMassFlow() {
        return role == Role.FLOW && measure().isEmpty() && knownUnit().isPresent();
    }

    /** Whether it is a speed in Hz, which may be the supply's. */
    public boolean isHertz() {
        return role == Role.SPEED && UnitGrammar.isHertz(unit);
    }

    /** What the unit measures. */
    Optional<Measure> measure() {
        return role.measures().stream()
                .filter(measure -> UnitGrammar.unit(measure, unit).isPresent())
                .findFirst();
    }

    /** The same with another unit. A symbol such as P or n may then turn out to mean something else. */
    public Heading withUnit(String other) {
        Heading same = new Heading(text, role, other, tag, guessed, remarks);
        return same.knownUnit().isPresent()
                ? same
                : parse(text + " (" + other + ")")
                        .filter(heading -> heading.knownUnit().isPresent())
                        .map(heading -> new Heading(text, heading.role, heading.unit, tag, guessed, heading.remarks))
                        .orElse(same);
    }

    Heading with(Tag other) {
        return new Heading(text, role, unit, other, guessed, remarks);
    }

    /** With a unit that the user has given, in place of its own unit and scale. */
    Heading overruledBy(String other) {
        Heading given = new Heading(text, role, unit, tag, guessed, remarks.overruling("")).withUnit(other);
        Optional<Double> own = new Heading(text, role, unit, tag, guessed, remarks.overruling(""))
                .knownUnit()
                .map(known -> known.toSi(1));
        boolean differs = !unit.isEmpty()
                && own.isPresent()
                && given.knownUnit()
                        .filter(known -> Math.abs(known.toSi(1) / own.get() - 1) > 1e-9)
                        .isPresent();
        return differs
                ? new Heading(text, given.role, given.unit, tag, guessed, given.remarks.overruling(unit))
                : given;
    }

    /** Whether a text is any unit that a column can have. */
    public static boolean isUnit(String text) {
        return !text.isEmpty()
                && (UnitGrammar.isHertz(text)
                        || UnitGrammar.massFlow(text).isPresent()
                        || Stream.of(Role.values())
                                .filter(role -> text.length() > 1 || role != Role.TEMPERATURE && !role.isInstrument())
                                .flatMap(role -> role.measures().stream())
                                .distinct()
                                .anyMatch(measure ->
                                        UnitGrammar.unit(measure, text).isPresent()));
    }
}
