package org.pumpbench.ui.digitiser;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Examples;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.units.Measure;

/** Puts digitised curves into the model: into the machine in focus, or into a new pump that later curves go to as well. */
final class Destination {
    private final Session session;
    private final IWorkbenchPage page;
    private Optional<Machine> made = Optional.empty();

    Destination(IWorkbenchPage page) {
        session = Session.of(page.getWorkbenchWindow());
        this.page = page;
    }

    /** Replaces the curve of a quantity at a diameter, as one step of undo. Returns where it went. */
    String add(boolean toNew, String name, Optional<Double> diameter, Quantity quantity, List<CurvePoint> points)
            throws FileProblem {
        if (session.focus()
                .filter(focus -> focus.document().failure().isEmpty()
                                && !Examples.PROJECT.equals(
                                        focus.document().file().getProject().getName())
                        || !toNew)
                .isEmpty()) {
            Document created = session.documents().create(WorkspaceFiles.freeFile(name), PumpFile.newModel());
            Parts.show(page, created, created.model(), false);
        }
        Document document = session.focus().orElseThrow().document();
        Optional<Machine> known = (toNew ? made : session.focus().flatMap(Focus::machine)).filter(document::contains);
        Machine machine = known.orElseGet(
                quantity == Quantity.PRESSURE ? PumpFactory.eINSTANCE::createFan : PumpFactory.eINSTANCE::createPump);
        if (!Curves.quantities(machine).contains(quantity)) {
            throw new FileProblem("A " + Fields.label(machine.eClass()).toLowerCase(Locale.ROOT) + " has no curve of "
                    + quantity.label() + ".");
        }
        CurveSet set = machine.getCurveSets().stream()
                .filter(old -> Optional.ofNullable(old.getDiameter()).equals(diameter)
                        && Curves.snapshot(old).origin().isEvidence())
                .findFirst()
                .orElseGet(PumpFactory.eINSTANCE::createCurveSet);
        document.edit("Digitise", known.isPresent() ? machine : document.model(), () -> {
            if (known.isEmpty()) {
                machine.setName(Labels.unique(name, Models.machines(document.model())));
                Models.add(document.model(), machine);
                made = Optional.of(machine);
            }
            if (set.eContainer() == null) {
                diameter.ifPresent(set::setDiameter);
                machine.getCurveSets().add(set);
            }
            PointCurve curve = Curves.findOrAdd(set, quantity);
            curve.getPoints().clear();
            points.forEach(point -> Curves.addPoint(
                    curve,
                    Curves.workable(Measure.FLOW, point.flow()),
                    Curves.workable(quantity.measure(), point.value())));
        });
        Parts.show(page, document, set, false);
        return Labels.path(set, session.units());
    }
}
