package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A company's folder, and a plug-in that reaches the geometry, the flow, the requirements, a study and the solids through public packages alone. */
class InHouseTest {
    private static final String SETTINGS = """
            [title block]
            company = Acme <Pumps>
            paper = letter
            [data sheet]
            heading = Offer
            left = Flow as Capacity; Head; Colour
            right = Speed; Shaft seal: mechanical
            footer = Tolerances to grade 2B.
            [material CuSn 12]
            kind = bronze
            leastWall = 6 mm
            density = 8600
            shrinkage = much
            [requirements]
            maxDiameter = 150 mm
            """;

    private static final String REACH = """
            package com.acme.reach;

            import java.util.*;
            import org.pumpbench.api.*;
            import org.pumpbench.api.run.*;
            import org.pumpbench.pump.ImpellerGeometry;
            import org.pumpbench.units.Measure;

            // Not org.pumpbench.geometry.impeller.Mass, which is internal.
            public final class ReachAnalysis implements Analysis {
                public List<Input<?>> inputs() { return List.of(); }

                public Result run(Request request) throws AnalysisException {
                    ImpellerGeometry impeller = ImpellerGeometry.of(request.machine(), request.units());
                    Map<String, Result> trims = new LinkedHashMap<>();
                    for (String head : List.of("40", "42")) {
                        trims.put(head, OtherAnalyses.run("trim", request, Map.of("duty-flow", "180", "duty-head", head)));
                    }
                    return OtherAnalyses.study(trims, request.units()).copy()
                            .add(Value.number("mass", "Mass", Measure.MASS, impeller.mass()))
                            .add(Value.number("sphere", "Sphere", Measure.LENGTH, impeller.freePassage()))
                            .add(Value.number("high", "High", Measure.LENGTH, impeller.surface().stream().mapToDouble(facet -> facet.a().z()).max().orElseThrow()))
                            .add(Value.number("cut", "Cut", Measure.LENGTH, trims.get("40").number("diameter_mm").orElseThrow()))
                            .add(Value.number("loaded", "Loaded", Measure.NUMBER, impeller.velocities(0.05, 48).stream().filter(w -> w.along() == 0.5 && w.suction() > w.pressure()).count()))
                            .add(Value.number("casing", "Casing", Measure.NUMBER, Exports.write("casing-stl", ExportOptions.Shape.CASTING, request, Map.of()).content().length))
                            .add(Value.text("check", "Check", OtherAnalyses.run("check", request, Map.of("motor", "5")).findings().toString()))
                            .build();
                }
            }
            """;

