package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Value;
import org.pumpbench.api.host.Comparison;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Palette;
import org.pumpbench.ui.widgets.Pictures;
import org.pumpbench.units.UnitSystem;

/** The few values of a result that are always in sight, in large type. */
final class Headlines {
    private static final String FONT = "org.pumpbench.ui.headline";

    private final Composite strip;

    private final Consumer<Value> explain;
    private List<Value> shown = List.of();
    private BiConsumer<Value, IMenuManager> actions = (value, menu) -> {};

    Headlines(Composite parent, Consumer<Value> explain) {
        this.explain = explain;
        strip = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(10).applyTo(strip);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(strip);
        if (!JFaceResources.getFontRegistry().hasValueFor(FONT)) {
            JFaceResources.getFontRegistry()
                    .put(
                            FONT,
                            JFaceResources.getDialogFontDescriptor()
                                    .increaseHeight(1)
                                    .withStyle(SWT.BOLD)
                                    .getFontData());
        }
    }

    /** Is asked for the menu of a number. */
    void onMenu(BiConsumer<Value, IMenuManager> fill) {
        actions = fill;
    }

    void show(List<Value> values, Optional<Comparison> comparison, UnitSystem units) {
        shown = values;
        while (strip.getChildren().length > values.size()) {
            strip.getChildren()[values.size()].dispose();
        }
        while (strip.getChildren().length < values.size()) {
            Composite tile = new Composite(strip, SWT.NONE);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(tile);
            Controls.label(tile, "");
            Label number = Controls.label(tile, "");
            number.setFont(JFaceResources.getFont(FONT));
            Palette.keepColours(number);
            number.setCursor(strip.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            int index = strip.getChildren().length - 1;
            number.addListener(SWT.MouseUp, event -> {
                if (event.button != 3) {
                    explain.accept(shown.get(index));
                }
            });
            Controls.contextMenu(number, menu -> actions.accept(shown.get(index), menu));
            Controls.label(tile, "").setFont(Pictures.font());
        }
        for (int i = 0; i < values.size(); i++) {
            Value value = values.get(i);
            Control[] labels = ((Composite) strip.getChildren()[i]).getChildren();
            Controls.setParagraph((Label) labels[0], value.column().label());
            Controls.setParagraph((Label) labels[1], value.format(units));
            labels[1].setData(Controls.NAME, value.column().key());
            Palette palette = Palette.of(strip);
            Color colour = value.isAlarm() ? palette.error() : palette.ink();
            if (!colour.equals(labels[1].getForeground())) {
                labels[1].setForeground(colour);
            }
            String tip = Controls.literal((value.term() + "\n" + value.basis()).strip() + "\nClick for the formula");
            if (!tip.equals(labels[1].getToolTipText())) {
                labels[1].setToolTipText(tip);
            }
            Controls.setParagraph(
                    (Label) labels[2],
                    comparison
                            .flatMap(each -> each.difference(value))
                            .map(difference -> difference.change(units))
                            .orElse(""));
            labels[2].setData(Controls.NAME, "change of " + value.column().key());
        }
        Controls.setShown(strip, !values.isEmpty());
    }
}
