package org.pumpbench.io.words;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;

/**
 * Reads a unit from its parts: a prefix, an amount, and what that is per. The libraries of JSR 385 read only the standard
 * symbols, and none of the trade's "cum/h", "GPH" or "mSS".
 */
public final class UnitGrammar {
    private static final int LONGEST = 32;
    private static final double GALLON = 3.785411784e-3;
    private static final Map<String, Double> VOLUME = Map.of(
            "m3",
            1.0,
            "l",
            1e-3,
            "cm3",
            1e-6,
            "hl",
            0.1,
            "gal",
            GALLON,
            "igal",
            4.54609e-3,
            "ft3",
            0.028316846592,
            "bbl",
            42 * GALLON);
    private static final Map<String, Double> MASS = Map.of("g", 1e-3, "t", 1e3, "lb", 0.45359237);
    private static final Map<String, Double> TIME = Map.of("s", 1.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);
    private static final Map<String, Double> LENGTH = Map.of("m", 1.0, "ft", 0.3048, "in", 0.0254);
    private static final Map<String, Double> POWER = Map.of("w", 1.0, "hp", 745.69987158227, "ps", 735.49875);
    private static final Map<String, Double> PRESSURE = Map.of(
            "pa",
            1.0,
            "bar",
            1e5,
            "psi",
            6894.757293168,
            "at",
            98_066.5,
            "atm",
            101_325.0,
            "mmhg",
            133.322387415,
            "inhg",
            3386.389);
    private static final Map<String, Double> TURNS = Map.of("rev", 1.0, "rad", 0.5 / Math.PI);
    private static final Map<String, Double> PREFIXES = Map.of("kilo", 1e3, "milli", 1e-3, "centi", 1e-2);

    /** In "gph" and "bpd" a letter stands for what it does nowhere else. */
    private static final Pattern INITIAL = Pattern.compile("^(k?)([gb])p(?=[smhd]$)");

    /** A share may state its range in place of a unit: "0-1", or "0…100 %". */
    private static final Pattern RANGE =
            Pattern.compile("(?i)0 ?(?:[-–…]|\\.{2,3}|to|bis) ?1(?:(00) ?%?|[.,]0+)?|p\\.?u\\.|decimal|frac\\.?");

    private UnitGrammar() {}

    /** The unit of a measure that a text spells. */
    public static Optional<Unit> unit(Measure measure, String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        return measure.unit(text)
                .or(() -> measure.unit(text.replace(' ', '/')))
                .or(() -> si(measure, text).map(size -> Unit.of(text, size)));
    }

    /** The same for a flow of mass, to kg/s. */
    public static Optional<Unit> massFlow(String text) {
        return text.length() > LONGEST
                ? Optional.empty()
                : quotient(Words.plainUnit(text), MASS, TIME).map(size -> Unit.of(text, size));
    }

    /** Whether it is Hz, which may count the supply's cycles or the shaft's turns. */
    public static boolean isHertz(String text) {
        return Words.unitPart(Words.plainUnit(text)).contains("hz");
    }

    /** Whether it is a column of water, and so the head only of a liquid as dense as that. */
    public static boolean isWaterColumn(String text) {
        return column(Words.plainUnit(text)).isPresent()
                && !Words.plainUnit(text).matches(".*(lc|cl|fl|fs|vk|head|liquid)");
    }

    static boolean isPart(String key) {
        return Set.of("per", "water", "rpm", "hz").contains(key)
                || Stream.of(VOLUME, MASS, TIME, LENGTH, POWER, PRESSURE, TURNS, PREFIXES)
                        .anyMatch(parts -> parts.containsKey(key));
    }

