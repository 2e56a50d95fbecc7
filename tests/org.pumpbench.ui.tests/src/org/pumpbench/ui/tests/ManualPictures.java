package org.pumpbench.ui.tests;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Makes every picture of the manual from the running workbench. {@code ./pumpbench pictures} runs it, and the tests do not. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class ManualPictures extends WorkbenchCase {
    private static final Path IMAGES = Path.of("../../docs/images");
    private static final String PUMPS = "Synthetic pumps.pump";

    /** The toolkit fades some widgets in, and no event tells when that has ended. */
    private static final int SETTLE_MS = 900;

    @AfterEach
    void tidy() {
        Robot.run(() -> {
            Robot.page().closeAllEditors(false);
            Robot.page().resetPerspective();
        });
    }

    @Test
    void a1Catalogue() throws Exception {
        Bench.navigate("Examples", PUMPS, "Process 65-200", "Trim for the duty");
        Robot.menu("Analysis", "Trimming");
        window("workbench");
        Robot.tab("Result tabs", "Catalogue");
        window("trimming");
        Robot.press("Apply");
        Robot.menu("Analysis", "Energy");
        Robot.tab("Editor tabs", "System");
        window("energy");
        Robot.send(Bench.pumpLine(Bench.views("Energy", 1).get(0)), SWT.Selection, event -> {});
        Robot.awaitText("Steps of the curves", "2. Trim");
        save("state", Robot.find(Control.class, "Steps of the curves"));
        Robot.press("Close");
    }

    @Test
    void a2Examples() throws Exception {
        Bench.navigate("Examples", "Study of relief holes.pump", "Process 50-160", "Thrust");
        Robot.menu("Analysis", "Thrust");

        window("thrust");

        Bench.navigate("Examples", "Seven stages.pump", "Seven stages");
        Robot.tab("Editor tabs", "Impeller");
        Robot.tab("Shape tabs", "Diffuser");
        Robot.menu("Analysis", "Stages");
        window("stages");

        Bench.navigate("Examples", "Study of two blades.pump", "Sizing", "Three speeds");
        Robot.find(Canvas.class, "Impeller");
        fillTheWindow("Study");
        window("comparing");
    }

    @Test
    void a3Range() throws Exception {
        Bench.navigate("Examples", "Synthetic range.pump", "R 65-160");
        Robot.menu("Analysis", "Re-rate");
        Robot.press("Liquid");
        Robot.enter("Density", "880");
        Robot.enter("Viscosity", "100");
        window("rerating");

        Robot.menu("Analysis", "Selection");
        Robot.enter("Duty flow", "85");
        Robot.enter("Duty head", "30");
        window("coverage");

        Robot.menu("Analysis", "Range plan");
        Robot.enter("Flows", "30:300");
        Robot.enter("Heads", "20:60");
        Robot.enter("Speeds", "2900");
        Robot.awaitNumber("covered_pct", 100, 5);

        window("range");
    }

    @Test
    void a4NewPump() throws Exception {
        Bench.importCurves(folder, "New pump", Bench.PARABOLA);
        Bench.sizeSixBlades();
        window("sizing");
        Robot.tab("Shape tabs", "3D");
        window("impeller");
        Robot.tab("Shape tabs", "Casting");
        Robot.enter("Test pressure", "24 bar");
        Robot.choose("Shown in 3D", "Casing");
        Robot.awaitText("Warnings of the solid", "no proof of strength");
        window("casing");
        Robot.tab("Shape tabs", "Flow");
        Robot.menu("Analysis", "Flow");
        window("flow");
        saveReports();

        Robot.menu("File", "Save Revision...");
        Robot.answer("First draft");
        Robot.tab("Shape tabs", "Drawing");
        Robot.enter("Outlet angle", "28");
        Robot.enter("Wrap angle", "125");
        Robot.menu("File", "Compare with Earlier Versions");
        Robot.awaitText("From version", "First draft");
        window("revisions");

        Robot.tab("Editor tabs", "Requirements");
        Robot.enter("Motor", "15");
        Robot.enter("Least head rise", "12");
        Robot.menu("Analysis", "Optimiser");
        Robot.press("Start");
        Robot.awaitText("Optimiser status", "Click one");
        window("optimiser");
    }

    @Test
    void a5Digitiser() throws Exception {
        Bench.importCurves(folder, "Scanned", Bench.PARABOLA);
        DigitiserTest digitiser = new DigitiserTest();
        digitiser.open(CataloguePage.write(Path.of("target/Page.pdf")));
        digitiser.click(CataloguePage.inHeads(25, CataloguePage.head(1, 25)));
        save("digitiser", Robot.find(Canvas.class, "Digitiser picture"));
        Robot.press("Close");
    }

    /** The first pages of a data sheet and of a design report, side by side. */
    private void saveReports() throws IOException {
        BufferedImage both = new BufferedImage(1340, 944, BufferedImage.TYPE_INT_RGB);
        Graphics pages = both.getGraphics();
        pages.setColor(Color.LIGHT_GRAY);
        pages.fillRect(0, 0, both.getWidth(), both.getHeight());
        List<String> kinds = List.of("Data sheet", "Design report");
        for (String kind : kinds) {
            Path report = folder.resolve(kind + ".pdf");
            Robot.menu("File", "Report...");
            Robot.choose("Report kind", kind);
            Bench.writeReport(report);
            try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
                pages.drawImage(new PDFRenderer(pdf).renderImage(0, 1.12f), 672 * kinds.indexOf(kind), 0, null);
            }
        }
        ImageIO.write(both, "png", IMAGES.resolve("report.png").toFile());
    }

    private static void fillTheWindow(String title) {
        Robot.run(() -> Stream.of(Robot.page().getViewReferences())
                .filter(view -> view.getPartName().startsWith(title))
                .findFirst()
                .ifPresent(view -> {
                    Robot.page().activate(view.getPart(true));
                    Robot.page().setPartState(view, IWorkbenchPage.STATE_MAXIMIZED);
                }));
    }

    private static void window(String name) throws InterruptedException {
        save(name, Robot.page().getWorkbenchWindow().getShell());
    }

    /** The whole window that a control is in. */
    private static void save(String name, Control inside) throws InterruptedException {
        // The tests bring a page of their own, which users do not have.
        Robot.run(() -> Robot.descendants(inside.getShell())
                .filter(CTabFolder.class::isInstance)
                .flatMap(tabs -> Stream.of(((CTabFolder) tabs).getItems()))
                .filter(tab -> "Faulty".equals(tab.getText()))
                .toList()
                .forEach(CTabItem::dispose));
        for (int round = 0; round < 2; round++) {
            Bench.awaitIdle();
            Thread.sleep(SETTLE_MS);
        }
        Robot.run(() -> {
            Display display = inside.getDisplay();
            Shell shell = inside.getShell();
            Rectangle content = display.map(shell, null, shell.getClientArea());
            Rectangle area = content.union(new Rectangle(content.x, shell.getLocation().y, 1, 1))
                    .intersection(display.getBounds());
            Image image = new Image(display, area.width, area.height);
            GC screen = new GC(display);
            screen.copyArea(image, area.x, area.y);
            ImageLoader file = new ImageLoader();
            file.data = new ImageData[] {image.getImageData()};
            file.save(IMAGES.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
            screen.dispose();
            image.dispose();
        });
    }
}
