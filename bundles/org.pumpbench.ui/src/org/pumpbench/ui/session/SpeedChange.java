package org.pumpbench.ui.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.Speeds;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** Sets the speed of a machine or of a set of curves, and asks what that means for the points. */
final class SpeedChange {
    /** The question takes the keyboard from a field, which then applies its text once more. */
    private boolean asking;

    void set(Document document, EObject owner, double speed) {
        if (asking) {
            return;
        }
        List<CurveSet> affected = Speeds.affected(owner);
        if (owner instanceof Machine machine && Speeds.hasCurvesAt(machine, speed)) {
            document.edit("Set Speed", owner, () -> Speeds.rate(machine, speed));
            return;
        }
        Optional<Machine> whole = Models.enclosing(owner, Machine.class)
                .filter(machine ->
                        owner instanceof CurveSet && Speeds.affected(machine).contains(owner));
        Optional<Double> old =
                affected.stream().findFirst().flatMap(Curves::speed).filter(known -> known != speed);
        int answer = old.isEmpty()
                ? 1
                : ask(
                        owner instanceof Machine,
                        whole.isPresent(),
                        old.get(),
                        speed,
                        document.session().units());
        if (answer == 0 && owner instanceof Machine machine) {
            document.edit("Set Speed", owner, () -> Speeds.rate(machine, speed));
        } else if (answer == 0 && whole.isPresent()) {
            document.edit("Set Speed", whole.get(), () -> Speeds.relabel(whole.get(), speed));
        } else if (answer == 1) {
            document.edit("Set Speed", owner, () -> Speeds.relabel(owner, speed));
        }
    }

    /**
     * Returns 1 to correct the label, and 0 for the other way: to run a machine at the speed, or to correct all its curves with a set.
     *
     * @param shared whether a set has the speed of its machine
     */
    private int ask(boolean ofMachine, boolean shared, double from, double to, UnitSystem units) {
        String old = units.format(Measure.SPEED, from);
        String wanted = units.format(Measure.SPEED, to);
        asking = true;
        try {
            Shell shell = Parts.page().getWorkbenchWindow().getShell();
            String label = "Correct the label if they were really taken at " + wanted + ".";
            if (!ofMachine) {
                String question = "These points are labelled " + old + ". " + label + "\n\nTo run the machine at "
                        + wanted + ", cancel, select the machine in the Navigator, and type its speed in Properties.";
                return shared
                        ? MessageDialog.open(
                                MessageDialog.QUESTION,
                                shell,
                                "Another speed",
                                question,
                                SWT.NONE,
                                "Correct &all its curves",
                                "Correct the &label of these",
                                "Cancel")
                        : MessageDialog.open(
                                                MessageDialog.QUESTION,
                                                shell,
                                                "Another speed",
                                                question,
                                                SWT.NONE,
                                                "Correct the &label",
                                                "Cancel")
                                        == 0
                                ? 1
                                : 2;
            }
            return MessageDialog.open(
                    MessageDialog.QUESTION,
                    shell,
                    "Another speed",
                    "The curves are labelled " + old + ".\n\nIf that is right, the machine can run at " + wanted
                            + ": the points keep their own speed, and every view shows the curves that follow from them. "
                            + label,
                    SWT.NONE,
                    "&Run at " + wanted,
                    "Correct the &label",
                    "Cancel");
        } finally {
            asking = false;
        }
    }
}
