package org.pumpbench.application.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.liquid.ViscosityCorrection;

class CheckValuesTest {
    @ParameterizedTest
    @CsvSource({"70, 0.13267, 0.07188, 0.7997, 0.15561, 135.03", "40, 0.20649, 0.05876, 0.6382, 0.27050, 153.26"})
    void theThreeMethods(double flow, double throttle, double speed, double ratio, double bypass, double through)
            throws AnalysisException {
        for (Result result : List.of(
                Plants.run(Plants.SYSTEM + "flow=" + flow, Plants.pump()),
                Plants.run(Plants.SYSTEM
                        + "head-coefficients=40;0.02;-0.0012 efficiency-coefficients=0;0.016;-0.00008 flow=" + flow))) {
            assertEquals(throttle, Plants.specific(result, "throttle"), 5e-6);
            assertEquals(speed, Plants.specific(result, "speed"), 5e-6);
            assertEquals(bypass, Plants.specific(result, "bypass"), 5e-6);
            assertEquals(ratio, Plants.value(result, "methods.speed.speed_ratio"), 5e-5);
            assertEquals(through, 3600 * Plants.value(result, "methods.bypass.pump_flow_m3h"), 0.005);
        }
    }

    /** In series: 2 (40 + 0.02 Q − 0.0012 Q²) = 12 + 0.0018 Q². */
    @Test
    void twoPumps() throws AnalysisException {
        Result parallel = Plants.run(Plants.SYSTEM + "parallel=2", Plants.pump());
        assertEquals(117.88, Plants.flow(parallel), 0.005);
        assertEquals(37.01, Plants.value(parallel, "operating_point.head_m"), 0.005);
        assertEquals(
                (0.04 + Math.sqrt(0.0016 + 4 * 0.0042 * 68)) / 0.0084,
                Plants.flow(Plants.run(Plants.SYSTEM + "series=2", Plants.pump())),
                1e-6);
    }

    @Test
    void theHydraulicInstitutesExample() throws AnalysisException {
        double gpm = 0.22712470704;
        Result result = Plants.run(
                "static-head=265ft system-flow=100gpm system-head=272.75ft",
                Plants.pump("HI", 300 * gpm, q -> 0.3048 * (380 - 0.06 * q / gpm - 0.0018 * Math.pow(q / gpm, 2))));
        assertEquals(200, Plants.flow(result) / gpm, 0.01);
        assertEquals(296, Plants.value(result, "operating_point.head_m") / 0.3048, 0.01);
    }

    @Test
    void theViscosityCorrection() throws AnalysisException {
        ViscosityCorrection correction = ViscosityCorrection.of(110 / 3600.0, 77, 2950 / 60.0, 120e-6);
        assertEquals(5.521, correction.parameter(), 0.0005);
        assertEquals(0.9376, correction.flowFactor(), 0.00005);
        assertEquals(0.7380, correction.efficiencyFactor(), 0.00005);

        MachineData pump = MachineData.builder("V")
                .curves(Plants.curves(176, q -> 77 + 13 * (1 - q * q / 12_100))
                        .speed(2950 / 60.0)
                        .build())
                .build();
        Result result = Plants.run("viscosity=120 system-flow=" + 110 * 0.9376 + " system-head=" + 77 * 0.9376, pump);
        assertEquals(110 * 0.9376, Plants.flow(result), 0.01);
        assertEquals(0.8 * 0.7380, Plants.value(result, "operating_point.efficiency_pct"), 1e-4);
        assertEquals(
                AnalysisException.Kind.NO_SOLUTION,
                assertThrows(AnalysisException.class, () -> Plants.run(Plants.SYSTEM + "viscosity=9000", pump))
                        .kind());
    }

    /** 110 m³/h is beyond the pump. A drive saves (0.13267 − 0.07188) · 70 · 3000 + (0.20649 − 0.05876) · 40 · 2000 = 24,584 kWh. */
    @Test
    void aProfileWithItsCostAndWhatIsNotServed() throws AnalysisException {
        Result result = Plants.run(
                Plants.SYSTEM + "price=0.2 co2=0.4 drive-cost=3000",
                Plants.profile(70, 3000, 40, 2000, 110, 100),
                Plants.pump());
        double throttled = 0.13267 * 210_000 + 0.20649 * 80_000;
        assertEquals(throttled, Plants.value(result, "methods.throttle.energy_kwh") / Plants.KWH, 2);
        assertEquals(0.4 * throttled, Plants.value(result, "methods.throttle.yearly_co2_kg"), 1);
        assertEquals(3000 / (0.2 * 24_584), Plants.value(result, "methods.speed.payback_years"), 1e-4);
        assertEquals(100 * 3600, Plants.value(result, "methods.speed.unserved_h"));
        assertTrue(Plants.says(result, "Speed cannot serve 100 h"));
    }

    @Test
    void limits() throws AnalysisException {
        assertTrue(Plants.says(
                Plants.run(Plants.SYSTEM + "flow=20 min-flow=35", Plants.pump()),
                "Throttle cannot serve this flow: a machine would run below"));
        assertTrue(Plants.says(
                Plants.run(Plants.SYSTEM + "flow=70 motor-power=10", Plants.pump()),
                "Bypass cannot serve this flow: a motor would be overloaded"));
        // At 90 % it is throttled: 0.81 H(77.78) = 27.781 m at η(77.78) = 76.049 %.
        assertEquals(
                998.2 * 9.80665 * 27.781 / 0.76049 / Plants.KWH,
                Plants.specific(Plants.run(Plants.SYSTEM + "flow=70 min-speed=90", Plants.pump()), "speed"),
                1e-5);
        // η(87.53) = 78.757 % falls to 1 − 0.21243/0.7997^0.1.
        assertEquals(
                0.07188 * 0.78757 / (1 - 0.21243 / Math.pow(0.7997, 0.1)),
                Plants.specific(Plants.run(Plants.SYSTEM + "flow=70 sarbu=true", Plants.pump()), "speed"),
                1e-5);
    }

