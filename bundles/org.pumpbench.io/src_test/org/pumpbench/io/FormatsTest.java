package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.Request;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.io.formats.CsvExporter;
import org.pumpbench.io.formats.EpanetExporter;
import org.pumpbench.io.formats.XlsxExporter;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;

class FormatsTest {
    static final String NETWORK =
            "[PUMPS]~P1 a b HEAD C1 ;x~[CURVES]~;EFFICIENCY: not so~C1 10 30~E 5 50~E 15 70~[ENERGY]~pump P1 effic E~[OPTIONS]~UNITS LPS";
    static final String PROJECT =
            "{\"datasetColl\":[{\"name\":\"200\",\"data\":[{\"value\":[0,40]},{\"value\":[90,30.5]},{\"value\":[100,28]}]},{\"name\":\"180\",\"data\":[{\"value\":[0,32]},{\"value\":[90,21]}]}]}";

    @TempDir
    Path folder;

    private Performance first(String name, String text) throws Exception {
        return Curves.snapshot(Samples.read(folder, name, text)
                .model()
                .getPumps()
                .get(0)
                .getCurveSets()
                .get(0));
    }

    /** One point: 133 % of its head at shut-off and none at twice its flow. Three: H = A − B Q^C, here 40 − 0.01 Q³. */
    @Test
    void epanetsRulesForOneAndThreePoints() throws Exception {
        Curve one = first("n.inp", NETWORK).head();
        assertEquals(40, one.at(0), 1e-9);
        assertEquals(37.5, one.at(0.005), 1e-9);
        assertEquals(0.02, one.maxFlow(), 1e-12);
        assertEquals(
                0.6,
                first("n.inp", NETWORK).curve(Quantity.EFFICIENCY).orElseThrow().at(0.01),
                1e-9);
        assertEquals(
                40 - 0.01 * Math.pow(7.3, 3),
                first("n.inp", NETWORK.replace("C1 10 30", "C1 0 40~C1 10 30~C1 15 6.25"))
                        .head()
                        .at(0.0073),
                1e-3);
        assertEquals(
                35,
                first("n.inp", NETWORK.replace("C1 10 30", "C1 2 40~C1 10 30~C1 15 6.25"))
                        .head()
                        .at(0.006),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "CFS, 0.0283168, 0.3048",
        "GPM, 0.0000630902, 0.3048",
        "MGD, 0.0438126, 0.3048",
        "IMGD, 0.0526168, 0.3048",
        "AFD, 0.0142764, 0.3048",
        "LPS, 0.001, 1",
        "LPM, 0.0000166667, 1",
        "MLD, 0.0115741, 1",
        "CMH, 0.000277778, 1",
        "CMD, 0.0000115741, 1"
    })
    void epanetsFlowUnits(String units, double flow, double head) throws Exception {
        Curve curve = first("n.inp", NETWORK.replace("LPS", units)).head();
        assertEquals(20 * flow, curve.maxFlow(), 1e-4 * flow);
        assertEquals(40 * head, curve.at(0), 1e-9);
    }

    @Test
    void aDigitizerProject() throws Exception {
        assertEquals(
                "200 head: 0 40, 90 30.5, 100 28; 180 head: 0 32, 90 21",
                Samples.summary(Samples.read(folder, "d.json", PROJECT).model()));
        assertTrue(assertThrows(FileProblem.class, () -> Samples.read(folder, "d.json", "[".repeat(100_000)))
                .getMessage()
                .contains("nested too deeply"));
    }

    @Test
    void aWorkbookWithFactsOnOneSheetAndPercentagesOnAnother() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", null)) {
            book.newWorksheet("Info").value(0, 0, "Diameter: 200 mm");
            Worksheet data = book.newWorksheet("Data");
            List<String> header = List.of("Q (m3/h)", "H (m)", "Efficiency");
            double[][] cells = {{1.234, 40, 0.5}, {2.5, 30, 0.75}};
            for (int column = 0; column < 3; column++) {
                data.value(2, column + 1, header.get(column));
                data.value(3, column + 1, cells[0][column]);
                data.value(4, column + 1, cells[1][column]);
            }
            data.range(3, 3, 4, 3).style().format("0%").set();
        }
        assertEquals(
                "200 head: 1.234 40, 2.5 30; 200 efficiency: 1.234 50, 2.5 75",
                Samples.summary(
                        Samples.read(folder, "b.xlsx", bytes.toByteArray()).model()));
    }

    @Test
    void whatIsExportedIsReadBackAndNamesStayText() throws Exception {
        Model model = Samples.read(
                        folder,
                        "p.csv",
                        "pump,stages,speed_rpm,D (mm),origin,Q (m3/h),H (m),eta (%)~=1+1,2,2900,200,measured,0,40,0~=1+1,2,2900,200,measured,50,37.5,60~=1+1,2,2900,200,measured,100,30,80")
                .model();
        Request request =
                Request.of(Models.machines(model).stream().map(Snapshots::of).toList(), Map.of());
        byte[] csv = new CsvExporter().export(request);
        assertTrue(new String(csv, StandardCharsets.UTF_8).contains("\n'=1+1,"));
        assertArrayEquals(
                PumpFile.bytes(model),
                PumpFile.bytes(Samples.read(folder, "back.csv", csv).model()));
        assertArrayEquals(
                PumpFile.bytes(model),
                PumpFile.bytes(Samples.read(folder, "back.xlsx", new XlsxExporter().export(request))
                        .model()));
        Performance back = Curves.snapshot(Samples.read(folder, "back.inp", new EpanetExporter().export(request))
                .model()
                .getPumps()
                .get(0)
                .getCurveSets()
                .get(0));
        assertEquals(37.5, back.head().at(50 / 3600.0), 1e-5);
        assertEquals(0.6, back.curve(Quantity.EFFICIENCY).orElseThrow().at(50 / 3600.0), 1e-6);
    }
}
