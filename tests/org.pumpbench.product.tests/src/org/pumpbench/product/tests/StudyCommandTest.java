package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies and comparisons. The pump is H = 60 − 0.001 Q² at 200 mm, so by the affinity laws its head at no flow is 60 (D/200)². */
class StudyCommandTest {
    private static final String TRIM =
            "<case name='Trim' analysis='org.pumpbench.trim'><input key='law' value='affinity'/><input key='to' value='180 mm'/>%s</case>";

    @TempDir
    Path folder;

    private List<JsonObject> rows(String key, String... arguments) {
        return Embedded.run(folder, arguments).json().getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void eachChartHasALineForEachStep() throws IOException {
        PumpText.write(folder.resolve("p.pump"), PumpText.pump("", PumpText.measured(), TRIM.formatted("")));
        List<JsonObject> lines =
                rows("families", "sweep", "p.pump", "--vary", "to=170;180;195", "--family", "--json").stream()
                        .filter(row -> "Curves".equals(row.get("chart").getAsString()))
                        .toList();
        assertEquals(
                List.of("170 mm", "180 mm", "195 mm"),
                lines.stream().map(row -> row.get("label").getAsString()).toList());
        for (JsonObject line : lines) {
            double ratio = Double.parseDouble(line.get("label").getAsString().split(" ")[0]) / 200;
            assertEquals(
                    60 * ratio * ratio,
                    line.getAsJsonArray("points").get(0).getAsJsonArray().get(1).getAsDouble(),
                    1e-6);
        }
        assertFalse(Embedded.run(folder, "sweep", "p.pump", "--vary", "to=170:190:3", "--json")
                .json()
                .has("families"));
    }

    @Test
    void savedStudiesGoIntoTheReportWithTheRowsThatDifferFirst() throws IOException {
        PumpText.write(
                folder.resolve("p.pump"),
                PumpText.pump(
                        "",
                        PumpText.measured(),
                        TRIM.formatted(
                                "<study name='Cuts &lt;b>' kind='steps'><vary key='to' from='160 mm' to='190 mm' steps='4'/></study><study name='Lost' kind='pumps'><member name='Gone'/></study>")));
        Embedded.run(folder, "report", "p.pump", "-o", "r.html", "--json").json();
        String html = Files.readString(folder.resolve("r.html"));
        String study = html.substring(html.indexOf("Study: Cuts &lt;b"), html.indexOf("Study: Lost"));
        assertTrue(study.contains("<svg")
                && Stream.of("160 mm", "170 mm", "180 mm", "190 mm", "20 %", "5 %")
                        .allMatch(study::contains));
        assertTrue(!study.contains("affinity") || study.indexOf("20 %") < study.indexOf("affinity"));
        assertTrue(html.contains("This study has no result"));
        for (String file : List.of("r.pdf", "r.xlsx")) {
            Embedded.run(folder, "report", "p.pump", "-o", file, "--json").json();
        }
    }

    /** At 3190 rpm the head at 100 m³/h is 1.21 · 60 − 10 = 62.6 m. */
    @Test
    void twoVersionsDifferInTheModelAndInTheResults() throws IOException {
        String curves = PumpText.curves("diameter='200 mm' speed='2900 rpm'", 1, 1, 0.78);
        String other = PumpText.pump("", curves).replace("'P'", "'Q'");
        PumpText.write(folder.resolve("a.pump"), PumpText.pump("", curves, PumpText.DUTY), other);
        PumpText.write(
                folder.resolve("b.pump"),
                other,
                PumpText.pump("", curves, PumpText.DUTY).replaceFirst("2900", "3190"));
        Map<String, String> changes =
                rows("differences", "compare", "a.pump", "b.pump", "--pump", "P", "--json").stream()
                        .collect(Collectors.toMap(
                                row -> row.get("what").getAsString(),
                                row -> row.get("from").getAsString() + " → "
                                        + row.get("to").getAsString()));
        assertEquals("2900 rpm → 3190 rpm", changes.get("Speed"));
        assertEquals("50 m → 62.6 m", changes.get("Head at 100 m³/h"));
        assertTrue(rows("differences", "compare", "a.pump", "b.pump", "--json").stream()
                .allMatch(row -> row.get("what").getAsString().startsWith("P: ")));
        assertEquals(List.of(), rows("differences", "compare", "a.pump", "b.pump", "--pump", "Q", "--json"));
        assertEquals(List.of(), rows("differences", "compare", "a.pump", "a.pump", "--json"));
        assertFalse(rows("differences", "compare", "a.pump", "a.pump", "--pump", "P", "--other-pump", "Q", "--json")
                .isEmpty());
        assertTrue(Embedded.run(folder, "compare", "a.pump", "b.pump", "--pump", "R")
                .err()
                .contains("has no \"R\""));
    }

    @Test
    void aChangedDimensionAndAChangedPointAreNamed() throws IOException {
        String pump = PumpText.pump("", PumpText.measured(), PumpText.impeller("", ""));
        PumpText.write(folder.resolve("a.pump"), pump);
        PumpText.write(
                folder.resolve("b.pump"),
                pump.replace("outletWidth='15 mm'", "outletWidth='15.001 mm'").replace("'60.0 m'", "'61 m'"));
        String all =
                rows("differences", "compare", "a.pump", "b.pump", "--json").toString();
        assertTrue(
                all.contains("\"Impeller: Outlet width\",\"from\":\"15 mm\",\"to\":\"15.001 mm\"")
                        && all.contains("Head: Point 1: Value\",\"from\":\"60 m\",\"to\":\"61 m\""),
                all);
    }

    /** Throttled to the duty of 80 m³/h and 40 m, the pump gives 53.6 m. */
    @Test
    void energyTakesTheDutyThatIsTypedInTrimmingAndNamesTheSaving() throws IOException {
        PumpText.write(
                folder.resolve("p.pump"),
                PumpText.pump(
                        "",
                        PumpText.measured(),
                        "<case name='Trim' analysis='org.pumpbench.trim'><input key='duty-flow' value='80 m3/h'/><input key='duty-head' value='40 m'/></case>"));
        JsonObject result = Embedded.run(folder, "energy", "p.pump", "--json").json();
        assertEquals(80, result.get("flow_m3h").getAsDouble(), 1e-6);
        // Slowed to n² = 46.4/60, it runs at 80/n on its curve of efficiency.
        double similar = 0.8 / Math.sqrt(46.4 / 60);
        assertEquals(
                100 * (1 - 40 / 53.6 * 0.96 / (similar * (2 - similar))),
                result.getAsJsonObject("methods")
                        .getAsJsonObject("speed")
                        .get("saving_pct")
                        .getAsDouble(),
                0.1);
    }
}
