package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.FindingsBox;

/** A button for each change to the model that a result offers. */
final class Offers {
    private static final int CONFIRMED_MS = 4000;

    private final Composite row;
    private final Label done;
    private final List<Button> buttons = new ArrayList<>();
    private final Runnable clear = () -> say("");
    private List<FindingsBox.Remedy> offers = List.of();

    Offers(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(false).center(true).spacing(4).applyTo(row);
        row.setLayoutData(new RowData());
        done = Controls.label(row, "");
        Controls.named(done, "Done");
    }

    void show(List<FindingsBox.Remedy> newOffers) {
        offers = newOffers;
        while (buttons.size() > offers.size()) {
            buttons.remove(buttons.size() - 1).dispose();
            row.requestLayout();
        }
        for (int i = 0; i < offers.size(); i++) {
            int index = i;
            if (i == buttons.size()) {
                buttons.add(Controls.button(
                        row, "", () -> offers.get(index).action().run()));
                buttons.get(i).setToolTipText("Changes the model, as one step of undo");
                done.moveBelow(null);
            }
            if (!buttons.get(i).getText().equals(Controls.literal(offers.get(i).label()))) {
                buttons.get(i).setText(Controls.literal(offers.get(i).label()));
                Controls.named(buttons.get(i), offers.get(i).label());
                buttons.get(i).requestLayout();
            }
        }
    }

    /** Shows for a while that an offer was taken. */
    void confirm() {
        if (!row.isDisposed()) {
            say("✓ Done");
            row.getDisplay().timerExec(CONFIRMED_MS, clear);
        }
    }

    private void say(String text) {
        if (!done.isDisposed()) {
            Controls.setText(done, text);
        }
    }
}
