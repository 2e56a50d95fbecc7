package org.pumpbench.design.prediction;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.design.sizing.SizingAnalysis;

/** Sized pumps and their predictions, from flags written as key=value. */
final class Pumps {
    static final String EXAMPLE = "flow=100 head=32 speed=2900 blades=6";

    private Pumps() {}

    static MachineData sized(String flags) throws AnalysisException {
        return new SizingAnalysis()
                .run(Request.of(List.of(), inputs(flags)))
                .edits()
                .get(0)
                .content();
    }

    static Result predict(MachineData pump, String flags) throws AnalysisException {
        return new PredictAnalysis().run(Request.of(List.of(pump), inputs(flags)));
    }

    private static Map<String, String> inputs(String flags) {
        return Stream.of(flags.split(" "))
                .filter(pair -> !pair.isEmpty())
                .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
    }
}
