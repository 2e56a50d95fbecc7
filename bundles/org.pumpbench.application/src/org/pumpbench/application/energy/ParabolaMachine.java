package org.pumpbench.application.energy;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Physics;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.units.Numbers;

/** A machine from the coefficients of the classic parabolas. */
final class ParabolaMachine {
    /** The curves end this far towards where the head or the efficiency is zero. */
    private static final double END = 0.9;

    private static final double PER_HOUR = 1 / 3600.0;

    private ParabolaMachine() {}

    /** The machine that the inputs describe, if they do. */
    static Optional<MachineData> machine(Request request) throws AnalysisException {
        boolean fan = request.isGiven(EnergyInputs.PSI_TERMS);
        if (!fan && !request.isGiven(EnergyInputs.HEAD_TERMS)) {
            return Optional.empty();
        }
        Input<List<Double>> input = fan ? EnergyInputs.PSI_TERMS : EnergyInputs.HEAD_TERMS;
        double[] lift = terms(request, input);
        double end = zero(lift)
                .orElseThrow(() -> AnalysisException.badInput(
                        input, "The curve must start above zero and fall to it; check the signs."));
        Performance.Builder curves = Performance.builder();
        double flowUnit = PER_HOUR;
        double headUnit = 1;
        if (fan) {
            double diameter = request.get(EnergyInputs.SIZE);
            double tipSpeed = Math.PI * diameter * request.get(EnergyInputs.RUN_SPEED);
            flowUnit = Math.PI * diameter * diameter * tipSpeed / 4;
            headUnit = tipSpeed * tipSpeed / (2 * Physics.G);
            curves.diameter(diameter).speed(request.get(EnergyInputs.RUN_SPEED)).density(Physics.AIR_DENSITY);
        }
        if (request.isGiven(EnergyInputs.EFFICIENCY_TERMS)) {
            double[] efficiency = terms(request, EnergyInputs.EFFICIENCY_TERMS);
            end = Math.min(end, zero(efficiency).orElse(end));
            Curve curve = parabola(efficiency, 0, END * end);
            if (curve.peak().value() <= 0 || curve.peak().value() > 1) {
                throw AnalysisException.badInput(
                        EnergyInputs.EFFICIENCY_TERMS,
                        "The efficiency peaks at "
                                + Numbers.rounded(curve.peak().value(), 3) + "; give it as a fraction.");
            }
            // Where d is not zero, the parabola gives no sensible power near shut-off.
            double from = efficiency[0] == 0
                    ? 0
                    : Math.max(
                            0.2 * end,
                            Solvers.roots(
                                            flow -> curve.at(flow)
                                                    - curve.peak().value() / 4,
                                            0,
                                            curve.peak().flow() + 1e-9)
                                    .stream()
                                    .findFirst()
                                    .orElse(0.0));
            curves.curve(
                    Quantity.EFFICIENCY,
                    parabola(efficiency, Math.min(from, 0.8 * end), END * end).scaled(flowUnit, 1));
        }
        curves.curve(
                fan ? Quantity.PRESSURE : Quantity.HEAD,
                parabola(lift, 0, END * end).scaled(flowUnit, fan ? headUnit * Physics.AIR_DENSITY * Physics.G : 1));
        return Optional.of(MachineData.builder(fan ? "Fan" : "Pump")
                .fan(fan)
                .curves(curves.build())
                .build());
    }

    private static double[] terms(Request request, Input<List<Double>> input) throws AnalysisException {
        if (request.get(input).size() != 3) {
            throw AnalysisException.badInput(
                    input,
                    "Three coefficients are needed, not " + request.get(input).size() + ".");
        }
        return request.get(input).stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Curve parabola(double[] terms, double from, double to) {
        return new Curve(from, to, flow -> terms[0] + flow * (terms[1] + flow * terms[2]));
    }

    /** Where a parabola falls through zero. */
    private static Optional<Double> zero(double[] terms) {
        double root = terms[2] == 0
                ? terms[1] < 0 ? -terms[0] / terms[1] : 0
                : (-terms[1] - Math.sqrt(terms[1] * terms[1] - 4 * terms[2] * terms[0])) / (2 * terms[2]);
        return Optional.of(root).filter(flow -> flow > 0);
    }
}
