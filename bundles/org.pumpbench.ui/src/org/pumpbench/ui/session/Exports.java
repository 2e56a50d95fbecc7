package org.pumpbench.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.ui.widgets.SavedFiles;

/** Writes what is in focus through an exporter. */
public final class Exports {
    private Exports() {}

    /** Adds an item for each exporter that is wanted. */
    public static void fill(IMenuManager menu, Shell shell, Predicate<Contribution<Exporter>> wanted) {
        Exporters.all().stream()
                .filter(wanted)
                .forEach(exporter -> menu.add(
                        Controls.action(Controls.literal(exporter.name()) + "...", () -> export(shell, exporter))));
    }

    /** Curves are exported for a whole file while that is selected, and otherwise for the machine in focus. */
    private static void export(Shell shell, Contribution<Exporter> exporter) {
        Optional<Focus> focus =
                Session.focus().filter(current -> current.machine().isPresent());
        try {
            Focus current = focus.orElseThrow(() -> AnalysisException.noSolution("Select a pump or a fan first."));
            List<Machine> machines = current.part() instanceof Model model && !Exporters.isForImpeller(exporter)
                    ? Models.machines(model)
                    : List.of(current.machine().orElseThrow());
            byte[] content = Exporters.export(exporter, machines, Session.units());
            String name = machines.size() == 1
                    ? machines.get(0).getName()
                    : current.document().file().getName().replaceFirst("\\.[^.]*$", "");
            SavedFiles.saveAs(shell, name + "." + Exporters.extension(exporter), () -> content);
        } catch (AnalysisException failure) {
            MessageDialog.openError(shell, "Not exported", Controls.literal(String.valueOf(failure.getMessage())));
        }
    }
}
