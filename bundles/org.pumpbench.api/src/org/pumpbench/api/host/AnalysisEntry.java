package org.pumpbench.api.host;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.Analysis;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.units.UnitSystem;

/**
 * A contributed analysis. Its class is loaded only when it is first used.
 *
 * @param command its name on the command line
 * @param example the arguments behind the command, for {@code --help}
 * @param icon a platform URL, or empty text
 */
public record AnalysisEntry(
        String id,
        String name,
        String command,
        String description,
        String example,
        Subject subject,
        String icon,
        Callable<Analysis> loader) {
    /** What an analysis works on. */
    public enum Subject {
        MACHINE,
        CATALOGUE,
        NONE
    }

    /** The machines that it works on, seen from a part of a model such as a case. */
    public List<Machine> machines(EObject part) {
        return switch (subject) {
            case MACHINE -> Models.enclosing(part, Machine.class).stream().toList();
            case CATALOGUE ->
                Models.enclosing(part, Model.class).map(Models::machines).orElse(List.of());
            case NONE -> List.of();
        };
    }

    /** The declared inputs. */
    public List<Input<?>> inputs() throws AnalysisException {
        return guarded(() -> loader.call().inputs());
    }

    /**
     * Checks the inputs against their declarations, and runs.
     *
     * @throws CancellationException if it was cancelled
     */
    public Result run(
            List<MachineData> machines, Map<String, String> given, UnitSystem units, BooleanSupplier cancelled)
            throws AnalysisException {
        Request request = Request.of(machines, given).inUnits(units).cancelledWhen(cancelled);
        Set<String> unknown = new TreeSet<>(given.keySet());
        for (Input<?> input : inputs()) {
            unknown.remove(input.key());
            if (input.isRequired()) {
                request.get(input);
            } else {
                request.find(input);
            }
        }
        if (!unknown.isEmpty()) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT,
                    name + " has no input " + String.join(", ", unknown)
                            + "; the case may need a newer release or another plug-in.");
        }
        return guarded(() -> Objects.requireNonNull(loader.call().run(request), "it returned no result"));
    }

    /** A fault in a plug-in spoils only its own result. */
    private <T> T guarded(Callable<T> work) throws AnalysisException {
        try {
            return work.call();
        } catch (AnalysisException | CancellationException expected) {
            throw expected;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError fault) {
            AnalysisException failure =
                    new AnalysisException(AnalysisException.Kind.BAD_INPUT, name + " (" + id + ") failed: " + fault);
            failure.initCause(fault);
            throw failure;
        }
    }
}
