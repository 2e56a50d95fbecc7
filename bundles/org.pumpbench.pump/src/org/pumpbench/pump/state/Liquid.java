package org.pumpbench.pump.state;

import java.util.ArrayList;
import java.util.List;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.liquid.Conversion;
import org.pumpbench.hydraulics.liquid.ViscosityCorrection;
import org.pumpbench.hydraulics.liquid.ViscousMethod;
import org.pumpbench.snapshot.FluidSpec;
import org.pumpbench.trimming.learning.KnownSets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** The last step: from the fluid of the curves to the one that the machine moves. */
record Liquid(MachineData machine, FluidSpec fluid, UnitSystem units) {
    private static final double MOST_NQ = 60;
    private static final double MOST_VISCOSITY = 4000e-6;

    /** The greatest B of the tests behind the multistage method. */
    private static final double LAST_TESTED = 27;

    /** Below this B, the methods differ by less than 1 % of the head. */
    private static final double SLIGHT = 2.5;

    /** @param before the curves before the step of speed and size, which have these ratios */
    void apply(Trail trail, Performance before, double speedRatio, double size) {
        FluidState had = trail.curves().fluid();
        FluidState state = fluid.state();
        ViscousChoice choice = ViscousChoice.of(machine, Conversion.isViscous(state) ? state : had);
        Conversion conversion = new Conversion(before, machine.stages(), speedRatio, size, state, choice.method());
        if (!had.equals(state)) {
            trail.step(
                    "liquid",
                    "in " + fluid.describe(units),
                    "The curves are for " + FluidSpec.of(had).describe(units) + ", and are converted to "
                            + fluid.describe(units)
                            + conversion
                                    .correction()
                                    .map(by -> " by " + choice.label(units) + ", which leaves " + share(by.flowFactor())
                                            + " of the flow and " + share(by.efficiencyFactor())
                                            + " of the efficiency on water.")
                                    .orElse("."),
                    conversion.curves());
        } else if (!state.equals(FluidState.standard(machine.isFan()))) {
            trail.say("in " + fluid.describe(units));
        }
        if (!conversion.isComplete()) {
            trail.add(Finding.warning("The curves of " + machine.name()
                    + " are not corrected for the viscosity, which needs a speed and a best efficiency point. Head and efficiency are too "
                    + (state.viscosity() > had.viscosity() ? "high." : "low.")));
        }
        conversion
                .correction()
                .ifPresent(correction -> explain(trail, correction, choice, KnownSets.isNear(had, state)));
    }

    /** @param tested whether the curves were taken in about this liquid */
    private void explain(Trail trail, ViscosityCorrection correction, ViscousChoice choice, boolean tested) {
        String parameter = "B = " + Numbers.rounded(correction.parameter(), 4);
        double viscosity = fluid.state().viscosity();
        String thickness = units.format(Measure.VISCOSITY, viscosity);
        if (correction.parameter() >= ViscosityCorrection.LAST_PARAMETER) {
            trail.refuse("At " + thickness + ", " + parameter
                    + ", and the viscosity correction ends at 40. Use a displacement pump.");
            return;
        }
        Performance curves = trail.curves();
        trail.addLater(() -> machine
                .nq(curves)
                .filter(nq -> nq > MOST_NQ || viscosity > MOST_VISCOSITY)
                .map(nq -> Finding.warning("The viscosity correction is for nq up to 60 and up to 4000 cSt; this is nq "
                        + Numbers.rounded(nq, 3) + " at " + thickness + ". Test the pump."))
                .stream()
                .toList());
        if (!tested && correction.parameter() > 1) {
            trail.addLater(() -> trust(correction, choice));
        }
        ViscousMethod method = correction.method();
        trail.add(new Step(
                "Viscosity correction of " + machine.name(),
                "B = 16.5 ν^0.5 H^0.0625/(Q^0.375 n^0.25); CQ = exp(−" + Numbers.rounded(method.flow(), 3)
                        + " (log B)^3.15); "
                        + (method.equals(ViscousMethod.HI)
                                ? "CH = 1 − (1 − CQ)"
                                : "CH = 1 − (1 − exp(−" + Numbers.rounded(method.head(), 3) + " (log B)^3.15))")
                        + "(Q/Qbep)^0.75; "
                        + (method.drag().isPresent()
                                ? "ΔP = " + Numbers.rounded(method.drag().getAsDouble(), 3) + " (B − 1)^0.778 Pbep"
                                : "Cη = B^(−0.0547 B^0.69)"),
                parameter + ", CQ = " + Numbers.rounded(correction.flowFactor(), 4) + ", Cη = "
                        + Numbers.rounded(correction.efficiencyFactor(), 4),
                (method.equals(ViscousMethod.HI)
                                ? "ANSI/HI 9.6.7, from second-hand sources."
                                : "The form of ANSI/HI 9.6.7, with the constants of " + choice.label(units) + ".")
                        + " For B from 1 to 40; the factors of the full speed are kept at lower ones."
                        + " Curves of a viscous liquid are first brought back to water."));
    }

    /** What the method is known for, and what the other one gives. */
    private List<Finding> trust(ViscosityCorrection correction, ViscousChoice choice) {
        if (choice.isTooKindFor(machine) && correction.parameter() > SLIGHT) {
            return List.of(Finding.warning(
                    "HI 9.6.7 comes from single-stage volute pumps. On measured multistage pumps its head is too high, by "
                            + "about " + share(HeadBand.ofHiOnMultistage(correction.parameter()))
                            + " at worst for this liquid. It leaves " + left(correction)
                            + "; the viscous method \"multistage\" leaves "
                            + left(correction.by(ViscousMethod.MULTISTAGE)) + "."));
        }
        if (correction.method().equals(ViscousMethod.HI)) {
            return List.of(Finding.info(
                    "The viscosity is allowed for by HI 9.6.7, which comes from tests of single-stage volute pumps. "
                            + "We have no viscous test of such a pump to check it with."));
        }
        List<Finding> findings =
                new ArrayList<>(List.of(Finding.info("By " + choice.label(units) + ", the best point keeps "
                        + left(correction) + ". HI 9.6.7 would leave " + left(correction.by(ViscousMethod.HI)) + ".")));
        if (choice.test().isEmpty() && machine.stages() == 1 && !machine.hasDiffuser()) {
            findings.add(Finding.warning(
                    "The viscous method \"multistage\" is fitted to small well pumps with diffusers, and "
                            + machine.name() + " is a single-stage volute pump. HI 9.6.7 is the method for that."));
        }
        if (choice.test().isEmpty() && correction.parameter() > LAST_TESTED) {
            findings.add(
                    Finding.warning("The tests behind the viscous method \"multistage\" end at B = 27, and this is B = "
                            + Numbers.rounded(correction.parameter(), 3) + "."));
        }
        return findings;
    }

    private String left(ViscosityCorrection correction) {
        return share(correction.flowFactor()) + " of the flow, " + share(correction.headFactor()) + " of the head and "
                + share(correction.efficiencyFactor()) + " of the efficiency";
    }

    private String share(double value) {
        return units.format(Measure.FRACTION, Math.round(1000 * value) / 1000.0);
    }
}
