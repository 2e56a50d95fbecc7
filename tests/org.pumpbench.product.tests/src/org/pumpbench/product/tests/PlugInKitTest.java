package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An engineer's plug-in, made and used with nothing but an installed product. */
class PlugInKitTest {
    /** H = 50 − 0.002 Q². */
    private static final String PUMP = "Diameter (mm),Flow (m3/h),Head (m)\n200,0,50\n200,60,42.8\n200,120,21.2\n";

    @TempDir
    Path folder;

    private Path script;

    @BeforeEach
    void install() throws IOException {
        script = Product.installedIn(folder);
        Files.writeString(folder.resolve("p.csv"), PUMP);
    }

    private Product.Run run(String arguments) {
        return Product.run(script, folder, Map.of(), arguments.split(" "));
    }

    private JsonObject json(String arguments) {
        return run(arguments + " --json").json();
    }

    private static void replace(Path file, String old, String text) throws IOException {
        assertTrue(Files.readString(file).contains(old), old);
        Files.writeString(file, Files.readString(file).replace(old, text));
    }

    @Test
    void aNewPlugInIsInTheCommandLineSweepsReportsAndTheWorkbench() throws IOException {
        json("new-plugin com.acme.head-margin");
        assertEquals(2, run("new-plugin com.acme.head-margin").exitCode());
        JsonObject built = json("build-plugin com.acme.head-margin --install");
        assertEquals(1, built.get("tests").getAsInt());

        assertEquals(
                10,
                json("head-margin p.csv --flow 100 -o p.pump").get("margin_m").getAsDouble(),
                1e-9);
        assertEquals(
                Math.sqrt(25 / 0.002),
                json("sweep p.pump --vary flow=10:120 --goal margin_m=5")
                        .getAsJsonObject("solution")
                        .get("flow_m3h")
                        .getAsDouble(),
                1e-6);
        json("report p.pump -o r.html --appendix");
        assertTrue(Files.readString(folder.resolve("r.html")).contains("30 m − 20 m = 10 m"));

        PumpText.write(
                folder.resolve("drilled.pump"),
                PumpText.pump("trimmedTo='185 mm'", PumpText.measured(), PumpText.impeller("", PumpText.HOLES)));
        JsonObject seen = json("head-margin drilled.pump --flow 90");
        assertEquals(
                "Tested at 200 mm, trimmed to 185 mm, with relief holes",
                seen.get("shows").getAsString());
        assertEquals(
                Faults.number(json("state drilled.pump --flow 90"), "head_m") - 20,
                Faults.number(seen, "margin_m"),
                1e-9);

        // The cubic through the first example's 61.19, 59.59, 56.97 and 53.16 m has 58.42 m at mid-curve.
        Probe.install(script, folder);
        assertEquals(
                58.42 - 20,
                Double.parseDouble(Probe.run(script, folder, "Head margin", "margin_m")
                        .get("value")
                        .split(" ")[0]),
                0.05);

        Files.delete(Path.of(built.get("installed").getAsString()));
        assertEquals(2, run("head-margin p.csv").exitCode());
        // What the Install New Software wizard does, by the same director.
        Product.Run installed = Product.run(
                script,
                folder,
                Map.of(),
                "-application",
                "org.eclipse.equinox.p2.director",
                "-repository",
                folder.resolve(built.get("site").getAsString()).toUri().toString(),
                "-installIU",
                "com.acme.head-margin");
        assertEquals(0, installed.exitCode(), installed.toString());
        assertEquals(10, json("head-margin p.csv --flow 100").get("margin_m").getAsDouble(), 1e-9);
    }

    @Test
    void aFaultIsNamedWhenBuildingAndAHangSpoilsOnlyItsOwnResult() throws IOException {
        Path source = folder.resolve(json("new-plugin slow").get("analysis").getAsString());
        replace(source, "head.at(flow) - needed", "head.at(flow) minus needed");
        assertTrue(run("build-plugin slow").err().matches("(?s).*SlowAnalysis.java:\\d+: error.*"));
        replace(source, "minus", "+");
        Product.Run failed = run("build-plugin slow --install");
        assertTrue(failed.exitCode() == 2 && failed.err().contains("expected: <12.0>"), failed.err());
        assertFalse(Files.exists(folder.resolve("home/dropins/slow.jar")));

        replace(
                source,
                "head.at(flow) + needed;",
                "head.at(flow) - needed; while (needed > 100) { Thread.onSpinWait(); }");
        replace(folder.resolve("slow/plugin.xml"), "command=", "timeout='3' command=");
        json("build-plugin slow --install");
        json("trim p.csv --to 190 -o p.pump");
        replace(
                folder.resolve("p.pump"),
                "<case ",
                "<case name='Stuck' analysis='slow'><input key='needed' value='200 m'/></case><case ");
        Product.Run run = run("run p.pump");
        assertTrue(
                run.err().contains("1 of 2 cases failed") && run.err().contains("gave no answer within 3 s"),
                run.err());
        assertTrue(run.out().contains("190 mm"), run.out());
    }