    private static Optional<Double> si(Measure measure, String text) {
        String plain = Words.plainUnit(text);
        return switch (measure) {
            case FLOW ->
                quotient(
                        INITIAL.matcher(plain)
                                .replaceFirst(found -> found.group(1) + ("g".equals(found.group(2)) ? "gal/" : "bbl/")),
                        VOLUME,
                        TIME);
            // Millimetres and inches of water are a fan's pressure.
            case HEAD ->
                "j/kg".equals(plain)
                        ? Optional.of(1 / Physics.G)
                        : amount(plain, LENGTH, false)
                                .or(() -> column(plain).filter(size -> size > 0.005 && size != LENGTH.get("in")));
            case LENGTH -> amount(plain, LENGTH, false);
            case PRESSURE ->
                amount(plain, PRESSURE, !plain.contains("bar") && !plain.contains("бар"))
                        .or(() -> column(plain).map(size -> 1000 * Physics.G * size));
            case POWER -> amount(plain, POWER, !text.isEmpty() && Character.isUpperCase(text.charAt(0)));
            case SPEED ->
                Words.unitPart(plain).contains("rpm")
                        ? Optional.of(1 / 60.0)
                        : plain.endsWith("-1")
                                ? part(plain.substring(0, plain.length() - 2), TIME)
                                        .filter(time -> time <= 60)
                                        .map(time -> 1 / time)
                                : quotient(plain, TURNS, TIME).filter(size -> size > 1e-3);
            case FRACTION ->
                Optional.of(RANGE.matcher(text.strip()))
                        .filter(Matcher::matches)
                        .map(range -> range.group(1) == null ? 1 : 0.01);
            case DENSITY -> quotient(plain, MASS, VOLUME);
            case DURATION -> "m".equals(plain) ? Optional.empty() : part(plain, TIME);
            default -> Optional.empty();
        };
    }

    private static Optional<Double> quotient(String plain, Map<String, Double> above, Map<String, Double> below) {
        boolean inverse = plain.matches(".*-[13]");
        String text = inverse ? plain.replaceFirst("-1$", "").replaceFirst("-3$", "3") : plain;
        for (int end = 1; end < text.length(); end++) {
            for (int start = end; start < text.length(); start++) {
                // Without a word between its parts, only a unit that can be nothing else is taken.
                boolean joined = start == end
                        ? inverse
                                || above != TURNS
                                        && text.length() > 2
                                        && !text.endsWith("d")
                                        && (below != TIME
                                                || !text.endsWith("m")
                                                || above == VOLUME && text.length() == 3)
                        : Words.unitPart(text.substring(end, start)).contains("per");
                Optional<Double> per = joined ? amount(text.substring(start), below, false) : Optional.empty();
                String first = text.substring(0, end);
                Optional<Double> size = per.flatMap(time -> amount(
                                first,
                                above,
                                above == VOLUME && (time == TIME.get("d").doubleValue() || first.contains("g")))
                        .map(amount -> amount / time));
                if (size.isPresent()) {
                    return size;
                }
            }
        }
        return Optional.empty();
    }

    /** A length with a word for a liquid behind it. */
    private static Optional<Double> column(String plain) {
        return IntStream.range(1, plain.length())
                .filter(cut -> Words.unitPart(plain.substring(cut)).contains("water"))
                .mapToObj(cut -> amount(plain.substring(0, cut), LENGTH, false))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** @param mega whether an m in front is that, and not milli */
    private static Optional<Double> amount(String text, Map<String, Double> parts, boolean mega) {
        return part(text, parts)
                .or(() -> IntStream.range(1, parts == TIME || parts == TURNS ? 0 : text.length())
                        .mapToObj(cut -> part(text.substring(0, cut), PREFIXES)
                                .filter(prefix -> prefix != 1e-2 || parts == LENGTH)
                                .flatMap(prefix -> part(text.substring(cut), parts)
                                        .map(size -> size * (mega && cut == 1 && prefix < 1 ? 1e6 : prefix))))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    private static Optional<Double> part(String spelling, Map<String, Double> parts) {
        return Words.unitPart(spelling).stream()
                .filter(parts::containsKey)
                .findFirst()
                .map(parts::get);
    }
}
