package org.pumpbench.application.energy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Result;
import org.pumpbench.hydraulics.Fit;
import org.pumpbench.hydraulics.FitMethod;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;

/** The figures are EPANET's, for the network in epanet.mjs; {@link EpanetBenchmark} gets them anew. */
class EpanetTest {
    static final MachineData PUMP = MachineData.builder("P")
            .curves(Performance.builder()
                    .fit(
                            Quantity.HEAD,
                            new Fit(
                                    Plants.fit(160, q -> 40 - 0.01 * q - 0.001 * q * q)
                                            .points(),
                                    FitMethod.SEGMENTS))
                    .fit(
                            Quantity.EFFICIENCY,
                            new Fit(
                                    Plants.fit(160, q -> 0.016 * q - 0.00008 * q * q)
                                            .points(),
                                    FitMethod.SEGMENTS))
                    .build())
            .build();

    @ParameterizedTest
    @CsvSource({
        "1, 1, 98.1709, 29.3475, 9.82878",
        "2, 1, 115.5744, 36.0434, 17.31234",
        "3, 1, 120.1706, 37.9937, 24.22693",
        "1, 0.9, 83.6091, 24.5829, 7.10699",
        "1, 0.7, 50.7056, 16.6279, 3.17562",
        "2, 0.95, 107.1532, 32.6672, 14.84142"
    })
    void agreesWithinATenthOfAPercent(int pumps, double speed, double flow, double head, double kilowatts)
            throws AnalysisException {
        assertEquals(0, deviation(pumps, speed, flow, head, kilowatts), 0.001);
    }

    /** The largest share by which flow, head, power or speed differ. At a lower speed, EPANET's flow is the one asked for. */
    static double deviation(int pumps, double speed, double flow, double head, double kilowatts)
            throws AnalysisException {
        String inputs = Plants.SYSTEM + "sarbu=true parallel=" + pumps;
        Result result = Plants.run(speed == 1 ? inputs : inputs + " flow=" + flow, PUMP);
        DoubleStream ratios = speed == 1
                ? DoubleStream.of(
                        Plants.flow(result) / flow,
                        Plants.value(result, "operating_point.head_m") / head,
                        Plants.value(result, "operating_point.power_kw") / (1000 * kilowatts))
                : DoubleStream.of(
                        Plants.value(result, "methods.speed.speed_ratio") / speed,
                        Plants.value(result, "methods.speed.power_kw") / (1000 * kilowatts));
        return ratios.map(ratio -> Math.abs(ratio - 1)).max().orElseThrow();
    }
}
