package org.pumpbench.testing.cfd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;

/**
 * How far a running case is, from its logs.
 *
 * @param residuals of the run that is being solved
 * @param share of all the iterations that is done; NaN between runs
 */
public record Progress(String words, double share, Optional<Plot> residuals) {
    private static final Pattern RESIDUAL = Pattern.compile(
            "^Time = ([0-9]{1,8})$|Solving for (p|Ux|k), Initial residual = ([^,]+)", Pattern.MULTILINE);

    static Progress of(Path folder, List<Job> jobs, int iterations) throws IOException {
        String doing = Tables.text(folder.resolve("doing")).strip();
        Optional<Job> solving = jobs.stream()
                .filter(job -> doing.equals(job.folder() + "/log.simpleFoam"))
                .findFirst();
        if (solving.isEmpty()) {
            return new Progress(doing.contains("Mesh") ? "Meshing" : "Preparing", Double.NaN, Optional.empty());
        }
        Map<String, NavigableMap<Integer, Double>> fields = new TreeMap<>();
        int iteration = 0;
        for (Matcher found = RESIDUAL.matcher(Tables.text(folder.resolve(doing))); found.find(); ) {
            if (found.group(1) != null) {
                iteration = Integer.parseInt(found.group(1));
            } else if (Tables.number(found.group(3)) > 0 && Tables.number(found.group(3)) < Double.MAX_VALUE) {
                fields.computeIfAbsent(found.group(2), field -> new TreeMap<>())
                        .put(iteration, Math.log10(Tables.number(found.group(3))));
            }
        }
        List<Series> lines = new ArrayList<>();
        fields.forEach((field, values) -> lines.add(Series.of(
                        Series.Style.LINE,
                        values.keySet().stream().mapToDouble(step -> step).toArray(),
                        values.values().stream().mapToDouble(value -> value).toArray())
                .named(field)
                .coloured(lines.size())));
        String residual = Optional.ofNullable(fields.get("p"))
                .map(values -> ", residual of p "
                        + Numbers.rounded(Math.pow(10, values.lastEntry().getValue()), 2))
                .orElse("");
        return new Progress(
                "Run %d of %d: iteration %d of %d%s"
                        .formatted(jobs.indexOf(solving.get()) + 1, jobs.size(), iteration, iterations, residual),
                (jobs.indexOf(solving.get()) + (double) iteration / iterations) / jobs.size(),
                lines.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Plot.of(
                                "Residuals",
                                new Plot.Axis("Iteration", Measure.NUMBER, true),
                                new Plot.Axis("log residual", Measure.NUMBER, false),
                                lines)));
    }
}
