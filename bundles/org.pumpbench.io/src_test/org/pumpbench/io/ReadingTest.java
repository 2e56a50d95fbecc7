package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.units.UnitSystem;

class ReadingTest {
    private static final String PLAIN = """
            Diameter (mm),Flow (m3/h),Head (m),Efficiency (%),Power (kW),NPSHr (m)
            200,0,40.5,0,,
            200,100,30,80,,2.5
            200,160,12.48,51.2,,6
            """;

    @TempDir
    Path folder;

    private Reading read(byte[] bytes) throws Exception {
        return Reading.of(Files.write(folder.resolve("P1.csv"), bytes));
    }

    private Reading read(String text) throws Exception {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void readsThePlainLayoutWithItsGaps() throws Exception {
        Reading reading = read(PLAIN);
        Pump pump = reading.model().getPumps().get(0);
        Performance set = Curves.snapshot(pump.getCurveSets().get(0));
        assertEquals("P1", pump.getName());
        assertEquals(0.2, set.diameter().orElseThrow());
        assertEquals(
                new CurvePoint(100.0 / 3600, 0.8),
                set.fit(Quantity.EFFICIENCY).orElseThrow().points().get(1));
        assertEquals(2, set.fit(Quantity.NPSHR).orElseThrow().points().size());
        assertTrue(set.isDerived(Quantity.POWER));
        assertEquals(List.of(), reading.findings());
    }

    @Test
    void readsTheLongLayoutWithOnePumpAtTwoSpeeds() throws Exception {
        Model model = read("""
                maker,pump,speed_rpm,diameter_mm,quantity,flow_m3h,value
                M,A,2900,200,head_m,0,40
                M,A,2900,200,head_m,90,30
                M,A,2900,200,power_kw,20,6
                M,A,2900,200,power_kw,80,9
                M,A,1450,200,head_m,0,10
                M,A,1450,200,head_m,45,7.5
                M,B,2900,150,head_m,50,15
                M,B,2900,150,head_m,0,22
                """).model();
        assertEquals(
                List.of("A", "B"), model.getPumps().stream().map(Pump::getName).toList());
        List<CurveSet> sets = model.getPumps().get(0).getCurveSets();
        assertEquals(Optional.of(1450.0 / 60), Curves.speed(sets.get(1)));
        assertEquals(
                9000,
                Curves.find(sets.get(0), Quantity.POWER)
                        .orElseThrow()
                        .getPoints()
                        .get(1)
                        .getValue());
        assertEquals(
                22,
                model.getPumps()
                        .get(1)
                        .getCurveSets()
                        .get(0)
                        .getCurves()
                        .get(0)
                        .getPoints()
                        .get(0)
                        .getValue());
    }

    @Test
    void readsFans() throws Exception {
        Fan fan = read("fan,flow_m3s,static_pressure_pa,power_w\nF,1,900,1500\nF,2,500,1800\n")
                .model()
                .getFans()
                .get(0);
        assertEquals(
                0.6,
                Curves.snapshot(fan.getCurveSets().get(0))
                        .curve(Quantity.EFFICIENCY)
                        .orElseThrow()
                        .at(1),
                1e-9);
    }

    @Test
    void spellingsOfOneTableGiveOneModel() throws Exception {
        byte[] expected = PumpFile.bytes(read(PLAIN).model());
        List<String> spellings = List.of(
                PLAIN.replace(',', ';').replace('.', ','),
                PLAIN.replace(',', '\t').replace("\n", "\r\n"),
                "\uFEFFTest of 3 May\n\n" + PLAIN.toUpperCase(Locale.ROOT) + ",,,,,\n",
                PLAIN.replaceAll("([^,\n]+)", "\"$1\""),
                PLAIN.replaceFirst(".*", "D,Q,H,eta,P,NPSH\nmm,m³/h,m,%,kW,m"));
        for (String text : spellings) {
            assertArrayEquals(expected, PumpFile.bytes(read(text).model()), text);
        }
        assertArrayEquals(
                expected,
                PumpFile.bytes(read(PLAIN.getBytes(StandardCharsets.UTF_16)).model()));
    }

    @Test
    void anAssumedUnitAndAnUnknownColumnAreReported() throws Exception {
        String findings =
                read("Flow,Head (ft),Colour\n0,100,red\n50,80,red\n").findings().toString();
        assertTrue(findings.contains("the flow has no unit and was read as m³/h"), findings);
        assertTrue(findings.contains("\"Colour\", is not understood"), findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                             | P1.csv: the file is empty
            1,2~3,4                                        | no header row
            Q (m3/h),H (m)                                 | line 1: there are no rows
            Q (m3/h),P (kW)~0,1~1,2                        | line 1: there is no column of head
            Q (m3/h),H (m)~0,40                            | line 2: P1, Curves: Head needs points at two flows
            Q (m3/h),H (m)~0,40~~10,abc                    | line 4: under "H (m)", "abc" is not a number
            Q (m3/h),H (m)~0,40~10,NaN                     | line 3: under "H (m)", "NaN" is not a number
            Q (m3/h),H (m)~0,40~10,-3                      | line 3: Head must not be negative
            Q (m3/h),H (m)~0,40~-10,3                      | line 3: Flow must not be negative
            Q (m3/h),H (m)~0,40~10,38,5                    | line 3: the row has 3 cells
            Q (m3/h),H (m)~0,40~"10,38                     | line 3: a quotation mark
            Q (m3/h);H (m)~0;40~1,450;38                   | line 3: under "Q (m3/h)", "1,450" is ambiguous
            Q (cups),H (m)~0,40~10,38                      | line 1: "Q (cups)" has the unknown unit
            D (mm),Q (m3/h),H (m)~-200,0,40                | line 2: the diameter must be above zero, but is -200
            D (mm),Q (m3/h),H (m)~200,10,40~,0,38          | line 3: the cell under "D (mm)" is empty
            Q (m3/h),H (m),H (m)~5,40,30~10,38,28 | two columns hold the head
            quantity,flow_m3h,value~torque,0,40            | line 2: the quantity "torque"
            """)
    void badFilesAreRefusedWithLineAndCause(String text, String expected) {
        String message = assertThrows(FileProblem.class, () -> read(text.replace('~', '\n')))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void pastedCellsAreInDisplayUnitsUnlessAHeaderSaysOtherwise() throws Exception {
        assertEquals(
                List.of(new CurvePoint(12.5 / 3600, 40)),
                Pasting.points("12,5\t40\r\n", Quantity.HEAD, UnitSystem.METRIC));
        assertEquals(
                30.48,
                Pasting.points("0\t100", Quantity.HEAD, UnitSystem.US).get(0).value(),
                1e-12);
        assertEquals(
                100,
                Pasting.points("Q (m3/h)\tH (m)\n0\t100", Quantity.HEAD, UnitSystem.US)
                        .get(0)
                        .value());
        assertThrows(FileProblem.class, () -> Pasting.points("12,5\n13,5", Quantity.HEAD, UnitSystem.METRIC));
        assertThrows(FileProblem.class, () -> Pasting.points("Q\tPower\n0\t100", Quantity.HEAD, UnitSystem.METRIC));
    }
}
