package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.Drawing;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;

class DigitiserTest extends WorkbenchCase {
    /** Two for the menu, three to choose the file, and one to close. */
    private int clicks = 6;

    @AfterEach
    void close() {
        Bench.closeEditor();
    }

    @Test
    void aVectorPageBecomesAModel() throws IOException {
        digitise("pdf");
    }

    @Test
    void aScannedPageBecomesAModel() throws IOException {
        digitise("png");
    }

    private void digitise(String ending) throws IOException {
        Bench.importCurves(folder, "Host" + ending, Bench.PARABOLA);
        open(CataloguePage.write(folder.resolve("Page." + ending)));
        for (int diameter : CataloguePage.DIAMETERS) {
            double r = diameter / 200.0;
            click(CataloguePage.inHeads(r * r * 25, CataloguePage.head(r, 25)));
            if (diameter == 200) {
                Robot.enter("Digitised number", "200");
                Robot.awaitText("Digitiser hint", "which pump");
                choose("Destination", "A new pump");
            }
            add(diameter, "Page, " + diameter + " mm");
        }
        choose("Digitised quantity", "Efficiency contour");
        for (int contour : CataloguePage.CONTOURS) {
            double x = CataloguePage.meeting(contour, 0.975);
            click(CataloguePage.inHeads(0.975 * 0.975 * x, CataloguePage.head(0.975, x)));
            add(Math.abs(contour), contour == 78 ? "78 % to 2 diameters" : Math.abs(contour) + " % to 5 diameters");
        }
        choose("Digitised quantity", "Power curve");
        tick(CataloguePage.inPowers(0, 0), "First value tick", "0");
        tick(CataloguePage.inPowers(0, 12), "Second value tick", "12");
        for (int diameter : CataloguePage.DIAMETERS) {
            double r = diameter / 200.0;
            click(CataloguePage.inPowers(r * r * 45, CataloguePage.power(r, 45)));
            add(diameter, "Page, " + diameter + " mm");
        }
        Robot.press("Close");
        Bench.save();
        assertTrue(clicks < 60);
        assertAccurate(Files.readString(Bench.saved("Host" + ending)), ending);
    }

    @Test
    void marksGiveEfficiencyAndNoCurveIsReplacedUnasked() throws IOException {
        Bench.importCurves(
                folder, "Marked", "Diameter (mm),Flow (m3/h),Head (m)\n200,0,50\n200,60,42.8\n200,120,21.2\n");
        open(CataloguePage.write(folder.resolve("Page.pdf")));
        choose("Destination", "Marked");
        click(CataloguePage.inHeads(25, CataloguePage.head(1, 25)));
        Robot.fill("Digitised number", "200");
        Robot.pressForDialog("Add curve");
        Robot.press("Keep it");
        Robot.awaitText("Digitiser hint", "Nothing was changed");
        choose("Digitised quantity", "Efficiency marks");
        for (int flow : List.of(50, 75, 100)) {
            click(CataloguePage.inHeads(flow, CataloguePage.head(1, flow)));
            add((int) Math.round(CataloguePage.efficiency(1, flow)), "to 1 diameter");
        }
        Robot.press("Close");
        Bench.awaitPoints(0, 50, 60, 42.8, 120, 21.2);
        Robot.await(
                "the best point",
                () -> Robot.textOf("Best efficiency point"),
                text -> text.matches("BEP: (80|79.9) % .*"));
    }

    /** Heads as shares of their own value up to 1.2 of the best flow; efficiencies as read from the contours and as they follow from the power. */
    private void assertAccurate(String saved, String ending) {
        double[] worst = new double[3];
        for (int diameter : CataloguePage.DIAMETERS) {
            double r = diameter / 200.0;
            String set =
                    saved.substring(saved.indexOf("<curves diameter=\"" + diameter, saved.indexOf("name=\"Page\"")));
            Curve head = curve(set, "head");
            Curve power = curve(set, "power");
            Curve efficiency = curve(set, "efficiency");
            for (int x = 40; x <= 120; x += 5) {
                double flow = r * r * x;
                assertTrue(head.covers(flow) && power.covers(flow), diameter + " mm at " + flow);
                worst[0] = Math.max(worst[0], 100 * Math.abs(head.at(flow) / CataloguePage.head(r, x) - 1));
                worst[1] = Math.max(worst[1], Math.abs(efficiency.at(flow) - CataloguePage.efficiency(r, x)));
                worst[2] = Math.max(
                        worst[2],
                        Math.abs(998.2 * 9.80665 * flow / 36_000 * head.at(flow) / power.at(flow)
                                - CataloguePage.efficiency(r, x)));
            }
        }
        String figures = "%s: %d clicks; head %.2f %%, efficiency %.2f points by contours and %.2f by power"
                .formatted(ending, clicks, worst[0], worst[1], worst[2]);
        System.out.println(figures);
        assertTrue(worst[0] <= 1 && worst[1] <= 1.5 && worst[2] <= 1.5, figures);
    }

    private static Curve curve(String set, String quantity) {
        int from = set.indexOf("quantity=\"" + quantity);
        return new Fit(
                        Pattern.compile("flow=\"(\\S+) m3/h\" value=\"(\\S+) ")
                                .matcher(set.substring(from, set.indexOf("</curve>", from)))
                                .results()
                                .map(point -> new CurvePoint(
                                        Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))))
                                .toList(),
                        FitMethod.AUTOMATIC)
                .curve();
    }

    void open(Path file) {
        Robot.menu("File", "Digitise a Chart...");
        Robot.fill("Picture", file.toString());
        Robot.awaitText("Digitiser hint", "first flow tick");
        tick(CataloguePage.inHeads(0, 0), "First flow tick", "0");
        tick(CataloguePage.inHeads(160, 0), "Second flow tick", "160");
        tick(CataloguePage.inHeads(0, 0), "First value tick", "0");
        tick(CataloguePage.inHeads(0, 55), "Second value tick", "55");
    }

    private void tick(Drawing.Spot place, String field, String value) {
        click(place);
        Robot.fill(field, value);
    }

    private void choose(String list, String item) {
        clicks += 2;
        Robot.choose(list, item);
    }

    private static void add(int number, String answer) {
        Robot.enter("Digitised number", String.valueOf(number));
        Robot.awaitText("Digitiser hint", answer);
    }

    /** On the screen's pixel, with the whole page in view. */
    void click(Drawing.Spot onPage) {
        clicks++;
        Bench.clickPicture(onPage.x() * CataloguePage.SCALE, (842 - onPage.y()) * CataloguePage.SCALE);
    }
}
