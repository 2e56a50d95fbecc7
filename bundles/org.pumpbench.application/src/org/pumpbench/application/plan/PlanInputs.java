package org.pumpbench.application.plan;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.application.selection.SelectInputs;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.units.Measure;

/** The inputs of a range plan. */
final class PlanInputs {
    /** A range is planned for cold water. */
    static final FluidSpec WATER = FluidSpec.of(FluidState.standard(false));

    static final Input<List<Double>> FLOWS = Input.span("flows", "Flows", Measure.FLOW)
            .positive()
            .help("The least and the greatest flow of the field, such as 30:300.")
            .plausible(Usual.PUMP_FLOW);

    static final Input<List<Double>> HEADS = Input.span("heads", "Heads", Measure.HEAD)
            .positive()
            .help("The least and the greatest head of the field, such as 20:60.")
            .plausible(Usual.HEAD);

    static final Input<List<Double>> SPEEDS = Input.numbers("speeds", "Speeds", Measure.SPEED)
            .positive()
            .help("The speeds that a size may have, such as 1450; 2900.")
            .plausible(Usual.SPEED);

    static final Input<Double> COVER = Input.number("cover", "Cover at least", Measure.FRACTION)
            .range(0.5, 1)
            .byDefault(0.995)
            .group("More")
            .help(
                    "The share of the field that must lie in the preferred region of some size. A little less may save a size.");

    static final Input<String> SIZES = Input.text("sizes", "New sizes")
            .group("More")
            .ifAbsent("the fewest")
            .help(
                    "Their best points, in m³/h, m and rpm, such as 60/35/2900; 120/40/2900. A drag in the chart writes them here.");

    static final List<Input<?>> ALL = List.of(FLOWS, HEADS, SPEEDS, COVER, SelectInputs.MOST_TRIM, SIZES);

    /** A field wider than this factor, in flow or in head, is no single range. */
    private static final double WIDEST = 1000;

    private PlanInputs() {}

    /** In the common logarithms of flow and head. */
    static Rectangle2D field(Request request) throws AnalysisException {
        if (!request.isGiven(FLOWS) || !request.isGiven(HEADS) || !request.isGiven(SPEEDS)) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "Give the field: its flows as in 30:300, its heads as in 20:60, and one or more speeds (--flows, --heads, --speeds).");
        }
        for (Input<List<Double>> input : List.of(FLOWS, HEADS)) {
            if (request.get(input).get(1) > WIDEST * request.get(input).get(0)) {
                throw AnalysisException.badInput(
                        input, "The greatest is more than 1000 times the least. Plan such a field as several ranges.");
            }
        }
        Rectangle2D field = new Rectangle2D.Double(
                Math.log10(request.get(FLOWS).get(0)),
                Math.log10(request.get(HEADS).get(0)),
                0,
                0);
        field.add(
                Math.log10(request.get(FLOWS).get(1)),
                Math.log10(request.get(HEADS).get(1)));
        return field;
    }
}
