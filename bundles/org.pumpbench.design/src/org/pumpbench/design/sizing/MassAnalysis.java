package org.pumpbench.design.sizing;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.units.Measure;

/** What an impeller weighs, and its inertia. */
public final class MassAnalysis implements Analysis {
    private static final Input<Double> DENSITY = Input.number("metal-density", "Density", Measure.DENSITY)
            .positive()
            .ifAbsent("the model's, or cast iron")
            .help("Of the impeller's metal.")
            .term("Density of the metal")
            .plausible(Usual.METAL_DENSITY);

    @Override
    public List<Input<?>> inputs() {
        return List.of(DENSITY);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        ImpellerShape shape = ImpellerShape.of(request);
        double own = shape.sizes().of(Dimension.METAL_DENSITY);
        double density = request.find(DENSITY).orElse(own);
        Optional<Double> cut = request.machine().geometry().trimmedTo();
        Mass mass = Mass.of(shape, cut.orElse(Double.POSITIVE_INFINITY));
        Result.Builder result = Result.builder();
        addPump(request, result);
        SizeLines lines = new SizeLines(request, result, "ρ = " + request.format(Measure.DENSITY, density));
        lines.add(
                Value.number("mass", "Mass", Measure.MASS, mass.mass() * density / own)
                        .headline(),
                "m = ρ ∫ dV",
                cut.map(diameter -> "Of one impeller with blades and shrouds cut to "
                                        + request.format(Measure.LENGTH, diameter))
                                .orElse("Of one impeller as it is made")
                        + ", without fillets");
        lines.add(
                Value.number("inertia", "Moment of inertia", Measure.INERTIA, mass.inertia() * density / own)
                        .headline(),
                "J = ρ ∫ r² dV",
                "About the shaft, without the liquid");
        lines.add("volume_cm3", "Volume (cm³)", Measure.NUMBER, 1e6 * mass.mass() / own, "∫ dV", "From the geometry");
        if (!request.isGiven(DENSITY)
                && !shape.sizes().has(Dimension.METAL_DENSITY)
                && Material.of(request.machine())
                        .filter(known -> known != Material.OWN)
                        .isEmpty()) {
            result.add(Finding.info(
                    "The metal is assumed to be cast iron of " + request.format(Measure.DENSITY, own) + "."));
        }
        return result.build();
    }

    /** The mass needs no curves, so of their findings only the warnings are passed on. */
    private static void addPump(Request request, Result.Builder result) throws AnalysisException {
        try {
            Derivation pump = PumpState.of(request).derivation();
            result.showing(pump.line());
            pump.findings().stream()
                    .filter(finding -> finding.severity() != Finding.Severity.INFO)
                    .forEach(result::add);
        } catch (AnalysisException noCurves) {
            result.showing("The geometry of " + request.machine().name());
        }
    }
}
