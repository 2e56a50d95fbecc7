package org.pumpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.Result;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.Cases;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.api.host.ModelEdits;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.snapshot.Geometry;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The model as a result leaves it: with all that the result offers, and with its inputs as a case. */
final class Outcome {
    private final List<ModelEdit> edits;
    private final List<Machine> changed = new ArrayList<>();
    private final List<Machine> subject;

    /** @param start the saved case that the inputs come from, which then takes them */
    Outcome(AnalysisEntry entry, Result result, EObject owner, Optional<AnalysisCase> start, Map<String, String> given)
            throws AnalysisException {
        edits = result.edits().stream().filter(edit -> !edit.isByButtonOnly()).toList();
        edits.forEach(edit -> changed.add(ModelEdits.apply(edit, owner)));
        subject =
                changed.isEmpty() || !edits.get(0).further().isEmpty() ? entry.machines(owner) : changed.subList(0, 1);
        if (!entry.hasView()) {
            return;
        }
        boolean made = entry.subject() == AnalysisEntry.Subject.MACHINE && !changed.isEmpty() && owner instanceof Model;
        AnalysisCase saved =
                start.orElseGet(() -> Models.addCase(made ? changed.get(0) : owner, entry.name(), entry.id()));
        for (Input<?> input : entry.inputs()) {
            Models.setInput(
                    saved, input.key(), given.containsKey(input.key()) ? stored(input, given.get(input.key())) : "");
        }
        Cases.bind(saved, entry.inputs());
        IntStream.range(0, edits.size())
                .forEach(index -> ModelEdits.madeBy(edits.get(index), changed.get(index), saved));
    }

    /** Writes the machine, and says so. */
    List<Finding> export(String file, boolean force) throws Failure, FileProblem, AnalysisException {
        boolean shaped = edits.stream()
                .map(ModelEdit::content)
                .anyMatch(content -> Stream.of(Dimension.values())
                        .anyMatch(dimension -> !content.dimension(dimension)
                                .equals(content.original()
                                        .map(MachineData::of)
                                        .flatMap(original -> original.dimension(dimension)))));
        Contribution<Exporter> exporter = ExportCommand.forFile("--export", file, shaped);
        Exporter.Written written = Exporters.export(exporter, subject, UnitSystem.METRIC);
        FileGuard.current().export(Path.of(file), written.content(), force);
        return Stream.concat(written.findings().stream(), Stream.of(Finding.info("Saved " + file + ".")))
                .toList();
    }

    /** A note for each pump or state that is new, and for a trim that now applies. */
    List<Finding> added() {
        List<Finding> notes = new ArrayList<>();
        for (int index = 0; index < edits.size(); index++) {
            String name = changed.get(index).getName();
            MachineData content = edits.get(index).content();
            if (edits.get(index).createsPump()) {
                int further = edits.get(index).further().size();
                notes.add(Finding.info(
                        further == 0 ? "Added the pump \"" + name + "\"." : "Added " + (further + 1) + " pumps."));
                continue;
            }
            content.part().children("curves").stream()
                    .filter(set -> set.id().isEmpty())
                    .flatMap(set -> set.text("state").stream())
                    .forEach(state -> notes.add(
                            Finding.info("Added the curves of \"" + name + ", " + state + "\", which --pump picks.")));
            content.geometry()
                    .trimmedTo()
                    .filter(diameter -> !content.original()
                            .flatMap(original -> Geometry.of(original).trimmedTo())
                            .equals(Optional.of(diameter)))
                    .ifPresent(diameter -> notes.add(Finding.info(
                            name + " is now trimmed to " + UnitSystem.METRIC.format(Measure.LENGTH, diameter) + ".")));
        }
        return notes;
    }

    private static <T> String stored(Input<T> input, String text) throws AnalysisException {
        return input.store(input.parse(text, UnitSystem.METRIC));
    }
}
