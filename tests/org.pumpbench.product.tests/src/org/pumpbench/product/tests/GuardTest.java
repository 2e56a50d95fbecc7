package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a command may write over, and what it says of models that were merged or edited by hand. */
class GuardTest {
    private static final String ENERGY = " --static-head 10 --system-flow 100 --system-head 30";

    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void sizeAPump() throws IOException {
        in = new Faults(folder);
        in.json("size --flow 100 --head 32 --speed 2900 --blades 6 -o p.pump");
        Files.writeString(folder.resolve("c.csv"), "Flow (m3/h),Head (m)\n0,50\n60,42.8\n120,21.2\n");
    }

    private String text(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    private void assertRefused(String command, String cause) {
        Product.Run run = in.run(command);
        assertEquals(2, run.exitCode(), run.toString());
        assertTrue(run.err().contains(cause), run.err());
    }

    @Test
    void aFileThatAnAnalysisReadsIsAnInputToo() throws IOException {
        Files.writeString(folder.resolve("tol.csv"), "2B, -8, 8, -5, 5, 8, -5\n");
        assertRefused(
                "accept c.csv --duty-flow 60 --duty-head 42 --grade 2B --tolerances tol.csv --export tol.csv --force",
                "is a file that was read");
        assertEquals("2B, -8, 8, -5, 5, 8, -5\n", text("tol.csv"));
    }

    @Test
    void aModelIsReplacedOnlyByForceAndStaysInItsHistory() throws IOException {
        String model = text("p.pump");
        assertRefused("export c.csv -o p.pump --format csv", "is a model");
        in.json("export c.csv -o p.pump --format csv --force");
        File[] kept = folder.resolve(".pumpbench-history/p.pump")
                .toFile()
                .listFiles((parent, name) -> name.endsWith(".pump"));
        assertEquals(model, Files.readString(kept[0].toPath()));
        in.json("export c.csv -o out.csv");
        in.json("export c.csv -o out.csv");
    }

    @Test
    void ofSavesAtOnceEachIsKeptOrRefused() throws IOException {
        List<Integer> exits = IntStream.range(0, 6)
                .mapToObj(index -> CompletableFuture.supplyAsync(
                        () -> in.run("state p.pump --flow " + (51 + index) + " -o ./p.pump")
                                .exitCode(),
                        work -> new Thread(work).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        for (int index = 0; index < exits.size(); index++) {
            assertEquals(
                    exits.get(index) == 0,
                    text("p.pump").contains("key=\"flow\" value=\"" + (51 + index) + " m3/h\""),
                    exits.toString());
        }
        assertTrue(exits.contains(0));
    }

    @Test
    void aSlowNarrowPumpIsSavedAndCanBeReadAgain() {
        in.json("size --flow 10 --head 50 --speed 2900 --blades 6 -o a.pump");
        in.json("predict a.pump -o a.pump");
        assertEquals(50, Faults.number(in.json("state a.pump"), "head_m"), 0.5);
    }

    @Test
    void anEditedFileOfASimulationIsKeptAndNamed() throws IOException {
        String command = "cfd p.pump --write-only --dir '" + folder.resolve("sim") + "'";
        in.json(command);
        Files.writeString(folder.resolve("sim/run.slurm"), "mine");
        Faults.assertWarns(in.json(command + " --iterations 700"), "do not reach them: run.slurm.");
        assertEquals("mine", text("sim/run.slurm"));
        assertTrue(text("sim/jobs").contains(" 700"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outputThatIsNotWrittenIsAFailure() {
        Product.Run run = Product.run(
                Path.of("sh"),
                folder,
                Map.of(),
                "-c",
                "\"$0\" curves c.csv --json >/dev/full",
                Product.script().toString());
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("could not be written"), run.err());
    }

    @Test
    void whatAMergeLeavesIsNamed() throws IOException {
        in.json("import c.csv -o c.pump");
        in.edit("c.pump", "m.pump", "<point flow=\"60 m3/h\"", "<point flow='60 m3/h' value='30 m'/>\n$0");
        Faults.assertWarns(in.json("energy m.pump" + ENERGY), "the values are 30 and 42.8 m");
        in.edit("c.pump", "m.pump", "<point", "\n<<<<<<< ours\n$0");
        assertRefused("curves m.pump", "a merge is not resolved");
        in.edit("p.pump", "m.pump", "<input key=\"head\"", "<input key='head' value='9 m'/>\n$0");
        assertRefused("run m.pump", "the input \"head\" twice, at line");
        in.edit(
                "c.pump",
                "m.pump",
                "(?s)<pump .*</pump>",
                "$0"
                        + text("c.pump")
                                .replaceAll("(?s).*(<pump .*</pump>).*", "$1")
                                .replace("50 m", "55 m"));
        Faults.assertWarns(in.json("state m.pump --pump c --flow 0"), "\"c#2\" for the second");
        assertEquals(55, Faults.number(in.json("state m.pump --pump c#2 --flow 0"), "head_m"), 1e-6);
        String system = "<system name='S' staticHead='%s m' knownFlow='60 m3/h' knownHead='42.8 m'/>";
        in.edit("c.pump", "m.pump", "</pumpbench>", system.formatted(10) + system.formatted(20) + "$0");
        Faults.assertWarns(in.json("energy m.pump --system S"), "\"S#2\" for the second");
    }

    @Test
    void aModelFromNotepadOpensOrItsEncodingIsNamed() throws IOException {
        String model = text("p.pump").replaceFirst("<pump name=\"", "$0Größe ");
        Files.writeString(folder.resolve("u.pump"), "\uFEFF" + model, StandardCharsets.UTF_16LE);
        assertTrue(in.json("curves u.pump").toString().contains("Größe"));
        Files.writeString(folder.resolve("a.pump"), model, StandardCharsets.ISO_8859_1);
        assertRefused("curves a.pump", "another encoding than UTF-8");
    }

    @Test
    void whatIsBeyondALimitIsRefusedWithAWayOn() throws IOException {
        Files.writeString(folder.resolve("big.csv"), "Flow (m3/h),Head (m)\n" + "1,2\n".repeat(400_000));
        Product.Run run =
                Product.run(Product.script(), folder, Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m"), "curves", "big.csv");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().matches("(?s).*the limit of \\d+ cells.*-Xmx1g.*"), run.err());
    }
}
