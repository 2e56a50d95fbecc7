package org.pumpbench.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Words;
import org.pumpbench.units.Measure;

/**
 * What a header or a title says about whose values follow, such as "Ø 180 mm" or "2900 rpm".
 *
 * @param name of the machine; empty text if it is not said
 * @param everyDiameter whether the values hold for all diameters, as NPSHr often does
 * @param bare whether a number without a unit was taken as a diameter in mm
 * @param conditions the density, the stages and the number of eyes, where they are said
 */
public record Tag(
        String name,
        Optional<Double> diameter,
        Optional<Double> speed,
        boolean everyDiameter,
        boolean bare,
        Map<Role, Double> conditions) {
    Tag(String name, Optional<Double> diameter, Optional<Double> speed, boolean everyDiameter, boolean bare) {
        this(name, diameter, speed, everyDiameter, bare, Map.of());
    }

    static Tag named(String name) {
        return new Tag(name, Optional.empty(), Optional.empty(), false, false);
    }

    static Tag of(Map<Role, Double> conditions) {
        return new Tag("", Optional.empty(), Optional.empty(), false, false, Map.copyOf(conditions));
    }

    /** Nothing is said. */
    public static final Tag NONE = new Tag("", Optional.empty(), Optional.empty(), false, false);

    private static final String NUMBER = "(?<![\\p{L}\\d.,/^-])(\\d{1,5}(?:[.,]\\d{1,2})?)";
    /** No pump runs at 2.9 rpm, so in a speed such a mark is one of thousands. */
    static final String GROUPED = "[1-9]\\d?[.,'’]\\d{3}";

    private static final Pattern NAME = Pattern.compile("«(.*)»");
    private static final Pattern SPEED =
            Pattern.compile("(?iu)(?:\\bn\\s*=\\s*)?" + NUMBER.replace("(\\d{1,5}", "(" + GROUPED + "|\\d{1,5}")
                    + "\\s*(?:rpm|1/min|min-1|u/min|r/min|obr/min|об/мин|tr/min|giri/min|rev/min|d/dk|ot/min|转/分)");
    private static final Pattern SIZED = Pattern.compile(
            "(?iu)(?:[Øø⌀φ]|\\bd2?\\s*=)?\\s*" + NUMBER.replace("\\p{L}", "a-zA-Z") + "\\s*(mm|мм|in\\b|inch\\b|\")");
    private static final Pattern MARKED =
            Pattern.compile("(?iu)(?:[Øø⌀φ]|\\bd2?\\s*=|\\bd(?=\\d{3}))\\s*(\\d{1,4}(?:[.,]\\d{1,2})?)");
    private static final Pattern BARE = Pattern.compile("(?<=^|[\\s(\\[]|^[HQP])(\\d{2,4}(?:[.,]\\d)?)(?=$|[\\s)\\]])");
    private static final Pattern EVERY = Pattern.compile("(?i)\\ball( diameters)?\\b");

    /** A tag, and the text that is left without it. */
    record Found(Tag tag, String rest) {}

    /** @param bareToo whether a lone number counts as a diameter */
    static Found in(String text, boolean bareToo) {
        StringBuilder rest = new StringBuilder(text);
        String name = take(NAME, rest).map(match -> match.group(1)).orElse("");
        Optional<Double> speed = take(SPEED, rest)
                .map(match -> (match.group(1).matches(GROUPED)
                                ? Double.parseDouble(match.group(1).replaceAll("\\D", ""))
                                : number(match))
                        / 60);
        Optional<Double> diameter = take(SIZED, rest)
                .map(match -> Measure.LENGTH.unit(match.group(2)).orElseThrow().toSi(number(match)))
                .or(() -> take(MARKED, rest).map(match -> number(match) / 1000));
        Optional<Double> lone =
                diameter.isEmpty() && bareToo ? take(BARE, rest).map(match -> number(match) / 1000) : Optional.empty();
        return new Found(
                new Tag(
                        name,
                        diameter.or(() -> lone).filter(value -> value > 0),
                        speed.filter(value -> value > 0),
                        take(EVERY, rest).isPresent(),
                        lone.isPresent()),
                rest.toString().replaceAll("[(\\[]\\s*[)\\]]", " ").strip());
    }

    /** The tag that a cell is, if there is nothing else in it. */
    public static Optional<Tag> only(String cell) {
        Found found = in(cell, true);
        return Optional.of(found.tag)
                .filter(tag -> !tag.isEmpty() && Words.plain(found.rest).isEmpty());
    }

    boolean isEmpty() {
        return equals(NONE);
    }

    /** This, and the other's word where this says nothing. */
    public Tag or(Tag other) {
        Map<Role, Double> both = new HashMap<>(other.conditions);
        both.putAll(conditions);
        return new Tag(
                name.isEmpty() ? other.name : name,
                diameter.or(() -> other.diameter),
                speed.or(() -> other.speed),
                everyDiameter || other.everyDiameter,
                diameter.isPresent() ? bare : other.bare,
                both);
    }

    private static Optional<MatchResult> take(Pattern pattern, StringBuilder text) {
        Optional<MatchResult> match = pattern.matcher(text.toString()).results().findFirst();
        match.ifPresent(found -> text.replace(found.start(), found.end(), " "));
        return match;
    }

    private static double number(MatchResult match) {
        return Double.parseDouble(match.group(1).replace(',', '.'));
    }
}
