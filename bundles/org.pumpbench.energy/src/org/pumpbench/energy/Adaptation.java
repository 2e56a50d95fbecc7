package org.pumpbench.energy;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/** Carries a machine's curves to the size, the speed and the fluid that it runs with. */
record Adaptation(MachineData machine, double speedRatio, double sizeRatio, Optional<Double> assumedEfficiency) {
    private static final double MOST_NQ = 60;
    private static final double MOST_VISCOSITY = 4000e-6;

    /** For the machine in question, which the inputs may scale. */
    static Adaptation ofFirst(MachineData machine, Request request) throws AnalysisException {
        Performance main = machine.mainCurves().orElseThrow();
        return new Adaptation(
                machine,
                ratio(request, EnergyInputs.RUN_SPEED, main.speed(), "speed"),
                ratio(request, EnergyInputs.SIZE, main.diameter(), "diameter"),
                request.find(EnergyInputs.EFFICIENCY));
    }

    Member member(Performance curves, FluidState fluid) {
        return new Member(machine.name(), curves(curves, fluid));
    }

    Performance curves(Performance curves, FluidState fluid) {
        Performance scaled = scaled(curves, fluid);
        return correction(scaled, fluid)
                .map(known -> known.apply(
                        scaled, scaled.bestEfficiency().orElseThrow().flow()))
                .orElse(scaled);
    }

    /** Says what the viscosity does, and refuses a liquid that is beyond the method. */
    void explain(Performance curves, FluidState fluid, Request request, Result.Builder result)
            throws AnalysisException {
        Performance scaled = scaled(curves, fluid);
        Optional<ViscosityCorrection> correction = correction(scaled, fluid);
        if (correction.isEmpty()) {
            if (isViscous(fluid)) {
                result.add(
                        Finding.warning(
                                "The curves of " + machine.name()
                                        + " are not corrected for the viscosity, which needs a speed and a best efficiency point. Head and efficiency are too high."));
            }
            return;
        }
        ViscosityCorrection known = correction.get();
        String parameter = "B = " + Numbers.rounded(known.parameter(), 4);
        if (known.parameter() >= ViscosityCorrection.LAST_PARAMETER) {
            throw AnalysisException.noSolution("At " + request.format(Measure.VISCOSITY, fluid.viscosity()) + ", "
                    + parameter + ", and the viscosity correction ends at 40. Use a displacement pump.");
        }
        if (machine.nq(scaled).orElseThrow() > MOST_NQ || fluid.viscosity() > MOST_VISCOSITY) {
            result.add(Finding.warning("The viscosity correction is for nq up to 60 and up to 4000 cSt; this is nq "
                    + Numbers.rounded(machine.nq(scaled).orElseThrow(), 3) + " at "
                    + request.format(Measure.VISCOSITY, fluid.viscosity()) + ". Test the pump."));
        }
        result.add(
                new Step(
                        "Viscosity correction of " + machine.name(),
                        "B = 16.5 ν^0.5 H^0.0625/(Q^0.375 n^0.25); CQ = exp(−0.165 (log B)^3.15); CH = 1 − (1 − CQ)(Q/Qbep)^0.75; Cη = B^(−0.0547 B^0.69)",
                        parameter + ", CQ = " + Numbers.rounded(known.flowFactor(), 4) + ", Cη = "
                                + Numbers.rounded(known.efficiencyFactor(), 4),
                        "ANSI/HI 9.6.7, from second-hand sources. For B from 1 to 40; the factors of the full speed are kept at lower ones."));
    }

    private Performance scaled(Performance curves, FluidState fluid) {
        Performance scaled = curves.similar(speedRatio, sizeRatio, fluid.density());
        Curve head = scaled.head();
        return assumedEfficiency
                .filter(value -> scaled.curve(Quantity.POWER).isEmpty())
                .map(value -> scaled.copy()
                        .curve(
                                Quantity.EFFICIENCY,
                                new Curve(0.75 * head.minFlow() + 0.25 * head.maxFlow(), head.maxFlow(), flow -> value))
                        .build())
                .orElse(scaled);
    }

    /** Curves that were taken with a viscous liquid hold for it already. */
    private boolean isViscous(FluidState fluid) {
        return fluid.kind() == FluidState.Kind.LIQUID
                && fluid.viscosity() > 1.5e-6
                && machine.fluid()
                        .filter(own -> own.kind() == FluidState.Kind.LIQUID && own.viscosity() > 1.5e-6)
                        .isEmpty();
    }

    private Optional<ViscosityCorrection> correction(Performance water, FluidState fluid) {
        return Optional.of(water)
                .filter(curves -> isViscous(fluid) && curves.speed().isPresent())
                .flatMap(Performance::bestEfficiency)
                .map(best -> ViscosityCorrection.of(
                        best.flow(),
                        best.head() / machine.stages(),
                        water.speed().getAsDouble(),
                        fluid.viscosity()));
    }

    private static double ratio(Request request, Input<Double> input, OptionalDouble own, String what)
            throws AnalysisException {
        if (!request.isGiven(input)) {
            return 1;
        }
        return request.get(input)
                / own.orElseThrow(() -> AnalysisException.badInput(
                        input,
                        "The curves have no " + what + " to scale from. Give it in the editor, or with --" + what
                                + "."));
    }
}
