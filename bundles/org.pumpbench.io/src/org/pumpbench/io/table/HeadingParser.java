package org.pumpbench.io.table;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.io.words.Phrase;
import org.pumpbench.io.words.Role;
import org.pumpbench.io.words.Sense;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.io.words.Words;
import org.pumpbench.units.Measure;

/** Accounts for every word of a header cell: as its role, its unit, a tag, a remark, or as not understood. */
record HeadingParser(String text, Tag tag, Remarks scale, String aside, boolean byUnitAlone) {
    private static final int LONGEST = 120;
    private static final int MOST_PHRASES = 8;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");

    /** A period behind a unit of time, as in "h/day", or a stage behind any. */
    private static final Pattern PER = Pattern.compile("(.+?)\\s*(?:/|\\s(?=\\p{L}+\\s))\\s*([^/]+)");

    private static final List<Role> BY_UNIT_ALONE =
            List.of(Role.FLOW, Role.SPEED, Role.HEAD, Role.POWER, Role.EFFICIENCY);
    private static final Set<String> WEAK = Set.of(
            "air", "value", "impeller", "rotor", "trim", "rpm", "rate", "stage", "lift", "delivery", "days", "minutes");
    private static final Set<Sense> HARMLESS = EnumSet.of(Sense.FILLER, Sense.TOTAL, Sense.MEASURED, Sense.THOUSAND);
    private static final Set<Sense> PERIODS = EnumSet.range(Sense.PER_DAY, Sense.PER_YEAR);

    /** @param byUnitAlone whether words that are not known may be taken for what their unit measures */
    static Optional<Heading> parse(String text, boolean byUnitAlone) {
        if (text.length() > LONGEST || text.chars().noneMatch(letter -> Character.isLetter(letter) || letter == '%')) {
            return Optional.empty();
        }
        Optional<Heading> instrument = text.contains("«") ? Optional.empty() : Instruments.parse(text);
        if (instrument.isPresent()) {
            return instrument;
        }
        String name = text.replaceAll("^[^«]*|[^»]*$", "");
        StringBuilder rest =
                new StringBuilder(Words.spaced(text.replace(name, "").replace('_', ' ')));
        Remarks scale = Remarks.scaleIn(rest);
        String conditions = Conditions.take(rest);
        Tag.Found found = Tag.in(rest.toString().replaceAll("\\s+", " ") + " " + name, true);
        return new HeadingParser(text, found.tag(), scale, conditions, byUnitAlone)
                .read(found.rest().replaceAll("^[#*\\s]+|[*:\\s]+$", ""));
    }

    private Optional<Heading> read(String words) {
        List<MatchResult> brackets = BRACKETS.matcher(words).results().toList();
        for (int index = brackets.size() - 1; index >= 0; index--) {
            String others = without(words, brackets.get(index));
            String inner = brackets.get(index).group(1).strip();
            Optional<Heading> found = withUnit(others, inner).or(() -> split(inner, others));
            if (found.isPresent()) {
                return found;
            }
        }
        // A bracket holds the unit, even an unknown one, unless it holds words that are known, as in "Flow (Q)".
        Optional<MatchResult> strange = brackets.stream()
                .filter(bracket -> Heading.isUnit(bracket.group(1).strip())
                                && !isSymbolOf(bracket.group(1), without(words, bracket))
                        || bracket.group(1).contains("/")
                        || !Words.in(bracket.group(1)).stream().allMatch(Phrase::isKnown)
                        || bracket.group(1).matches("\\s*[-–]\\s*"))
                .findFirst();
        Optional<Heading> outside = split(
                BRACKETS.matcher(words).replaceAll(" ").strip(),
                brackets.stream().map(bracket -> bracket.group(1)).collect(Collectors.joining(" ")));
        return outside.or(() -> strange.isPresent()
                ? of(without(words, strange.get()), strange.get().group(1).strip())
                : bare(words));
    }

