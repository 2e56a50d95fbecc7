package org.pumpbench.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that look like something else. The heads are 50, 46 and 34 m at 0, 36 and 72 m³/h, which is 489.5, 450.3 and 332.8 kPa of water. */
class OrdinaryFilesTest {
    private static final String PUMP = "Flow (m3/h),Head (m),Efficiency (%)~0,50,0~36,46,60~72,34,72";
    private static final String ENERGY = "energy p.csv --static-head 10 --system-flow 60 --system-head 30 ";

    @TempDir
    Path folder;

    private Faults with(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace('~', '\n'));
        return new Faults(folder);
    }

    private static String summary(JsonObject result) {
        return result.getAsJsonArray("curves").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(curve -> curve.get("quantity").getAsString()
                        + curve.getAsJsonArray("points").asList().stream()
                                .map(point ->
                                        " " + Math.round(number(point, "0")) + ":" + Math.round(number(point, "1")))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "))
                .replace("head_m 0:50 36:46 72:34", "H");
    }

    private static double number(JsonElement json, String path) {
        return Faults.number(json, path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Q (m3/h),H (m),NPSH (m)~0,50,2~36,46,3~72,34,0                          | H; npshr_m 0:2 36:3       | zero at 72 m³/h
        Q (m3/h),H (m)~0,50~36,46~72,34~90,0~99,0                               | H                         | stand for empty cells
        Q (m3/h),Head (m),Head (kPa)~0,50,400~36,46,370~72,34,270               | H                         | pressure disagrees
        Flow, m3/h,Head, m~0,50~36,46~72,34                                     | H                         |
        Q (m3/h),H (m),Voltage,Amps,Power (kW)~0,50,230,10,2.3~36,46,230,30,6.9~72,34,230,41,9.4 | H        | electrical power
        Q (m3/h),H (m),Heading,Leading~0,50,1,a~36,46,2,b~72,34,3,c             | H                         | "Leading", is not understood
        Q (m3/h),H (m),Origin~0,50,measured~36,46,lab~72,34,lab                 | H                         | "Origin", is not understood
        Q (m3/h),H (m),eta (0…1),Pp [W]~0,50,0,4e3~36,46,.6,7500~72,34,.72,9250 | H; efficiency_pct 0:0 36:60 72:72; power_kw 0:4 36:8 72:9 |
        Q (m3/h),H (m),eta (%),P (kW)~18,49,40,7.2~36,46,60,9.0~72,34,72,11.1   | head_m 18:49 36:46 72:34; efficiency_pct 18:40 36:60 72:72; power_kw 18:7 36:9 72:11 | about 1200 kg/m³
        Maker,Pump,Q (m3/h),H (m)~Acme,A,0,50~ACME,A,36,46~Acme,A,72,34         | H                         | "ACME" was read as "Acme"
        Flow (kg/h),Total pressure (Pa)~1200,800~2400,600                       | pressure_pa 1000:800 2000:600 | at 1.2 kg/m³
        cfm,Pa~0,500~1000,300                                                   | pressure_pa 0:500 1699:300 | read as a fan
        Q (m3/h),Vacuum (bar),Manometer pressure (bar)~0,0.1,4.795~36,0.2,4.303~72,0.3,3.028 | H            | taken to be the outlet pressure
        Q (m3/h),Depth to water (m),Outlet (m)~0,10,39.93~36,12,33.94~72,14,19.96 | H                       | adds to the head
        """)
    void whatIsRead(String text, String curves, String warning) throws IOException {
        JsonObject result = with("f.csv", text).json("curves f.csv");
        assertEquals(curves, summary(result));
        if (warning == null) {
            assertEquals("", Faults.warnings(result));
        } else {
            Faults.assertWarns(result, warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        curves | Typ;Qmax (l/min);Hmax (m)~A;50;30~B;40;45~C;90;60                 | greatest head and its greatest flow
        curves | Model,Flow (m3/h),Head (m)~A,10,20~B,20,30~C,40,45               | list of pumps
        curves | n (rpm),Q (m3/h),H (m)~1000,10,5~2000,20,20~3000,30,45           | one duty at 3 speeds
        curves | Q (m3/s),Druckverhältnis~1,1.1~2,1.05                            | is a pressure ratio
        curves | Pump,a0,a1,a2~X,50,0,-0.003                                      | --head-coefficients
        curves | Time,Flow (m3/h)~10:00,5~11:00,6                                 | --profile
        reduce | Flow (m3/h),Outlet pressure (bar)                                | there are no readings
        """)
    void whatIsRefusedForItsCause(String command, String text, String cause) throws IOException {
        Product.Run run = with("f.csv", text).run(command + " f.csv");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains(cause), run.err());
    }

    /** 32 400 kg/h of 900 kg/m³ are 36 m³/h, and 406 kPa of it are 46 m. */
    @Test
    void aBenchRecordHasTheTitlesUnitsAndMassFlowsOfCurves() throws IOException {
        Faults in = with(
                "r.csv",
                "Number of stages,3~Rotational speed [rpm],1800~Flow,p1,p2~kg/h,bar,kPa~0,0,441.3~32400,0,406~64800,0,300.1");
        JsonObject result = in.json("reduce r.csv --file-density 900 -o r.pump");
        assertEquals(1800, number(result, "rated_speed_rpm"), 1e-6);
        assertEquals("H", summary(in.json("curves r.pump")));
        assertEquals(3, number(in.json("state r.pump"), "stages"));
    }

    @Test
    void ofSeveralAlignedTablesTheRecordIsReadAndTheOthersAreNamed() throws IOException {
        JsonObject result = with(
                        "r.txt",
                        "Readings~Flow (m3/h)   Inlet (kPa)   Outlet (kPa)~0   0   489.5~36   0   450.3~72   0   332.8~~"
                                + "Vibration~Point   x   y~1   2.0   2.2~2   2.1~~Bearings~No   Temp~1   40~2   45")
                .json("curves r.txt");
        assertEquals("H", summary(result));
        Faults.assertWarns(result, "Vibration");
        Faults.assertWarns(result, "Bearings");
    }

    /** Each log is 36 m³/h for four hours, so the throttled pump takes 4 ρg · 0.01 · 46/0.6 = 30.02 kWh at its shaft. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Time,Flow        | 2025-01-01 0%d:00,10          | --flow-unit L/s
        Stamp,A.PV,B.PV  | 2025-01-01 0%d:00,3.5,36      | --flow-column 3
        Zeit;F1 [l/s];F2 [l/s] | 2025-01-01 0%d:00;0;10  | --flow-column 3
        Time,Flow (m3/h) | 0%d:00:00 31.01.2025,36       |
        Clock,Day,Flow (m3/h) | 0%d:00,31 Jan 2025,36    |
        """)
    void aLog(String header, String row, String flags) throws IOException {
        with("p.csv", PUMP);
        Faults in = with(
                "log.csv",
                header
                        + IntStream.range(0, 4)
                                .mapToObj(hour -> "~" + row.formatted(hour))
                                .collect(Collectors.joining()));
        String command = ENERGY + "--motor-efficiency 100 --profile log.csv ";
        assertEquals(
                30.02,
                number(in.json(command + Objects.requireNonNullElse(flags, "")), "methods.throttle.energy_kwh"),
                0.01);
        if (flags != null) {
            Product.Run plain = in.run(command);
            assertTrue((plain.out() + plain.err()).contains(flags.split(" ")[0]), plain.toString());
        }
    }

    @Test
    void aUnitThatIsReplacedAndAPointBeforeTheCurveAreNamed() throws IOException {
        Faults.assertWarns(
                with("p.csv", PUMP).json("curves p.csv --units flow=gpm"), "states m3/h, and --units has replaced");
        Faults.assertWarns(
                with("p.csv", PUMP.replace("0,50,0", "30,47.2,55"))
                        .json("energy p.csv --static-head 47 --system-flow 25 --system-head 48"),
                "below the curve's first flow, 30 m³/h");
    }
}
