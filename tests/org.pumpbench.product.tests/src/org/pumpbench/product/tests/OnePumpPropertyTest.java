package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.number;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Pumps with any mix of trim, holes, wear, stages, speed and liquid have the same head at the same flow in every analysis
 * and document. This shows that they agree; that the head is right is tested in the bundle {@code pump}.
 */
class OnePumpPropertyTest {
    private static final int PUMPS = 6;

    /** How each analysis of the registry is checked. */
    private static final Map<String, Check> CHECKS = Map.ofEntries(
            Map.entry("state", pump -> pump.same(pump.run("state"), "head_m")),
            Map.entry("predict", pump -> pump.same(pump.run("predict"), "head_m")),
            Map.entry("rerate", pump -> {
                JsonObject same = pump.in().json("rerate p.pump --scale 1");
                // The new pump has new seal rings.
                pump.in()
                        .edit(
                                "p.pump",
                                "new.pump",
                                "(?s)\\A(.*?)wornClearance=['\"][^'\"]*['\"](.*)|\\A(.*)",
                                "$1$2$3");
                double head = number(pump.in().json("state new.pump --flow " + number(same, "flow_m3h")), "head_m");
                assertEquals(head, number(same, "head_m"), 0.002 * head);
            }),
            Map.entry("stack", pump -> {
                if (number(pump.state(), "stages") > 1) {
                    pump.same(pump.run("stages"), "head_m");
                }
            }),
            Map.entry("flow", pump -> pump.same(pump.run("flow"), "head_m")),
            Map.entry("thrust", pump -> pump.same(pump.run("thrust --flow " + pump.flow()), "head_m")),
            Map.entry("energy", pump -> pump.same(pump.run("energy" + pump.system()), "operating_point.head_m")),
            Map.entry("accept", pump -> assertEquals(0, number(pump.run("accept"), "head_deviation_pct"), 1e-4)),
            Map.entry(
                    "trim",
                    pump -> assertEquals(pump.diameter(), number(pump.in().json("trim p.pump"), "diameter_mm"), 0.01)),
            Map.entry(
                    "select",
                    pump -> assertEquals(
                            pump.diameter(),
                            number(pump.in().json("select p.pump" + pump.duty()), "diameter_mm"),
                            0.11)),
            Map.entry("check", pump -> pump.same(pump.run("check"), "requirements.0.value")),
            Map.entry("shaft", OnePumpPropertyTest::checkShaft),
            Map.entry("mei", OnePumpPropertyTest::checkIndex),
            Map.entry("mass", pump -> pump.run("mass")));

    /** Those that have no head of the pump as it is, with the reason. */
    private static final Map<String, String> WITHOUT_A_HEAD = Map.of(
            "size",
            "makes a new pump",
            "plan",
            "makes new pumps, which PlanTest holds against Selection",
            "optimise",
            "makes a new geometry, whose state OptimiserTest checks",
            "reduce",
            "makes a saved set from readings",
            "cfd",
            "simulates the impeller as it is made, and says so",
            "trimStudy",
            "compares laws on the saved sets of a catalogue",
            "predictFit",
            "fits a loss model to the saved tests",
            "trimFit",
            "fits a law to those sets");

    @TempDir
    Path folder;

    private interface Check {
        void on(Made pump) throws IOException;
    }

    /** A pump in the file p.pump, whose duty lies on its curve. */
    private record Made(Faults in, JsonObject state) {
        double flow() {
            return number(state, "flow_m3h");
        }

        double head() {
            return number(state, "head_m");
        }

        double diameter() {
            return number(state, "diameter_mm");
        }

        String duty() {
            return " --duty-flow " + flow() + " --duty-head " + head();
        }

        String system() {
            return " --static-head " + head() / 2 + " --system-flow " + flow() + " --system-head " + head();
        }

        /** Also checks that the result names the same pump. */
        JsonObject run(String command) {
            JsonObject result = in.json(command + " p.pump");
            assertEquals(state.get("shows"), result.get("shows"), command);
            return result;
        }

        void same(JsonObject result, String path) {
            assertEquals(
                    head(),
                    number(result, path),
                    1e-5 * head(),
                    state.get("shows").toString());
        }

        String export(String command, String file) throws IOException {
            in.json(command + " p.pump -o " + file);
            return Files.readString(in.folder().resolve(file));
        }
    }

