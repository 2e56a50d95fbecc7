package org.pumpbench.ui.tests;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Series;
import org.pumpbench.api.Value;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.units.Measure;

/** An in-house analysis, written against the public API alone: the head to spare at a flow. */
public final class HeadMargin implements Analysis {
    private static final Input<Double> FLOW =
            Input.number("flow", "Margin flow", Measure.FLOW).positive().required();
    private static final Input<Double> NEEDED =
            Input.number("needed", "Head needed", Measure.HEAD).byDefault(20.0);
    private static final Input<Boolean> FAIL = Input.flag("fail", "Fail");

    @Override
    public List<Input<?>> inputs() {
        return List.of(FLOW, NEEDED, FAIL);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        if (request.get(FAIL)) {
            throw new IllegalStateException("as asked");
        }
        Curve head = request.machine().curves().get(0).head();
        return Result.builder()
                .add(Value.number("margin", "Margin", Measure.HEAD, head.at(request.get(FLOW)) - request.get(NEEDED))
                        .headline())
                .add(Plot.of(
                        "Head",
                        new Plot.Axis("Flow", Measure.FLOW, true),
                        new Plot.Axis("Head", Measure.HEAD, true),
                        List.of(Series.of(Series.Style.LINE, head))))
                .add(Finding.warning("Only an example."))
                .build();
    }
}
