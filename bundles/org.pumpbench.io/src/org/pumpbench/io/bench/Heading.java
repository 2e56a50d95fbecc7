package org.pumpbench.io.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.io.words.UnitGrammar;
import org.pumpbench.io.words.Words;
import org.pumpbench.units.Measure;

/**
 * What a column of a bench record holds.
 *
 * @param attribute of a {@code reading}; "head" or "number" for those columns, "barometer", or empty text
 * @param unit as it is written, or empty text
 */
record Heading(String text, String attribute, String unit, boolean absolute, boolean vacuum, boolean guessed) {
    /** Each attribute with what it measures. */
    static final Map<String, Measure> MEASURES = Map.ofEntries(
            Map.entry("flow", Measure.FLOW),
            Map.entry("speed", Measure.SPEED),
            Map.entry("inletPressure", Measure.PRESSURE),
            Map.entry("outletPressure", Measure.PRESSURE),
            Map.entry("barometer", Measure.PRESSURE),
            Map.entry("torque", Measure.TORQUE),
            Map.entry("shaftPower", Measure.POWER),
            Map.entry("electricalPower", Measure.POWER),
            Map.entry("voltage", Measure.VOLTAGE),
            Map.entry("current", Measure.CURRENT),
            Map.entry("powerFactor", Measure.NUMBER),
            Map.entry("temperature", Measure.TEMPERATURE),
            Map.entry("inletVelocity", Measure.VELOCITY),
            Map.entry("outletVelocity", Measure.VELOCITY),
            Map.entry("gaugeHeight", Measure.HEAD));

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*(?:[(\\[（](.*)[)\\]）]|(?: / |, | in )(.+))\\s*");
    private static final Pattern DATUM =
            Pattern.compile("(?i)(.*?(?:pa|bar|psi|cm2|cm²|hg))[ ,(]*(g|a|gauge|abs|absolute|vac|vacuum)\\.?\\)?");
    private static final Map<String, List<String>> WORDS = words();

    static Heading of(String text) {
        Matcher parts = WITH_UNIT.matcher(text.strip());
        String name = parts.matches() ? parts.group(1) : text;
        String written = parts.matches()
                ? Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip()
                : "";
        Matcher datum = DATUM.matcher(written);
        String from = datum.matches() ? datum.group(2).toLowerCase(Locale.ROOT) : "";
        String unit = datum.matches() ? datum.group(1) : written;
        String plain = " " + Words.plain(Words.spaced(name)) + " ";
        Predicate<String> has = key -> WORDS.get(key).stream()
                .anyMatch(word -> plain.contains(" " + word + " ")
                        || (word.length() >= 4 && !"head".equals(key) || word.charAt(0) > 0x2E00)
                                && plain.contains(word));
        String attribute =
                attribute(has, measure -> UnitGrammar.unit(measure, unit).isPresent(), unit.isEmpty());
        return new Heading(
                text,
                attribute,
                unit,
                from.startsWith("a") || has.test("absolute"),
                from.startsWith("v") || has.test("vacuum"),
                "electricalPower".equals(attribute) && !has.test("electrical"));
    }

    private static String attribute(Predicate<String> has, Predicate<Measure> isIn, boolean noUnit) {
        String side = has.test("outlet") ? "outlet" : has.test("inlet") || has.test("vacuum") ? "inlet" : "";
        if (has.test("barometer") || has.test("factor")) {
            return has.test("factor") ? "powerFactor" : "barometer";
        }
        if (!side.isEmpty()
                && (isIn.test(Measure.PRESSURE)
                        || (has.test("pressure") || has.test("vacuum")) && !isIn.test(Measure.POWER))) {
            return side + "Pressure";
        }
        if (!side.isEmpty() && (isIn.test(Measure.VELOCITY) || has.test("velocity"))) {
            return side + "Velocity";
        }
        if (isIn.test(Measure.POWER) || noUnit && has.test("power")) {
            return has.test("shaft")
                    ? "shaftPower"
                    : has.test("power") || has.test("electrical") || has.test("pressure") ? "electricalPower" : "";
        }
        return Stream.of("flow", "speed", "torque", "temperature", "voltage", "current")
                .filter(each -> noUnit ? has.test(each) : isIn.test(MEASURES.get(each)))
                .findFirst()
                .or(() -> Stream.of("height", "head", "number", "flow", "torque")
                        .filter(has)
                        .findFirst()
                        .map(key -> "height".equals(key) ? "gaugeHeight" : key))
                .orElse("");
    }

    private static Map<String, List<String>> words() {
        try (InputStream file = Objects.requireNonNull(Heading.class.getResourceAsStream("words.txt"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" = "))
                    .collect(Collectors.toMap(
                            sides -> sides[0],
                            sides -> Stream.of(sides[1].split(", "))
                                    .map(Words::plain)
                                    .toList()));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
