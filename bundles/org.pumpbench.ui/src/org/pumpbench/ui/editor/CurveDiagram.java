package org.pumpbench.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Plot;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.hydraulics.CurvePoint;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DataPoint;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.pump.PumpState;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.chart.PlotView;
import org.pumpbench.ui.chart.PointHandler;
import org.pumpbench.ui.session.Session;
import org.pumpbench.units.Measure;

/** The chart of the editor: every diameter at the shown speed, with the points of the shown one to be dragged. */
final class CurveDiagram implements PointHandler {
    /** A chart that has less for each quantity shows only the chosen one; pixels. */
    private static final int LEAST_PER_PANEL = 65;

    private final Session session;
    private final CurveState state;
    private final CurveEdits edits;
    private final Consumer<String> complain;
    private final PlotView view;
    private List<Quantity> panels = List.of();
    private int quantities;
    private Optional<Machine> shownMachine = Optional.empty();
    private Optional<Picked> picked = Optional.empty();

    /** A point under the mouse, and where it was before the drag. */
    private record Picked(DataPoint point, CurvePoint start) {}

    CurveDiagram(Composite parent, CurveEdits edits, Consumer<String> complain) {
        session = edits.state().document().session();
        this.state = edits.state();
        this.edits = edits;
        this.complain = complain;
        view = new PlotView(parent);
        Controls.named(view, "Curve chart");
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 200).applyTo(view);
        view.setPointHandler(this);
        view.link(state::machine, "");
        view.addListener(SWT.Resize, event -> {
            if (quantities > 1
                    && isLow() != (panels.size() == 1)
                    && state.machine().isPresent()) {
                refresh();
            }
        });
    }

    void refresh() {
        Machine machine = state.machine().orElseThrow();
        if (!shownMachine.equals(state.machine())) {
            shownMachine = state.machine();
            view.forgetZoom();
        }
        MachineData data = Snapshots.of(machine);
        CurveChart chart = new CurveChart(data);
        state.set().ifPresent(active -> {
            for (CurveSet set : machine.getCurveSets()) {
                if (set != active && Curves.speed(set).equals(Curves.speed(active))) {
                    Series.Style style =
                            Curves.snapshot(set).origin().isEvidence() ? Series.Style.THIN : Series.Style.DASHED;
                    chart.curves(Curves.snapshot(set), style, tag(set), series -> series.coloured(Series.GREY));
                }
            }
            Performance performance = Curves.snapshot(active);
            chart.curves(
                    performance,
                    performance.origin().isEvidence() ? Series.Style.LINE : Series.Style.DASHED,
                    tag(active),
                    series -> series);
            for (PointCurve curve : active.getCurves()) {
                if (!curve.getPoints().isEmpty()) {
                    Quantity quantity = Curves.quantity(curve);
                    chart.add(
                            quantity,
                            Series.of(Series.Style.POINTS, Curves.points(curve))
                                    .coloured(performance.isDerived(quantity) ? Series.GREY : 0));
                }
            }
            asItIs(machine, performance)
                    .ifPresent(curves -> chart.curves(
                            curves,
                            Series.Style.LINE,
                            "",
                            series -> series.named("The pump as it is").coloured(1)));
            chart.bestEfficiency(performance, 2);
            data.duties().forEach(duty -> chart.duty(duty, performance));
        });
        List<CurvePoint> selected = state.selected().stream()
                .map(point -> new CurvePoint(point.getFlow(), point.getValue()))
                .toList();
        chart.add(state.quantity(), Series.of(Series.Style.MARKER, selected).coloured(1));
        Plot plot = chart.plot(machine.getName());
        quantities = chart.quantities().size();
        panels = isLow() ? List.of(state.quantity()) : chart.quantities();
        view.show(
                new Plot(
                        plot.title(),
                        plot.x(),
                        panels.stream()
                                .map(each ->
                                        plot.panels().get(chart.quantities().indexOf(each)))
                                .toList()),
                session.units());
    }

    /** The curves that the analyses use, where they differ from the saved ones that are shown. */
    private Optional<Performance> asItIs(Machine machine, Performance shown) {
        try {
            PumpState pump = PumpState.of(
                    Snapshots.whole(List.of(machine), session.units())
                            .get(0)
                            .selecting(
                                    state.focus().curves().map(CurveSet::getId).orElse("")),
                    session.units());
            List<Derivation.Change> steps = pump.changes();
            boolean isShown = steps.size() == 1
                    || steps.size() == 2
                            && "trim".equals(steps.get(1).step())
                            && pump.curves().diameter().equals(shown.diameter());
            return Optional.of(pump.curves()).filter(curves -> !isShown);
        } catch (AnalysisException shownByTheViews) {
            return Optional.empty();
        }
    }

    private boolean isLow() {
        return view.getSize().y > 0 && view.getSize().y < LEAST_PER_PANEL * quantities;
    }

    private String tag(CurveSet set) {
        return set.getDiameter() == null ? "" : "Ø" + session.units().number(Measure.LENGTH, set.getDiameter());
    }

    private Optional<PointCurve> curve(int panel) {
        return state.set().flatMap(set -> Curves.find(set, panels.get(panel)));
    }

    @Override
    public List<CurvePoint> handles(int panel) {
        return curve(panel).map(Curves::points).orElse(List.of());
    }

    @Override
    public void pick(int panel, int index) {
        DataPoint point = curve(panel).orElseThrow().getPoints().get(index);
        picked = Optional.of(new Picked(point, new CurvePoint(point.getFlow(), point.getValue())));
        state.select(panels.get(panel), List.of(point));
    }

    @Override
    public void drag(CurvePoint to) {
        CurvePoint possible = new CurvePoint(Math.max(0, to.flow()), Math.max(0, to.value()));
        if (edits.objection(possible).isEmpty()) {
            picked.ifPresent(held -> state.document().preview(() -> place(held.point(), possible)));
        }
    }

    @Override
    public void drop(boolean keep) {
        picked.ifPresent(held -> {
            CurvePoint end = new CurvePoint(held.point().getFlow(), held.point().getValue());
            if (keep && !end.equals(held.start()) && state.document().contains(held.point())) {
                place(held.point(), held.start());
                edits.move(held.point(), end);
            } else {
                state.document().preview(() -> place(held.point(), held.start()));
            }
        });
        picked = Optional.empty();
    }

    @Override
    public void add(int panel, CurvePoint at) {
        state.select(panels.get(panel), List.of());
        edits.add(at).ifPresent(complain);
    }

    private static void place(DataPoint point, CurvePoint at) {
        point.setFlow(at.flow());
        point.setValue(at.value());
    }
}
