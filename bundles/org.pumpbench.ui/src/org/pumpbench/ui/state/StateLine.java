package org.pumpbench.ui.state;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.pumpbench.api.Derivation;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.UnitSystem;

/** One plain line that says which pump is shown. A click opens a window with each step, which then follows the line. */
public final class StateLine implements Widgets.PumpLine {
    private final Link link;
    private final Supplier<UnitSystem> units;
    private Optional<Derivation> derivation = Optional.empty();
    private Optional<StepsWindow> window = Optional.empty();

    /** In a cell of a grid, whose width it takes. */
    public StateLine(Composite parent, Supplier<UnitSystem> units) {
        this.units = units;
        link = new Link(parent, SWT.NONE);
        Controls.named(link, "Pump line");
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(link);
        Controls.setShown(link, false);
        link.addListener(SWT.Selection, event -> open());
        link.addListener(SWT.Dispose, event -> window.ifPresent(StepsWindow::close));
    }

    @Override
    public void show(String name, String line, Optional<Derivation> newDerivation) {
        derivation = newDerivation;
        String text = (name.isEmpty() || line.isEmpty() ? plain(name) : plain(name) + ": ")
                + (derivation.isPresent() ? "<a>" + plain(line) + "</a>" : plain(line));
        if (!link.getText().equals(text)) {
            boolean sameShape = link.getText().replaceAll("\\d", "0").equals(text.replaceAll("\\d", "0"));
            link.setText(text);
            link.setToolTipText(derivation.isPresent() ? "Click to see what each step did to the curves" : null);
            if (!sameShape) {
                link.requestLayout();
            }
        }
        Controls.setShown(link, !text.isEmpty());
        window.filter(StepsWindow::isOpen).ifPresent(open -> open.show(derivation, units.get()));
    }

    private void open() {
        StepsWindow shown = window.filter(StepsWindow::isOpen).orElseGet(() -> new StepsWindow(link.getShell()));
        window = Optional.of(shown);
        if (!shown.isOpen()) {
            shown.create();
        }
        shown.show(derivation, units.get());
        shown.open();
    }

    /** Users' text must not be read as a link or a mnemonic. */
    private static String plain(String text) {
        return Controls.literal(text).replace("<", "<\u200b");
    }
}
