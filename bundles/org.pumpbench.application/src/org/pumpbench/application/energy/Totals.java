package org.pumpbench.application.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.pumpbench.api.Profile;
import org.pumpbench.api.Request;

/** What one method makes of a profile. Hours that it cannot serve are counted apart, with their reasons. */
final class Totals {
    private final List<Profile.Load> loads;
    private final List<Run> runs;
    private final Map<String, Double> unserved = new TreeMap<>();
    private double energy;
    private double volume;
    private double beyond;

    Totals(Profile profile, DoubleFunction<Run> method, Request request) {
        loads = profile.loads();
        runs = new ArrayList<>(loads.size());
        for (Profile.Load load : loads) {
            request.checkCancelled();
            Run run = method.apply(load.flow());
            runs.add(run);
            if (run.isServed()) {
                energy += run.power() * load.duration();
                volume += load.flow() * load.duration();
                beyond += run.beyond() ? load.duration() : 0;
            } else if (load.duration() > 0) {
                unserved.merge(run.refusal(), load.duration(), Double::sum);
            }
        }
    }

    Run first() {
        return runs.get(0);
    }

    /** Of the served hours, J. */
    double energy() {
        return energy;
    }

    Optional<Double> specificEnergy() {
        return volume > 0 ? Optional.of(energy / volume) : Optional.empty();
    }

    /** The time by its reason, s. */
    Map<String, Double> unserved() {
        return unserved;
    }

    double unservedTime() {
        return unserved.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The time that rests on extended curves. */
    double timeBeyond() {
        return beyond;
    }

    /** Over the hours that both serve, so that failing to deliver saves nothing. */
    double savedAgainst(Totals other) {
        return IntStream.range(0, runs.size())
                .filter(i -> runs.get(i).isServed() && other.runs.get(i).isServed())
                .mapToDouble(i -> (other.runs.get(i).power() - runs.get(i).power())
                        * loads.get(i).duration())
                .sum();
    }
}
