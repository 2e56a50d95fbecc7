package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.model.file.FileProblem;

/** Files of other programs, written here from what their formats say. All have the heads 50, 46 and 34 m at 0, 36 and 72 m³/h. */
class OtherProgramsTest {
    private static final String HEADS = "head: 0 50, 36 46, 72 34";
    private static final String SWMM =
            "[options]~flow_units CMS~[PUMPS]~A n1 n2 lift ON~B n1 n2 steps~C n1 n2 *~[CURVES]~"
                    + "LIFT pump5 34 0.02 46 0.01~LIFT 50 0~steps Pump2 1 0.01~steps 2 0.02";
    private static final String MODELICA =
            "within Lib.Pumps;~record K \"power(in a string)\"~  extends Generic(%s~ // pressure(no)~"
                    + "pressure(dp(displayUnit=\"Pa\")=9789*{50,46,~34}, V_flow={0,36,72}/3600),~power(P={3000,6e3,9000}, V_flow={0,.01,.02}));~end K;";

    @TempDir
    Path folder;

    private Reading read(String name, String text) throws IOException, FileProblem {
        return Samples.read(folder, name, text);
    }

    private String refusal(String name, String text) {
        return assertThrows(FileProblem.class, () -> read(name, text)).getMessage();
    }

    @Test
    void swmmGivesTheHeadFirstAndItsOtherCurvesAreNamed() throws Exception {
        Reading reading = read("n.inp", SWMM);
        assertEquals(HEADS, Samples.summary(reading.model()));
        RealFilesTest.assertSays("Pump2, which gives the flow against the wet well", reading.findings());
        RealFilesTest.assertSays("pump C is an ideal one", reading.findings());
        assertEquals(
                "head: 0 15.24, 101.94 9.144",
                Samples.summary(read("n.inp", "[OUTFALLS]~[PUMPS]~A a b c~[CURVES]~c Pump3 30 1~c 50 0")
                        .model()));
        assertTrue(refusal("n.inp", SWMM.replace("pump5", "Pump4")).contains("SWMM"));
    }

    @Test
    void epanetStopsAtItsEndAndNamesASpeedAndAnUnusedCurve() throws Exception {
        Reading reading = read(
                "n.inp",
                "[PUMPS]~P a b HEAD h~[CURVES]~h 0 50~h 36 46~h 72 34~h 80 30~e 36 70~[STATUS]~P 0.85~[OPTIONS]~Units CMH~[END]~Units GPM");
        assertEquals(HEADS + ", 80 30", Samples.summary(reading.model()));
        assertTrue(
                reading.findings().toString().matches(".*behind \\[END].*set to 0.85.*no pump names the curves e.*"));
    }

    @Test
    void modelicaHasListsInAnyOrderAndItsPowerMayBeElectrical() throws Exception {
        Reading hydraulic = read("k.mo", MODELICA.formatted("final powerOrEfficiencyIsHydraulic = true,"));
        assertEquals(HEADS + "; power: 0 3, 36 6, 72 9", Samples.summary(hydraulic.model()));
        for (String setting : List.of("powerOrEfficiencyIsHydraulic=false,", "")) {
            Reading electrical = read("k.mo", MODELICA.formatted(setting));
            assertEquals(HEADS, Samples.summary(electrical.model()));
            RealFilesTest.assertSays("electrical", electrical.findings());
        }
        assertTrue(
                refusal("k.mo", MODELICA.formatted("").replace("9789*", "dp0*")).contains("formulas of Modelica"));
    }

    @Test
    void dwsimHasItsOwnUnitsAndCurvesThatAreSwitchedOff() throws Exception {
        Reading reading = read("d.json", """
                {"HEAD": {"Enabled": true, "xunit": "m3/s", "yunit": "m", "x": [0, 0.01, 0.02], "y": [50, 46, 34]},
                 "POWER": {"Enabled": false, "xunit": "m3/s", "yunit": "kW", "x": [0, 0.02], "y": [1, 2]},
                 "NPSH": {"Enabled": true, "xunit": "L/s", "yunit": "ft", "x": [10, 20], "y": [10, 20]}}""");
        assertEquals(HEADS + "; npshr: 36 3.048, 72 6.096", Samples.summary(reading.model()));
        RealFilesTest.assertSays("\"POWER\" is switched off", reading.findings());
    }

    @Test
    void anXlsIsKnownByItsContentAndKeepsItsPercentages() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFCellStyle percent = book.createCellStyle();
            percent.setDataFormat(book.createDataFormat().getFormat("0%"));
            HSSFSheet sheet = book.createSheet("Data");
            List.of("Flow (m3/h)", "Head (m)", "Efficiency").forEach(title -> {
                HSSFRow header = sheet.getRow(2) == null ? sheet.createRow(2) : sheet.getRow(2);
                header.createCell(header.getPhysicalNumberOfCells()).setCellValue(title);
            });
            for (int point = 0; point < 3; point++) {
                HSSFRow row = sheet.createRow(4 + point);
                row.createCell(0).setCellValue(36 * point);
                row.createCell(1).setCellValue(50 - 4 * point * point);
                row.createCell(2).setCellValue(0.35 * point);
                row.getCell(2).setCellStyle(percent);
            }
            book.write(bytes);
        }
        assertEquals(
                HEADS + "; efficiency: 0 0, 36 35, 72 70",
                Samples.summary(
                        Samples.read(folder, "old.xlsx", bytes.toByteArray()).model()));
        assertTrue(assertThrows(
                        FileProblem.class,
                        () -> Samples.read(folder, "cut.xls", Arrays.copyOf(bytes.toByteArray(), 900)))
                .getMessage()
                .contains("save it again"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        %PDF-1.7~                           | a PDF
        ISO-10303-21;~HEADER;               | a CAD file
        <html><table><tr><td>Flow           | a web page
        <pumpbench formatVersion="3"/>      | ending .pump
        """)
    void aRefusalNamesWhatTheFileSeemsToBe(String text, String words) {
        assertTrue(refusal("f.xls", text).contains(words));
    }
}
