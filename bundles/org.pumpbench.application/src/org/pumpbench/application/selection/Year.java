package org.pumpbench.application.selection;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Request;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.Curve;
import org.pumpbench.hydraulics.FluidState;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.hydraulics.Solvers;
import org.pumpbench.units.Measure;

/** A load profile against a system curve, for the energy that a pump takes at its shaft. */
record Year(Profile profile, DoubleUnaryOperator system, boolean bySpeed, Request request) {
    /** A load may ask for this much more head than the pump has: a duty is typed with few digits. */
    private static final double SLACK = 0.005;

    private static final int CLASSES = 50;

    /** If there is a system and a profile, and the user has not asked to rank by power. */
    static Optional<Year> of(Request request, Optional<SystemData> system, Duty duty, FluidState liquid)
            throws AnalysisException {
        Optional<String> rank = request.find(SelectInputs.RANK);
        if (rank.equals(Optional.of("power"))) {
            return Optional.empty();
        }
        Optional<Profile> profile = request.profile(SelectInputs.PROFILE)
                .or(() -> system.flatMap(known -> known.profiles().stream().findFirst()));
        Optional<Double> still = profile.isPresent() ? request.find(SelectInputs.STATIC_HEAD) : Optional.empty();
        if (still.filter(head -> head > duty.head()).isPresent()) {
            throw AnalysisException.badInput(SelectInputs.STATIC_HEAD, "The static head is above the duty head.");
        }
        Optional<DoubleUnaryOperator> curve = still.<DoubleUnaryOperator>map(head ->
                        flow -> head + (duty.head() - head) * Math.pow(flow / duty.flow(), 2))
                .or(() -> system.flatMap(known -> known.head(liquid)));
        if (profile.isEmpty() || curve.isEmpty()) {
            if (rank.isPresent() || request.isGiven(SelectInputs.PROFILE)) {
                throw new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        "To rank by energy needs a load profile, and a system or a static head.");
            }
            return Optional.empty();
        }
        return Optional.of(new Year(
                profile.get().inClasses(CLASSES),
                curve.get(),
                "speed".equals(request.get(SelectInputs.CONTROL)),
                request));
    }

    /** Empty where the power is unknown at a load, or the pump cannot deliver one. */
    Optional<Double> energy(Performance curves) {
        Curve head = curves.head();
        Optional<Curve> power = curves.curve(Quantity.POWER);
        double energy = 0;
        for (Profile.Load load : profile.loads()) {
            double flow = load.flow();
            if (flow == 0 || load.duration() == 0) {
                continue;
            }
            double needed = system.applyAsDouble(flow);
            if (power.isEmpty() || flow > head.maxFlow() || head.at(flow) < (1 - SLACK) * needed) {
                return Optional.empty();
            }
            DoubleUnaryOperator spare = share -> share * share * head.at(flow / share) - needed;
            double slowest = flow / head.maxFlow();
            double speed = !bySpeed || spare.applyAsDouble(1) <= 0
                    ? 1
                    : spare.applyAsDouble(slowest) >= 0 ? slowest : Solvers.root(spare, slowest, 1);
            if (flow / speed < power.get().minFlow()
                    || flow / speed > power.get().maxFlow() * (1 + 1e-9)) {
                return Optional.empty();
            }
            energy += Math.pow(speed, 3) * power.get().at(flow / speed) * load.duration();
        }
        return Optional.of(energy);
    }

    String describe() {
        return "At the shaft over the " + request.format(Measure.DURATION, profile.duration()) + " of " + profile.name()
                + (bySpeed ? ", by speed control" : ", throttled");
    }
}
