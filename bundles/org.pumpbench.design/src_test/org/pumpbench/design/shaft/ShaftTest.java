package org.pumpbench.design.shaft;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.design.sizing.SizingAnalysis;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.pump.loads.RadialThrust;

/** Check values are those of the method's worked example, to 0.5 %. */
class ShaftTest {
    private static Map<String, String> inputs(String flags) {
        return Stream.of(flags.split(" "))
                .filter(pair -> !pair.isEmpty())
                .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
    }

    private static Result shaft(String sizing, String flags) throws AnalysisException {
        MachineData pump = new SizingAnalysis()
                .run(Request.of(List.of(), inputs("flow=100 head=32 speed=2900 rules=textbook " + sizing)))
                .edits()
                .get(0)
                .content();
        return new ShaftAnalysis().run(Request.of(List.of(pump), inputs(flags)));
    }

    @Test
    void theWorkedExample() throws AnalysisException {
        Result result = shaft(
                "blades=6",
                "shaft-diameter=40 overhang=180 span=160 seal-at=100 impeller-mass=4 seat=22 key-length=25 bearing-rating=42kN axial-thrust=1500");
        Map.of(
                        "radial_thrust_n",
                        487.0,
                        "radial_load_n",
                        687.0,
                        "deflection_mm",
                        44.1e-6,
                        "ring_deflection_mm",
                        95.6e-6,
                        "stress_mpa",
                        20.5e6,
                        "critical_speed_rpm",
                        12_144 / 60.0,
                        "key_pressure_mpa",
                        61.4e6,
                        "l10_h",
                        16_920 * 3600.0)
                .forEach((key, value) -> assertEquals(value, result.number(key).orElseThrow(), 0.005 * value, key));
        assertTrue(result.findings().toString().contains("too much for a hub of grey iron"));
    }

    /** 125 N holds for the example's head of 39.14 m, and an inner spiral of 180°. */
    @Test
    void theCoefficients() {
        double perHead = 998.2 * 9.80665 * 0.17224 * (0.01744 + 2 * 0.003445);
        Curve head = new Curve(0, 2, flow -> flow == 0 ? 39.14 : flow < 1 ? 38.54 : 24.95);
        RadialThrust single = new RadialThrust(perHead, head, 1, 35.92, Optional.empty(), 0);
        assertArrayEquals(
                new double[] {487, 368, 36, 578, 426},
                new double[] {
                    single.at(0),
                    single.at(50 / 99.71),
                    single.at(125 / 99.71),
                    single.stepanoff(0),
                    single.stepanoff(50 / 99.71)
                },
                1.5);
        assertEquals(125, new RadialThrust(perHead, head, 1, 35.92, Optional.of(Math.PI), 0).at(0), 1);
    }

    @Test
    void theProposedShaftIsTheThinnestThatHoldsAndIsMarkedAsAssumed() throws AnalysisException {
        Result proposed = shaft("blades=6", "");
        double diameter = proposed.number("shaft_diameter_mm").orElseThrow();
        assertTrue(proposed.number("deflection_mm").orElseThrow() <= 50e-6);
        assertTrue(proposed.findings().stream()
                .anyMatch(finding -> finding.message().matches("Assumed:.*Shaft.*Bearing C.*")));
        assertTrue(shaft("blades=6", "shaft-diameter=" + (1000 * diameter - 5))
                .findings()
                .toString()
                .contains("at the seal, where"));
        assertTrue(
                shaft("blades=6 volute=double", "").number("shaft_diameter_mm").orElseThrow() < diameter);
    }

    @Test
    void holesBuyLifeWithEnergy() throws AnalysisException {
        List<List<Optional<Object>>> rows = shaft("blades=6", "").tables().stream()
                .filter(table -> "relief".equals(table.key()))
                .findFirst()
                .orElseThrow()
                .rows();
        assertEquals(10_685 * 8760 * 3600.0, (Double) rows.get(0).get(4).orElseThrow(), 1e9);
        for (int column : new int[] {2, 4}) {
            assertTrue((Double) rows.get(1).get(column).orElseThrow()
                    > (Double) rows.get(0).get(column).orElseThrow());
        }
    }
}
