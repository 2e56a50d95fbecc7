package org.pumpbench.testing.cfd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pumpbench.hydraulics.Physics;

/**
 * What one run came to, as the mean of its last iterations. Pressures and forces are divided by the density.
 *
 * @param swing the largest of: the change of head and of torque from the iterations before, and half their scatter; as a share
 * @param taken the moment on the casing and the angular momentum that leaves by the outlet, which together should match the torque
 */
record Solution(
        Job job,
        Path folder,
        int cells,
        int iterations,
        double head,
        double torque,
        double axial,
        double inletPressure,
        double swing,
        Optional<Double> taken) {
    private static final int WINDOW = 100;
    private static final double SETTLED = 0.01;

    boolean isSettled() {
        return iterations >= 2 * WINDOW && swing <= SETTLED;
    }

    /** All runs in a case that have begun, by mesh and flow. */
    static List<Solution> in(Path caseFolder) throws IOException {
        List<Solution> solutions = new ArrayList<>();
        try (Stream<Path> folders = Files.list(caseFolder)) {
            for (Path folder : folders.sorted().toList()) {
                Optional<Job> job = Job.named(folder.getFileName().toString());
                if (job.isPresent()) {
                    of(job.get(), folder).ifPresent(solutions::add);
                }
            }
        }
        solutions.sort(Comparator.comparing((Solution each) -> each.job.mesh()).thenComparing(each -> each.job.flow()));
        return solutions;
    }

    private static Optional<Solution> of(Job job, Path folder) throws IOException {
        Path output = folder.resolve("postProcessing");
        NavigableMap<Integer, double[]> inlet = Tables.history(output.resolve("inlet"), "surfaceFieldValue", 3);
        NavigableMap<Integer, double[]> outlet = Tables.history(output.resolve("outlet"), "surfaceFieldValue", 3);
        NavigableMap<Integer, double[]> moment = Tables.history(output.resolve("impeller"), "moment", 4);
        NavigableMap<Integer, double[]> force = Tables.history(output.resolve("impeller"), "force", 4);
        List<Integer> steps = inlet.keySet().stream()
                .filter(outlet::containsKey)
                .filter(moment::containsKey)
                .filter(force::containsKey)
                .toList();
        if (steps.size() < 2) {
            return Optional.empty();
        }
        double[] heads = steps.stream()
                .mapToDouble(step -> (outlet.get(step)[1] - inlet.get(step)[1]) / Physics.G)
                .toArray();
        double[] torques =
                steps.stream().mapToDouble(step -> moment.get(step)[3]).toArray();
        if (!Double.isFinite(last(heads) + last(torques))) {
            throw new IOException("the run " + job.folder()
                    + " has diverged. Delete its folder, and try a finer mesh or a flow nearer the best one");
        }
        Matcher cells = Pattern.compile("cells: +([0-9]{1,9})")
                .matcher(Tables.text(folder.resolveSibling(job.meshFolder()).resolve("log.checkMesh")));
        int iterations = steps.get(steps.size() - 1);
        return Optional.of(new Solution(
                job,
                folder,
                cells.find() ? Integer.parseInt(cells.group(1)) : 0,
                iterations,
                last(heads),
                last(torques),
                last(steps.stream().mapToDouble(step -> force.get(step)[3]).toArray()),
                last(steps.stream().mapToDouble(step -> inlet.get(step)[2]).toArray()),
                Math.max(swing(heads), swing(torques)),
                taken(output, iterations)));
    }

    /** None until the run has saved its outlet. */
    private static Optional<Double> taken(Path output, int iterations) throws IOException {
        double[] casing = Tables.history(output.resolve("casing"), "moment", 4).values().stream()
                .mapToDouble(row -> -row[3])
                .toArray();
        List<Double> jets = new ArrayList<>();
        for (Path saved : Tables.numbered(output.resolve("jet"))
                .tailMap(iterations - Math.min(WINDOW, iterations / 2), false)
                .values()) {
            try {
                jets.add(Surface.read(saved.resolve("outlet.vtk")).angularMomentum());
            } catch (IOException cutOff) {
                // A run that was stopped as it wrote still has its head and torque.
                continue;
            }
        }
        return casing.length < 2 || jets.isEmpty()
                ? Optional.empty()
                : Optional.of(last(casing)
                                + jets.stream()
                                        .mapToDouble(jet -> jet)
                                        .average()
                                        .orElseThrow())
                        .filter(Double::isFinite);
    }

    /** Whether an earlier release meshed it, and cut the turning zone from finished cells. */
    boolean hasSteppedZone() {
        return Files.exists(folder.resolveSibling(job.meshFolder()).resolve("log.topoSet"));
    }

    private static double last(double[] values) {
        return window(values, 0).average().orElseThrow();
    }

    private static DoubleStream window(double[] values, int back) {
        int size = Math.min(WINDOW, values.length / 2);
        return Arrays.stream(values, values.length - (back + 1) * size, values.length - back * size);
    }

    private static double swing(double[] values) {
        double mean = last(values);
        double scatter = Math.sqrt(window(values, 0)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
        return Math.max(Math.abs(window(values, 1).average().orElseThrow() - mean), scatter / 2)
                / Math.max(1e-12, Math.abs(mean));
    }
}
