package org.pumpbench.ui.tests;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.MachineData;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;

/** As a page and as a view, it fails for a pump whose name starts with Fatal. */
public final class FaultyPage implements Page {
    private Runnable show = () -> {};

    @Override
    public void create(Composite parent, ModelContext context) {
        Label label = Controls.paragraph(parent);
        Controls.named(label, "Faulty subject");
        show = () -> {
            String name = context.machine().map(MachineData::name).orElse("");
            if (name.startsWith("Fatal")) {
                throw new NoClassDefFoundError("com/acme/Solver");
            }
            Controls.setParagraph(label, name);
        };
    }

    @Override
    public void refresh(boolean preview) {
        show.run();
    }
}
