package org.pumpbench.ui.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Session;

/** One side of a comparison: a version, and one of its pumps or all of it. */
final class CompareSide {
    private static final String WHOLE = "The whole file";

    private final Session session;
    private final Combo versions;
    private final Combo machines;
    private List<Version> offered = List.of();
    private Optional<Version> version = Optional.empty();
    private Optional<Model> read = Optional.empty();
    private List<Machine> all = List.of();

    /** The id of the machine; empty text for the whole file. */
    private String machine = "";

    /** @param chosen is told whether it is the pump that was chosen, and not the version */
    CompareSide(Session session, Composite grid, String name, Consumer<Boolean> chosen) {
        this.session = session;
        Controls.label(grid, name);
        versions = Controls.choice(grid, name + " version", 120, index -> {
            choose(offered.get(index), machine);
            chosen.accept(false);
        });
        machines = Controls.choice(grid, name + " pump", 90, index -> {
            machine = index == 0 ? "" : all.get(index - 1).getId();
            chosen.accept(true);
        });
    }

    void choose(Version wanted, String id) {
        version = Optional.of(wanted);
        read = Optional.empty();
        machine = id;
    }

    Version version() {
        return version.orElseThrow();
    }

    String machineId() {
        return machine;
    }

    void follow(CompareSide other) {
        machine = other.machine;
    }

    /** Fills the lists, and returns what is chosen. A pump that this version lacks gives way to one of the same name, or to its only one. */
    EObject show(List<Version> now, String likeName) throws FileProblem {
        offered = now;
        if (!now.contains(version())) {
            choose(now.get(0), machine);
        }
        Controls.setItems(versions, now.stream().map(Version::label).toList(), now.indexOf(version()));
        Model model = model();
        all = Models.machines(model);
        Optional<Machine> chosen = all.stream()
                .filter(each -> each.getId().equals(machine))
                .findFirst()
                .or(() -> all.stream()
                        .filter(each -> !machine.isEmpty() && (each.getName().equals(likeName) || all.size() == 1))
                        .findFirst());
        Controls.setItems(
                machines,
                Stream.concat(Stream.of(WHOLE), all.stream().map(Machine::getName))
                        .toList(),
                chosen.map(all::indexOf).orElse(-1) + 1);
        return chosen.map(EObject.class::cast).orElse(model);
    }

    private Model model() throws FileProblem {
        if (version().open().isPresent()) {
            Document document = session.documents().of(version().open().get());
            if (document.failure().isPresent()) {
                throw document.failure().get();
            }
            return document.model();
        }
        if (read.isEmpty()) {
            Path file = version().saved().orElseThrow();
            read = Optional.of(PumpFile.read(file.toString(), new FileGuard().read(file)));
        }
        return read.orElseThrow();
    }
}
