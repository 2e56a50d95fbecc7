package org.pumpbench.design.prediction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.losses.Baseline;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.pump.losses.Stage;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What any sound loss model must do, over the whole range of sizing. No expected value is the model's own. */
class LossModelPropertyTest {
    /** Seeded duties from nq 5 to 100. Small pumps of a high nq have no room for blades, so the flow grows with it. */
    static Stream<String> duties() {
        Random random = new Random(25);
        return IntStream.rangeClosed(0, 11).mapToObj(step -> {
            double nq = 5.05 * Math.pow(99 / 5.05, step / 11.0);
            double speed = random.nextBoolean() ? 2900 : 1450;
            double flow = nq * nq / 25 * Math.pow(8, random.nextDouble()) + 8;
            return "blades=" + (5 + random.nextInt(3)) + " flow=" + flow + " head="
                    + Math.pow(speed * Math.sqrt(flow / 3600) / nq, 4.0 / 3) + " speed=" + speed;
        });
    }

    private static PredictedPump predicted(MachineData pump) throws AnalysisException {
        return PredictedPump.of(pump, pump.speed().orElseThrow(), UnitSystem.METRIC);
    }

    private static MachineData times(MachineData pump, Dimension dimension, double factor) {
        return pump.copy()
                .dimension(dimension, factor * new Sizes(pump).of(dimension))
                .build();
    }

    /** The shroud bends sharply into the channel, and the hub comes to meet it. */
    private static MachineData pinched(MachineData pump) {
        return pump.copy()
                .dimension(Dimension.SHROUD_AXIAL_SHARE, 0.95)
                .dimension(Dimension.SHROUD_RADIAL_SHARE, 0.95)
                .dimension(Dimension.HUB_AXIAL_SHARE, 0.55)
                .dimension(Dimension.HUB_RADIAL_SHARE, 0.55)
                .build();
    }

    private static double best(MachineData pump) throws AnalysisException {
        PredictedPump prediction = predicted(pump);
        return prediction.stage().efficiency(prediction.best().flow());
    }

    @ParameterizedTest
    @MethodSource("duties")
    void aSizedPumpMeetsItsDutyAtItsBestPoint(String duty) throws AnalysisException {
        MachineData pump = Pumps.sized(duty);
        Duty wanted = pump.duty().orElseThrow();
        Result result = Pumps.predict(pump, "uncalibrated=true");
        assertEquals(
                1.005,
                result.number("head_m").orElseThrow() / wanted.head(),
                0.005,
                "Round figures leave up to 1 % more, and never less");
        assertEquals(1, result.number("best_flow_m3h").orElseThrow() / wanted.flow(), 0.1);
        assertEquals(
                new Rating(wanted.flow(), wanted.head(), pump.speed().orElseThrow()).efficiency(1),
                result.number("efficiency_pct").orElseThrow(),
                0.08);
    }

    /** A jump would show as one step that is far from the mean of its neighbours. Each pump takes a third of the dimensions. */
    @ParameterizedTest
    @MethodSource("duties")
    void itIsContinuousInEveryDimension(String duty) throws AnalysisException {
        MachineData pump = Pumps.sized(duty);
        double flow = pump.duty().orElseThrow().flow();
        List<Dimension> all = Baseline.HYDRAULIC.stream()
                .filter(each -> each.measure() != Measure.NUMBER && new Sizes(pump).of(each) > 0)
                .toList();
        for (Dimension dimension : all.stream()
                .filter(each -> (all.indexOf(each) + duties().toList().indexOf(duty)) % 3 == 0)
                .toList()) {
            double span = List.of(
                                    Dimension.OUTER_DIAMETER,
                                    Dimension.EYE_DIAMETER,
                                    Dimension.CUTWATER_DIAMETER,
                                    Dimension.FRONT_SEAL_DIAMETER)
                            .contains(dimension)
                    ? 0.02
                    : 0.12;
            List<double[]> values = new ArrayList<>();
            for (int step = -4; step <= 4; step++) {
                Stage stage =
                        predicted(times(pump, dimension, 1 + span * step / 8)).stage();
                values.add(new double[] {
                    stage.head(0),
                    stage.head(flow / 2),
                    stage.head(flow),
                    stage.head(1.15 * flow),
                    stage.efficiency(flow)
                });
            }
            for (int step = 1; step < values.size() - 1; step++) {
                for (int which = 0; which < values.get(step).length; which++) {
                    assertEquals(
                            1,
                            (values.get(step - 1)[which] + values.get(step + 1)[which]) / 2 / values.get(step)[which],
                            0.004,
                            dimension + ", value " + which);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("duties")
    void aWorseShapeNeverScoresBetter(String duty) throws AnalysisException {
        MachineData pump = Pumps.sized(duty);
        double own = best(pump);
        double bore = Math.sqrt(new Sizes(pump).of(Dimension.THROAT_AREA) / Math.PI);
        Map<String, MachineData> worse = new TreeMap<>(Map.of(
                "a wider gap", times(pump, Dimension.FRONT_SEAL_CLEARANCE, 1.5),
                "a far wider gap", times(pump, Dimension.FRONT_SEAL_CLEARANCE, 8),
                "a shorter ring", times(pump, Dimension.FRONT_SEAL_LENGTH, 0.5),
                "half the wrap", times(pump, Dimension.WRAP_ANGLE, 0.55),
                "far more wrap", times(pump, Dimension.WRAP_ANGLE, 2.5),
                "a pinched channel", pinched(pump),
                "a fifth of the throat", times(pump, Dimension.THROAT_AREA, 0.2),
                "a cone that stalls",
                        pump.copy()
                                .dimension(Dimension.CONE_LENGTH, bore)
                                .dimension(Dimension.DISCHARGE_DIAMETER, 3.5 * bore)
                                .build()));
        // The manual names these two as limits of the model: such an impeller is too short to be pinched, and would do
        // better at less flow.
        double nq = predicted(pump).best().nq();
        worse.keySet()
                .removeIf(fault -> nq > 55 && "a pinched channel".equals(fault)
                        || nq > 70 && "a fifth of the throat".equals(fault));
        List<String> better = new ArrayList<>();
        int tried = 0;
        for (Map.Entry<String, MachineData> each : worse.entrySet()) {
            try {
                double efficiency = best(each.getValue());
                if (efficiency >= own) {
                    better.add(each.getKey() + ": " + efficiency + " against " + own);
                }
                tried++;
            } catch (AnalysisException cannotBeMade) {
                assertFalse(each.getKey().matches(".*(gap|ring|cone).*"), cannotBeMade.getMessage());
            }
        }
        assertEquals(List.of(), better);
        assertTrue(tried >= 4);
    }

    @ParameterizedTest
    @MethodSource("duties")
    void widthAngleAndBladesMoveTheShutOffHeadAndFlattenTheCurve(String duty) throws AnalysisException {
        MachineData pump = Pumps.sized(duty);
        double flow = pump.duty().orElseThrow().flow();
        Stage own = predicted(pump).stage();
        for (MachineData other : List.of(
                times(pump, Dimension.OUTLET_WIDTH, 1.15),
                times(pump, Dimension.OUTLET_ANGLE, 1.4),
                times(pump, Dimension.BLADE_COUNT, 1.2))) {
            Stage changed = predicted(other).stage();
            String what = Baseline.differences(pump, other).toString();
            assertNotEquals(1, changed.head(0) / own.head(0), 1e-5, what);
            assertTrue(changed.head(0) / changed.head(flow) < own.head(0) / own.head(flow), what);
        }
    }
}
