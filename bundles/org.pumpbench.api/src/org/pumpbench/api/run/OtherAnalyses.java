package org.pumpbench.api.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.SideBySide;
import org.pumpbench.units.UnitSystem;

/**
 * Runs any installed analysis from your own, such as {@code check} for the requirements, {@code flow} or {@code thrust}.
 * The analysis is named by its command, and its inputs by their flags without the hyphens.
 *
 * <pre>{@code
 * Result thrust = OtherAnalyses.run("thrust", request, Map.of("at-flow", "60"));
 * double newtons = thrust.number("present_thrust_n").orElseThrow();
 * }</pre>
 */
public final class OtherAnalyses {
    /** More calls than this at one time can only come from analyses that call each other in a circle. */
    private static final Semaphore CALLS =
            new Semaphore(32 + 8 * Runtime.getRuntime().availableProcessors());

    private OtherAnalyses() {}

    /**
     * Runs an analysis on the request's machine. Use {@link Request#withMachine} for a changed copy of it. The analysis sees only the
     * machines and systems that the request has. {@code optimise} takes many seconds, and {@code cfd} and {@code trim-fit} write files,
     * so do not call those from an analysis with a view, which runs after every edit.
     *
     * @param inputs as text, in which a bare number is metric, as on the command line
     * @return its values are SI, whatever unit their keys name
     * @throws AnalysisException if the analysis is not installed, or fails
     */
    public static Result run(String command, Request request, Map<String, String> inputs) throws AnalysisException {
        List<AnalysisEntry> all = Analyses.all();
        AnalysisEntry analysis = all.stream()
                .filter(entry -> entry.command().equals(command) || entry.id().equals(command))
                .findFirst()
                .orElseThrow(() -> Unknown.among(
                        "analyses",
                        command,
                        all.stream().map(AnalysisEntry::command).toList()));
        if (!CALLS.tryAcquire()) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    "Analyses call each other in a circle, by way of " + command + ".");
        }
        try {
            return analysis.run(request.withInputs(inputs));
        } finally {
            CALLS.release();
        }
    }

    /**
     * Puts results of one analysis side by side, as a study does: each chart once with a line for each result, and a table with a column for each.
     *
     * @param results by their labels, in the order of the map
     * @param units those of the table
     */
    public static Result study(Map<String, Result> results, UnitSystem units) {
        SideBySide merged = new SideBySide(
                results.entrySet().stream()
                        .map(entry -> new SideBySide.Member(entry.getKey(), Map.of(), entry.getValue()))
                        .toList(),
                true);
        Result.Builder result = Result.builder();
        merged.addTo(result, units);
        merged.warnings().forEach(result::add);
        return result.build();
    }
}
