package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.pumpbench.product.tests.Faults.number;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a script needs: batch, set, failures as JSON, and the Python module. */
class ScriptsTest {
    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void copyTheModels() throws IOException {
        in = Faults.in(folder, "results");
        Files.copy(
                Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-5/sized.pump"),
                folder.resolve("sized.pump"));
        Files.copy(Product.ROOT.resolve("bundles/org.pumpbench.ui/examples/range.pump"), folder.resolve("range.pump"));
    }

    private ProcessBuilder process(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("err.log").toFile());
        builder.environment().put("PUMPBENCH_HOME", folder.resolve("home").toString());
        builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
        return builder;
    }

    /** Each line is written only when the one before it is answered, so a batch that waited for more input would never end. */
    @Test
    void aBatchAnswersEachLineAtOnceAndOutlivesFailures() throws Exception {
        Process batch = process(Product.script().toString(), "batch").start();
        BufferedReader answers = batch.inputReader(StandardCharsets.UTF_8);
        PrintWriter questions = new PrintWriter(batch.outputWriter(StandardCharsets.UTF_8), true);
        List<JsonObject> got = new ArrayList<>();
        for (String line : List.of(
                "[\"state\", \"water.pump\", \"--flow\", 0]",
                "[\"trim\", \"water.pump\", \"--duty-flow\", \"90\", \"--duty-head\", \"70\"]",
                "state water.pump",
                "[\"batch\"]",
                "[\"set\", \"water.pump\", \"speed=1450\", \"name=Ł\", \"-o\", \"water.pump\"]",
                "[\"state\", \"water.pump\", \"--flow\", 0, \"--json\"]",
                "[\"trim\", \"--help\"]")) {
            questions.println(line);
            got.add(JsonParser.parseString(answers.readLine()).getAsJsonObject());
        }
        questions.close();
        assertEquals(0, batch.waitFor());
        assertEquals(
                List.of(0, 1, 2, 2, 0, 0, 0),
                got.stream().map(answer -> answer.get("exit").getAsInt()).toList(),
                got.toString());
        assertEquals(52, number(got.get(0), "result.head_m"), 1e-6);
        assertFalse(got.get(1).has("result")
                || got.get(1).get("error").getAsString().isEmpty());
        assertTrue(got.get(2).get("error").getAsString().startsWith("line 3 is no JSON array"));
        assertEquals(52.0 / 4, number(got.get(5), "result.head_m"), 1e-6, "Half the speed gives a quarter of the head");
        assertTrue(got.get(5).toString().contains("Ł") && got.get(6).toString().contains("--duty-head"));
    }

    @Test
    void underJsonAFailureIsJsonToo() {
        for (String command : List.of("state absent.pump", "trim water.pump --no-such-flag", "no-such-command")) {
            Product.Run run = in.run(command + " --json");
            JsonObject failure = JsonParser.parseString(run.out()).getAsJsonObject();
            assertEquals(2, failure.get("exit").getAsInt());
            assertEquals(
                    "pumpbench: " + failure.get("error").getAsString(),
                    run.err().strip());
            assertEquals("", in.run(command).out());
        }
    }

    @Test
    void setChangesAnyAttributeAndNothingElse() throws IOException {
        in.json(
                "set sized.pump impeller.blades.wrapAngle=120 impeller.meridian.outletWidth=1in impeller.hub.hubLength= requirements.motor=30 system.staticHead=12 system.name=Loop -o a.pump");
        String saved = Files.readString(folder.resolve("a.pump"));
        Stream.of("wrapAngle=\"120 °\"", "outletWidth=\"25.4 mm\"", "motor=\"30 kW\"", "staticHead=\"12 m\"")
                .forEach(text -> assertTrue(saved.contains(text), text));
        assertFalse(saved.contains("hubLength"));
        assertEquals(
                number(in.json("predict sized.pump --wrap 120 --b2 25.4 --flow 180"), "head_m"),
                number(in.json("state a.pump --flow 180"), "head_m"),
                0.05);

        in.json("set water.pump curves[1].curve[head].point[1].value=53 -o b.pump");
        assertTrue(Files.readString(folder.resolve("b.pump")).contains("value=\"53 m\""));
        in.json("set range.pump maker=Acme --pump 'R 65-160' -o c.pump");
        assertEquals(
                1,
                in.json("compare range.pump c.pump")
                        .getAsJsonArray("differences")
                        .size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sized.pump impeller.blades.wrap=120 | \"wrap\" is none of bladeCount",
                "sized.pump impeller.outerDiameter=-5 | Outer diameter",
                "sized.pump impeller.blades.bladeCount=40 | cross each other",
                "sized.pump impeller.material.kind=wood | is none of",
                "sized.pump duty[7].head=3 | there is no duty",
                "sized.pump duty[2].head=3 | flow",
                "sized.pump wrapAngle | must be a path and a value",
                "range.pump speed=1450 | pick one with --pump"
            })
    void setRefusesWhatTheEditorWould(String arguments, String cause) {
        Product.Run run = in.run("set " + arguments + " -o bad.pump");
        assertTrue(run.exitCode() == 2 && run.err().contains(cause), run.err());
        assertFalse(Files.exists(folder.resolve("bad.pump")));
    }

    @Test
    void thePythonExampleExploresADesign() throws Exception {
        Optional<Path> python = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(place -> Path.of(place, "python3"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(python.isPresent(), "Python 3 is not installed");
        Process example = process(
                        python.get().toString(),
                        Product.script().resolveSibling("python/explore.py").toString())
                .start();
        String printed = new String(example.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, example.waitFor(), Files.readString(folder.resolve("err.log")));
        assertEquals(
                9,
                printed.lines()
                        .filter(line -> line.matches("[ \\d.]+"))
                        .map(line -> line.substring(12))
                        .distinct()
                        .count(),
                printed);
        assertTrue(number(in.json("state explore-best.pump --flow 100"), "head_m") >= 32);
    }
}
