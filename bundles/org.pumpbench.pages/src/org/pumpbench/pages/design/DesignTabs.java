package org.pumpbench.pages.design;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Series;
import org.pumpbench.design.optimise.Design;
import org.pumpbench.design.optimise.Optimum;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Section;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.pump.PumpState;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;

/** One design of the optimiser over the present pump: its shape, its curves, and what changes. */
final class DesignTabs {
    private final ModelContext context;
    private final CTabFolder tabs;
    private final Widgets.Sketch shape;
    private final Widgets.Chart curves;
    private final Table changes;
    private Runnable fill = () -> {};

    DesignTabs(Composite parent, ModelContext context) {
        this.context = context;
        tabs = new CTabFolder(parent, SWT.FLAT);
        Controls.named(tabs, "Design tabs");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 130).applyTo(tabs);
        shape = context.widgets().sketch(tabs, "Design shape");
        curves = context.widgets().chart(tabs, "Design curves");
        changes = new Table(tabs, SWT.FULL_SELECTION);
        Controls.named(changes, "Design changes");
        changes.setHeaderVisible(true);
        Stream.of("What", "Start", "Design").forEach(title -> new TableColumn(changes, SWT.LEFT).setText(title));
        Controls.tab(tabs, "Shape", shape.control());
        Controls.tab(tabs, "Curves", curves.control());
        Controls.tab(tabs, "Changes", changes);
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> fill.run());
    }

    void show(Optimum optimum, int index, MachineData present) {
        Design design = optimum.front().get(index);
        String name = Optimum.name(index);
        fill = () -> {
            if (tabs.getSelectionIndex() == 0) {
                shape.show(overlay(present, design.pump(), name));
            } else if (tabs.getSelectionIndex() == 1) {
                showCurves(present, design.onto(present).content(), name);
            } else {
                changes.removeAll();
                optimum.changes(design, context.units())
                        .text(context.units())
                        .forEach(row -> new TableItem(changes, SWT.NONE).setText(row.toArray(String[]::new)));
                Stream.of(changes.getColumns()).forEach(TableColumn::pack);
            }
        };
        fill.run();
    }

    private void showCurves(MachineData present, MachineData design, String name) {
        CurveChart chart = new CurveChart(design);
        state(present)
                .ifPresent(own -> chart.curves(
                        own,
                        Series.Style.LINE,
                        "",
                        series -> series.named("Present").coloured(Series.GREY)));
        state(design).ifPresent(own -> {
            chart.curves(
                    own, Series.Style.LINE, "", series -> series.named(name).coloured(1));
            design.duty().ifPresent(duty -> chart.duty(duty, own));
        });
        curves.show(chart.plot("Curves"));
    }

    private Optional<Performance> state(MachineData pump) {
        try {
            return Optional.of(PumpState.of(pump, context.units()).curves());
        } catch (AnalysisException toldByTheEditor) {
            return Optional.empty();
        }
    }

    private Drawing overlay(MachineData present, MachineData design, String name) {
        Drawing.Builder drawing = Drawing.builder("Shape");
        double outer = new Sizes(design).radius(Dimension.OUTER_DIAMETER);
        add(drawing, present, new Drawing.Pen("PRESENT", Drawing.Stroke.OUTLINE, Series.GREY), outer, "Present", 0.9);
        add(drawing, design, new Drawing.Pen("DESIGN", Drawing.Stroke.OUTLINE, 1), outer, name, 0.65);
        return drawing.build();
    }

    /** The section, and the blades at the back shroud. */
    private void add(
            Drawing.Builder drawing, MachineData pump, Drawing.Pen pen, double outer, String name, double height) {
        try {
            ImpellerShape impeller = ImpellerShape.of(pump, context.units());
            Drawing.Builder section = Drawing.builder("");
            IntStream.of(1, -1).forEach(side -> new Section(impeller.sizes(), -1.6 * outer).draw(section, side));
            section.build().items().stream()
                    .filter(Drawing.Line.class::isInstance)
                    .forEach(item -> drawing.outline(pen, ((Drawing.Line) item).points()));
            impeller.bladeOutlines().forEach(outline -> drawing.outline(pen, outline));
            Stream.of(Dimension.OUTER_DIAMETER, Dimension.EYE_DIAMETER)
                    .forEach(diameter -> drawing.circle(
                            pen, new Drawing.Spot(0, 0), impeller.sizes().radius(diameter)));
            drawing.label(pen, new Drawing.Spot(1.1 * outer, height * outer), Drawing.Anchor.START, name);
        } catch (ImpellerShape.Impossible toldByTheEditor) {
            drawing.label(
                    pen, new Drawing.Spot(1.1 * outer, height * outer), Drawing.Anchor.START, name + ": no shape");
        }
    }
}
