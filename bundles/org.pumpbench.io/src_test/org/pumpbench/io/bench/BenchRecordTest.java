package org.pumpbench.io.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.Finding;
import org.pumpbench.io.Reading;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.snapshot.Part;

class BenchRecordTest {
    @TempDir
    Path folder;

    private final List<Finding> findings = new ArrayList<>();

    private Part read(String text) throws Exception {
        return Reading.test(Files.writeString(folder.resolve("r.csv"), text.replace('|', '\n')), findings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Flow (m3/h),Inlet pressure (kPa),Outlet pressure (kPa),Torque (Nm)|36,-20,300,20",
                "Q [l/s];Vacuum [bar];Discharge pressure [barg];M [N·m]|10;0,2;3,0;20",
                "Durchfluss,Saugdruck,Enddruck,Drehmoment|m³/h,mbar,MPa,Nm|36,-200,0.3,20",
                "Pump 7|Q (l/min),p1 (kPa),p2 (bar),T (Nm)|600,-20,3,20"
            })
    void theSameReadingInOtherWords(String text) throws Exception {
        Part reading = read(text).child("reading").orElseThrow();
        assertArrayEquals(
                new double[] {0.01, -20e3, 300e3, 20},
                Stream.of("flow", "inletPressure", "outletPressure", "torque")
                        .mapToDouble(name -> reading.number(name).orElseThrow())
                        .toArray(),
                1e-6);
    }

    @Test
    void anAbsoluteGaugeIsKnownAndAStrangeColumnIsNamed() throws Exception {
        Part test = read("Flow (gpm),Suction (psia),Discharge (psig),Noise (dB),Power (kW)|100,14,50,80,4");
        assertEquals(Optional.of("absolute"), test.text("inletGauge"));
        assertEquals(Optional.empty(), test.text("outletGauge"));
        assertTrue(findings.toString().contains("not used: \"Noise (dB)\"")
                && findings.toString().contains("what the motor draws"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Flow (m3/h),Outlet pressure|1,2; has no unit",
                "Flow (m3/h),Outlet pressure (bar)|1,2|2,x; 3",
                "Flow (m3/h),Head (m)|1,2; no bench record",
                "Flow (m3/h),Vacuum (bar),Outlet (bar)|1,-0.2,2; positive number"
            })
    void whatCannotBeReadIsRefused(String text, String cause) {
        assertTrue(
                assertThrows(FileProblem.class, () -> read(text)).getMessage().contains(cause));
    }
}
