package org.pumpbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.Finding;
import org.pumpbench.io.options.ImportOptions;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.Validation;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Suction;
import org.pumpbench.units.UnitSystem;

/**
 * The kinds of file that were misread, each in several guises. A tilde ends a line. In the text, A and B stand for the
 * rows of two curves, with whatever precedes them on the line repeated.
 */
class RealFilesTest {
    static final String CURVE_A = "head: 0 40, 20 39, 40 36, 60 31, 80 24";
    private static final String CURVE_B = "head: 0 30, 20 29, 40 26, 60 21, 80 14";
    private static final String HEADER = "Flow (m3/h),Head (m)";

    @TempDir
    Path folder;

    private Reading read(String text, String... options) throws IOException, FileProblem {
        String whole = Pattern.compile("([^~]*)<([AB])>([^~]*)")
                .matcher(text.replace("<H>", HEADER))
                .replaceAll(found -> IntStream.range(0, 5)
                        .mapToObj(i -> found.group(1) + 20 * i + "," + (("A".equals(found.group(2)) ? 40 : 30) - i * i)
                                + found.group(3))
                        .collect(Collectors.joining("~")));
        return Samples.read(folder, "P.csv", whole, options);
    }

    static String warnings(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() != Finding.Severity.INFO)
                .map(Finding::message)
                .collect(Collectors.joining("\n"));
    }

    static void assertSays(String words, List<Finding> findings) {
        String said = warnings(findings);
        assertTrue("-".equals(words) ? said.isEmpty() : said.contains(words), words + " against: " + said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Booster A~<H>~<A>~~Booster B~<H>~<B>                     | Booster A/Booster B | -
        Acme Ltd~Pump 1~<H>~<A>~Pump 2~<B>                       | Pump 1/Pump 2       | -
        <H>~North~<A>~South~<B>                                  | North/South         | -
        <H>~<A>~<H>~<B>                                          | P/Table 2           | further pump
        Model code,<H>~AX-40,<A>~AX-30,<B>                       | AX-40/AX-30         | -
        Artikel,<H>~4711,<A>~4712,<B>                            | 4711/4712           | "Artikel", tells several curves
        Curve,Pump type,<H>~A,Inline,<A>~B,Inline,<B>            | Inline A/Inline B   | "Curve", tells several curves
        Curve,<H>~A,<A>~B,<B>~Total,400,290 | A/B | "Total 400 290", is no row
        <H>,Setting~<A>,high~<B>,low                             | high/low            | "Setting", tells several curves
        <H>~<A>~<B>                                              | curve 1/curve 2     | several curves
        Stages,<H>~4,<A>~3,<B>                                   | 4 stages/3 stages   | -
        One,,,Two,~<H>,,<H>~0,40,,0,30~20,39,,20,29~40,36,,40,26~60,31,,60,21~80,24,,80,14 | One/Two | -
        Q1 (m3/h),H1 (m),Q2 (m3/h),H2 (m)~0,40,0,30~20,39,20,29~40,36,40,26~60,31,60,21~80,24,80,14 | Curve 1/Curve 2 | -
        Q (m3/h),0,20,40,60,80~X,40,39,36,31,24~Y,30,29,26,21,14 | X/Y                 | head has no unit
        Pump,H at 0 m3/h (m),H at 20 m3/h (m),H at 40 m3/h (m),H at 60 m3/h (m),H at 80 m3/h (m)~X,40,39,36,31,24~Y,30,29,26,21,14 | X/Y | -
        """)
    void twoCurvesStayTwo(String text, String names, String warning) throws IOException, FileProblem {
        Reading reading = read(text);
        assertEquals(CURVE_A + "; " + CURVE_B, Samples.summary(reading.model()));
        assertEquals(
                names,
                Models.machines(reading.model()).stream().map(Machine::getName).collect(Collectors.joining("/")));
        assertSays(warning, reading.findings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Pump curve~<H>~<A>~~System curve~<H>~10,10.4~30,13.6~50,20 | "System curve"
        Anlagenkennlinie~<H>~10,10.4~30,13.6~Pumpe~<H>~<A>       | "Anlagenkennlinie"
        <H>~<A>~Duty points~<H>~50,30                            | "Duty points"
        <H>~0,40~20,39~40,36~Page 2~<H>~60,31~80,24              | -
        <H>,Flow (L/min),Name~0,40,0,Range~20,39,333.3,AX~40,36,666.7,2900~60,31,1000,~80,24,1333, | "Name"
        <H>,Head (ft)~0,40,131.2~20,39,128~40,36,118.1~60,31,101.7~80,24,78.7 | -
        '# [m3/h],[m]~flow,head~<A>'                             | -
        Flow in m3/h; head in m~Flow,Head~<A>                    | -
        <H>,Wire-to-water efficiency (%)~<A>,50                  | efficiency (%)", includes the motor
        <H>,Gesamtwirkungsgrad (%)~<A>,50                        | includes the motor
        <H>,Water power (kW)~<A>,5                               | "Water power (kW)"
        <H>,Puissance hydraulique (kW)~<A>,5                     | given to the fluid
        Flow (m3/h),Head per stage (m)~<A>                       | is per stage
        Flow (m3/h),Head (m) corrected~<A>                       | "corrected"
        Diesel transfer~<H>~<A>                                  | as for water
        '# viscosity 80 cSt~<H>~<A>'                             | a viscosity
        Speed Hz,<H>~50,<A>                                      | is in Hz
        Rate (m3/h),Head (m)~<A>                                 | -
        qmh,hm~<A>                                               | -
        Q [cum/h],H [m]~<A>                                      | -
        Straumur (m3/h),Lyftihaed (m)~<A>                        | was taken to be the flow
        """)
    void oneCurveAndWhatIsSaidOfTheRest(String text, String warning) throws IOException, FileProblem {
        Reading reading = read(text);
        assertEquals(CURVE_A, Samples.summary(reading.model()));
        assertSays(warning, reading.findings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Debi (m³/h);Basma yüksekliği (mSS);Verim (%);Mil gücü (kW)",
                "流量(m³/h);扬程(m);效率(%);轴功率(千瓦)",
                "Portata (mc/h);Prevalenza (m);Rendimento (%);Potenza (kW)",
                "Debiet (m³/uur);Opvoerhoogte (mwk);Rendement (%);Asvermogen (kW)",
                "Подача, м³/ч;Напор, м;КПД, %;Мощность, кВт",
                "Debit (m³/jam);Tinggi tekan (m);Efisiensi (%);Daya (kW)",
                "Débit m3/h;HMT mCE;Rendement %;Puissance kW",
                "Qm3h;Hm;etapct;PkW"
            })
    void eachLanguageNamesEveryColumn(String header) throws IOException, FileProblem {
        Reading reading = read(header + "~20;39;45;4,7~40;36;68;5,8");
        assertEquals(
                "head: 20 39, 40 36; efficiency: 20 45, 40 68; power: 20 4.7, 40 5.8",
                Samples.summary(reading.model()));
        assertSays("-", reading.findings());
    }

    /** By hand: a US gallon is 3.7854 L, a barrel 42 of them, and water weighs 998.2 kg/m³. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Flow GPH,Head (ft)~0,100~2400,50                         | head: 0 30.48, 9.085 15.24
        Flow kg/s,Head (m)~0,40~20,24                            | head: 0 40, 72.13 24
        SG 0.8~Flow (t/h),Head (m)~0,40~20,24                    | head: 0 40, 25.045 24
        Flow (bbl/d),Head (cmH2O)~0,600~1000,360                 | head: 0 6, 6.6245 3.6
        Flow (ml/min),Head (J/kg)~0,98.0665~5000,49.03325        | head: 0 10, 0.3 5
        Flow x1000 (gpm),Head (ft)~0,200~8,120                   | head: 0 60.96, 1817 36.576
        Q (10³ m³/h),H (m)~0,40~2,24                             | head: 0 40, 2000 24
        Flow 1000 m3/h,H (m)~0,40~2,24                           | head: 0 40, 2000 24
        Stages,Flow (m3/h),Head per stage (m)~6,0,10~6,80,6      | head: 0 60, 80 36
        6-stage booster~Flow (m3/h),Head (m/stage)~0,10~80,6     | head: 0 60, 80 36
        Brine pump SG 1.20~Flow (m3/h),Pressure (bar)~0,4.7~80,2.8 | head: 0 40.011, 80 23.836
        Dichte:,850,kg/m3~Flow (m3/h),Pressure (bar)~0,1~80,0.5  | head: 0 11.997, 80 5.9983
        Pump,Q1 (m3/h),H1 (m),Q2 (m3/h),H2 (m),Q3 (l/s),H3 (m)~X,0,40,20,39,10,36~Y,0,30,15,29,, | head: 0 40, 20 39, 36 36; head: 0 30, 15 29
        Pump,Q1 (m3/h),Q2 (m3/h),H1 (m),H2 (m),P1 (kW),P2 (kW)~X,0,20,40,39,3,4 | head: 0 40, 20 39; power: 0 3, 20 4
        """)
    void unitsScalesAndTitlesAreApplied(String text, String expected) throws IOException, FileProblem {
        assertEquals(expected, Samples.summary(read(text).model()));
    }

    @Test
    void aMarkInASpeedIsOneOfThousands() throws IOException, FileProblem {
        for (String title : List.of(
                "n = 2.900 1/min",
                "Kennlinie NK 50-200 bei 2.900 U/min",
                "\"Speed: 2,900 rpm\"",
                "Speed (rpm),2.900",
                "2'900 rpm")) {
            assertEquals(
                    Optional.of(2900 / 60.0),
                    Curves.speed(read(title + "~<H>~<A>")
                            .model()
                            .getPumps()
                            .get(0)
                            .getCurveSets()
                            .get(0)),
                    title);
        }
    }

    @Test
    void whatTheCurvesHoldForIsKeptForEachPump() throws IOException, FileProblem {
        for (String text :
                List.of("pump,speed_rpm,<H>~X,2900,<A>~Y,,<B>", "Alpha~Speed: 2900 rpm~<H>~<A>~Beta~<H>~<B>")) {
            assertEquals(
                    List.of(Optional.of(2900 / 60.0), Optional.empty()),
                    Models.machines(read(text).model()).stream()
                            .map(pump -> Curves.speed(pump.getCurveSets().get(0)))
                            .toList());
        }
        assertEquals(
                850,
                read("Density: 850 kg/m3~<H>~<A>")
                        .model()
                        .getPumps()
                        .get(0)
                        .getCurveSets()
                        .get(0)
                        .getFluid()
                        .getDensity());
        for (String text : List.of("Suction,<H>~double,<A>", "Split case, double suction~<H>~<A>")) {
            assertEquals(Suction.DOUBLE, read(text).model().getPumps().get(0).getSuction());
        }
        assertEquals(
                "200 " + CURVE_A + "; 180 " + CURVE_B,
                Samples.summary(read("AX Ø200~<H>~<A>~AX Ø180~<H>~<B>").model()));
        assertEquals(
                1, read("AX Ø200~<H>~<A>~AX Ø180~<H>~<B>").model().getPumps().size());
    }

    @Test
    void whatIsAmbiguousNamesTheFlagThatSettlesIt() throws IOException, FileProblem {
        String hertz = "Speed Hz,<H>~50,<A>~40,<B>";
        assertTrue(
                assertThrows(FileProblem.class, () -> read(hertz)).getMessage().contains("--hertz"));
        assertEquals(
                1450 / 60.0,
                read(hertz, "hertz", "4-pole").model().getPumps().get(0).getSpeed(),
                1e-9);
        assertEquals(
                "head: 0 30, 80 18",
                Samples.summary(read("Flow (m3/h),Head per stage (m)~0,10~80,6", "file-stages", "3")
                        .model()));
        assertTrue(assertThrows(FileProblem.class, () -> read("Flow SCFM,Head (m)~<A>"))
                .getMessage()
                .contains("unknown unit \"SCFM\""));
        assertTrue(Validation.check(read("<H>~0,40~20,39~20,29~40,36").model(), UnitSystem.METRIC)
                .toString()
                .contains("at 20 m³/h the values are 29 and 39 m"));
    }

    @Test
    void aUserAddsWords() throws IOException, FileProblem {
        Properties before = (Properties) System.getProperties().clone();
        System.setProperty("pumpbench.home", folder.toString());
        try {
            Files.writeString(
                    Files.createDirectory(folder.resolve("words")).resolve("ours.txt"),
                    "flow = Schub\nhead = Stemm\nunit.m3 = Kubi\nflux = x\n");
            Reading reading = read("Schub (Kubi/h),Stemm (m)~<A>");
            assertEquals(CURVE_A, Samples.summary(reading.model()));
            assertSays("ours.txt, line 4: \"flux\" is no known key", reading.findings());
        } finally {
            System.setProperties(before);
        }
    }

    @Test
    void aSmallerDiameterWithMoreHeadIsAWarning() throws IOException, FileProblem {
        assertEquals(
                List.of(), Validation.check(read("D (mm),<H>~200,<A>~180,<B>").model(), UnitSystem.METRIC));
        assertTrue(Validation.check(read("D (mm),<H>~180,<A>~200,<B>").model(), UnitSystem.METRIC)
                .get(0)
                .describe(UnitSystem.METRIC)
                .contains("180 mm: It has more head than the larger diameter of 200 mm"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Bad     | 11 | 1 bad reading is
        -9999   | 11 | "-9999" at line 7
        9999    | 11 | "9999" at line 7
        999.9   | 11 | "999.9" at line 7
        65535   | 11 | line 7
        3.4E+38 | 11 | line 7
        '#VALUE!' | 11 | line 7
        4123    | 11 | line 7
        90      | 12 | -
        """)
    void aLogSurvivesAFailedReading(String cell, double hours, String warning) throws IOException, FileProblem {
        ProfileReading reading = profile("Time,Flow (m3/h)"
                + IntStream.range(0, 12)
                        .mapToObj(hour -> "~2025-03-01 %02d:00,%s".formatted(hour, hour == 5 ? cell : "40"))
                        .collect(Collectors.joining()));
        assertEquals(3600 * hours, reading.profile().duration());
        assertSays(warning, reading.findings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Flow (m3/h),Hours per day~40,8                                       | 2920   | hours of a day
        Flow (m3/h),h/week~40,70                                             | 3650   | hours of a week
        Daily profile~Flow (m3/h),Hours~40,8                                 | 2920   | hours of a day
        Flow (m3/h),Hours~40,24                                              | 24     | add up to a day
        Flow (m3/h),Duration~40,3000:30                                      | 3000.5 | -
        Time,Flow setpoint (m3/h),Flow measured (m3/h)~00:00,60,40~01:00,60,40 | 2    | -
        Zeit,Durchfluss Ist (m3/h),Durchfluss Soll (m3/h)~00:00,40,60~01:00,40,60 | 2 | -
        Time,Flow A (m3/h),Flow B (m3/h)~00:00,40,60~01:00,40,60             | 2      | and not column 3, "Flow B (m3/h)"
        """)
    void aProfileIsAYearsOfTheMeasuredFlow(String text, double hours, String warning) throws IOException, FileProblem {
        ProfileReading reading = profile(text);
        assertEquals(3600 * hours, reading.profile().duration(), 1e-3);
        assertEquals(40, 3600 * reading.profile().loads().get(0).flow(), 1e-4);
        assertSays(warning, reading.findings());
    }

    private ProfileReading profile(String text) throws IOException, FileProblem {
        return ProfileReading.of(
                Files.writeString(folder.resolve("log.csv"), text.replace('~', '\n')), "Log", ImportOptions.NONE);
    }
}
