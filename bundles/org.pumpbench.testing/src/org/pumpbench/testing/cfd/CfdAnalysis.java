package org.pumpbench.testing.cfd;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Duty;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.pump.PumpState;
import org.pumpbench.pump.formulas.Usual;
import org.pumpbench.pump.losses.PredictedPump;
import org.pumpbench.units.Measure;

/** Writes a case, runs it and reads it back. */
public final class CfdAnalysis implements Analysis {
    /** Its id, under which a pump keeps the inputs of its simulation. */
    public static final String ID = "org.pumpbench.cfd";
    /** The folder of the case. */
    public static final Input<String> DIR = Input.text("dir", "Folder")
            .required()
            .help("Of the case. What has been computed in it is kept, and an interrupted run goes on.");
    /** The flows to simulate. */
    public static final Input<List<Double>> FLOWS = Input.numbers("flows", "Flows", Measure.FLOW)
            .range(1e-6, 100)
            .ifAbsent("the duty's")
            .help("The flows to simulate.")
            .plausible(Usual.PUMP_FLOW);
    /** The mesh. */
    public static final Input<String> MESH = Input.choice(
                    "mesh",
                    "Mesh",
                    List.of(
                            new Input.Choice("coarse", "Coarse"),
                            new Input.Choice("medium", "Medium"),
                            new Input.Choice("fine", "Fine")))
            .byDefault("coarse")
            .help("Each has two to three times the cells of the one before.");
    /** The ranks of MPI. */
    public static final Input<Integer> CORES =
            Input.integer("cores", "Cores").range(1, 4096).byDefault(1).help("More than one run under MPI.");
    /** Whether to stop once it is written. */
    public static final Input<Boolean> WRITE_ONLY =
            Input.flag("write-only", "Write only").help("Writes the case, to be run elsewhere. It needs no OpenFOAM.");
    /** Whether only to read. */
    public static final Input<Boolean> READ_ONLY = Input.flag("read-only", "Read only")
            .help("Reads the results that the folder has, and changes nothing in it.");

    private static final Input<Integer> ITERATIONS = Input.integer("iterations", "Iterations")
            .range(2, 100_000)
            .ifAbsent("600, 900 or 1500 by the mesh")
            .help("Where a run ends. A larger number takes a finished one further.");
    private static final Input<Integer> POSITIONS = Input.integer("positions", "Positions")
            .range(1, 12)
            .ifAbsent("3 for up to 3 blades, else 1")
            .help("Of the blades against the cutwater, over which each point is averaged.");
    private static final Input<Boolean> SIDE_GAPS = Input.flag("side-gaps", "Side gaps")
            .help("Also meshes the rooms beside the shrouds, for the axial thrust.");

    @Override
    public List<Input<?>> inputs() {
        return List.of(DIR, FLOWS, MESH, CORES, WRITE_ONLY, READ_ONLY, ITERATIONS, POSITIONS, SIDE_GAPS);
    }

    @Override
    public Result run(Request request) throws AnalysisException {
        return run(request, progress -> request.reportProgress(progress.share()));
    }

    /** The same, telling of its progress on the calling thread. */
    public Result run(Request request, Consumer<Progress> progress) throws AnalysisException {
        Result.Builder result = Result.builder();
        simulate(request, progress, result);
        return result.build();
    }

    /** The points that a folder has for the pump of a request. */
    public static List<SimulatedPoint> read(Request request, String folder) throws AnalysisException {
        return simulate(
                request.aside().withInputs(Map.of(DIR.key(), folder, READ_ONLY.key(), "true")),
                progress -> {},
                Result.builder());
    }

