package org.pumpbench.api.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.units.UnitSystem;

/** One calculation on a model. The snapshot is taken when it is made, so it can run on any thread. */
public final class CaseRun {
    private final AnalysisEntry entry;
    private Request request;
    private final List<Finding> notes = new ArrayList<>();
    /** The notes that the result already allows for, which stand behind its own findings. */
    private final List<Finding> allowedFor = new ArrayList<>();

    private Optional<Request> baseline = Optional.empty();
    private String baselineName = "";

    /**
     * What came of it.
     *
     * @param result with the baseline drawn into its charts, if it is a variant
     * @param used the keys of the inputs that had a part in it, given or not
     */
    public record Outcome(Result result, Optional<Comparison> comparison, Set<String> used) {}

    /** Of inputs that are in no case. */
    public CaseRun(AnalysisEntry entry, EObject owner, Map<String, String> inputs, UnitSystem units)
            throws AnalysisException {
        this.entry = entry;
        this.request = entry.request(owner, inputs, units);
        Provenance.problems(entry.machines(owner)).forEach(problem -> {
            Finding note = Finding.warning(problem.describe(units) + ".");
            notes.add(note);
            if (problem.part() instanceof CurveSet set && Provenance.isFollowed(set)) {
                allowedFor.add(note);
            }
        });
    }

    /** Of a saved case. */
    public CaseRun(AnalysisEntry entry, AnalysisCase saved, UnitSystem units) throws AnalysisException {
        this(entry, saved, Models.inputs(saved), units);
        baselineName = Objects.requireNonNullElse(saved.getBaseline(), "");
        if (!baselineName.isEmpty()) {
            try {
                AnalysisCase other = References.baseline(saved)
                        .orElseThrow(
                                () -> AnalysisException.noSolution("No other case of this analysis has that name."));
                baseline = Optional.of(entry.request(other, Models.inputs(other), units));
            } catch (AnalysisException failure) {
                notes.add(notCompared(failure));
            }
        }
    }

    /** Makes it, and its baseline, follow a set of curves of its machine. */
    public CaseRun selecting(CurveSet set) {
        request = request.selecting(set.getId());
        baseline = baseline.map(other -> other.selecting(set.getId()));
        return this;
    }

    /** The snapshot with the inputs. */
    public Request request() {
        return request;
    }

    /** What there is to say of the model that it runs on. */
    public List<Finding> notes() {
        return List.copyOf(notes);
    }

    /** Tells a listener which share of the work is done, where the analysis says so. */
    public CaseRun reportingTo(DoubleConsumer progress) {
        request = request.reportingTo(progress);
        return this;
    }

    /** Calculates. A baseline that fails is only a warning. */
    public Outcome run(BooleanSupplier cancelled) throws AnalysisException {
        Request watched = request.cancelledWhen(cancelled).aside();
        Result own = entry.watch(watched);
        Result.Builder shown = Result.builder().linked(own.links());
        notes.stream().filter(note -> !allowedFor.contains(note)).forEach(shown::add);
        Optional<Comparison> comparison = Optional.empty();
        if (baseline.isPresent()) {
            try {
                Result other = entry.run(baseline.get().cancelledWhen(cancelled));
                comparison = Optional.of(new Comparison(baselineName, other, own));
                shown.add(comparison.get().table(entry.inputs(), baseline.get(), request));
            } catch (AnalysisException failure) {
                shown.add(notCompared(failure));
            }
        }
        own.values().forEach(shown::add);
        own.tables().forEach(shown::add);
        own.drawings().forEach(shown::add);
        comparison.map(Comparison::plots).orElse(own.plots()).forEach(shown::add);
        own.curves().forEach(set -> shown.add(set.machine(), set.performance()));
        own.findings().forEach(finding -> shown.add(finding, own.cure(finding)));
        allowedFor.forEach(shown::add);
        own.steps().forEach(shown::add);
        own.derivation().ifPresent(shown::about);
        shown.showing(own.shows());
        own.edits().forEach(shown::add);
        return new Outcome(
                shown.build(),
                comparison,
                entry.inputs().stream().filter(watched::isUsed).map(Input::key).collect(Collectors.toSet()));
    }

    private Finding notCompared(AnalysisException failure) {
        return Finding.warning("Not compared with the baseline \"" + baselineName + "\". " + failure.getMessage());
    }
}
