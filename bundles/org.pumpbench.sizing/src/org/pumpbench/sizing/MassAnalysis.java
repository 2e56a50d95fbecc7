package org.pumpbench.sizing;

import java.util.List;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Mass;
import org.pumpbench.units.Measure;

/** What an impeller weighs, and its inertia. */
public final class MassAnalysis implements Analysis {
    private static final Input<Double> DENSITY = Input.number("metal-density", "Density", Measure.DENSITY)
            .positive()
            .ifAbsent("the model's, or cast iron")
            .help("Of the impeller's metal.")
            .term("Density of the metal");

    @Override
    public List<Input<?>> inputs() {
        return List.of(DENSITY);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        ImpellerShape shape = ImpellerShape.of(request);
        double own = shape.sizes().of(Dimension.METAL_DENSITY);
        double density = request.find(DENSITY).orElse(own);
        Mass mass = Mass.of(shape);
        Result.Builder result = Result.builder();
        Lines lines = new Lines(request, result, "ρ = " + request.format(Measure.DENSITY, density));
        lines.add(
                Value.number("mass", "Mass", Measure.MASS, mass.mass() * density / own)
                        .headline(),
                "m = ρ ∫ dV",
                "Of one impeller as it is made, without fillets");
        lines.add(
                Value.number("inertia", "Moment of inertia", Measure.INERTIA, mass.inertia() * density / own)
                        .headline(),
                "J = ρ ∫ r² dV",
                "About the shaft, without the liquid");
        lines.add("volume_cm3", "Volume (cm³)", Measure.NUMBER, 1e6 * mass.mass() / own, "∫ dV", "From the geometry");
        if (!request.isGiven(DENSITY) && !shape.sizes().has(Dimension.METAL_DENSITY)) {
            result.add(Finding.info(
                    "The metal is assumed to be cast iron of " + request.format(Measure.DENSITY, own) + "."));
        }
        return result.build();
    }
}
