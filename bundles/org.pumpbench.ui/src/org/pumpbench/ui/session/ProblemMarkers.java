package org.pumpbench.ui.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.Dimensions;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Validation;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.units.UnitSystem;

/** Puts the validation of a document into the Problems view. */
public final class ProblemMarkers {
    /** The marker attribute that holds the {@link Document#path} of the part at fault. */
    public static final String PATH = "path";

    private static final String TYPE = Session.BUNDLE + ".problem";
    private static final int DELAY_MS = 150;
    private static final Set<Document> WAITING = new HashSet<>();

    private ProblemMarkers() {}

    /** Validates soon, so that a run of edits is validated once and never delays a redraw. */
    static void update(Document document) {
        if (WAITING.add(document)) {
            Display.getCurrent().timerExec(DELAY_MS, () -> {
                WAITING.remove(document);
                write(document.file(), markers(document));
            });
        }
    }

    private static List<Map<String, Object>> markers(Document document) {
        List<Map<String, Object>> markers = new ArrayList<>();
        document.failure()
                .ifPresent(failure -> markers.add(
                        marker(true, failure.getMessage(), failure.line() > 0 ? "line " + failure.line() : "", "")));
        UnitSystem units = Session.units();
        List<Problem> problems = new ArrayList<>(Validation.check(document.model(), units));
        Set<Pump> faulty = problems.stream()
                .filter(Problem::error)
                .flatMap(problem -> Models.enclosing(problem.part(), Pump.class).stream())
                .collect(Collectors.toSet());
        document.model().getPumps().stream()
                .filter(pump -> pump.getImpeller() != null && !faulty.contains(pump))
                .forEach(pump -> addShape(pump, units, problems));
        for (AnalysisCase saved : Models.cases(document.model())) {
            if (Analyses.find(saved.getAnalysis()).isEmpty()) {
                problems.add(new Problem(
                        false,
                        saved,
                        "No installed plug-in has the analysis " + saved.getAnalysis()
                                + "; the case is kept as it is"));
            }
        }
        problems.forEach(problem -> markers.add(marker(
                problem.error(),
                problem.describe(units),
                Labels.path(problem.part(), units),
                Document.path(problem.part()))));
        return markers;
    }

    /** A geometry that is only incomplete is no problem. */
    private static void addShape(Pump pump, UnitSystem units, List<Problem> problems) {
        MachineData machine = Snapshots.of(pump);
        try {
            if (new Sizes(machine).missing().isEmpty()) {
                ImpellerShape.of(machine, units);
            }
        } catch (ImpellerShape.Impossible impossible) {
            impossible
                    .flaws()
                    .forEach(flaw -> problems.add(new Problem(
                            true, Dimensions.holder(pump, flaw.dimension()).orElse(pump), flaw.message())));
        }
    }

    private static Map<String, Object> marker(boolean error, String message, String location, String path) {
        return Map.of(
                IMarker.SEVERITY,
                error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.MESSAGE,
                message,
                IMarker.LOCATION,
                location,
                PATH,
                path);
    }

    private static void write(IFile file, List<Map<String, Object>> markers) {
        ICoreRunnable replace = monitor -> {
            if (file.exists()) {
                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                for (Map<String, Object> attributes : markers) {
                    file.createMarker(TYPE, attributes);
                }
            }
        };
        try {
            file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException failure) {
            Platform.getLog(ProblemMarkers.class).log(failure.getStatus());
        }
    }
}
