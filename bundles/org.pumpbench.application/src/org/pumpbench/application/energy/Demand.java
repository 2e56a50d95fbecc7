package org.pumpbench.application.energy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;

/**
 * What the plant is asked for.
 *
 * @param profile one load where a single flow is asked for
 * @param timed whether its hours mean anything: it is a real profile, or hours or a price were given
 * @param yearly how many such profiles make a year
 */
record Demand(Profile profile, boolean single, boolean timed, double yearly) {
    private static final double YEAR = 8760 * 3600.0;

    /** Each flow of a station of unequal machines takes nested searches, so fewer are tried. */
    private static final int CLASSES_FOR_SEVERAL = 200;

    static Demand of(Scenario scenario, double capacity, Result.Builder result) throws AnalysisException {
        Request request = scenario.request();
        if (request.isGiven(EnergyInputs.FLOW) && request.isGiven(EnergyInputs.PROFILE)) {
            throw AnalysisException.badInput(EnergyInputs.PROFILE, "Give a wanted flow or a profile, not both.");
        }
        Optional<Double> hours = request.find(EnergyInputs.HOURS);
        Optional<Profile> profile = request.profile(EnergyInputs.PROFILE)
                .or(() -> scenario.surroundings().system().profiles().stream()
                        .filter(own -> own.duration() > 0 && !request.isGiven(EnergyInputs.FLOW))
                        .findFirst());
        if (profile.isEmpty()) {
            request.ignore(EnergyInputs.STOPS, "the flow is never zero");
            Optional<Duty> duty = scenario.machine()
                    .duty()
                    .filter(known -> known.flow() < 1.01 * capacity && !request.isGiven(EnergyInputs.FLOW));
            duty.ifPresent(known ->
                    result.add(Finding.info("The wanted flow is that of the duty point " + known.name() + ".")));
            double flow = request.find(EnergyInputs.FLOW)
                    .or(() -> duty.map(known -> Math.min(capacity, known.flow())))
                    .orElse(capacity);
            if (!request.isGiven(EnergyInputs.FLOW)) {
                scenario.machine().duties().stream()
                        .filter(known -> known.flow() > 1.01 * capacity)
                        .forEach(known -> result.add(Finding.warning(
                                "The duty point " + known.name() + " asks for " + scenario.flow(known.flow())
                                        + ", which this system does not reach. The methods are compared at "
                                        + scenario.flow(flow) + ".")));
            }
            return new Demand(
                    Profile.of("", List.of(new Profile.Load(flow, hours.orElse(YEAR)))),
                    true,
                    Stream.of(EnergyInputs.HOURS, EnergyInputs.PRICE, EnergyInputs.CO2)
                            .anyMatch(request::isGiven),
                    1);
        }
        if (!request.isGiven(EnergyInputs.PROFILE)
                && scenario.surroundings().system().profiles().size() > 1) {
            result.add(Finding.info(
                    "Of the system's load profiles, " + profile.get().name() + " is used (--profile)."));
        }
        if (profile.get().loads().stream().noneMatch(load -> load.flow() == 0)) {
            request.ignore(EnergyInputs.STOPS, "the flow is never zero");
        }
        double duration = profile.get().duration();
        if (!(duration > 0) || profile.get().loads().stream().allMatch(load -> load.flow() * load.duration() == 0)) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    EnergyInputs.PROFILE,
                    "The profile " + profile.get().name() + " has no hours with a flow.");
        }
        double year = hours.orElse(profile.get().log().isPresent() ? YEAR : Math.min(duration, 8784 * 3600.0));
        return new Demand(
                scenario.sources().size() > 1 ? profile.get().inClasses(CLASSES_FOR_SEVERAL) : profile.get(),
                false,
                true,
                year / duration);
    }

    /** The mean flow while there is one. */
    double flow() {
        List<Profile.Load> loads =
                profile.loads().stream().filter(load -> load.flow() > 0).toList();
        return single
                ? loads.get(0).flow()
                : loads.stream()
                                .mapToDouble(load -> load.flow() * load.duration())
                                .sum()
                        / loads.stream().mapToDouble(Profile.Load::duration).sum();
    }

    /** The greatest flow that the plant can serve at all, which a trim must still deliver. */
    double greatestWithin(double capacity) {
        return profile.loads().stream()
                .filter(load -> load.duration() > 0)
                .mapToDouble(Profile.Load::flow)
                .filter(flow -> flow <= capacity * (1 + 1e-9))
                .max()
                .orElse(capacity);
    }
}
