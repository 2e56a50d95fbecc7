package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.model.Validation;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.units.UnitSystem;

class LayoutsTest {
    private static final String TWO_SIZES = "200 head: 0 40, 90 30.5; 180 head: 0 32, 90 21";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q (m3/h),H 200 mm (m),H 180 mm (m)~0,40,32~90,30.5,21",
                "Q [m³/h];Ø200;Ø180~0;40;32~90;30,5;21",
                "Flow,Head (m),~m3/h,200,180~0,40,32~90,30.5,21",
                "200 mm,,180 mm,~Q (m3/h),H (m),Q (m3/h),H (m)~0,40,0,32~90,30.5,90,21",
                "Test 7~D = 200 mm~Q (m3/h),H (m)~0,40~90,30.5~~D = 180 mm~Q (m3/h),H (m)~90,21~0,32~Source: our stand",
                "D (mm),Q (m3/h),H (m)~200,0,40~,90,30.5~180,0,32~,90,21",
                "D (mm)  Q (m3/h)  H (m)~200  0  40~200  90  30.5~180  0  32~180  90  21",
                "D(mm) Q(m3/h) H(m)~200 0 40~200 90 30.5~180 0 32~180 90 21",
                "```~| D (mm) | Q (m3/h) | H (m) |~|---|---|---|~| 200 | 0 | 40 |~| 200 | 90 | 30.5 |~| 180 | 0 | 32 |~| 180 | 90 | 21 |~```",
                "D,Q,H~200 mm,0 m3/h,40 m~200 mm,25 L/s,30.5 m~180 mm,0 m3/h,32 m~180 mm,90 m3/h,21 m",
                "200_head,,180_head,~X,Y,X,Y~-0.02,40,0,32~90,30.5,90,21",
                "Q (m3/h),0,45,90~H Ø200 (m),40,,30.5~H Ø180 (m),32,,21"
            })
    void eachLayoutGivesTheSameCurves(String text) throws Exception {
        assertEquals(
                TWO_SIZES, Samples.summary(Samples.read(folder, "p.csv", text).model()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        windows-1252 | Laufraddurchmesser [mm];Förderstrom Q [m³/h];Förderhöhe H [m];Wirkungsgrad [%];Leistung P2 [kW]
        windows-1250 | Średnica wirnika [mm];Wydajność [m3/h];Wysokość podnoszenia [m];Sprawność [%];Moc na wale [kW]
        windows-1251 | Диаметър, mm;Дебит, м3/ч;Напор, м;КПД, %;N, кВт
        UTF-16       | Diámetro (mm);Caudal (m³/h);Altura (m.c.a.);Rendimiento (%);Potencia (kW)
        UTF-8        | DIÂMETRO mm;VAZÃO m3/h;ALTURA MANOMÉTRICA m;RENDIMENTO %;POTÊNCIA kW
        UTF-8        | d2_mm;Vdot_m3ph;H/m;η [-];P in kW
        """)
    void eachLanguageAndEncoding(String encoding, String header) throws Exception {
        boolean fraction = header.contains("[-]");
        byte[] bytes = (header + "\r\n200;50;38,5;" + (fraction ? "0,6" : "60") + ";8,7\r\n200;1.000;30;"
                        + (fraction ? "0,8" : "80") + ";102\r\n")
                .getBytes(encoding);
        assertEquals(
                "200 head: 50 38.5, 1000 30; 200 efficiency: 50 60, 1000 80; 200 power: 50 8.7, 1000 102",
                Samples.summary(Samples.read(folder, "p.csv", bytes).model()));
    }

    /** 3 bar is 30.647 m of water at 20 °C, 100 gpm 22.712 m³/h, and 8 in 203.2 mm. */
    @Test
    void unitsAndPressure() throws Exception {
        assertEquals(
                "head: 0 30.647, 10 20.431",
                Samples.summary(
                        Samples.read(folder, "p.csv", "Q m3/h;p_bar~0;3~10;2").model()));
        assertEquals(
                "203.2 head: 0 30.48, 22.712 15.24",
                Samples.summary(
                        Samples.read(folder, "p.csv", "Impeller diameter,8,in~Capacity (gpm),TDH (ft)~0,100~100,50")
                                .model()));
        assertEquals(
                1,
                Samples.read(folder, "p.csv", "Q (m3/h),p (Pa)~0,900~100,500")
                        .model()
                        .getFans()
                        .size());
        assertEquals(
                1,
                Samples.read(folder, "p.csv", "Q (m3/h),p (Pa)~0,900~100,500", "as", "pump")
                        .model()
                        .getPumps()
                        .size());
    }

    @Test
    void whatIsAmbiguousIsAskedAndThenRead() throws Exception {
        assertTrue(assertThrows(FileProblem.class, () -> Samples.read(folder, "p.csv", "0,1~10,50"))
                .getMessage()
                .contains("--columns"));
        assertEquals(
                "efficiency: 0 1, 36 50",
                Samples.summary(Samples.read(folder, "p.csv", "0,1~10,50", "columns", "flow (L/s), efficiency (%)")
                        .model()));
        assertTrue(
                assertThrows(FileProblem.class, () -> Samples.read(folder, "p.tsv", "Q (m3/h)\tH (m)~0\t40~1.250\t30"))
                        .getMessage()
                        .contains("line 3"));
        assertEquals(
                "head: 0 40, 1250 30",
                Samples.summary(Samples.read(folder, "p.tsv", "Q (m3/h)\tH (m)~0\t40~1.250\t30", "decimal", "comma")
                        .model()));
        assertEquals(
                "head: 0 40, 10 30",
                Samples.summary(Samples.read(folder, "p.csv", "Q (m3/h),H (ft)~0,40~10,30", "units", "head=m")
                        .model()));
    }

    @Test
    void electricalPowerIsNeverShaftPower() throws Exception {
        Reading reading = Samples.read(folder, "p.csv", "Q (m3/h),H (m),P1 (kW)~0,40,3~10,30,4");
        assertEquals("head: 0 40, 10 30", Samples.summary(reading.model()));
        assertTrue(reading.findings().toString().contains("electrical power"));
    }

    /** The lines of 60 % and 70 % cross H = 40 − 0.1 Q at 20 and at 40 m³/h. */
    @Test
    void contoursGiveTheEfficiencyAlongTheHeadCurve() throws Exception {
        assertEquals(
                "head: 0 40, 100 30; efficiency: 20 60, 40 70",
                Samples.summary(Samples.read(
                                folder,
                                "p.csv",
                                "Q (m3/h),H (m)~0,40~100,30~Q (m3/h),H (m),Contour (%)~20,45,60~20,30,60~40,45,70~40,30,70")
                        .model()));
    }

    @Test
    void anyMixOfSpellingsGivesTheCleanFilesModel() throws Exception {
        Random random = new Random(8);
        for (int run = 0; run < 150; run++) {
            List<List<String>> rows = new ArrayList<>();
            for (int point = 0; point < 3 + random.nextInt(6); point++) {
                rows.add(List.of(
                        String.valueOf(point * 400 + random.nextInt(300)),
                        (1 + random.nextInt(90)) + "." + (1 + random.nextInt(9)),
                        point > 1 && random.nextInt(4) == 0 ? "" : (2 + random.nextInt(9)) + ".25"));
            }
            String clean = "Flow (m3/h),Head (m),NPSHr (m)~"
                    + rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("~"));
            boolean comma = random.nextBoolean();
            String separator = List.of(";", "\t", "|", ",").get(random.nextInt(4));
            boolean quoted = ",".equals(separator) || random.nextBoolean();
            boolean grouped = random.nextBoolean();
            Collections.shuffle(rows, random);
            List<List<String>> all = new ArrayList<>(
                    random.nextBoolean()
                            ? List.of(List.of("Q [m³/h]", "TOTAL HEAD [M]", "npsh [m]"))
                            : List.of(
                                    List.of("Pump test"),
                                    List.of("Caudal", "Altura", "NPSHr"),
                                    List.of("m3/h", "m", "m")));
            rows.forEach(row -> all.add(row.stream()
                    .map(cell -> (comma ? cell.replace('.', ',') : cell)
                            .replaceFirst(grouped ? "^(\\d)(\\d{3})$" : "^()()$", comma ? "$1.$2" : "$1,$2")
                            .replaceFirst("^[.,]$", ""))
                    .toList()));
            String end = List.of("\n", "\r\n", "\r", "\n\n").get(random.nextInt(4));
            String messy = all.stream()
                    .map(row -> row.stream()
                            .map(cell -> quoted ? '"' + cell + '"' : cell)
                            .collect(Collectors.joining(separator)))
                    .collect(Collectors.joining(end));
            assertEquals(
                    Samples.summary(Samples.read(folder, "p.csv", clean).model()),
                    Samples.summary(Samples.read(
                                    folder,
                                    "p.csv",
                                    messy.getBytes(List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")
                                            .get(random.nextInt(4))))
                            .model()),
                    messy);
        }
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() throws Exception {
        Random random = new Random(9);
        Map<String, String> samples = new TreeMap<>(Map.of(
                "p.csv",
                "Name,P~200 mm,,180 mm,~Q (m3/h),H (m),Q (m3/h),eta~0,40,0,32~90,30.5,90,21",
                "p.inp",
                FormatsTest.NETWORK,
                "p.json",
                FormatsTest.PROJECT));
        int refused = 0;
        for (Map.Entry<String, String> sample : samples.entrySet()) {
            for (int run = 0; run < 300; run++) {
                StringBuilder text = new StringBuilder(sample.getValue());
                for (int change = 0; change < 3; change++) {
                    int at = random.nextInt(text.length());
                    text.replace(
                            at, at + random.nextInt(3), String.valueOf(",;~\" -0.9e[]{}x".charAt(random.nextInt(15))));
                }
                try {
                    Validation.check(
                            Samples.read(folder, sample.getKey(), text.toString())
                                    .model(),
                            UnitSystem.METRIC);
                } catch (FileProblem problem) {
                    assertTrue(
                            problem.getMessage().startsWith(folder.toString()), problem.getMessage() + " for " + text);
                    refused++;
                }
            }
        }
        assertTrue(refused > 100);
    }
}
