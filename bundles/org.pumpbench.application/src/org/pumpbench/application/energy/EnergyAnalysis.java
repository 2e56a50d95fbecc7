package org.pumpbench.application.energy;

import java.util.List;
import java.util.Optional;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.ProfileCharts;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;

/** What a pump or a fan costs to run, and what would be cheaper. */
public final class EnergyAnalysis implements Analysis {
    @Override
    public List<Input<?>> inputs() {
        return EnergyInputs.ALL;
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        Result.Builder result = Result.builder();

        Scenario scenario = new Scenario(request, result);
        Plant plant = scenario.plant();
        OperatingReport operating = new OperatingReport(scenario, result);
        double capacity = plant.capacity(plant.all());
        if (plant.crossings().isEmpty() && capacity == 0 && request.get(EnergyInputs.MAX_SPEED) <= 1) {
            throw AnalysisException.noSolution(operating.whyNone());
        }
        boolean asked = request.isGiven(EnergyInputs.FLOW)
                || request.isGiven(EnergyInputs.PROFILE)
                || !scenario.surroundings().system().profiles().isEmpty();
        if (plant.crossings().isEmpty() && !asked) {
            throw AnalysisException.noSolution(operating.whyNone());
        }
        operating.add();
        Demand demand = Demand.of(scenario, capacity, result);
        Optional<TrimOption> trim = TrimOption.of(scenario);
        List<Method> methods = Method.all(scenario, plant, trim, demand.greatestWithin(capacity));
        new MethodsReport(scenario, demand, result).add(methods);
        methods.stream()
                .flatMap(method -> method.diameter().stream())
                .forEach(diameter -> trim.orElseThrow().findings(diameter).forEach(result::add));
        CavitationReport.add(scenario, methods, demand, result);
        result.add(new CurvesChart(scenario, demand).plot(methods, trim));
        if (scenario.hasPower() && capacity > 0) {
            EnergyCharts charts = new EnergyCharts(scenario, demand, capacity, result);
            charts.addAgainstFlow(methods, trim);
            charts.addAgainstStaticHead(trim);
            if (plant.members().size() > 1) {
                new StationReport(scenario, demand, capacity, result).add();
            }
            new WhatIf(scenario, demand, result).add();
        }
        if (!demand.single()) {
            result.add(demand.profile()
                    .log()
                    .map(ProfileCharts::overTime)
                    .orElseGet(() -> ProfileCharts.duration(demand.profile())));
        }
        return result.build();
    }
}
