package org.pumpbench.testing.acceptance;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.pump.bench.Tests;
import org.pumpbench.snapshot.Part;

/** The method's synthetic record: m³/h, rpm, two gauges in kPa, and N m. */
final class Records {
    static final double[][] RECORD = {
        {0, 2982, 12.0, 607.7, 26.4},
        {30, 2974, 10.0, 597.9, 37.9},
        {60, 2966, 4.1, 562.7, 48.7},
        {80, 2961, -2.1, 525.3, 55.4},
        {99, 2956, -9.6, 479.3, 61.6},
        {105, 2955, -12.3, 462.9, 63.5},
        {120, 2952, -19.7, 417.3, 68.1},
        {135, 2949, -28.1, 365.3, 72.5}
    };

    private Records() {}

    static Part bench() {
        return Part.of("test")
                .with("inletBore", 0.1)
                .with("outletBore", 0.08)
                .with("gaugeHeight", 0.4)
                .with("temperature", 298.15)
                .with("ratedSpeed", 2900 / 60.0)
                .with("diameter", 0.21);
    }

    static Part reading(double... row) {
        return Part.of("reading")
                .with("flow", row[0] / 3600)
                .with("speed", row[1] / 60)
                .with("inletPressure", 1000 * row[2])
                .with("outletPressure", 1000 * row[3])
                .with("torque", row[4]);
    }

    static Part test() {
        return bench().withChildren(
                        "reading", Stream.of(RECORD).map(Records::reading).toList());
    }

    static MachineData pump(Part... tests) {
        Part pump = Part.of("pump").with("name", "P");
        for (Part test : tests) {
            pump = Tests.with(pump, test);
        }
        return MachineData.of(pump);
    }

    static Result run(Analysis analysis, MachineData pump, String flags) throws AnalysisException {
        return analysis.run(Request.of(
                List.of(pump),
                Stream.of(flags.split(" "))
                        .filter(pair -> !pair.isEmpty())
                        .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]))));
    }

    static String text(Result result, String key) {
        return result.values().stream()
                .filter(value -> value.column().key().equals(key))
                .findFirst()
                .orElseThrow()
                .content()
                .toString();
    }
}
