package org.pumpbench.ui.navigator;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.api.Controls;

/** Asks for the series of a pump, and which other pumps of its model are of it. */
@NonNullByDefault({})
final class SeriesDialog extends Dialog {
    private final Pump pump;
    private final List<Pump> others;
    private final Set<Pump> chosen = new HashSet<>();
    private String name;
    private Runnable read = () -> {};

    SeriesDialog(Shell shell, Pump pump) {
        super(shell);
        this.pump = pump;
        others = ((Model) pump.eContainer())
                .getPumps().stream().filter(other -> other != pump).toList();
        name = Models.series(pump).orElse("");
    }

    /** The change, unless it is cancelled. */
    Optional<Runnable> ask() {
        return open() != OK
                ? Optional.empty()
                : Optional.of(() -> {
                    others.stream()
                            .filter(other -> Models.areSisters(pump, other))
                            .forEach(other -> other.setSeries(null));
                    Stream.concat(Stream.of(pump), chosen.stream())
                            .forEach(member -> member.setSeries(name.isEmpty() ? null : name));
                });
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Series of " + pump.getName());
        Composite area = (Composite) super.createDialogArea(parent);
        Controls.label(area, "Name of the series:");
        Text text = new Text(area, SWT.BORDER);
        Controls.named(text, "Series name");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        text.setText(name);
        Controls.label(
                area,
                others.isEmpty()
                        ? "Import its sister pumps into this model, so that trimming can learn from them."
                        : "Its sister pumps, from which trimming learns:");
        Table table = new Table(area, SWT.CHECK | SWT.BORDER);
        Controls.named(table, "Sister pumps");
        GridDataFactory.fillDefaults().grab(true, true).hint(380, 220).applyTo(table);
        for (Pump other : others) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(other.getName()
                    + Models.series(other).map(series -> " (" + series + ")").orElse(""));
            item.setChecked(Models.areSisters(pump, other));
        }
        Composite buttons = Controls.row(area, 2);
        Controls.button(buttons, "&All", () -> Stream.of(table.getItems()).forEach(item -> item.setChecked(true)));
        Controls.button(buttons, "&None", () -> Stream.of(table.getItems()).forEach(item -> item.setChecked(false)));
        read = () -> {
            IntStream.range(0, others.size())
                    .filter(index -> table.getItem(index).getChecked())
                    .mapToObj(others::get)
                    .forEach(chosen::add);
            name = text.getText().isBlank() && !chosen.isEmpty()
                    ? "Series of " + pump.getName()
                    : text.getText().strip();
        };
        return area;
    }

    @Override
    protected void okPressed() {
        read.run();
        super.okPressed();
    }
}
