package org.pumpbench.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Finding;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.SavedFiles;

/** Writes what is in focus through an exporter. */
public final class Exports {
    private Exports() {}

    /** Adds an item for each exporter that is wanted. */
    public static void fill(Session session, IMenuManager menu, Shell shell, Predicate<Contribution<Exporter>> wanted) {
        Exporters.all().stream()
                .filter(wanted)
                .filter(exporter -> session.focus()
                        .flatMap(Focus::machine)
                        .filter(machine -> !Exporters.suits(exporter, machine))
                        .isEmpty())
                .forEach(exporter -> menu.add(Controls.action(
                        Controls.literal(exporter.name()) + "...", () -> export(session, shell, exporter))));
    }

    /** Curves are exported for a whole file while that is selected, and otherwise for the machine in focus. */
    private static void export(Session session, Shell shell, Contribution<Exporter> exporter) {
        Optional<Focus> focus =
                session.focus().filter(current -> current.machine().isPresent());
        try {
            Focus current = focus.orElseThrow(() -> AnalysisException.noSolution("Select a pump or a fan first."));
            List<Machine> machines = current.part() instanceof Model model && !Exporters.isForImpeller(exporter)
                    ? Models.machines(model)
                    : List.of(current.machine().orElseThrow());
            List<Finding> omissions = Exporters.omissions(exporter, machines, session.units());
            if (!omissions.isEmpty()
                    && !MessageDialog.openConfirm(
                            shell,
                            "Export",
                            Controls.literal(
                                    omissions.stream().map(Finding::message).collect(Collectors.joining("\n"))))) {
                return;
            }
            byte[] content = Exporters.export(exporter, machines, session.units());
            String name = machines.size() == 1
                    ? machines.get(0).getName()
                    : current.document().file().getName().replaceFirst("\\.[^.]*$", "");
            SavedFiles.saveAs(
                    shell,
                    name + (Exporters.isForImpeller(exporter) ? ", " + Exporters.part(exporter) : "") + "."
                            + Exporters.extension(exporter),
                    () -> content);
        } catch (AnalysisException failure) {
            MessageDialog.openError(shell, "Not exported", Controls.literal(String.valueOf(failure.getMessage())));
        }
    }
}
