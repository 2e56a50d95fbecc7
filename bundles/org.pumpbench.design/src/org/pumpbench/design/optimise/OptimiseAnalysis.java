package org.pumpbench.design.optimise;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.design.requirements.CheckReport;
import org.pumpbench.design.requirements.Judge;
import org.pumpbench.design.requirements.Requirement;
import org.pumpbench.pump.losses.LossModels;
import org.pumpbench.units.Measure;

/** The optimiser as a command. */
public final class OptimiseAnalysis implements Analysis {
    static final Input<String> LOCK = Input.text("lock", "Lock")
            .ifAbsent("the pump's")
            .help(
                    "What must stay as it is, with commas between: d2, b2, d0, blades, contours, beta1, beta2, course, throat, casing; or none.");

    private static final Input<Integer> SEED = Input.integer("seed", "Seed")
            .range(0, 999_999_999)
            .byDefault(1)
            .help("The same seed gives the same answer, on any number of cores.");

    private static final Input<Integer> DESIGNS = Input.integer("designs", "Designs")
            .range(100, 20_000)
            .byDefault(Optimiser.DESIGNS)
            .help("How many are tried.");

    private static final Input<Integer> CORES = Input.integer("cores", "Cores")
            .range(1, 1024)
            .ifAbsent("all")
            .help("How many designs are worked on at once.");

    private static final Input<Integer> TAKE = Input.integer("take", "Take")
            .range(1, 20)
            .byDefault(1)
            .help("The design that is reported and saved. The first is the most efficient.");

    @Override
    public List<Input<?>> inputs() {
        return Stream.<Input<?>>concat(Requirement.inputs().stream(), Stream.of(LOCK, SEED, DESIGNS, CORES, TAKE))
                .toList();
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        MachineData pump = Requirement.laidOver(request);
        if (request.isGiven(LOCK)) {
            Set<Lock> locks = Lock.parse(request.get(LOCK));
            pump = pump.copy().change(part -> Lock.into(part, locks)).build();
        }
        Optimum optimum = Optimiser.run(
                request,
                pump,
                request.get(SEED),
                request.get(DESIGNS),
                request.find(CORES).orElse(Runtime.getRuntime().availableProcessors()));
        int index = request.get(TAKE) - 1;
        if (index >= optimum.front().size()) {
            throw AnalysisException.badInput(
                    TAKE,
                    "There is no design " + (index + 1) + ": the front has "
                            + optimum.front().size() + ".");
        }
        Design design = optimum.front().get(index);
        Judge judge = new Judge(request, design.pump(), Optional.empty());
        String basis =
                "At the duty, by " + LossModels.named(LossModels.idOf(pump)).name();
        Result.Builder result = Result.builder()
                .about(judge.state().derivation())
                .add(
                        Value.number("efficiency", "Efficiency", Measure.FRACTION, design.efficiency())
                                .basis(basis)
                                .headline(),
                        "η = ρgQH/P",
                        request.format(Measure.FRACTION, design.efficiency()))
                .add(Value.number(
                                "start_efficiency",
                                "At the start",
                                Measure.FRACTION,
                                optimum.start().efficiency())
                        .term("Efficiency at the start")
                        .basis(basis)
                        .explainedBy("Efficiency")
                        .headline())
                .add(Value.number("npshr", "NPSHr", Measure.HEAD, design.npsh())
                        .basis(basis)
                        .explainedBy("Efficiency")
                        .headline())
                .add(Value.number("evaluations", "Designs tried", Measure.NUMBER, optimum.evaluations())
                        .basis("By CMA-ES, from the seed " + request.get(SEED))
                        .explainedBy("Efficiency"))
                .add(optimum.table())
                .add(optimum.changes(design, request.units()))
                .add(optimum.plot(index));
        optimum.findings(design, request.units()).forEach(result::add);
        new CheckReport(judge, request, result).add();
        return result.add(design.pump(), judge.state().curves())
                .add(design.onto(pump))
                .build();
    }
}
