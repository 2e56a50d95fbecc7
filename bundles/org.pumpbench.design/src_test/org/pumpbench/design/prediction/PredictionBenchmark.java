package org.pumpbench.design.prediction;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.pump.flow.FlowSpread;
import org.pumpbench.pump.flow.ImpellerFlow;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.UnitSystem;

/** From the dimensions to all curves, and the flow on three stream surfaces alone, beside the making of the shape. */
class PredictionBenchmark {
    private static final int RUNS = 500;

    @Test
    void aWholeCurve() throws Exception {
        MachineData pump = Pumps.sized(Pumps.EXAMPLE);
        long whole = 0;
        long shape = 0;
        long flow = 0;
        for (int run = -RUNS; run < RUNS; run++) {
            MachineData changed = pump.copy()
                    .dimension(Dimension.OUTLET_WIDTH, 0.018 + 1e-7 * run)
                    .build();
            long start = System.nanoTime();
            assertTrue(PredictedPump.of(changed, 2900 / 60.0, UnitSystem.METRIC)
                            .curves()
                            .head()
                            .at(0.02)
                    > 30);
            long between = System.nanoTime();
            ImpellerShape made = ImpellerShape.of(changed, UnitSystem.METRIC);
            long after = System.nanoTime();
            ImpellerFlow.of(made, 1, FlowSpread.EVENED, 1);
            flow += run < 0 ? 0 : System.nanoTime() - after;
            whole += run < 0 ? 0 : between - start;
            shape += run < 0 ? 0 : after - between;
        }
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK three stream surfaces: %.2f ms, which is %.1f times the making of the impeller's shape%n",
                flow / 1e6 / RUNS,
                (double) flow / shape);
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK a whole predicted curve: %.2f ms, which is %.1f times the making of the impeller's shape%n",
                whole / 1e6 / RUNS,
                (double) whole / shape);
    }
}
