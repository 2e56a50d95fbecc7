package org.pumpbench.ui.wizards;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Labels;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Fan;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.chart.PlotView;
import org.pumpbench.ui.session.Session;

/** The curves that an import would give, one machine at a time. */
final class ImportPreview {
    private static final int MOST_LISTED = 200;

    private final Session session;
    private final Combo machineList;
    private final PlotView chart;
    private List<Machine> machines = List.of();

    ImportPreview(Session session, Composite parent) {
        this.session = session;
        Composite pane = Controls.row(parent, 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(380, 200).applyTo(pane);
        machineList = Controls.choice(pane, "Imported machines", 100, index -> draw());
        chart = new PlotView(pane);
        Controls.named(chart, "Import chart");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
    }

    void show(List<Machine> all) {
        machines = all;
        Controls.setItems(
                machineList,
                all.stream()
                        .limit(MOST_LISTED)
                        .map(machine -> machine.getName() + ": " + (machine instanceof Fan ? "a fan" : "a pump") + ", "
                                + machine.getCurveSets().size()
                                + (machine.getCurveSets().size() == 1 ? " set" : " sets")
                                + (all.size() > 1 ? "; one of " + all.size() : ""))
                        .toList(),
                0);
        draw();
    }

    private void draw() {
        chart.setVisible(!machines.isEmpty());
        machines.stream()
                .skip(Math.max(0, machineList.getSelectionIndex()))
                .findFirst()
                .ifPresent(machine -> {
                    CurveChart curves = new CurveChart(Snapshots.of(machine));
                    for (CurveSet set : machine.getCurveSets()) {
                        int colour = machine.getCurveSets().indexOf(set);
                        Performance performance = Curves.snapshot(set);
                        for (PointCurve curve : set.getCurves()) {
                            Quantity quantity = Curves.quantity(curve);
                            String tag = quantity == Curves.lift(machine)
                                            && machine.getCurveSets().size() > 1
                                    ? Labels.of(set, session.units()).replace("Curves at ", "")
                                    : "";
                            performance
                                    .fit(quantity)
                                    .ifPresent(fit -> curves.add(
                                            quantity,
                                            Series.of(Series.Style.LINE, fit.curve())
                                                    .coloured(colour)
                                                    .tagged(tag)));
                            if (curve.getPoints().size()
                                            * machine.getCurveSets().size()
                                    <= 60) {
                                curves.add(
                                        quantity,
                                        Series.of(Series.Style.POINTS, Curves.points(curve))
                                                .coloured(colour));
                            }
                        }
                    }
                    chart.show(curves.plot("Import"), session.units());
                });
    }
}
