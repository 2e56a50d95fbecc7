package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of new project, built and used in a copy of the product outside the checkout. */
class PlugInKindsTest {
    @TempDir
    Path folder;

    private Path script;

    @BeforeEach
    void install() throws IOException {
        script = Product.installedIn(folder);
        Files.writeString(
                folder.resolve("p.csv"), "Diameter (mm),Flow (m3/h),Head (m)\n200,0,50\n200,60,42.8\n200,120,21.2\n");
    }

    private JsonObject json(String arguments) {
        return Product.run(script, folder, Map.of(), (arguments + " --json").split(" "))
                .json();
    }

    /** Returns the installed jar. */
    private Path make(String name, String kind) throws Exception {
        Path project = folder.resolve(
                json("new-plugin " + name + " --kind " + kind).get("project").getAsString());
        IdeFiles.check(project);
        assertTrue(Files.isSameFile(
                script.resolveSibling("plugins"),
                Path.of(IdeFiles.values(project.resolve("pumpbench.target"), "//location/@path")
                        .get(0))));
        assertEquals(
                List.of("org.pumpbench.ui.product"),
                IdeFiles.values(project.resolve("PumpBench.launch"), "//*[@key='product']/@value"));
        JsonObject built = json("build-plugin " + name + " --install");
        assertEquals(1, built.get("tests").getAsInt());
        return Path.of(built.get("installed").getAsString());
    }

    @Test
    void theValueOfAPageSurvivesUndoSaveRestartAndASaveWithoutItsPlugIn() throws Exception {
        Path jar = make("com.acme.coat", "page");
        Probe.install(script, folder);
        json("import p.csv -o p.pump");
        Path model = folder.resolve("p.pump");
        List<String> file = List.of(model.toString());

        Probe.work(
                script,
                folder,
                file,
                "await:Diameter:200",
                "tab:Editor tabs:Coat",
                "type:Coating:0.3",
                "menu:File:Save",
                "type:Coating:0.01 in",
                "menu:File:Save",
                "menu:Edit:Undo.*",
                "await:Coating:0.3",
                "menu:Edit:Redo.*",
                "await:Coating:0.254",
                "menu:Edit:Undo.*",
                "await:Coating:0.3",
                "menu:File:Save");
        assertTrue(Files.readString(model).contains("com.acme.coat"));

        Path away = Files.move(jar, folder.resolve("away.jar"));
        Probe.work(
                script,
                folder,
                file,
                "tab:Editor tabs:Curves",
                "await:Diameter:200",
                "type:Diameter:201",
                "menu:File:Save");
        assertTrue(Files.readString(model).contains("201 mm"));

        Files.move(away, jar);
        Probe.work(script, folder, List.of(), "tab:Editor tabs:Coat", "await:Coating:0.3");
    }

    @Test
    void aLawAnImporterAndAViewWorkAsTheyAreWritten() throws Exception {
        make("house", "law");
        make("gauge", "exporter");
        make("rig", "importer");
        make("lining", "view");
        Files.writeString(folder.resolve("p.rig"), "Q=0 H=50\nQ=60 H=42.8\nQ=120 H=21.2\n");
        // 50 m · 0.9²
        assertEquals(
                40.5,
                json("trim p.rig --diameter 200 --to 180 --law house")
                        .getAsJsonArray("curves")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonArray("points")
                        .get(0)
                        .getAsJsonArray()
                        .get(1)
                        .getAsDouble(),
                1e-9);
        Probe.install(script, folder);
        Probe.work(
                script,
                folder,
                List.of(),
                "menu:Analysis:Lining",
                "type:Coating:2",
                "menu:Edit:Undo.*",
                "await:Coating:");
    }

    /** Stodola's c2u, from the dimensions that sizing prints. */
    @Test
    void aLossFormulaTakesThePlaceOfTheSlip() throws Exception {
        make("stodola", "loss");
        assertTrue(json("plugins").get("contributions").toString().contains("loss model"));
        JsonObject sized = json("size --flow 100 --head 32 --speed 2900 --blades 6 -o six.pump");
        JsonObject row = json("predict six.pump --model stodola")
                .getAsJsonArray("losses")
                .get(9)
                .getAsJsonObject();
        double outer = Faults.number(sized, "d2_mm") / 1000;
        double angle = Math.toRadians(Faults.number(sized, "beta2_deg"));
        double tip = Math.PI * outer * 2900 / 60;
        double through = (Faults.number(row, "flow_m3h") + Faults.number(row, "leakage_m3h"))
                / 3600
                / (Math.PI * outer * Faults.number(sized, "b2_mm") / 1000);
        assertEquals(
                tip * (tip * (1 - Math.PI * Math.sin(angle) / 6) - through / Math.tan(angle)) / 9.80665,
                Faults.number(row, "euler_head_m"),
                0.1);
    }
}
