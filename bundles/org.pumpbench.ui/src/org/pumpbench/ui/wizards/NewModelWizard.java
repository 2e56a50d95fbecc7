package org.pumpbench.ui.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;

/** Makes a model with one pump or fan, whose points are then typed or pasted. */
@NonNullByDefault({})
public final class NewModelWizard extends ModelWizard {
    private Combo kind;
    private Text name;
    private SizeFields size;

    /** A wizard that is ready to be opened. */
    public NewModelWizard(Session session) {
        super(session, "New Model", "Name the pump or fan. You then type or paste its curves.");
    }

    @Override
    void createFields(@NonNull Composite grid) {
        name = TargetFields.field(grid, "Name", "");
        name.addListener(SWT.Modify, event -> {
            suggestFileName(name.getText().strip());
            validate();
        });
        Controls.label(grid, "Kind");
        kind = Controls.choice(grid, "Kind", 100, index -> validate());
        Controls.setItems(kind, List.of("Pump", "Fan"), 0);
        Controls.label(grid, "");
        size = new SizeFields(session, grid, this::validate);
    }

    @Override
    boolean isReady() {
        return !name.getText().isBlank();
    }

    @Override
    @NonNull
    Optional<@NonNull String> objection() {
        return size.objection();
    }

    @Override
    @NonNull
    Model model() {
        Model model = PumpFile.newModel();
        Machine machine =
                kind.getSelectionIndex() == 0 ? PumpFactory.eINSTANCE.createPump() : PumpFactory.eINSTANCE.createFan();
        machine.setName(name.getText().strip());
        machine.getCurveSets().add(PumpFactory.eINSTANCE.createCurveSet());
        Models.add(model, machine);
        return size.supply(model);
    }
}
