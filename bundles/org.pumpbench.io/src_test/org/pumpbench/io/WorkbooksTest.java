package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.io.formats.CsvExporter;
import org.pumpbench.io.formats.EpanetExporter;
import org.pumpbench.io.formats.XlsxExporter;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;

/** What only spreadsheets and networks can hold, and the way back from an export. */
class WorkbooksTest {
    private static final String HEADER =
            "<t:table-row><t:table-cell><x:p>Flow<x:s/>(m3/h)</x:p><o:annotation><x:p>checked</x:p></o:annotation></t:table-cell><t:table-cell><x:p>Head (m)</x:p></t:table-cell></t:table-row>";

    @TempDir
    Path folder;

    private static String cell(Object value, String more) {
        return "<t:table-cell o:value-type='float' o:value='" + value + "' " + more
                + "><x:p>shown otherwise</x:p></t:table-cell>";
    }

    private static byte[] ods(String tables, long padding) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(
                    ("<o:document-content xmlns:o='@office:1.0' xmlns:t='@table:1.0' xmlns:x='@text:1.0' xmlns:s='@style:1.0'><s:style s:name='off'><s:table-properties t:display='false'/></s:style>"
                                    + tables + "</o:document-content>")
                            .replace("@", "urn:oasis:names:tc:opendocument:xmlns:")
                            .getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("padding"));
            byte[] block = new byte[1 << 20];
            for (long written = 0; written < padding; written += block.length) {
                zip.write(block);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] xlsx(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            fill.accept(book);
        }
        return bytes.toByteArray();
    }

    private static Worksheet sheet(Workbook book, String name, String second, double... values) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Flow (m3/h)");
        sheet.value(0, 1, second);
        IntStream.range(0, values.length).forEach(index -> sheet.value(1 + index / 2, index % 2, values[index]));
        return sheet;
    }

    @Test
    void anOdsIsReadByItsValuesWithItsRepeats() throws IOException, FileProblem {
        String rows = "<t:table-row>" + cell(0, "") + cell(40, "")
                + "<t:table-cell t:number-columns-repeated='16000'/></t:table-row><t:table-row t:number-rows-repeated='2'>"
                + cell(30, "t:number-columns-repeated='2'") + "</t:table-row><t:table-row>" + cell(50, "")
                + "<t:table-cell t:formula='of:=1'/></t:table-row><t:table-row t:number-rows-repeated='1048000'><t:table-cell/></t:table-row>";
        Reading reading = Samples.read(
                folder,
                "a.ods",
                ods(
                        "<t:table t:name='New'>" + HEADER + rows + "</t:table><t:table t:name='Old' t:style-name='off'>"
                                + HEADER + rows + "</t:table>",
                        0));
        assertEquals("head: 0 40, 30 30, 30 30", Samples.summary(reading.model()));
        RealFilesTest.assertSays("\"Old\" is hidden", reading.findings());
        RealFilesTest.assertSays("left out: B5", reading.findings());
    }

    @Test
    void anOdsHasTheLimitsOfAnXlsx() throws IOException {
        Map.of(
                        "larger than the limit of",
                        ods(
                                "<t:table><t:table-row t:number-rows-repeated='1000000'>"
                                        + cell(1, "t:number-columns-repeated='21'") + "</t:table-row></t:table>",
                                0),
                        "512 MiB",
                        ods("", 513L << 20),
                        "no ods spreadsheet",
                        ods("<t:table>", 0))
                .forEach((cause, bytes) -> assertTrue(
                        assertThrows(FileProblem.class, () -> Samples.read(folder, "a.ods", bytes))
                                .getMessage()
                                .contains(cause),
                        cause));
    }

    @Test
    void hiddenSheetsAndFormulasWithoutValuesAreNamed() throws IOException, FileProblem {
        Reading reading = Samples.read(folder, "a.xlsx", xlsx(book -> {
            sheet(book, "New", "Head (m)", 0, 40, 20, 39, 40).formula(3, 1, "40-A4^2/400");
            sheet(book, "Old", "Head (m)", 0, 30, 20, 29).setVisibilityState(VisibilityState.HIDDEN);
        }));
        assertEquals("head: 0 40, 20 39", Samples.summary(reading.model()));
        RealFilesTest.assertSays("\"Old\" is hidden", reading.findings());
        RealFilesTest.assertSays("formulas have no saved value and were left out: B4", reading.findings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[h]:mm", "[hh]:mm:ss", "[mm]", "h:mm", "d \"days\" hh:mm", "[h]\"h\""})
    void aDurationIsInDaysWhateverItsFormat(String format) throws IOException, FileProblem {
        Path file = Files.write(
                folder.resolve("a.xlsx"),
                xlsx(book -> sheet(book, "Year", "Duration", 30, 2000 / 24.0, 45, 4000.5 / 24)
                        .range(1, 1, 2, 1)
                        .style()
                        .format(format)
                        .set()));
        assertEquals(
                6000.5 * 3600,
                ProfileReading.of(file, "Year", ImportOptions.NONE).profile().duration());
    }

    @Test
    void aNetworksGravityUnitsAndOldPumpLines() throws IOException, FileProblem {
        List<Pump> pumps = Samples.read(
                        folder,
                        "a.inp",
                        "[PUMPS]~P1 A B 30 10~P2 A B 40 36 10 24 20~P3 A B 15~[OPTIONS]~Units SI~Specific Gravity 1.2")
                .model()
                .getPumps();
        List<Performance> sets = pumps.stream()
                .map(pump -> Curves.snapshot(pump.getCurveSets().get(0)))
                .toList();
        assertArrayEquals(
                new double[] {40, 30, 0, 40, 36, 24},
                sets.stream()
                        .flatMapToDouble(set -> DoubleStream.of(0, 0.01, 0.02).map(set.head()::at))
                        .toArray(),
                1e-6);
        assertEquals(1.2 * 998.2, sets.get(0).density(), 1e-9);
    }

    @Test
    void theIdsOfANetworkAreDistinctAndShortEnough() throws IOException, FileProblem, AnalysisException {
        Model model = Samples.read(
                        folder,
                        "a.csv",
                        "Pump,D (mm),Q (m3/h),H (m)"
                                + IntStream.range(0, 12)
                                        .mapToObj(i -> "~#,0,40~#,40,36~#,80,24"
                                                .replace("#", "Cooling water circulation pump," + (200 - i)))
                                        .collect(Collectors.joining()))
                .model();
        byte[] network = new EpanetExporter().export(request(model));
        assertTrue(Stream.of(new String(network, StandardCharsets.US_ASCII).split("\\s+"))
                .allMatch(word -> word.length() <= 31));
        assertEquals(
                12, Samples.read(folder, "a.inp", network).model().getPumps().size());
    }

    @Test
    void whatIsExportedIsReadBackWhole() throws IOException, FileProblem, AnalysisException {
        Model model = PumpFile.read("a.pump", """
            <pumpbench formatVersion="2">
              <pump name="=P, 1" maker="Acme" series="S" speed="1450 rpm" stages="3" suction="double" casing="diffuser">
                <curves diameter="200 mm" origin="measured" leading="power" reliefHoles="with" note="Stand 2">
                  <fluid kind="liquid" temperature="40 °C" density="900 kg/m3" viscosity="30 cSt" vapourPressure="2000 Pa"/>
                  <curve quantity="head" fit="polynomial" order="1"><point flow="0 m3/h" value="40 m"/><point flow="80 m3/h" value="24 m"/></curve>
                  <curve quantity="efficiency"><point flow="60 m3/h" value="70 %"/></curve>
                </curves>
                <curves diameter="180 mm">
                  <fluid kind="water" temperature="90 °C"/>
                  <curve quantity="head" fit="segments"><point flow="0 m3/h" value="30 m"/><point flow="80 m3/h" value="14 m"/></curve>
                </curves>
              </pump>
              <pump name="Bare"><curves><curve quantity="head"><point flow="0 m3/h" value="9 m"/><point flow="8 m3/h" value="4 m"/></curve></curves></pump>
              <fan name="F"><curves vaneAngle="20 °"><curve quantity="pressure"><point flow="0 m3/h" value="900 Pa"/><point flow="8 m3/h" value="400 Pa"/></curve></curves></fan>
            </pumpbench>
            """.getBytes(StandardCharsets.UTF_8));
        for (Exporter exporter : List.of(new CsvExporter(), new XlsxExporter())) {
            Reading back = Samples.read(folder, "back.csv", exporter.export(request(model)));
            assertEquals(curvesAsText(model), curvesAsText(back.model()));
            RealFilesTest.assertSays("-", back.findings());
        }
    }

    /** The fluid of the first curves becomes that of the machine too, and ids are new. */
    private static String curvesAsText(Model model) {
        Models.machines(model).forEach(machine -> machine.setFluid(null));
        return new String(PumpFile.bytes(model), StandardCharsets.UTF_8).replaceAll(" id=\"[^\"]*\"", "");
    }

    private static Request request(Model model) {
        return Request.of(Models.machines(model).stream().map(Snapshots::of).toList(), Map.of());
    }
}
