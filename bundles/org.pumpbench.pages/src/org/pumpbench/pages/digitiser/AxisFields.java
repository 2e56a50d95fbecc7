package org.pumpbench.pages.digitiser;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.io.picture.Axes;
import org.pumpbench.io.picture.Pixel;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.units.Measure;

/** The values of the two ticks of one axis. They may carry any unit. */
final class AxisFields {
    private final ModelContext context;
    private final List<Text> values = new ArrayList<>();
    private final Button logarithmic;

    AxisFields(ModelContext context, Composite parent, String name, Runnable changed) {
        this.context = context;
        Composite row = Controls.row(parent, 3);
        for (String which : List.of("First ", "Second ")) {
            Text text = new Text(row, SWT.BORDER);
            Controls.named(text, which + name + " tick");
            text.setToolTipText("A unit may follow the number, as in 200 gpm");
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(55, SWT.DEFAULT)
                    .applyTo(text);
            text.addListener(SWT.Modify, event -> changed.run());
            values.add(text);
        }
        logarithmic = Controls.check(row, "log", changed);
    }

    /** Puts the keyboard into the field of a tick. */
    void edit(int tick) {
        values.get(tick).setFocus();
        values.get(tick).selectAll();
    }

    void clear() {
        values.forEach(text -> text.setText(""));
    }

    void showUnit(Measure measure) {
        values.forEach(text -> text.setMessage(context.units().unit(measure).symbol()));
    }

    /** @throws NumberFormatException with a message for the user */
    Axes.Axis axis(Measure measure, Pixel first, Pixel second) {
        // "0" beside "400 gpm" is in gpm too.
        String unit = values.stream()
                .map(text -> text.getText().replaceFirst("^[-\\d.,\\s]*", ""))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse("");
        double[] parsed = values.stream()
                .map(Text::getText)
                .mapToDouble(text -> context.units().parse(measure, text.matches("[-\\d.,\\s]+") ? text + unit : text))
                .toArray();
        return new Axes.Axis(first, parsed[0], second, parsed[1], logarithmic.getSelection());
    }
}
