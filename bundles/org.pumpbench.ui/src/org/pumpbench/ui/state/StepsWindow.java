package org.pumpbench.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.chart.PlotView;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.widgets.Prose;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What each step did to the curves of a pump, as a chart and in words. It does not block the workbench. */
@NonNullByDefault({})
final class StepsWindow extends Dialog {
    private Label heading;
    private PlotView chart;
    private Prose steps;

    StepsWindow(Shell parent) {
        super(parent);
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    boolean isOpen() {
        return getShell() != null && !getShell().isDisposed();
    }

    /** Without a derivation it is emptied, so that no curve stays on screen that the view no longer shows. */
    void show(Optional<@NonNull Derivation> derivation, @NonNull UnitSystem units) {
        Controls.setParagraph(
                heading,
                derivation
                        .map(known -> known.machine().name() + ": " + known.line())
                        .orElse("The view shows no curves now."));
        chart.setVisible(derivation.isPresent());
        steps.control().setVisible(derivation.isPresent());
        derivation.ifPresent(known -> {
            chart.show(known.plot("Curves"), units);
            steps.showSteps(describe(known, units));
        });
    }

    private static @NonNull List<@NonNull Step> describe(Derivation derivation, UnitSystem units) {
        double flow = derivation.flow();
        List<@NonNull Step> all = new ArrayList<>();
        for (Derivation.Change change : derivation.changes()) {
            String numbers = Stream.of(derivation.machine().lift(), Quantity.EFFICIENCY, Quantity.POWER)
                    .flatMap(quantity -> change
                            .curves()
                            .curve(quantity)
                            .filter(curve -> curve.covers(flow))
                            .map(curve -> units.format(quantity.measure(), curve.at(flow)))
                            .stream())
                    .collect(Collectors.joining(", "));
            String at = units.format(Measure.FLOW, flow);
            all.add(new Step(
                    (all.size() + 1) + ". "
                            + Character.toUpperCase(change.step().charAt(0))
                            + change.step().substring(1),
                    "",
                    numbers.isEmpty() ? "The curve does not reach " + at : "At " + at + ": " + numbers,
                    change.words()));
        }
        return all;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("How the curves were made");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        heading = Controls.paragraph(area);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Composite both = Controls.row(area, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
        chart = new PlotView(both);
        Controls.named(chart, "Steps chart");
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 300).applyTo(chart);
        steps = new Prose(both, "Steps of the curves");
        GridDataFactory.fillDefaults().grab(false, true).hint(320, 100).applyTo(steps.control());
        chart.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_ESCAPE);
        Help.set(area, Help.page("state.md"));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true)
                .setFocus();
    }

    @Override
    protected Point getInitialSize() {
        return new Point(900, 600);
    }
}
