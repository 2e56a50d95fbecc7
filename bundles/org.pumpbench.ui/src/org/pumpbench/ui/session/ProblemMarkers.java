package org.pumpbench.ui.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.io.MachineChecks;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.Problem;
import org.pumpbench.model.Validation;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.ui.widgets.Preferences;
import org.pumpbench.units.UnitSystem;

/**
 * Puts the validation of a document into the Problems view. Each machine is validated again only after an edit of it, and
 * in short turns, so that a large catalogue never holds up the window.
 */
public final class ProblemMarkers {
    /** The marker attribute that holds the {@link Document#path} of the part at fault. */
    public static final String PATH = "path";

    private static final String TYPE = Preferences.BUNDLE + ".problem";
    private static final int DELAY_MS = 150;
    private static final long TURN_NS = 15_000_000;
    private static final int MOST_MARKERS = 500;

    private final Document document;

    private final Map<Machine, List<Problem>> byMachine = new HashMap<>();
    private Optional<List<Map<String, Object>>> written = Optional.empty();
    private boolean waiting;
    private boolean stopped;

    ProblemMarkers(Document document) {
        this.document = document;
    }

    /** Validates everything soon. */
    void updateAll() {
        update(Set.copyOf(byMachine.keySet()));
    }

    /** Validates these machines soon, and all that lies in none. */
    void update(Set<Machine> changed) {
        byMachine.keySet().removeAll(changed);
        if (!waiting) {
            waiting = true;
            Display.getCurrent().timerExec(DELAY_MS, this::work);
        }
    }

    /** What was listed for edits that are dropped must go too. */
    void stop() {
        stopped = true;
        if (waiting && written.isPresent()) {
            write(document.file(), List.of());
        }
    }

    private void work() {
        if (stopped) {
            return;
        }
        long end = System.nanoTime() + TURN_NS;
        UnitSystem units = document.session().units();
        List<Machine> machines = Models.machines(document.model());
        for (Machine machine : machines) {
            if (!byMachine.containsKey(machine)) {
                byMachine.put(machine, MachineChecks.of(machine, units));
                if (System.nanoTime() > end) {
                    Display.getCurrent().timerExec(1, this::work);
                    return;
                }
            }
        }
        waiting = false;
        byMachine.keySet().retainAll(new HashSet<>(machines));
        List<Problem> problems = new ArrayList<>(Validation.checkBesideMachines(document.model(), units));
        machines.forEach(machine -> problems.addAll(byMachine.get(machine)));
        Models.cases(document.model()).stream()
                .filter(saved -> Analyses.find(saved.getAnalysis()).isEmpty())
                .forEach(saved -> problems.add(new Problem(
                        false,
                        saved,
                        "No installed plug-in has the analysis " + saved.getAnalysis()
                                + "; the case is kept as it is")));
        List<Map<String, Object>> markers = new ArrayList<>();
        document.failure()
                .ifPresent(failure -> markers.add(marker(
                        true,
                        String.valueOf(failure.getMessage()),
                        failure.line() > 0 ? "line " + failure.line() : "",
                        "")));
        problems.stream()
                .sorted(Comparator.comparing(problem -> !problem.error()))
                .limit(MOST_MARKERS)
                .forEach(problem -> markers.add(marker(
                        problem.error(),
                        problem.describe(units),
                        Labels.path(problem.part(), units),
                        Document.path(problem.part()))));
        if (!written.equals(Optional.of(markers))) {
            written = Optional.of(markers);
            write(document.file(), markers);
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
