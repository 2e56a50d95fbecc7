package org.pumpbench.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;

/**
 * A header cell that was understood, such as {@code Flow (m3/h)}, {@code p_bar} or {@code Förderhöhe Ø 180 [m]}.
 *
 * @param unit as it is written; empty where the cell has none
 * @param guessed whether the role is from a misspelt word or from the unit alone
 */
public record Heading(String text, Role role, String unit, Tag tag, boolean guessed) {
    private static final int LONGEST = 120;
    private static final int MOST_WORDS = 6;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
    private static final Map<String, List<Role>> BY_WORD = new HashMap<>();
    private static final List<Role> BY_UNIT_ALONE =
            List.of(Role.FLOW, Role.SPEED, Role.HEAD, Role.POWER, Role.EFFICIENCY);

    static {
        Stream.of(Role.values())
                .forEach(role -> role.words()
                        .forEach(word -> BY_WORD.computeIfAbsent(word, absent -> new ArrayList<>())
                                .add(role)));
    }

    /** What a cell says, if it is a heading. */
    public static Optional<Heading> parse(String text) {
        if (text.length() > LONGEST || text.chars().noneMatch(letter -> Character.isLetter(letter) || letter == '%')) {
            return Optional.empty();
        }
        String name = text.replaceAll("^[^«]*|[^»]*$", "");
        Tag.Found found = Tag.in(
                Normalizer.normalize(text.replace(name, ""), Normalizer.Form.NFKC)
                                .replace('_', ' ')
                                .replaceAll("\\s+", " ")
                        + " " + name,
                true);
        String words = found.rest().replaceAll("^[#*\\s]+|[*:\\s]+$", "");
        List<String> bracketed = BRACKETS.matcher(words)
                .results()
                .map(match -> match.group(1).strip())
                .toList();
        String outside = BRACKETS.matcher(words).replaceAll(" ").strip();
        // A bracket holds the unit, unless it holds a symbol as in "Flow (Q)".
        Optional<String> inBrackets = bracketed.stream()
                .filter(Heading::isUnit)
                .reduce((earlier, later) -> later)
                .or(() -> bracketed.stream()
                        .filter(inner -> roles(inner).isEmpty())
                        .findFirst());
        if (inBrackets.isPresent()) {
            return of(text, outside, inBrackets.get(), found.tag());
        }
        Optional<Heading> plain = of(text, outside, "", found.tag());
        for (int at = 0; at < outside.length(); at++) {
            String unit = outside.substring(at + 1).strip().replaceFirst("^(in|en|em|w|/) (?=.)", "");
            Optional<Heading> split = " ,/".indexOf(outside.charAt(at)) >= 0 && isUnit(unit)
                    ? of(text, outside.substring(0, at), unit, found.tag())
                            .filter(heading -> heading.knownUnit().isPresent() && !heading.guessed)
                    : Optional.empty();
            if (split.isPresent()) {
                return split;
            }
        }
        return plain.or(() -> isUnit(outside) ? of(text, "", outside, found.tag()) : Optional.empty());
    }

    /** The unit, if it is one that suits the role. */
    public Optional<Unit> knownUnit() {
        return measure().flatMap(measure -> unit(measure, unit));
    }

    /** What the unit measures. */
    Optional<Measure> measure() {
        return role.measures().stream()
                .filter(measure -> unit(measure, unit).isPresent())
                .findFirst();
    }

    /** The same with another unit. A symbol such as P or n may then turn out to mean something else. */
    public Heading withUnit(String other) {
        Heading same = new Heading(text, role, other, tag, guessed);
        return same.knownUnit().isPresent()
                ? same
                : parse(text + " (" + other + ")")
                        .filter(heading -> heading.knownUnit().isPresent())
                        .map(heading -> new Heading(text, heading.role, other, tag, guessed))
                        .orElse(same);
    }

    Heading with(Tag other) {
        return new Heading(text, role, unit, other, guessed);
    }

    /** Whether a text is any unit that a column can have. */
    public static boolean isUnit(String text) {
        return !text.isEmpty()
                && Stream.of(Role.values())
                        .flatMap(role -> role.measures().stream())
                        .anyMatch(measure -> unit(measure, text).isPresent());
    }

    static Optional<Unit> unit(Measure measure, String text) {
        return measure.unit(text)
                .or(() -> measure.unit(text.replace(' ', '/')))
                .or(() -> measure.unit(text.replace(" per ", "/")));
    }

    private static Optional<Heading> of(String text, String words, String unit, Tag tag) {
        String known = "-".equals(unit) || "–".equals(unit) ? "" : unit;
        List<Role> named = roles(words);
        List<Role> roles = named.isEmpty() ? nearRoles(Role.plain(words)) : named;
        List<Heading> headings = (words.isBlank() ? BY_UNIT_ALONE : roles)
                .stream()
                        .map(role -> new Heading(text, role, known, tag, named.isEmpty()))
                        .toList();
        Optional<Heading> fitting = headings.stream()
                .filter(heading -> heading.knownUnit().isPresent())
                .findFirst();
        // Of n, which is speed or power, speed is the usual meaning. A lone letter with a foreign unit is something
        // else.
        return words.isBlank() || Role.plain(words).length() < 2 && isUnit(known)
                ? fitting
                : fitting.or(() -> headings.stream()
                                .filter(heading -> heading.role == Role.SPEED)
                                .findFirst())
                        .or(() -> headings.stream().findFirst())
                        .filter(heading -> !"v".equals(Role.plain(words)) || fitting.isPresent());
    }

    /** Those of the longest known phrase in the text. Among other words, a symbol or a word for a name does not count. */
    private static List<Role> roles(String text) {
        List<String> words = List.of(Role.plain(text).split(" "));
        for (int length = words.size() > MOST_WORDS ? 0 : words.size(); length > 0; length--) {
            for (int from = 0; from + length <= words.size(); from++) {
                String phrase = String.join(" ", words.subList(from, from + length));
                List<Role> roles = BY_WORD.getOrDefault(phrase, List.of());
                if (!roles.isEmpty()
                        && (length == words.size() || phrase.length() > 2 && !isWeak(roles.get(0), phrase))) {
                    return roles;
                }
            }
        }
        return List.of();
    }

    private static boolean isWeak(Role role, String phrase) {
        return role.measures().isEmpty() && role != Role.OTHER
                || List.of("air", "value", "impeller", "rotor", "trim", "rpm").contains(phrase);
    }

    /** Those of a long word that is one letter off. */
    private static List<Role> nearRoles(String word) {
        return word.length() < 7
                ? List.of()
                : BY_WORD.entrySet().stream()
                        .filter(entry -> entry.getKey().length() >= 7 && isNear(entry.getKey(), word))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(List.of());
    }

    private static boolean isNear(String one, String other) {
        int start = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        int end = Arrays.mismatch(
                new StringBuilder(one).reverse().toString().toCharArray(),
                new StringBuilder(other).reverse().toString().toCharArray());
        return Math.abs(one.length() - other.length()) <= 1
                && start + end >= Math.max(one.length(), other.length()) - 1;
    }
}
