package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.UserFolder;

class CompanyTest extends WorkbenchCase {

    @AfterEach
    void forget() {
        System.clearProperty("pumpbench.company");
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }

    @Test
    void whatIsTypedInTheDialogReachesTheEditorAndTheSheets() throws IOException {
        System.setProperty("pumpbench.company", folder.toString());
        Robot.menu("File", "Company Settings...");
        Robot.fill("Company settings", "[requirements]\nkind = bronze\nmotor = many");
        Robot.awaitText("Company problems", "Line 2 must be corrected: it stands under [requirements]");
        Robot.awaitText("Company problems", "first of 2 faults");
        Robot.press("OK");
        Robot.await(
                "the faulty line",
                Robot.find(Text.class, "Company settings")::getSelectionText,
                "kind = bronze"::equals);
        Robot.fill(
                "Company settings",
                "[material House bronze]\nkind = bronze\nleastWall = 9 mm\n[requirements]\nmotor = 5 kW");
        Robot.press("OK");
        Robot.await("the file", () -> Files.exists(folder.resolve("company.txt")), Boolean::booleanValue);
        Files.delete(UserFolder.named("company-folder.txt"));

        Bench.importCurves(folder, "InHouse", Bench.PARABOLA);
        Robot.tab("Editor tabs", "Requirements");
        Robot.press("Add the company's requirements");
        Robot.awaitText("Motor", "5");
        Robot.tab("Editor tabs", "Impeller");
        Robot.press("Fill in typical sizes");
        Robot.tab("Shape tabs", "3D");
        Robot.choose("Impeller material", "House bronze");
        Robot.awaitText("Least wall", "9");

        Robot.menu("File", "Export", "Drawing sheets (PDF)...");
        Robot.fill("Report customer", "Town works");
        Robot.pressForDialog("OK");
        Robot.await(
                "the warning",
                () -> Robot.look(control ->
                        control instanceof Label label && label.getText().contains("too thin to cast")),
                Optional::isPresent);
        Robot.press("Cancel");
        Bench.save();
        assertTrue(Files.readString(Bench.saved("InHouse")).contains("Town works"));
    }
}
