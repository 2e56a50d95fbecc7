package org.pumpbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.units.Measure;

/** A plug-in gets its command, help and JSON from its declaration alone. */
class AnalysisCommandTest {
    private static final Input<Double> DIAMETER = Input.number("diameter", "Diameter", Measure.LENGTH)
            .positive()
            .required()
            .help("Outer, at 100 %.");
    private static final Input<Double> SPEED =
            Input.number("speed", "Speed", Measure.SPEED).byDefault(50.0);
    private static final Input<Boolean> CRASH = Input.flag("crash", "Crash");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    /** The velocity head of the blade tips. */
    private static final class TipHead implements Analysis {
        @Override
        public List<Input<?>> inputs() {
            return List.of(DIAMETER, SPEED, CRASH);
        }

        @Override
        public Result run(Request request) throws AnalysisException {
            if (request.get(CRASH)) {
                throw new IllegalStateException("broken");
            }
            double tip = Math.PI * request.get(DIAMETER) * request.get(SPEED);
            return Result.builder()
                    .add(Value.number("tip.head", "Tip head", Measure.HEAD, tip * tip / (2 * Physics.G)))
                    .add(new Step("Tip speed", "u = π D n", "u = " + tip, "Definition"))
                    .build();
        }
    }

    private int run(String... arguments) {
        AnalysisEntry entry = new AnalysisEntry(Contribution.<Analysis>of("com.example.tip", "Tip", TipHead::new)
                .with("command", "tip")
                .with("description", "Tip head.")
                .with("example", "--diameter 200")
                .with("subject", "none"));
        return new Commands(List.of(entry), new PrintWriter(out), new PrintWriter(err)).execute(arguments);
    }

    /** u = π · 0.254 · 50 = 39.898 m/s, and u²/2g = 81.163 m. */
    @Test
    void flagsTakeUnitsAndKeysCarryThem() {
        assertEquals(0, run("tip", "--diameter", "10in", "--json", "--explain"));
        JsonObject json = JsonParser.parseString(out.toString()).getAsJsonObject();
        assertEquals(81.163, json.getAsJsonObject("tip").get("head_m").getAsDouble(), 0.001);
        assertEquals(0, json.getAsJsonArray("findings").size());
        assertEquals(
                "u = π D n",
                json.getAsJsonArray("steps")
                        .get(0)
                        .getAsJsonObject()
                        .get("formula")
                        .getAsString());
    }

    @Test
    void helpShowsDefaultsAndTheExample() {
        assertEquals(0, run("tip", "--help"));
        for (String expected : List.of("Outer, at 100 %.", "Default: 3000.", "pumpbench tip --diameter 200")) {
            assertTrue(out.toString().contains(expected), out.toString());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tip                          | Missing required option: '--diameter
            tip --diameter -5            | --diameter: Diameter must be above zero, but is -5 mm
            tip --diameter 5kg           | unknown unit "kg"
            tip --diameter 5 --colour    | Unknown option: '--colour'
            tip --diameter 5 --crash     | Tip (com.example.tip) failed: java.lang.IllegalStateException: broken
            top                          | neither a command nor a file
            """)
    void aFailureIsOneLineOnStandardError(String arguments, String expected) {
        assertEquals(2, run(arguments.split(" ")));
        assertEquals("", out.toString());
        assertEquals(1, err.toString().lines().count());
        assertTrue(err.toString().contains(expected), err.toString());
    }

    @Test
    void runKeepsGoingPastAFailureAndAMissingPlugIn(@TempDir Path folder) throws Exception {
        Path model = Files.writeString(folder.resolve("a.pump"), """
                <pumpbench formatVersion="1">
                  <case name="Bad" analysis="com.example.tip"><input key="diameter" value="-1 mm"/></case>
                  <case name="Absent" analysis="com.example.absent"/>
                  <case name="Good" analysis="com.example.tip"><input key="diameter" value="254 mm"/></case>
                </pumpbench>
                """);
        assertEquals(2, run("run", model.toString()));
        assertTrue(out.toString().contains("no installed plug-in has the analysis com.example.absent"), out.toString());
        assertTrue(out.toString().contains("81.16 m"), out.toString());
        assertTrue(err.toString().contains("1 of 3 cases failed. Bad: Diameter must be above zero"), err.toString());
    }
}
