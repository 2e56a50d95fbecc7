package org.pumpbench.pages.bench;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;
import org.pumpbench.ui.api.Widgets;

/** The editor's tab for the axial thrusts that were measured on a pump. */
@NonNullByDefault({})
public final class ThrustPage implements Page {
    private ModelContext context;
    private Label notice;
    private ThrustPane pane;
    private Widgets.Findings findings;

    @Override
    public void create(@NonNull Composite page, @NonNull ModelContext newContext) {
        context = newContext;
        notice = Controls.paragraph(page);
        pane = new ThrustPane(
                context,
                page,
                said -> findings.show(said),
                refusal -> findings.show(List.of(Finding.error(refusal + ". The last good value still applies."))));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.control());
        findings = context.widgets().findings(page, "Thrust findings");
    }

    @Override
    public void refresh(boolean preview) {
        Optional<MachineData> pump = context.machine().filter(machine -> !machine.isFan());
        Controls.setParagraph(
                notice,
                pump.map(known -> "The axial thrusts measured on " + known.name()
                                + ", positive towards the inlet. The view Thrust is calibrated on them.")
                        .orElse("Select a pump."));
        Controls.setShown(pane.control(), pump.isPresent());
        pane.show();
        findings.show(List.of());
    }
}