    /** 40 + 0.2 Q − 0.002 Q² meets a level 42 m at 50 ± √1500. */
    @Test
    void aDroopingCurveHasTwoIntersectionsAndAHighSystemNone() throws AnalysisException {
        MachineData pump = Plants.pump("D", 160, q -> 40 + 0.2 * q - 0.002 * q * q);
        List<List<Object>> rows =
                Plants.table(Plants.run("static-head=42 system-flow=100 system-head=42", pump), "intersections");
        assertEquals(50 - Math.sqrt(1500), 3600 * (Double) rows.get(0).get(0), 1e-6);
        assertEquals(50 + Math.sqrt(1500), 3600 * (Double) rows.get(1).get(0), 1e-6);
        assertEquals(List.of("no", "yes"), rows.stream().map(row -> row.get(2)).toList());
        assertEquals(
                AnalysisException.Kind.NO_SOLUTION,
                assertThrows(
                                AnalysisException.class,
                                () -> Plants.run("static-head=46 system-flow=100 system-head=50", pump))
                        .kind());
    }

    /** 100 m³/h in 100 mm: v²/2g = 0.63778 m, Re = 352,480, λ = 0.01769 for 0.045 mm by Colebrook. Water gives (101,325 − 2339)/9789 m. */
    @Test
    void pipesAndNpsh() throws AnalysisException {
        MachineData pump = MachineData.builder("N")
                .curves(Plants.curves(160, q -> 40 - 0.001 * q * q)
                        .fit(Quantity.NPSHR, Plants.fit(160, q -> 2 + 0.04 * q))
                        .build())
                .build();
        double lost = 0.63778 * (0.01769 * 1000 + 3);
        Result result = Plants.run(
                "pipe-length=100 pipe-diameter=100 loss-coefficient=3 suction-head=-4 static-head=" + (30 - lost),
                pump);
        assertEquals(100, Plants.flow(result), 0.1);
        assertEquals(10.112 - 4, Plants.value(result, "npsh_available_m"), 0.002);
        assertTrue(Plants.says(result, "is not 0.5 m above the required"));
    }

    /** D = 0.5 m at 1500 rpm: u = 39.27 m/s, so φ = 0.2 is 5552 m³/h, where ψ = 0.8 is 740.2 Pa and η is 80 %. */
    @Test
    void aFanFromItsCoefficients() throws AnalysisException {
        String fan =
                "psi-coefficients=1;0;-5 efficiency-coefficients=0;8;-20 size=500 run-speed=1500 system-flow=5551.7 system-pressure=740.22 ";
        Result result = Plants.run(fan + "flow=2775.85");
        assertEquals(5551.7, Plants.flow(result), 0.1);
        assertEquals(740.22 / 0.8, Plants.value(result, "operating_point.sfp_w_m3s"), 0.05);
        assertEquals(740.22 / 0.8 / 4, Plants.value(result, "methods.speed.sfp_w_m3s"), 0.05);
        List<List<Object>> densities = Plants.table(result, "what_if.air_density");
        assertEquals(
                1.35,
                (Double) densities.get(7).get(1) / (Double) densities.get(0).get(1),
                1e-6);
    }

    /** Halfway in head between the open and the closed curve, the power is halfway too. */
    @Test
    void vanesAndAdmittedAirUseTheUsersCurves() throws AnalysisException {
        DoubleFunction<Performance> set = share -> Performance.builder()
                .fit(Quantity.HEAD, Plants.fit(160, q -> share * (40 - 0.001 * q * q)))
                .fit(Quantity.POWER, Plants.fit(160, q -> share * (9000 + 30 * q)))
                .build();
        MachineData pump = MachineData.builder("V")
                .curves(set.apply(1))
                .vaneCurves(0.5, set.apply(0.6))
                .airCurves(0.02, set.apply(0.9))
                .build();
        Result result = Plants.run("system-flow=50 system-head=30 flow=50", pump);
        assertEquals(0.8 * 10_500, Plants.value(result, "methods.vanes.power_kw"), 1e-6);
        assertEquals(0.9 * 10_500, Plants.value(result, "methods.air.power_kw"), 1e-6);
    }

    @Test
    void wearAndColdCostAndATrimLiesBetweenThrottleAndSpeed() throws AnalysisException {
        Result result =
                Plants.run("pipe-length=400 pipe-diameter=125 material=plastic static-head=12 flow=70", Plants.pump());
        assertTrue(Plants.specific(result, "speed") < Plants.specific(result, "trim")
                && Plants.specific(result, "trim") < Plants.specific(result, "throttle"));
        List<Double> worn = Plants.table(result, "what_if.seal_wear").stream()
                .map(row -> (Double) row.get(3))
                .toList();
        assertEquals(worn.stream().sorted().distinct().toList(), worn);
        assertEquals(Plants.specific(result, "speed") * Plants.KWH, worn.get(0), 1);
        List<Double> warm = Plants.table(result, "what_if.water_temperature").stream()
                .map(row -> -(Double) row.get(3))
                .toList();
        assertEquals(warm.stream().sorted().distinct().toList(), warm);
    }
}
