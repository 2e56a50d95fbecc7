package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pumpbench.product.tests.Faults.assertWarns;
import static org.pumpbench.product.tests.Faults.number;
import static org.pumpbench.product.tests.Faults.warnings;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Castings, casings and drawing sheets, as a user asks for them. The sheets are read back from their files. */
class FoundryTest {
    @TempDir
    Path folder;

    private Faults in;

    /** A text of a DXF, with the box round it. */
    private record Text(String words, Rectangle2D box) {}

    @BeforeEach
    void copyTheModels() throws IOException {
        in = new Faults(Product.copy(Product.ROOT.resolve("tests/org.pumpbench.product.tests/release-5"), folder));
    }

    /** 3 × 1.6 × p × 0.377 m / (2 × 250 MPa) + 3 mm, where 0.377 m is from the roof at the throat to that opposite. */
    @Test
    void theCasingsWallAndFlangesFollowTheTestPressure() {
        assertWarns(
                in.json("export sized.pump --part casing -o a.stl"), "states no test pressure, so 1500 kPa is assumed");
        String high = in.json("export sized.pump --part casing --test-pressure 37bar -o b.stl")
                .toString();
        assertTrue(
                high.contains("The wall is 17 mm thick")
                        && high.contains("DN 125 PN 25")
                        && high.contains("no proof of strength"),
                high);
        assertWarns(
                in.json("export sized.pump --part casing --test-pressure 6bar -o c.stl"),
                "less than 1.5 times the highest pressure");
        assertWarns(in.json("export sized.pump --test-pressure 6bar -o d.stl"), "--test-pressure is not used");
    }

    @Test
    void whatIsSetForTheFoundryLeavesTheCurvesUpToDate() {
        in.json(
                "set sized.pump impeller.blades.filletRadius=2 impeller.material.shrinkage=1.2 impeller.material.machiningAllowance=4 casing.testPressure=24bar casing.wallThickness=12 -o cast.pump");
        assertFalse(warnings(in.json("curves cast.pump")).contains("Out of date"));
        assertWarns(in.json("set sized.pump casing.testPressure=24 -o slip.pump"), "If you mean bar");
    }

    @Test
    void aShapeThatCannotBeHadIsRefused() throws IOException {
        assertTrue(in.run("export sized.pump --shape trimmed -o a.step").err().contains("is not trimmed"));
        assertTrue(in.run("export sized.pump --shape casting -o a.svg").err().contains("is no shape of"));
        assertTrue(in.run("export stack.pump --part casing -o a.step").err().contains("has a diffuser"));
        assertFalse(Files.exists(folder.resolve("a.step")));
        in.edit("sized.pump", "cut.pump", "<pump ", "<pump trimmedTo=\"190 mm\" ");
        assertEquals("", warnings(in.json("export cut.pump --shape trimmed -o cut.step")));
        assertTrue(Files.readString(folder.resolve("cut.step"))
                .matches("(?s).*CYLINDRICAL_SURFACE\\('',#\\d+,95\\.0000000\\).*"));
    }

    @Test
    void theSheetsSayWhatTheShopNeeds() throws IOException {
        in.edit("sized.pump", "named.pump", "name=\"[^\"]*\"", "name=\"Łódź 5%%d (a) ^J&#10;0\"");
        in.json("export named.pump -o a.pdf");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf).replaceAll("\\s", "");
            String mass = String.valueOf(number(in.json("mass sized.pump"), "mass_kg"))
                    .substring(0, 4);
            assertEquals(3, pdf.getNumberOfPages());
            Stream.of(
                            "Łódź5%%d(a)^J",
                            "Greyiron",
                            mass,
                            "1:2",
                            "Keyway8JS9",
                            "Line5,onthefrontshroud",
                            "102.50",
                            "315°",
                            "Sections,clockwise")
                    .forEach(words -> assertTrue(text.contains(words), words));
        }
        in.json("export named.pump -o a.dxf");
        List<String> texts = texts(entities("a.dxf")).stream().map(Text::words).toList();
        assertTrue(
                texts.containsAll(
                        List.of("%%c28 H7", "%%c132 h8", "\\U+0141\\U+00F3d\\U+017A 5%%%%%%d (a) \\U+005EJ 0")),
                texts.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--flow 8 --head 60 --speed 2900 --blades 5",
                "--flow 40 --head 6 --speed 2900 --blades 4 --shrouds semi-open",
                "--flow 150 --head 14 --speed 1450",
                "--flow 2400 --head 70 --speed 1480 --blades 7 --suction double --volute double",
                "--flow 60 --head 200 --speed 2900 --blades 6 --stages 5 --casing diffuser"
            })
    void noTextCoversAnotherOrADimensionLine(String duty) throws IOException {
        in.json("size " + duty + " -o p.pump --export p.dxf");
        List<Map<String, String>> entities = entities("p.dxf");
        List<Text> texts = texts(entities);
        assertTrue(texts.size() > 300);
        for (Text text : texts) {
            texts.stream()
                    .filter(other -> other != text)
                    .forEach(other -> assertFalse(other.box().intersects(text.box()), text + " " + other));
            entities.stream()
                    .filter(entity -> "LINE".equals(entity.get("0")) && "DIMENSIONS".equals(entity.get("8")))
                    .forEach(line -> assertFalse(
                            text.box().intersectsLine(at(line, 10), at(line, 20), at(line, 11), at(line, 21)),
                            text.toString()));
        }
    }

    private List<Map<String, String>> entities(String file) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        List<Map<String, String>> entities = new ArrayList<>();
        for (int line = 0; line < lines.size(); line += 2) {
            if ("0".equals(lines.get(line))) {
                entities.add(new HashMap<>());
            }
            entities.get(entities.size() - 1).put(lines.get(line), lines.get(line + 1));
        }
        return entities;
    }

    /** A digit of Arial is 0.78 of the height of a capital wide. */
    private static List<Text> texts(List<Map<String, String>> entities) {
        return entities.stream()
                .filter(entity -> "TEXT".equals(entity.get("0")))
                .map(text -> {
                    double height = at(text, 40);
                    double width = 0.78
                            * height
                            * text.get("1").replaceAll("%%.|\\\\U\\+....", "x").length();
                    double before = width * at(text, 72) / 2;
                    return new Text(
                            text.get("1"),
                            at(text, 50) == 90
                                    ? new Rectangle2D.Double(
                                            at(text, 10) - height, at(text, 20) - before, height, width)
                                    : new Rectangle2D.Double(at(text, 10) - before, at(text, 20), width, height));
                })
                .toList();
    }

    private static double at(Map<String, String> entity, int code) {
        return Double.parseDouble(entity.get(String.valueOf(code)));
    }
}
