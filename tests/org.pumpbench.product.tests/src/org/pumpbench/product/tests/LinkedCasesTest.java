package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Variants, curves that go out of date, and reports, through the commands. */
class LinkedCasesTest {
    private static final String NAME = "=1+1 <b>Żółć Насос Αντλία";

    /** H = 50 − 0.002 Q², so by the affinity laws D = 200 √((H + 0.002 Q²)/50): 180 mm for 33.3 m at 60 m³/h, and 160 for 24.8. */
    private static final String MODEL = """
            <pumpbench formatVersion="1">
              <pump name="%s" speed="2900 rpm">
                <curves diameter="200 mm"><curve quantity="head">
                  <point flow="0 m3/h" value="50 m"/><point flow="60 m3/h" value="42.8 m"/><point flow="120 m3/h" value="21.2 m"/>
                </curve></curves>
                <case name="First" analysis="org.pumpbench.trim">
                  <input key="law" value="affinity"/><input key="duty-flow" value="60"/><input key="duty-head" value="33.3"/>
                </case>
                <case name="Lower" analysis="org.pumpbench.trim" baseline="First">
                  <input key="law" value="affinity"/><input key="duty-flow" value="60"/><input key="duty-head" value="24.8"/>
                </case>
              </pump>
              <case name="Foreign" analysis="com.example.absent"/>
            </pumpbench>
            """.formatted(NAME.replace("<", "&lt;"));

    @TempDir
    Path folder;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("m.pump"), MODEL);
    }

    private JsonObject json(String arguments) {
        return Embedded.run(folder, (arguments + " --json").split(" ")).json();
    }

    private void edit(String file, String old, String text) throws IOException {
        String content = Files.readString(folder.resolve(file));
        assertTrue(content.contains(old), content);
        Files.writeString(folder.resolve(file), content.replace(old, text));
    }

    @Test
    void aVariantIsComparedWithItsBaseline() {
        JsonObject variant = json("run m.pump").getAsJsonArray("cases").get(1).getAsJsonObject();
        JsonObject diameter = variant.getAsJsonArray("differences").get(0).getAsJsonObject();
        assertEquals("diameter_mm", diameter.get("key").getAsString());
        assertEquals(180, diameter.get("baseline").getAsDouble(), 1e-6);
        assertEquals(160, diameter.get("variant").getAsDouble(), 1e-6);
        assertTrue(Embedded.run(folder, "run", "m.pump")
                .out()
                .matches("(?s).*Diameter +180 mm +160 mm +−20 mm +−11.1 %.*"));
    }

    @Test
    void aSweepWritesEveryRunAndAGoalOutOfReachHasNoSolution() throws IOException {
        json(
                "sweep m.pump --case First --vary duty-flow=30:60:2 --vary duty-head=24.8:33.3:2 --show diameter_mm -o s.csv");
        List<String> rows = Files.readAllLines(folder.resolve("s.csv"));
        assertEquals("Duty flow (m³/h),Duty head (m),Diameter (mm),Warnings", rows.get(0));
        assertTrue(
                rows.size() == 5
                        && rows.get(2).startsWith("60,24.8,160,")
                        && rows.get(4).startsWith("60,33.3,180,"),
                rows.toString());
        assertEquals(
                1,
                Embedded.run(
                                folder,
                                "sweep m.pump --case First --vary duty-head=30:40 --goal diameter_mm=150".split(" "))
                        .exitCode());
    }

    @Test
    void computedCurvesGoOutOfDateAllDownTheChain() throws IOException {
        json("size --flow 180 --head 20 --speed 1450 -o s.pump");
        assertEquals(0, json("trim s.pump").get("trim_pct").getAsDouble(), 2, "It is near its own duty");
        json("trim s.pump --to 270 -o s.pump --force");
        json("thrust s.pump -o s.pump --force");
        assertFalse(json("curves s.pump").get("findings").toString().contains("Out of date"));
        assertFalse(
                json("curves s.pump --diameter 270").get("findings").toString().contains("Out of date"));

        edit("s.pump", "outletAngle=\"32", "outletAngle=\"30");
        String findings = json("curves s.pump").get("findings").toString();
        assertTrue(findings.contains("282 mm (estimated): Out of date: the impeller changed"), findings);
        assertTrue(
                findings.contains("270 mm (predicted): Out of date: the curves that these were made from"), findings);
        assertTrue(findings.contains("270 mm, with holes (estimated): Out of date: the curves that these"), findings);

        edit("s.pump", "outletAngle=\"30", "outletAngle=\"32");
        edit("s.pump", "key=\"head\" value=\"20 m\"", "key=\"head\" value=\"21 m\"");
        assertTrue(json("curves s.pump").get("findings").toString().contains("the inputs of Sizing changed"));
    }

    @Test
    void aSavedDigestStillMatches() {
        JsonObject examples = Embedded.run(
                        folder,
                        "curves",
                        Product.ROOT
                                .resolve("bundles/org.pumpbench.ui/examples/synthetic.pump")
                                .toString(),
                        "--json")
                .json();
        assertFalse(examples.get("findings").toString().contains("Out of date"));
    }

    @Test
    void aWebPageStandsAloneAndKeepsNamesAsText() throws IOException {
        assertTrue(json("report m.pump -o r.html")
                .get("findings")
                .toString()
                .contains("Foreign has no result in the report"));
        String html = Files.readString(folder.resolve("r.html"));
        for (String expected : List.of(
                "=1+1 &lt;b&gt;Żółć Насос Αντλία",
                "<polyline",
                "Baseline: First",
                "Differences from First",
                "org.pumpbench.application")) {
            assertTrue(html.contains(expected), expected);
        }
        assertFalse(html.matches("(?s).*(<b>|<script|src=|href=\"[^#]|http).*"));
    }

    @Test
    void aWorkbookHasNumbersAndChartsButNoFormula() throws IOException {
        json("report m.pump -o r.xlsx --report-units us");
        StringBuilder all = new StringBuilder();
        try (ZipFile zip = new ZipFile(folder.resolve("r.xlsx").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                byte[] xml = zip.getInputStream(entry).readAllBytes();
                assertDoesNotThrow(() -> DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(xml)));
                all.append(new String(xml, StandardCharsets.UTF_8));
            }
        }
        // 180 mm in inches.
        for (String expected : List.of("<v>7.08661</v>", "<c:scatterChart>", "=1+1 &lt;b&gt;")) {
            assertTrue(all.indexOf(expected) > 0, expected);
        }
        assertEquals(-1, all.indexOf("<f>"));
    }

    @Test
    void curvesComeBackFromAWorkbook() {
        json("export m.pump -o c.xlsx");
        assertEquals(
                "[[0,50],[60,42.8],[120,21.2]]",
                json("curves c.xlsx")
                        .getAsJsonArray("curves")
                        .get(0)
                        .getAsJsonObject()
                        .get("points")
                        .toString());
    }

    @Test
    void aPdfHasTheLettersOfThreeAlphabetsAndSaysWhatItLacks() throws IOException {
        assertFalse(json("report m.pump -o r.pdf").get("findings").toString().contains("font"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            assertTrue(text.startsWith(NAME) && text.contains("180 mm") && text.contains("Page 1 of"), text);
            assertFalse(
                    pdf.getPage(0).getResources().getXObjectNames().iterator().hasNext(), "The charts are no images");
        }
        edit("m.pump", "Żółć", "泵");
        assertTrue(json("report m.pump -o r.pdf --brief")
                .get("findings")
                .toString()
                .contains("font lacks 泵"));
    }
}
