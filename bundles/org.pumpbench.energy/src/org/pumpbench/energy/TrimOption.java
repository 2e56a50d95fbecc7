package org.pumpbench.energy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.state.PumpState;

/** Trimming all the pumps of a plant alike. */
final class TrimOption {
    /** No impeller is cut further than makers do; the rest is throttled. */
    private static final double DEEPEST = 0.7;

    private final Scenario scenario;
    private final PumpState.Cutting trimming;
    private final double largest;
    private final double least;

    private TrimOption(Scenario scenario, PumpState.Cutting trimming) {
        this.scenario = scenario;
        this.trimming = trimming;
        this.largest = trimming.diameter();
        this.least = Math.min(largest, DEEPEST * trimming.fullDiameter());
    }

    /** For equal pumps whose own curves have a diameter. */
    static Optional<TrimOption> of(Scenario scenario) throws AnalysisException {
        return scenario.sources().size() == 1
                ? scenario.sources().get(0).state().cutting().map(cutting -> new TrimOption(scenario, cutting))
                : Optional.empty();
    }

    /** The diameter at which all the pumps together just deliver a flow, within what can be cut. */
    double diameterFor(Plant plant, double flow) {
        int count = plant.members().size();
        boolean series = plant.all().isSeries();
        double need = plant.need(flow) / (series ? count : 1);
        double each = flow / (series ? 1 : count);
        DoubleUnaryOperator spare = diameter -> curves(diameter).head().at(each) - need;
        if (least == largest || spare.applyAsDouble(largest) <= 0) {
            return largest;
        }
        return spare.applyAsDouble(least) >= 0 ? least : Solvers.root(spare, least, largest);
    }

    Plant at(Plant plant, double diameter) {
        return plant.with(member -> scenario.sources().get(0).member(curves(diameter)));
    }

    List<Finding> findings(double diameter) {
        return trimming.findings(diameter);
    }

    private Performance curves(double diameter) {
        try {
            return trimming.at(diameter, scenario.surroundings().fluid());
        } catch (AnalysisException withinRange) {
            throw new IllegalStateException(withinRange);
        }
    }
}