    /** The longest run of words that is a unit of what the others name. */
    private Optional<Heading> split(String words, String more) {
        List<Integer> cuts = IntStream.rangeClosed(-1, words.length())
                .filter(at -> at < 0 || at == words.length() || " ,/;:".indexOf(words.charAt(at)) >= 0)
                .boxed()
                .toList();
        for (int span = cuts.size() - 1; span > 0 && cuts.size() < 2 * MOST_PHRASES; span--) {
            for (int from = cuts.size() - 1 - span; from >= 0; from--) {
                int start = cuts.get(from);
                int end = cuts.get(from + span);
                String others =
                        (words.substring(0, Math.max(0, start)) + " " + words.substring(end) + " " + more).strip();
                String unit = words.substring(start + 1, end).strip();
                // A part of a longer unit is none.
                boolean whole = !words.startsWith("/", end)
                        && (start < 0
                                || words.charAt(start) != '/'
                                || words.indexOf(' ') < 0
                                || words.startsWith(" ", start - 1));
                boolean period =
                        Words.in(unit).size() == 1 && PERIODS.stream().anyMatch(sense -> Words.has(unit, sense));
                Optional<Heading> found =
                        others.isEmpty() || !whole || period || start < 0 && unit.length() < 2 && more.isEmpty()
                                ? Optional.empty()
                                : withUnit(others, unit).filter(heading -> !heading.guessed() || byUnitAlone);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** No unit stands apart. It may be the word itself, be joined to it, or be one that is not known. */
    private Optional<Heading> bare(String words) {
        Optional<Heading> hours = words.contains("/") ? withUnit(Role.DURATION.word(), words) : Optional.empty();
        Optional<Heading> plain = of(words, "");
        if (hours.isPresent()
                || plain.filter(heading -> Heading.isUnit(words) && fits(heading.withUnit(words)))
                                .isPresent()
                        && words.contains("/")) {
            return hours.or(() -> plain.map(heading -> heading.withUnit(words)));
        }
        if (plain.isPresent() && !plain.get().guessed()) {
            String last = words.substring(words.lastIndexOf(' ') + 1);
            Optional<Heading> own = Words.in(words).stream()
                    .filter(phrase -> !phrase.isSymbol())
                    .flatMap(phrase -> Stream.of(phrase.text().split(" ")))
                    .flatMap(
                            word -> of(words, word)
                                    .filter(heading ->
                                            heading.role() == plain.get().role() && fits(heading))
                                    .stream())
                    .findFirst();
            return own.or(() -> words.length() == 2
                            ? joined(words.substring(0, 1), words.substring(1))
                                    .filter(heading ->
                                            heading.role() == plain.get().role())
                            : Optional.empty())
                    .or(() -> last.matches("[^/]+/[^/]+|[A-Z]{3,5}|\\p{L}{1,3}[23]\\p{L}*")
                                    && !last.equals(words)
                                    && !plain.get().remarks().unknown().isEmpty()
                            ? of(words.replace(last, ""), last)
                            : plain);
        }
        return Optional.of(words)
                .filter(Heading::isUnit)
                .flatMap(unit -> of("", unit))
                .or(() -> IntStream.range(1, words.contains(" ") ? 0 : words.length())
                        .mapToObj(cut -> joined(words.substring(0, cut), words.substring(cut)))
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(() -> plain);
    }

    /** As in "Qm3h" or "qmh", where the raised 3 is left out. */
    private Optional<Heading> joined(String word, String unit) {
        return withUnit(word, unit)
                .or(() -> withUnit(word, unit.replaceFirst("(?i)^m(?=/?[hs]$)", "m3")))
                .filter(heading -> !heading.guessed()
                        && heading.remarks().unknown().isEmpty()
                        && (word.length() > 1
                                || "qhpn".contains(word.toLowerCase(Locale.ROOT))
                                        && heading.role().quantity().isPresent()
                                || heading.role() == Role.FLOW
                                || heading.role() == Role.SPEED));
    }

    private Optional<Heading> withUnit(String words, String unit) {
        Matcher per = PER.matcher(unit);
        return Optional.of(unit)
                .filter(Heading::isUnit)
                .flatMap(known -> of(words, known))
                .filter(HeadingParser::fits)
                .or(() -> per.matches() && Heading.isUnit(per.group(1))
                        ? of(words + " " + ("d".equals(per.group(2)) ? "daily" : per.group(2)), per.group(1))
                                .filter(HeadingParser::fits)
                                .filter(heading -> heading.remarks().unknown().isEmpty()
                                        && heading.remarks().senses().stream()
                                                .anyMatch(sense -> sense == Sense.PER_STAGE || PERIODS.contains(sense)))
                        : Optional.empty());
    }

    private static boolean fits(Heading heading) {
        return heading.knownUnit().isPresent() || heading.isHertz();
    }

    private Optional<Heading> of(String words, String unit) {
        String known = unit.matches("[-–]") ? "" : unit;
        List<Phrase> phrases = Words.in(words);
        if (phrases.size() > MOST_PHRASES) {
            return Optional.empty();
        }
        List<Heading> named = phrases.stream()
                .sorted(Comparator.comparing(HeadingParser::isWeak)
                        .thenComparing(phrase -> -phrase.text().split(" ").length))
                .flatMap(phrase -> phrase.roles().stream()
                        .sorted(Comparator.comparing(role -> role != Role.SPEED))
                        .map(role -> made(role, known, phrase, phrases))
                        .filter(heading -> !isWeak(phrase) || counts(heading, phrase, phrases)))
                .toList();
        if (!named.isEmpty()) {
            return named.stream()
                    .filter(heading -> heading.role() == Role.OTHER && named.get(0) == heading || fits(heading))
                    .findFirst()
                    .or(() -> named.stream().findFirst());
        }
        boolean byUnit = phrases.isEmpty()
                || byUnitAlone
                        && phrases.stream()
                                .noneMatch(phrase ->
                                        phrase.senses().stream().anyMatch(sense -> !HARMLESS.contains(sense)));
        List<Heading> guesses = (byUnit ? BY_UNIT_ALONE : Words.near(words))
                .stream()
                        // A unit of pressure alone does not say that it is a liquid's head.
                        .map(role -> role == Role.HEAD
                                        && byUnit
                                        && UnitGrammar.unit(Measure.HEAD, known).isEmpty()
                                ? Role.PRESSURE
                                : role)
                        .map(role -> new Heading(text, role, known, tag, true, scale))
                        .toList();
        return guesses.stream()
                .filter(HeadingParser::fits)
                .findFirst()
                .or(() -> guesses.stream().filter(guess -> !byUnit).findFirst());
    }

    /** A symbol, or a word with other meanings, names a column where its unit fits or nothing strange stands beside it. */
    private static boolean counts(Heading heading, Phrase phrase, List<Phrase> all) {
        boolean alone = all.stream()
                .allMatch(other -> other == phrase
                        || !other.senses().isEmpty() && other.roles().isEmpty());
        if (heading.role().measures().isEmpty() && heading.role() != Role.OTHER) {
            return alone
                    && heading.remarks().senses().stream().allMatch(HARMLESS::contains)
                    && heading.unit().isEmpty();
        }
        return fits(heading)
                || alone
                        && !"v".equals(phrase.text())
                        && !(phrase.text().length() < 2 && Heading.isUnit(heading.unit()));
    }

    private static boolean isWeak(Phrase phrase) {
        return phrase.isSymbol()
                || WEAK.contains(phrase.text())
                || phrase.roles().stream().anyMatch(role -> role.measures().isEmpty() && role != Role.OTHER);
    }

    private Heading made(Role named, String unit, Phrase main, List<Phrase> all) {
        Set<Sense> senses = EnumSet.noneOf(Sense.class);
        Set<Role> beside = EnumSet.noneOf(Role.class);
        all.stream().filter(phrase -> phrase != main).forEach(phrase -> {
            senses.addAll(phrase.senses());
            beside.addAll(phrase.roles());
        });
        Role role = named == Role.POWER
                        && (senses.contains(Sense.MOTOR) && !Words.plain(text).matches(".*\\b(shaft|p2)\\b.*")
                                || senses.contains(Sense.OVERALL)
                                || beside.contains(Role.ELECTRICAL_POWER))
                ? Role.ELECTRICAL_POWER
                : named == Role.POWER && beside.contains(Role.OTHER) ? Role.OTHER : named;
        String unknown = Stream.concat(
                        all.stream()
                                .filter(phrase -> phrase != main && !explains(phrase, named))
                                .map(Phrase::text),
                        Stream.of(aside))
                .collect(Collectors.joining(" "))
                .strip();
        boolean thousands = senses.contains(Sense.THOUSAND) && scale.scale() == 1;
        return new Heading(
                text,
                role,
                unit,
                tag,
                false,
                new Remarks(
                        thousands ? 1000 : scale.scale(),
                        thousands ? "thousand" : scale.scaleText(),
                        senses,
                        unknown,
                        ""));
    }

    /** Whether a further phrase says the same again, says nothing, or has an effect on such a column. */
    private static boolean explains(Phrase phrase, Role role) {
        return phrase.roles().stream()
                        .anyMatch(other -> other == role
                                || other == Role.PUMP
                                || other == Role.FAN
                                || other == Role.VALUE
                                || other == Role.DIAMETER && isWeak(phrase))
                || phrase.senses().stream()
                        .anyMatch(sense -> HARMLESS.contains(sense)
                                || switch (role) {
                                    case FLOW -> sense == Sense.SET_POINT || sense == Sense.HYDRAULIC;
                                    case HEAD, PRESSURE, POWER -> sense == Sense.PER_STAGE || sense == Sense.MOTOR;
                                    case EFFICIENCY -> sense == Sense.HYDRAULIC;
                                    case DURATION, TIME -> PERIODS.contains(sense);
                                    case SPEED -> sense == Sense.MOTOR;
                                    default -> false;
                                });
    }

    private static boolean isSymbolOf(String symbol, String words) {
        return Words.in(symbol).stream()
                .anyMatch(one -> Words.in(words).stream()
                        .anyMatch(other -> other.roles().stream().anyMatch(one.roles()::contains)));
    }

    private static String without(String words, MatchResult part) {
        return words.substring(0, part.start()) + " " + words.substring(part.end());
    }
}