    /** The first has everything, and the others what their seed gives. */
    private Made make(int seed) throws IOException {
        Random random = new Random(7919L * seed + 22);
        BooleanSupplier has = () -> random.nextBoolean() || seed == 0;
        Faults in = new Faults(folder);
        Files.copy(
                Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-4/fixed.pump"),
                folder.resolve("p.pump"));
        in.edit(
                "p.pump",
                "p.pump",
                "(?s)<curves .*</curves>",
                PumpText.curves(
                        "diameter='207.3 mm' speed='2900 rpm' stages='1' origin='measured' reliefHoles='without'",
                        1,
                        1,
                        0.78));
        int speed = has.getAsBoolean() ? random.nextInt(1400, 3500) : 2900;
        in.edit(
                "p.pump",
                "p.pump",
                "<pump [^>]*>",
                "<pump name='P' speed='" + speed + " rpm' stages='" + (has.getAsBoolean() ? random.nextInt(2, 5) : 1)
                        + "'" + (has.getAsBoolean() ? " trimmedTo='" + random.nextInt(175, 204) + " mm'>" : ">")
                        + (has.getAsBoolean()
                                ? "<fluid kind='liquid' density='" + random.nextInt(800, 1400) + " kg/m3' viscosity='"
                                        + random.nextInt(1, 150) + " cSt'/>"
                                : ""));
        in.edit("p.pump", "p.pump", "</impeller>", (has.getAsBoolean() ? PumpText.HOLES : "") + "</impeller>");
        in.edit(
                "p.pump",
                "p.pump",
                "<frontSeal ",
                has.getAsBoolean() ? "<frontSeal wornClearance='0." + random.nextInt(3, 9) + " mm' " : "<frontSeal ");
        double flow = Math.round(random.nextDouble(60, 85) * speed / 2900);
        JsonObject state = in.json("state p.pump --flow " + flow);
        in.edit(
                "p.pump",
                "p.pump",
                "<duty [^>]*>",
                "<duty name='Duty' flow='" + flow + " m3/h' head='" + (number(state, "head_m") - 1e-7) + " m'/>");
        return new Made(in, state);
    }

    private static IntStream seeds() {
        return IntStream.range(0, PUMPS);
    }

    @Test
    void noAnalysisEscapes() {
        Set<String> registered = new Faults(folder)
                .json("plugins").getAsJsonArray("contributions").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(entry -> "analysis".equals(entry.get("kind").getAsString()))
                        .map(entry -> entry.get("id").getAsString().replace("org.pumpbench.", ""))
                        .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(
                registered,
                Stream.concat(CHECKS.keySet().stream(), WITHOUT_A_HEAD.keySet().stream())
                        .collect(Collectors.toCollection(TreeSet::new)),
                "A new analysis needs a check here");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyAnalysisAndDocumentHasTheSameHead(int seed) throws IOException {
        Made pump = make(seed);
        assertAll(
                pump.state().get("shows").getAsString(),
                CHECKS.entrySet().stream()
                        .map(check ->
                                () -> assertDoesNotThrow(() -> check.getValue().on(pump), check.getKey())));

        String sheet = pump.export("report --data-sheet", "sheet.html").replaceAll("<[^>]*>", " ");
        assertEquals(pump.head(), first("Head on the curve\\s+([\\d.]+)", sheet), 1e-3 * pump.head());
        String report = pump.export("report", "report.html").replaceAll("<[^>]*>", " ");
        assertEquals(
                number(pump.state(), "best_efficiency.0.head_m"),
                first("(?s)Best efficiency points.*(?:As it is|measured)[^\\n]*?\\s{2,}[\\d.]+\\s+([\\d.]+)", report),
                1e-3 * pump.head());
        pump.same(
                pump.in()
                        .json("sweep p.pump --analysis state --vary flow=" + pump.flow() + ":" + 1.1 * pump.flow()
                                + ":2"),
                "points.0.head_m");

        pump.export("export", "p.inp");
        String first = pump.in()
                .json("curves p.inp")
                .getAsJsonArray("curves")
                .get(0)
                .getAsJsonObject()
                .get("pump")
                .getAsString();
        assertEquals(
                pump.head(),
                number(pump.in().json("state p.inp --pump " + first + " --flow " + pump.flow()), "head_m"),
                1e-3 * pump.head());
        String table = pump.export("export", "p.csv").contains("As it is") ? " --pump 'P, As it is'" : "";
        assertEquals(
                pump.head(),
                number(pump.in().json("state p.csv --flow " + pump.flow() + table), "head_m"),
                1e-4 * pump.head());
    }

    /** Shaft reports no head, but the power at the best point. */
    private static void checkShaft(Made pump) {
        JsonArray rows = pump.run("shaft").getAsJsonArray("relief");
        int own = pump.state().get("shows").getAsString().contains("holes") ? 1 : 0;
        double power = number(pump.state(), "best_efficiency.0.power_kw");
        assertEquals(power, number(rows.get(own), "power_kw"), 1e-4 * power);
    }

    /** The law rates the new pump with its full impeller, on water. */
    private static void checkIndex(Made pump) throws IOException {
        String own = Files.readString(pump.in().folder().resolve("p.pump"));
        Files.writeString(
                pump.in().folder().resolve("new.pump"),
                own.replaceAll("(trimmedTo|wornClearance)='[^']*'|<fluid [^>]*>", ""));
        assertEquals(
                number(pump.in().json("state new.pump"), "best_efficiency.0.efficiency_pct"),
                number(pump.in().json("mei p.pump --type ESOB"), "points.1.efficiency_pct"),
                1e-4);
    }

    private static double first(String regex, String text) {
        Matcher found = Pattern.compile(regex).matcher(text);
        assertTrue(found.find(), regex + " in " + text);
        return Double.parseDouble(found.group(1));
    }
}
