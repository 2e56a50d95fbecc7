package org.pumpbench.design.prediction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.BestEfficiencyPoint;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.UnitSystem;

class PredictionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow=100 head=32 speed=2900",
                "flow=12 head=32 speed=2900",
                "flow=600 head=25 speed=1450",
                "flow=400 head=120 speed=1450 stages=3 suction=double"
            })
    void aSizedPumpMeetsItsDutyWithTheExpectedEfficiency(String duty) throws AnalysisException {
        MachineData pump = Pumps.sized(duty + " blades=6");
        BestEfficiencyPoint expected = pump.curves().get(0).bestEfficiency().orElseThrow();
        Result result = Pumps.predict(pump, "");
        assertEquals(1, result.number("head_m").orElseThrow() / expected.head(), 0.03);
        assertEquals(expected.efficiency(), result.number("efficiency_pct").orElseThrow(), 0.02);
    }

    @Test
    void realCurvesAreWhereAChangeStartsFrom() throws AnalysisException {
        MachineData sized = Pumps.sized(Pumps.EXAMPLE);
        // A measured curve of the model's own shape must change by the model's own ratio.
        Curve modelled =
                PredictedPump.of(sized, 2900 / 60.0, UnitSystem.METRIC).curves().head();
        MachineData pump = MachineData.of(sized.copy()
                .change(part -> part.withChildren("curves", List.of()))
                .curves(sized.curves()
                        .get(0)
                        .similar(1, 1, 998.2)
                        .copy()
                        .origin(Origin.MEASURED)
                        .curve(Quantity.HEAD, modelled.scaled(1, 30 / modelled.at(100 / 3600.0)))
                        .build())
                .build()
                .part());
        assertEquals(30, Pumps.predict(pump, "").number("head_m").orElseThrow(), 0.02);
        // The affinity laws, as in every other analysis.
        assertEquals(
                30.0 / 4,
                Pumps.predict(pump, "run-speed=1450 flow=50").number("head_m").orElseThrow(),
                0.08);
        double wider = Pumps.predict(pump, "b2=22").number("head_m").orElseThrow();
        assertEquals(
                Pumps.predict(pump, "b2=22 uncalibrated=true").number("head_m").orElseThrow() / 32, wider / 30, 0.01);

        MachineData changed = MachineData.of(
                Pumps.predict(pump, "b2=22").edits().get(0).content().part());
        PumpState state = PumpState.of(changed, UnitSystem.METRIC);
        assertEquals(wider, state.curves().head().at(100 / 3600.0), 0.02);
        assertTrue(state.has("geometry"));
        assertEquals(30, changed.curves().get(0).head().at(100 / 3600.0), 0.02);
        assertTrue(wider > 30.5);
    }

    @Test
    void whatIsAssumedIsSaid() throws AnalysisException {
        MachineData bare = Pumps.sized(Pumps.EXAMPLE)
                .copy()
                .change(part -> part.withChildren("casing", List.of()))
                .build();
        assertTrue(Pumps.predict(bare, "").findings().toString().contains("throat area is assumed"));
        assertEquals(32, Pumps.predict(bare, "").number("head_m").orElseThrow(), 0.03 * 32);
        assertEquals(
                AnalysisException.Kind.INCOMPLETE,
                assertThrows(
                                AnalysisException.class,
                                () -> Pumps.predict(
                                        bare.copy()
                                                .without(Dimension.OUTLET_ANGLE)
                                                .build(),
                                        ""))
                        .kind());
    }
}
