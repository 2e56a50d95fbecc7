package org.pumpbench.io.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.io.words.Phrase;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.io.words.Words;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** What free text says of the liquid and of the build of a machine: "SG 1.2", "850 kg/m³", "6 stages", "double suction". */
final class Conditions {
    private static final String NUMBER = "(?<![\\d.,])(\\d+(?:[.,]\\d+)*)";
    private static final Pattern MEASURED =
            Pattern.compile("(?iu)" + NUMBER + "\\s*(\\p{L}+\\s?/\\s?[\\p{L}^]+[23²³]?|°\\s?[CF]|cSt|cP|mPa\\W?s)");
    private static final Pattern NUMBERS = Pattern.compile(NUMBER);
    private static final Set<Role> OF_A_LIQUID = EnumSet.of(Role.DENSITY, Role.SPECIFIC_GRAVITY, Role.VISCOSITY);

    /** Water from 5 to 35 °C differs too little from that of the catalogues to speak of. */
    private static final double NEAR_ROOM = 15;

    private Conditions() {}

    /** The density, the stages and the number of eyes. */
    static Map<Role, Double> in(String text) {
        Map<Role, Double> found = new EnumMap<>(Role.class);
        for (MatchResult match : MEASURED.matcher(text).results().toList()) {
            UnitGrammar.unit(Measure.DENSITY, match.group(2))
                    .flatMap(unit -> number(match.group(1)).map(unit::toSi))
                    .filter(Conditions::isDensity)
                    .ifPresent(density -> found.putIfAbsent(Role.DENSITY, density));
        }
        for (MatchResult match : NUMBERS.matcher(text).results().toList()) {
            List<Phrase> before = Words.in(text.substring(0, match.start()).replaceAll("[(\\[][^)\\]]*[)\\]]", " "));
            Stream<Phrase> behind = text.substring(match.end()).matches("[- ]?\\p{L}.*")
                    ? Words.in(text.substring(match.end())).stream().limit(1)
                    : Stream.empty();
            List<Role> last = before.stream()
                    .filter(phrase -> !phrase.senses().contains(Sense.FILLER))
                    .reduce((earlier, later) -> later)
                    .filter(phrase -> !"stage".equals(phrase.text()))
                    .map(Phrase::roles)
                    .orElse(List.of());
            boolean stages = last.contains(Role.STAGES)
                    || behind.anyMatch(phrase -> phrase.roles().contains(Role.STAGES));
            number(match.group(1)).ifPresent(value -> {
                if (stages && value == Math.rint(value) && value >= 1 && value < 100) {
                    found.putIfAbsent(Role.STAGES, value);
                } else if ((last.contains(Role.SPECIFIC_GRAVITY) || last.contains(Role.DENSITY))
                        && value >= 0.3
                        && value <= 3
                        && (value != 1 || !last.contains(Role.SPECIFIC_GRAVITY))) {
                    found.putIfAbsent(Role.DENSITY, value * Physics.WATER_DENSITY);
                } else if (last.contains(Role.DENSITY) && value >= 300 && value <= 3000) {
                    found.putIfAbsent(Role.DENSITY, value);
                }
            });
        }
        List<Phrase> phrases = Words.in(text);
        if (phrases.stream()
                .anyMatch(phrase -> phrase.senses().contains(Sense.DOUBLE)
                        && (phrase.text().length() > "double".length()
                                || phrase.text().length() == 2 && !phrase.isSymbol()
                                || phrases.stream()
                                        .anyMatch(other -> other.roles().contains(Role.SUCTION))))) {
            found.put(Role.SUCTION, 2.0);
        }
        return found;
    }

    /** What a text speaks of that could change a number, and is not applied. */
    static Optional<String> doubt(String text, boolean knowsDensity) {
        List<Phrase> phrases = Words.in(text);
        Predicate<Sense> has =
                sense -> phrases.stream().anyMatch(phrase -> phrase.senses().contains(sense));
        List<MatchResult> measured = MEASURED.matcher(text).results().toList();
        if (phrases.stream().anyMatch(phrase -> phrase.roles().contains(Role.VISCOSITY))
                || measured.stream().anyMatch(match -> match.group(2).matches("(?i)cSt|cP|mPa.*|mm[2²]/s"))) {
            return Optional.of("a viscosity, which is not applied. Give it as the fluid of the curves");
        } else if (!knowsDensity
                && !text.matches(".*\\b1([.,]0+)?\\b(?![.,]\\d).*")
                && (has.test(Sense.LIQUID)
                        || phrases.stream()
                                .anyMatch(phrase -> phrase.roles().stream().anyMatch(OF_A_LIQUID::contains)))) {
            return Optional.of(
                    "a liquid or its density, but the curves were read as for water. If that is wrong, give the density (--file-density)");
        } else if (!knowsDensity
                && measured.stream()
                        .anyMatch(match -> Measure.TEMPERATURE
                                .unit(match.group(2))
                                .flatMap(unit -> number(match.group(1)).map(unit::toSi))
                                .filter(kelvin -> Math.abs(kelvin - FluidState.ROOM) > NEAR_ROOM)
                                .isPresent())) {
            return Optional.of(
                    "a temperature, but the curves were read as for 20 °C. If that is wrong, give the density (--file-density)");
        } else if (has.test(Sense.SEVERAL)) {
            return Optional.of("several pumps, or a part of one, but the curves were read as those of one whole pump");
        } else if (has.test(Sense.THOUSAND)
                || Remarks.scaleIn(new StringBuilder(text)).scaleText().matches("[xX×*].*|10\\^.*")) {
            return Optional.of("a scale, which is not applied. Give the unit that the numbers are in (--units)");
        }
        return Optional.empty();
    }

    /** Takes out of a heading, and returns, what would otherwise pass for its unit or for a diameter. */
    static String take(StringBuilder text) {
        Optional<MatchResult> match = MEASURED.matcher(text.toString())
                .results()
                .filter(found -> UnitGrammar.unit(Measure.SPEED, found.group(2)).isEmpty()
                        && (found.start() == 0 || !Character.isLetter(text.charAt(found.start() - 1))))
                .findFirst();
        match.ifPresent(found -> text.replace(found.start(), found.end(), " "));
        return match.map(MatchResult::group).orElse("");
    }

    private static boolean isDensity(double value) {
        return value > 0.1 && value < 20_000;
    }

    private static Optional<Double> number(String text) {
        try {
            return Optional.of(Numbers.parse(text));
        } catch (NumberFormatException ambiguous) {
            return Optional.empty();
        }
    }
}
