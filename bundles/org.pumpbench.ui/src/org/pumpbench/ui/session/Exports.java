package org.pumpbench.ui.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Contribution;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Finding;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Writes what is in focus through an exporter. */
public final class Exports {
    private Exports() {}

    /** Adds an item for each exporter that is wanted. */
    public static void fill(Session session, IMenuManager menu, Shell shell, Predicate<Contribution<Exporter>> wanted) {
        List<Contribution<Exporter>> offered = Exporters.all().stream()
                .filter(wanted)
                .filter(exporter -> session.focus()
                        .flatMap(Focus::machine)
                        .filter(machine -> !Exporters.suits(exporter, machine))
                        .isEmpty())
                .sorted(Comparator.comparingInt(exporter -> Exporters.PARTS.indexOf(Exporters.part(exporter))))
                .toList();
        for (int index = 0; index < offered.size(); index++) {
            Contribution<Exporter> exporter = offered.get(index);
            if (index > 0 && !Exporters.part(exporter).equals(Exporters.part(offered.get(index - 1)))) {
                menu.add(new Separator());
            }
            menu.add(
                    Controls.action(Controls.literal(exporter.name()) + "...", () -> export(session, shell, exporter)));
        }
    }

    /** Asks for it where there is a choice. It is empty if the user cancels. */
    private static Optional<ExportOptions.Shape> shape(
            Shell shell, Contribution<Exporter> exporter, Machine machine, UnitSystem units) {
        List<ExportOptions.Shape> shapes = Exporters.shapes(exporter).stream()
                .filter(shape -> shape != ExportOptions.Shape.TRIMMED
                        || machine instanceof Pump pump && pump.getTrimmedTo() != null)
                .toList();
        if (shapes.size() < 2) {
            return Optional.of(Exporters.shapes(exporter).get(0));
        }
        List<String> labels = new ArrayList<>(shapes.stream()
                .map(shape -> shape == ExportOptions.Shape.CASTING
                        ? "C&asting"
                        : shape == ExportOptions.Shape.MADE ? "As &Made" : "As &Trimmed")
                .toList());
        // Some systems move the first button to the right end. Cancel must not come to stand between the shapes.
        int cancel = shell.getDisplay().getDismissalAlignment() == SWT.RIGHT ? 1 : labels.size();
        labels.add(cancel, "Cancel");
        String[] buttons = labels.toArray(String[]::new);
        String question = "Which shape do you want?\n\nAs made, it is the finished part"
                + (Exporters.part(exporter).endsWith("impeller") ? " with its full diameter." : ".")
                + (shapes.contains(ExportOptions.Shape.TRIMMED)
                        ? "\nAs trimmed, it is turned down to "
                                + units.format(Measure.LENGTH, ((Pump) machine).getTrimmedTo()) + "."
                        : "")
                + (shapes.contains(ExportOptions.Shape.CASTING)
                        ? "\nThe casting is for the foundry: it has shrinkage and machining allowance, and no drilled holes."
                        : "");
        int chosen = MessageDialog.open(MessageDialog.QUESTION, shell, "Export", question, SWT.NONE, buttons);
        return chosen < 0 || chosen == cancel
                ? Optional.empty()
                : Optional.of(shapes.get(chosen > cancel ? chosen - 1 : chosen));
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
            Optional<ExportOptions.Shape> shape = shape(shell, exporter, machines.get(0), session.units());
            if (shape.isEmpty()
                    || Exporters.TITLE_BLOCK.equals(exporter.plugin())
                            && new TitleDialog(shell, current.document()).open() != Window.OK) {
                return;
            }
            Exporter.Written written = Exporters.export(exporter, machines, shape.get(), session.units());
            String notes = written.findings().stream()
                    .map(finding ->
                            (finding.severity() == Finding.Severity.INFO ? "" : "Warning: ") + finding.message())
                    .collect(Collectors.joining("\n\n"));
            if (!notes.isEmpty() && !MessageDialog.openConfirm(shell, "Export", Controls.literal(notes))) {
                return;
            }
            String name = machines.size() == 1
                    ? machines.get(0).getName()
                    : current.document().file().getName().replaceFirst("\\.[^.]*$", "");
            SavedFiles.saveAs(
                    shell,
                    name + (Exporters.isForImpeller(exporter) ? ", " + Exporters.part(exporter) : "")
                            + (shape.get() == Exporters.shapes(exporter).get(0)
                                    ? ""
                                    : ", " + shape.get().id()) + "." + Exporters.extension(exporter),
                    written::content);
        } catch (AnalysisException failure) {
            MessageDialog.openError(shell, "Not exported", Controls.literal(String.valueOf(failure.getMessage())));
        }
    }
}