    private static List<SimulatedPoint> simulate(Request request, Consumer<Progress> progress, Result.Builder result)
            throws AnalysisException {
        MachineData pump = request.machine();
        if (request.get(WRITE_ONLY) && request.get(READ_ONLY)) {
            throw AnalysisException.badInput(READ_ONLY, "Choose either to write only or to read only.");
        }
        Domain domain = domain(request);
        PumpState state = asSimulated(request);
        double speed = state.speed().orElseThrow();
        PredictedPump prediction = PredictedPump.of(pump, speed, request.units());
        CaseWriter writer = new CaseWriter(domain, speed, state.curves().fluid().viscosity());
        result.about(state.derivation());
        try {
            Path folder = Path.of(request.get(DIR)).toAbsolutePath();
            result.add(Value.text("dir", "Case", folder.toString()));
            writer.check(folder);
            if (!request.get(READ_ONLY)) {
                List<Job> jobs = jobs(request, domain, prediction);
                int iterations =
                        request.find(ITERATIONS).orElse(jobs.get(0).mesh().iterations());
                writer.write(folder, jobs, iterations, request.get(CORES)).forEach(result::add);
                if (request.get(WRITE_ONLY)) {
                    result.add(
                            Finding.info(
                                    "The case is written. Run it with its script \"run\", or \"run.slurm\" on a cluster, and then read it with --read-only."));
                } else if (!jobs.stream()
                        .allMatch(job ->
                                Files.exists(folder.resolve(job.folder() + "/postProcessing/plane/" + iterations)))) {
                    Solver.here().run(folder, request.get(CORES), () -> {
                        request.checkCancelled();
                        progress.accept(Progress.of(folder, jobs, iterations));
                    });
                }
            }
            List<Solution> runs = Files.isDirectory(folder) ? Solution.in(folder) : List.<Solution>of();
            if (runs.isEmpty() && request.get(READ_ONLY)) {
                throw AnalysisException.noSolution(
                        Files.exists(folder.resolve("failed"))
                                ? Failure.cause(folder)
                                : folder + " holds no results yet.");
            }
            if (Files.exists(folder.resolve("failed"))) {
                result.add(Finding.warning(Failure.cause(folder)));
            }
            return new CfdReport(domain, prediction, state.curves(), request, result).add(runs);
        } catch (IOException | InvalidPathException failure) {
            throw AnalysisException.badInput(
                    DIR,
                    request.get(DIR) + ": "
                            + (failure instanceof FileSystemException
                                    ? "it cannot be used as a folder (" + failure.getMessage() + ")"
                                    : failure.getMessage())
                            + ".");
        }
    }

    /** The geometry alone, uncut, new and without holes, at the pump's speed and in its liquid. */
    private static PumpState asSimulated(Request request) throws AnalysisException {
        MachineData pump = request.machine();
        PumpState running = PumpState.of(request);
        MachineData bare = pump.copy()
                .change(part -> part.withChildren("curves", List.of()))
                .without(Dimension.RELIEF_HOLES_COUNT)
                .build();
        return PumpState.builder(bare, request.units())
                .fullImpeller()
                .withoutWear()
                .fluid(running.fluid())
                .speed(running.speed()
                        .orElseThrow(() -> new AnalysisException(
                                AnalysisException.Kind.INCOMPLETE, pump.name() + " needs a speed.")))
                .build();
    }

    private static Domain domain(Request request) throws AnalysisException {
        if (request.machine().isDoubleSuction()) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "A double-suction pump is not simulated. Size one half as a pump of its own, with half the flow.");
        }
        if (request.machine().hasDiffuser()) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "A pump with a diffuser is not simulated: the mesh is made for a volute only. Export its impeller and its diffuser as STEP for your own CFD.");
        }
        Domain domain = new Domain(ImpellerShape.of(request), Volute.of(request), request.get(SIDE_GAPS));
        Sizes sizes = domain.sizes();
        double cell = mesh(request).cell(domain);
        if (domain.hasSideGaps() && (sizes.isOpen() || sizes.holes() > 0 || sizes.has(Dimension.BACK_SEAL_DIAMETER))) {
            throw AnalysisException.badInput(
                    SIDE_GAPS, "Side gaps are meshed for a closed impeller without relief holes or back seal.");
        }
        if (domain.hasSideGaps() && domain.sideGap() < 1.5 * cell) {
            throw AnalysisException.badInput(
                    SIDE_GAPS,
                    "The side gaps are " + request.format(Measure.LENGTH, domain.sideGap())
                            + " wide, and this mesh needs " + request.format(Measure.LENGTH, 1.5 * cell)
                            + ". Take a finer mesh, or a wider volute.");
        }
        return domain;
    }

    private static Fineness mesh(Request request) throws AnalysisException {
        return Fineness.valueOf(request.get(MESH).toUpperCase(Locale.ROOT));
    }

    private static List<Job> jobs(Request request, Domain domain, PredictedPump prediction) throws AnalysisException {
        Fineness mesh = mesh(request);
        int positions = request.find(POSITIONS).orElse(domain.sizes().blades() <= 3 ? 3 : 1);
        return request
                .find(FLOWS)
                .orElse(List.of(request.machine().duty().map(Duty::flow).orElse(prediction.matchedFlow())))
                .stream()
                .distinct()
                .flatMap(flow -> IntStream.range(0, positions)
                        .mapToObj(position -> new Job(mesh, flow, (int) Math.round(100.0 * position / positions))))
                .toList();
    }
}
