package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.ui.api.Controls;

/** A button for each change to the model that a result offers. */
final class Offers {
    private final Composite row;
    private final Consumer<ModelEdit> apply;
    private List<ModelEdit> edits = List.of();

    Offers(Composite parent, Consumer<ModelEdit> apply) {
        this.apply = apply;
        row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(false).spacing(4).applyTo(row);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.BEGINNING)
                .grab(true, false)
                .applyTo(row);
    }

    void show(List<ModelEdit> newEdits) {
        edits = newEdits;
        while (row.getChildren().length > edits.size()) {
            row.getChildren()[edits.size()].dispose();
            row.requestLayout();
        }
        for (int i = 0; i < edits.size(); i++) {
            int index = i;
            if (i == row.getChildren().length) {
                Button added = new Button(row, SWT.PUSH);
                added.setToolTipText("Changes the model, as one step of undo");

                added.addListener(SWT.Selection, event -> apply.accept(edits.get(index)));
            }
            Button button = (Button) row.getChildren()[i];
            if (!button.getText().equals(Controls.literal(edits.get(i).label()))) {
                button.setText(Controls.literal(edits.get(i).label()));
                button.requestLayout();
            }
        }
        Controls.setShown(row, !edits.isEmpty());
    }
}
