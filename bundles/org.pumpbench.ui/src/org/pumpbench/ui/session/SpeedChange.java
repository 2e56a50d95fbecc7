package org.pumpbench.ui.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.pumpbench.model.Curves;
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
        Optional<Double> old =
                affected.stream().findFirst().flatMap(Curves::speed).filter(known -> known != speed);
        int answer =
                old.isEmpty() ? 1 : ask(old.get(), speed, document.session().units());
        if (answer == 0) {
            document.edit("Scale Curves", owner, () -> Speeds.scale(owner, speed));
        } else if (answer == 1) {
            document.edit("Set Speed", owner, () -> Speeds.relabel(owner, speed));
        }
    }

    private int ask(double from, double to, UnitSystem units) {
        String old = units.format(Measure.SPEED, from);
        String wanted = units.format(Measure.SPEED, to);
        asking = true;
        try {
            return MessageDialog.open(
                    MessageDialog.QUESTION,
                    Parts.page().getWorkbenchWindow().getShell(),
                    "Another speed",
                    "The curves are labelled " + old + ".\n\nScale them if they are right and the machine is to run at "
                            + wanted + ". Correct the label if they were really taken at " + wanted
                            + "; the points then stay as they are.",
                    SWT.NONE,
                    "&Scale the curves",
                    "Correct the &label",
                    "Cancel");
        } finally {
            asking = false;
        }
    }
}
