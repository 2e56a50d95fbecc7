package org.pumpbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

/** Every view says which pump it shows, and a click shows how its curves were made. */
class PumpLineTest extends WorkbenchCase {
    private static final String LINE =
            "Tested at 200 mm, trimmed to 185 mm, with relief holes, in oil of 900 kg/m³ and 20 cSt";

    private static final String MODEL = """
            <pumpbench formatVersion="3">
              <pump name="A &amp; &lt;a&gt;B" speed="2900 rpm" trimmedTo="185 mm">
                <fluid kind="liquid" called="oil" density="900 kg/m3" viscosity="20 cSt"/>
                <curves diameter="200 mm" origin="measured" reliefHoles="without">
                  <curve quantity="head">
                    <point flow="0 m3/h" value="50 m"/><point flow="60 m3/h" value="42.8 m"/><point flow="120 m3/h" value="21.2 m"/>
                  </curve>
                  <curve quantity="efficiency">
                    <point flow="0 m3/h" value="0 %"/><point flow="60 m3/h" value="70 %"/><point flow="120 m3/h" value="55 %"/>
                  </curve>
                </curves>
                <duty name="Rated" flow="60 m3/h" head="33 m"/>
                <duty name="Night" flow="40 m3/h" head="30 m"/>
                <impeller outerDiameter="200 mm">
                  <meridian eyeDiameter="100 mm" outletWidth="15 mm"/>
                  <frontSeal diameter="110 mm"/>
                  <backSeal diameter="120 mm" clearance="0.2 mm"/>
                  <reliefHoles count="6" diameter="9 mm"/>
                </impeller>
              </pump>
              <system name="Main" staticHead="10 m" knownFlow="50 m3/h" knownHead="25 m"/>
            </pumpbench>
            """;

    @Test
    void allViewsNameTheSamePumpAndAClickShowsEachStep() throws IOException {
        Bench.open(Files.writeString(folder.resolve("Line.pump"), MODEL));
        for (String view : List.of("Thrust", "Shaft", "Pump as it is", "Energy")) {
            Robot.menu("Analysis", view);
            Bench.awaitPumpLine(Bench.views(view, 1).get(0), LINE);
        }

        Robot.menu("Analysis", "Pump as it is");
        Robot.awaitNumber("flow_m3h", 60, 0);
        Tree tree = Bench.navigate("Examples", "Line.pump", "A & <a>B", "Night");
        Robot.menu(Robot.get(tree::getMenu), "Use as the Duty");
        Robot.awaitNumber("flow_m3h", 40, 0);
        Robot.menu("Edit", "Undo");
        Robot.awaitNumber("flow_m3h", 60, 0);

        Robot.menu("Analysis", "Energy");
        Robot.send(Bench.pumpLine(Bench.views("Energy", 1).get(0)), SWT.Selection, event -> {});
        for (String step : List.of("1. Source", "2. Trim", "3. Holes", "4. Liquid")) {
            Robot.awaitText("Steps of the curves", step);
        }
        Robot.press("Close");

        Bench.activateEditor();
        Robot.tab("Editor tabs", "System");
        Bench.awaitPumpLine(Robot.find(CTabFolder.class, "Editor tabs"), LINE);
        Robot.menu("Analysis", "Trimming");
        Bench.closeEditor();
    }
}