    /** A test inside the plug-in's project. It runs without OSGi. */
    private static final String OWN_TEST = """
            package com.acme.reach;

            import static org.junit.jupiter.api.Assertions.*;

            import java.util.*;
            import org.junit.jupiter.api.Test;
            import org.pumpbench.api.*;
            import org.pumpbench.api.run.*;

            class ReachAnalysisTest {
                @Test
                void analysesAndExportsAreAtHand() throws AnalysisException {
                    Request sized = Request.of(List.of(OtherAnalyses.run("size", Request.of(List.of(), Map.of()),
                            Map.of("flow", "180", "head", "45", "speed", "2950", "blades", "6")).edits().get(0).content()), Map.of());
                    assertEquals(
                            OtherAnalyses.run("mass", sized, Map.of()).number("mass_kg").orElseThrow(),
                            OtherAnalyses.run("reach", sized, Map.of()).number("mass_kg").orElseThrow(), 1e-9);
                    Result best = OtherAnalyses.run("optimise", sized, Map.of("designs", "100"));
                    assertEquals(1, best.edits().size());
                    assertTrue(assertThrows(AnalysisException.class, () -> Exports.write("casing-step", ExportOptions.Shape.TRIMMED, sized, Map.of()))
                            .getMessage().contains("only made, casting"));
                    assertTrue(Exports.write("core-stl", ExportOptions.Shape.MADE, sized, Map.of()).findings().toString().contains("shrinkage"));
                    Request trimmed = sized.withMachine(
                            OtherAnalyses.run("trim", sized, Map.of("duty-flow", "180", "duty-head", "40")).edits().stream()
                                    .map(ModelEdit::content).filter(pump -> pump.geometry().trimmedTo().isPresent()).findFirst().orElseThrow());
                    Exporter.Written sheets = Exports.write("dxf", ExportOptions.Shape.MADE, trimmed, Map.of("customer", "Town works"));
                    assertTrue(new String(sheets.content()).contains("Town works"));
                    assertTrue(sheets.findings().toString().contains("before its trim"), sheets.findings().toString());
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aCompanySetsItsPaperworkMaterialsAndRequirementsOnce() throws IOException {
        Path company = Files.createDirectories(folder.resolve("shared"));
        Files.writeString(company.resolve("company.txt"), SETTINGS);
        ImageIO.write(
                new BufferedImage(8, 4, BufferedImage.TYPE_INT_RGB),
                "png",
                company.resolve("logo.png").toFile());
        Files.writeString(folder.resolve("list.txt"), """
                ["size", "--flow", 100, "--head", 32, "--speed", 2900, "--blades", 6, "--material", "cusn-12", "-o", "p.pump"]
                ["report", "p.pump", "--data-sheet", "-o", "sheet.html"]
                ["export", "p.pump", "-o", "p.dxf"]
                """);
        String answers = Product.run(
                        Product.script(), folder, Map.of("PUMPBENCH_COMPANY", company.toString()), "batch", "list.txt")
                .out();
        assertTrue(
                answers.contains("company.txt, line 13 is not used: Shrinkage")
                        && answers.contains("has no row \\\"Colour\\\""),
                answers);

        String sheet = Files.readString(folder.resolve("sheet.html"));
        Stream.of("Acme &lt;Pumps&gt;", "Offer", "Capacity", "mechanical", "grade 2B", "data:image/png", "not tested")
                .forEach(text -> assertTrue(sheet.contains(text), text));
        assertFalse(sheet.contains("Shut-off head"));
        assertTrue(Files.readString(folder.resolve("p.dxf")).contains("Acme <Pumps>"));

        // The model holds all that it needs, without the company's folder.
        String model = Files.readString(folder.resolve("p.pump"));
        Stream.of("called=\"CuSn 12\"", "bladeThickness=\"6 mm\"", "metalDensity=\"8600")
                .forEach(text -> assertTrue(model.contains(text), text));
        assertWarns(new Faults(folder).json("check p.pump"), "must be at most 150 mm");
    }

    @Test
    void aPlugInReachesAllThroughPublicPackagesAndNoOthers() throws IOException {
        Files.copy(
                Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-5/sized.pump"),
                folder.resolve("sized.pump"));
        Faults quick = new Faults(folder);
        Faults in = quick.through(Product.installedIn(folder));
        Path project = folder.resolve("com.acme.reach");
        quick.json("new-plugin '" + project + "'");
        Files.writeString(project.resolve("src_test/com/acme/reach/ReachAnalysisTest.java"), OWN_TEST);
        Path source = project.resolve("src/com/acme/reach/ReachAnalysis.java");

        Files.writeString(source, REACH.replace("import java.util.*;", "import org.pumpbench.pump.flow.ImpellerFlow;"));
        String refusal = quick.run("build-plugin '" + project + "'").err();
        assertTrue(
                refusal.contains("ReachAnalysis.java, line 3: the package org.pumpbench.pump.flow is internal"),
                refusal);

        Files.writeString(source, REACH);
        assertEquals(1, number(in.json("build-plugin com.acme.reach --install"), "tests"));
        JsonObject result = in.json("reach sized.pump");
        assertEquals(number(quick.json("mass sized.pump"), "mass_kg"), number(result, "mass_kg"), 1e-6);
        assertEquals(
                number(quick.json("trim sized.pump --duty-flow 180 --duty-head 40"), "diameter_mm"),
                number(result, "cut_mm"),
                1e-6);
        assertEquals(23 + 39 + 16, number(result, "high_mm"), 1e-6, "b2, the axial length and the seal ring");
        quick.json("export sized.pump -o casing.stl --part casing --shape casting");
        assertEquals(Files.size(folder.resolve("casing.stl")), number(result, "casing"));
        assertTrue(number(result, "sphere_mm") < 23);
        assertEquals(3, number(result, "loaded"), "On hub, middle and shroud, the suction side is the faster one");
        assertTrue(result.get("check").getAsString().contains("at most 5 kW"), result.toString());
    }
}