    @Test
    void aPlugInSpoilsNeitherTheJsonNorACommandAndItsFirstExceptionIsNamed() throws IOException {
        Path source = folder.resolve(json("new-plugin loud").get("analysis").getAsString());
        replace(source, "head.at(flow) - needed;", "head.at(flow) - needed; System.out.println(\"noise\");");
        replace(
                source,
                "implements Analysis {",
                "implements Analysis { static { Integer.parseInt(System.getProperty(\"loud\", \"1\")); }");
        replace(folder.resolve("loud/plugin.xml"), "command=\"loud\"", "command=\"trim\"");
        json("build-plugin loud --install");
        assertTrue(run("plugins").out().replaceAll("\\s+", " ").contains("The command \"trim\" is taken"));
        Product.Run loud = run("loud p.csv --flow 100 --json");
        assertTrue(
                JsonParser.parseString(loud.out()).isJsonObject() && loud.err().contains("noise"), loud.toString());
        Product.Run broken = Product.run(script, folder, Map.of("JAVA_TOOL_OPTIONS", "-Dloud=x"), "loud", "p.csv");
        assertTrue(broken.err().contains("NumberFormatException: For input string: \"x\""), broken.err());
    }

    @Test
    void aDropInThatIsNotInUseIsListedWithTheReason() throws IOException {
        String analysis =
                "<plugin><extension point='org.pumpbench.api.analyses'><analysis id='%s' name='X' class='x.Absent'/></extension></plugin>";
        jar("needs", "Bundle-SymbolicName: needs\nImport-Package: com.acme.solver;version=\"2.0\"", "");
        jar("plain", "Created-By: hand", "");
        jar("lonely", "Bundle-SymbolicName: lonely", analysis.formatted("lonely"));
        jar("xml", "Bundle-SymbolicName: xml;singleton:=true", "<plugin>\n<extension>\n</plugin>");
        jar(
                "typo",
                "Bundle-SymbolicName: typo;singleton:=true",
                "<plugin><extension point='org.pumpbench.api.analysis'/></plugin>");
        jar("twin", "Bundle-SymbolicName: org.pumpbench.api;singleton:=true", "");
        jar("empty", "Bundle-SymbolicName: empty;singleton:=true", analysis.formatted("empty"));
        Files.writeString(folder.resolve("home/dropins/text.jar"), "This is no jar.");
        String findings = JsonParser.parseString(run("plugins --json").out())
                .getAsJsonObject()
                .get("findings")
                .toString();
        for (String expected : List.of(
                "needs.jar is not in use: nothing meets its Import-Package: com.acme.solver",
                "plain.jar is not in use: its manifest has no Bundle-SymbolicName",
                "lonely.jar is not in use: its Bundle-SymbolicName needs ;singleton:=true",
                "xml.jar is not in use: plugin.xml, line 3",
                "typo.jar is not in use: there is no extension point org.pumpbench.api.analysis",
                "twin.jar is not in use: a plug-in of that name is installed",
                "text.jar is not in use: it is no jar",
                "x.Absent")) {
            assertTrue(findings.contains(expected), expected + " in " + findings);
        }
        assertEquals(190, json("trim p.csv --to 190").get("diameter_mm").getAsDouble());
    }

    private void jar(String name, String headers, String declarations) throws IOException {
        Manifest manifest = new Manifest(
                new ByteArrayInputStream(("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\n" + headers + "\n")
                        .getBytes(StandardCharsets.UTF_8)));
        Path file = Files.createDirectories(folder.resolve("home/dropins")).resolve(name + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            if (!declarations.isEmpty()) {
                out.putNextEntry(new JarEntry("plugin.xml"));
                out.write(declarations.getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
