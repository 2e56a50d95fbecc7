package org.pumpbench.ui.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.units.Measure;

/** The diameter and the speed, for curves that lack them. Both may stay empty. */
final class SizeFields {
    private final Session session;
    private final Text diameter;
    private final Text speed;

    SizeFields(Session session, Composite grid, Runnable changed) {
        this.session = session;
        Composite row = Controls.row(grid, 6);
        ((GridData) row.getLayoutData()).horizontalSpan = 3;
        diameter = TargetFields.field(
                row, "Impeller diameter", session.units().unit(Measure.LENGTH).symbol() + "   ");
        speed = TargetFields.field(row, "Speed", "rpm");
        diameter.addListener(SWT.Modify, event -> changed.run());
        speed.addListener(SWT.Modify, event -> changed.run());
    }

    /** Offers only what the model lacks. */
    void offerFor(Model model) {
        List<CurveSet> sets = sets(model);
        offer(diameter, sets.stream().anyMatch(set -> set.getDiameter() == null));
        offer(speed, sets.stream().anyMatch(set -> Curves.speed(set).isEmpty()));
    }

    Optional<String> objection() {
        CurveSet probe = PumpFactory.eINSTANCE.createCurveSet();
        return session.attributes()
                .objection(probe, PumpPackage.Literals.CURVE_SET__DIAMETER, text(diameter))
                .or(() -> session.attributes().objection(probe, PumpPackage.Literals.CURVE_SET__SPEED, text(speed)));
    }

    Model supply(Model model) {
        for (CurveSet set : sets(model)) {
            if (set.getDiameter() == null && !text(diameter).isEmpty()) {
                set.setDiameter(session.units().parse(Measure.LENGTH, text(diameter)));
            }
            if (Curves.speed(set).isEmpty() && !text(speed).isEmpty()) {
                ((Machine) set.eContainer()).setSpeed(session.units().parse(Measure.SPEED, text(speed)));
            }
        }
        return model;
    }

    private static List<CurveSet> sets(Model model) {
        return Models.machines(model).stream()
                .flatMap(machine -> machine.getCurveSets().stream())
                .toList();
    }

    private static void offer(Text field, boolean lacking) {
        field.setEnabled(lacking);
        field.setMessage(lacking ? "not in the file" : "from the file");
    }

    private static String text(Text field) {
        return field.getEnabled() ? field.getText().strip() : "";
    }
}
