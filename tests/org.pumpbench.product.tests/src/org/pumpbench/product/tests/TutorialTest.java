package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands of the tutorial, as they stand in it, and the documents that they end in. */
class TutorialTest {
    @TempDir
    Path folder;

    private Faults in;

    @BeforeEach
    void copyTheRange() throws IOException {
        in = new Faults(folder);
        Files.copy(Product.ROOT.resolve("bundles/org.pumpbench.ui/examples/range.pump"), folder.resolve("range.pump"));
    }

    private static String block(int index) throws IOException {
        return Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Product.ROOT.resolve("docs/tutorial.md")))
                .results()
                .toList()
                .get(index)
                .group(1);
    }

    private List<JsonObject> job(int index) throws IOException {
        return block(index)
                .lines()
                .map(line -> in.json(line.substring("pumpbench ".length()).replace('"', '\'')))
                .toList();
    }

    private List<String> pages(String file) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(file).toFile())) {
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                PDFTextStripper text = new PDFTextStripper();
                text.setStartPage(page);
                text.setEndPage(page);
                text.setSortByPosition(true);
                pages.add(text.getText(pdf));
            }
        }
        return pages;
    }

    @Test
    void aNewPumpEndsInADataSheetAndAShortReport() throws IOException {
        job(0);
        assertTrue(Files.readString(folder.resolve("new.step")).startsWith("ISO-10303-21"));
        assertEquals(1, pages("sheet.pdf").size());
        assertTrue(pages("sheet.pdf").get(0).contains("Predicted from the design, not tested"));
        in.json("trim new.pump --duty-flow 90 --duty-head 29 -o new.pump --force");
        in.json("thrust new.pump --target 200 -o new.pump --force");
        in.json("energy new.pump --static-head 8 --system-flow 90 --system-head 28 --flow 80 -o new.pump --force");
        in.json("report new.pump -o usual.pdf");
        List<String> pages = pages("usual.pdf");
        assertTrue(pages.size() <= 8, pages.size() + " pages");
        assertTrue(pages.get(0).matches("(?s).*Summary.*Warnings.*Contents.*"), pages.get(0));
        int listed = Integer.parseInt(Pattern.compile("(?m)^Thrust (\\d+)\\s*$")
                .matcher(pages.get(0))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
        assertTrue(pages.get(listed - 1).lines().anyMatch(line -> "Thrust".equals(line.strip())));

        assertTrue(
                pages.get(0).matches("(?s).*Sizing.*Prediction.*Shaft.*Unbalanced axial thrust.*Contents.*"),
                pages.get(0));
        assertFalse(String.join("", pages).contains("left out"));

        in.edit(
                "new.pump",
                "many.pump",
                "</pump>",
                IntStream.range(0, 6)
                        .mapToObj(index -> "<case name='Cut " + index
                                + "' analysis='org.pumpbench.trim'><input key='to' value='16" + index + " mm'/></case>")
                        .collect(Collectors.joining("", "", "$0")));
        assertTrue(in.json("report many.pump -o many.pdf").toString().contains("To keep to 8 pages"));
        assertTrue(pages("many.pdf").size() <= 8);
        assertTrue(String.join("", pages("many.pdf")).matches("(?s).*Cut 5.*To keep to 8 pages.*"));

        in.edit("new.pump", "old.pump", "outletWidth=\"[^\"]*\"", "outletWidth=\"22 mm\"");
        in.json("report old.pump --data-sheet -o old.pdf");
        assertTrue(pages("old.pdf").get(0).contains("with a changed geometry"));
        in.edit("new.pump", "old.pump", "key=\"head\" value=\"32 m\"", "key=\"head\" value=\"35 m\"");
        Faults.assertWarns(in.json("report old.pump --data-sheet -o old.pdf"), "Out of date");
        assertTrue(pages("old.pdf").get(0).contains("OUT OF DATE"));
    }

    @Test
    void aMultistagePumpEndsBalancedAndAtItsDuty() throws IOException {
        job(3);
        assertTrue(Faults.number(in.json("state stages.pump"), "head_m") >= 300);
        assertTrue(pages("stages.pdf").get(0).contains("with a drum of"));
    }

    @ParameterizedTest
    @CsvSource({"1, limits, 4", "2, sewage, 2"})
    void aDesignEndsWithEveryRequirementMet(int index, String name, int requirements) throws IOException {
        JsonObject check = job(index).get(2);
        assertTrue(check.get("passed").getAsBoolean());
        assertEquals(requirements, check.getAsJsonArray("requirements").size());
        assertTrue(Files.readString(folder.resolve(name + ".step")).startsWith("ISO-10303-21"));
        List<String> sheet = pages(name + ".pdf");
        assertEquals(1, sheet.size());
        assertFalse(sheet.get(0).contains("OUT OF DATE") || sheet.get(0).contains("not on the curve"), sheet.get(0));
    }

    @Test
    void aSheetNamesNoBestPointThatItsCurveDoesNotReach() throws IOException {
        Files.writeString(
                folder.resolve("rising.csv"),
                "Flow (m3/h),Head (m),Efficiency (%)\n10,40,30\n20,39,48\n30,37,60\n40,34,68\n");
        in.json("report rising.csv --data-sheet -o r.pdf");
        String page = pages("r.pdf").get(0);
        assertTrue(page.contains("(BEP) not known") && page.contains("Preferred region not known"), page);
    }

    /** The range's formula is H = 34 r^2.1 (1.2 − 0.2 x^2.4) with x = Q/(95 r^1.3), which meets the duty at r = 0.9366. */
    @Test
    void aCataloguePumpEndsInACut() throws IOException {
        Files.copy(Product.ROOT.resolve("bundles/org.pumpbench.ui/examples/record.csv"), folder.resolve("record.csv"));
        List<JsonObject> steps = job(4);
        assertEquals(
                "R 65-160",
                steps.get(0)
                        .getAsJsonArray("candidates")
                        .get(0)
                        .getAsJsonObject()
                        .get("pump")
                        .getAsString());
        assertEquals(174 * 0.9366, Faults.number(steps.get(0), "candidates.0.diameter_mm"), 0.4);
        JsonObject verdict = steps.get(steps.size() - 2);
        assertFalse(verdict.get("passed").getAsBoolean());
        assertEquals(163, Faults.number(verdict, "cut_diameter_mm"), 3);

        // With a duty in the model, a test needs no saved case to be reported on.
        in.edit(
                "test.pump",
                "bare.pump",
                "(?s)<case [^>]*org.pumpbench.accept.*?</case>",
                "<duty name='D' flow='85 m3/h' head='30 m'/>");
        in.json("report bare.pump --test -o bare.pdf");
        assertTrue(
                pages("bare.pdf").get(0).matches("(?s).*Guaranteed flow: 85.*Grade 2B fails.*"),
                pages("bare.pdf").get(0));

        BufferedImage logo = new BufferedImage(30, 10, BufferedImage.TYPE_INT_RGB);
        ImageIO.write(logo, "png", folder.resolve("logo.png").toFile());
        in.json(
                "report job.pump --pump 'R 65-160' --data-sheet -o a.pdf --logo logo.png --paper letter --customer '<b>Town' --keep");
        in.json("report job.pump --pump 'R 65-160' --data-sheet -o a.pdf");
        in.json("report job.pump --pump 'R 65-160' --data-sheet -o a.html");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertEquals(1, pdf.getNumberOfPages());
            assertEquals(792, pdf.getPage(0).getMediaBox().getHeight());
            assertTrue(
                    pdf.getPage(0).getResources().getXObjectNames().iterator().hasNext());
        }
        assertTrue(Files.readString(folder.resolve("a.html")).contains("Customer: &lt;b&gt;Town"));
        assertTrue(Files.readString(folder.resolve("job.pump")).contains("R 32-125"));
        assertTrue(in.run("report job.pump --pump 'R 65-160' --data-sheet -o a.pdf --logo record.csv")
                .err()
                .contains("PNG or JPEG"));
    }
}
