package org.pumpbench.application.energy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.pump.PumpState;

/** Trimming all the pumps of a plant alike. */
final class TrimOption {
    /** No impeller is cut further than makers do; the rest is throttled. */
    private static final double DEEPEST = 0.7;

    private final Scenario scenario;
    private final PumpState state;
    private final double largest;
    private final double least;

    private TrimOption(Scenario scenario, double fullDiameter) {
        this.scenario = scenario;
        this.state = scenario.sources().get(0).state();
        this.largest = state.diameter().orElseThrow();
        this.least = Math.min(largest, DEEPEST * fullDiameter);
    }

    /** For equal pumps whose own curves have a diameter. */
    static Optional<TrimOption> of(Scenario scenario) {
        return scenario.sources()
                .get(0)
                .state()
                .fullDiameter()
                .filter(full ->
                        scenario.sources().size() == 1 && !scenario.machine().isFan())
                .map(full -> new TrimOption(scenario, full));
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

    /** The warnings that the cut adds. One that the pump has already, with other numbers, is not said twice. */
    List<Finding> findings(double diameter) {
        List<String> known = state.derivation().findings().stream()
                .map(TrimOption::withoutNumbers)
                .toList();
        return cut(diameter).derivation().findings().stream()
                .filter(finding ->
                        finding.severity() != Finding.Severity.INFO && !known.contains(withoutNumbers(finding)))
                .toList();
    }

    private static String withoutNumbers(Finding finding) {
        return finding.message().replaceAll("[\\d.]+", "");
    }

    private Performance curves(double diameter) {
        return cut(diameter).curves();
    }

    private PumpState cut(double diameter) {
        try {
            return state.trimmedTo(diameter);
        } catch (AnalysisException withinRange) {
            throw new IllegalStateException(withinRange);
        }
    }
}
