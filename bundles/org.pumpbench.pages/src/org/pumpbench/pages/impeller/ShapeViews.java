package org.pumpbench.pages.impeller;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.BladeChart;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.CurvedViews;
import org.pumpbench.geometry.impeller.FreePassage;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Mass;
import org.pumpbench.geometry.impeller.Section;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.geometry.volute.PumpPassage;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The tabs that show a shape, and the switches for what they show besides. */
final class ShapeViews {
    private final ModelContext context;
    private final Dragging dragging;
    private final Consumer<String> chosen;
    private final CTabFolder tabs;
    private final Widgets.Sketch drawing;
    private final SolidView solid;
    private final Widgets.Chart blade;
    private final FlowTab flow;
    private final Composite meridianTab;
    private final Widgets.Sketch meridian;
    private final Widgets.Chart area;
    private final Widgets.Sketch map;
    private final Widgets.Sketch spiral;
    private final Widgets.Sketch vaned;
    private final Composite switches;
    private final Label solidNotes;
    private final Combo look;
    private final Button showSphere;

    private final Widgets.Field trimField;
    private final Widgets.Worker solidWork;
    private Optional<ImpellerShape> shape = Optional.empty();
    private Optional<Housing> volute = Optional.empty();
    private Optional<Sphere> sphere = Optional.empty();
    private Optional<Double> typedTrim = Optional.empty();

    /** What takes too long to follow a drag: the largest sphere that passes, a place to show it at, and the mass. */
    record Sphere(PumpPassage passage, Vertex place, Mass mass) {
        static Sphere of(ImpellerShape shape, Optional<Housing> volute) {
            FreePassage passage = FreePassage.of(shape);
            return new Sphere(
                    new PumpPassage(
                            passage,
                            volute.map(Housing::passage),
                            Housings.name(shape.sizes().machine())),
                    passage.place(shape),
                    Mass.asTrimmed(shape));
        }
    }

    ShapeViews(ModelContext context, Composite parent, Dragging dragging, Consumer<String> chosen) {
        this.chosen = chosen;
        this.context = context;
        this.dragging = dragging;
        Composite column = Controls.row(parent, 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(column);
        tabs = new CTabFolder(column, SWT.FLAT);
        Controls.named(tabs, "Shape tabs");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        drawing = context.widgets().sketch(tabs, "Impeller Drawing");
        drawing.setGrips(dragging);
        solid = new SolidView(tabs, context.widgets());
        Controls.named(solid, "Impeller 3D");
        blade = context.widgets().chart(tabs, "Impeller Blade");
        flow = new FlowTab(context, tabs, dragging);
        meridianTab = Controls.row(tabs, 2);
        meridian = context.widgets().sketch(meridianTab, "Impeller Meridian");
        area = context.widgets().chart(meridianTab, "Impeller Flow area");
        GridDataFactory.fillDefaults().grab(false, true).hint(220, 100).applyTo(area.control());
        map = context.widgets().sketch(tabs, "Impeller Map");
        spiral = context.widgets().sketch(tabs, "Impeller Volute");
        meridian.setGrips(dragging);
        spiral.setGrips(dragging);
        vaned = context.widgets().sketch(tabs, "Impeller Diffuser");
        vaned.setGrips(dragging);
        Stream.of(FormRows.DRAWING, FormRows.HUB, FormRows.SEALS, FormRows.VANES)
                .forEach(title -> Controls.tab(tabs, title, drawing.control()));
        Controls.tab(tabs, FormRows.SOLID, solid);
        Controls.tab(tabs, FormRows.CAST, solid);
        Controls.tab(tabs, FormRows.BLADE, blade.control());
        Controls.tab(tabs, FormRows.FLOW, flow.control());
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> {
            chosen.accept(tabs.getSelection().getText());
            redraw();
        });
        solidNotes = new Label(column, SWT.WRAP);
        Controls.named(solidNotes, "Warnings of the solid");
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(solidNotes);
        Controls.setShown(solidNotes, false);
        switches = Controls.row(column, 5);
        showSphere = Controls.check(switches, "Show the largest sphere", this::redraw);
        look = Controls.choice(switches, "Shown in 3D", 90, index -> redraw());

        Controls.label(switches, "  Show a trim to");
        trimField = context.widgets().field(switches, "Planned trim", this::setTrim, message -> {});
        trimField
                .control()
                .setToolTipText(
                        "A diameter to show in the drawing and in 3D. Left empty, it is that of the last predicted curves.");
        ((GridData) trimField.control().getLayoutData()).horizontalAlignment = SWT.BEGINNING;
        solidWork = context.widgets().worker(column, "Impeller solid");
    }

    void show(ImpellerShape newShape, Optional<Housing> newVolute) {
        volute = newVolute;
        offer(FormRows.MERIDIAN, meridianTab, newShape instanceof CurvedShape);
        offer(FormRows.MAP, map.control(), newShape instanceof CurvedShape);
        MachineData pump = newShape.sizes().machine();
        offer(FormRows.VOLUTE, spiral.control(), !pump.hasDiffuser() && Housings.isBegun(pump));
        offer(FormRows.DIFFUSER, vaned.control(), pump.hasDiffuser() && Housings.isBegun(pump));
        shape = Optional.of(newShape);
        sphere = Optional.empty();
        redraw();
    }

    void show(Sphere newSphere) {
        sphere = Optional.of(newSphere);
        if (showSphere.getSelection()) {
            redraw();
        }
    }

    /** No picture is better than one of dimensions that no longer hold. */
    void showNothing() {
        shape = Optional.empty();
        redraw();
    }

    void forget() {
        typedTrim = Optional.empty();
        trimField.reset("");
        Stream.of(drawing, meridian, map, spiral, vaned).forEach(Widgets.Sketch::resetZoom);
    }

    /** Only its warnings are shown here. An export gives all its notes. */
    private void show(Scene scene) {
        solid.show(scene);
        String warnings = scene.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.INFO)
                .map(finding ->
                        (finding.severity() == Finding.Severity.ERROR ? "Error: " : "Warning: ") + finding.message())
                .collect(Collectors.joining("\n"));
        solidNotes.setText(Controls.literal(warnings));
        Controls.setShown(solidNotes, !warnings.isEmpty());
        solidNotes.requestLayout();
    }

    private void offer(String title, Control control, boolean wanted) {
        Optional<CTabItem> tab = Stream.of(tabs.getItems())
                .filter(item -> item.getControl() == control)
                .findFirst();
        if (wanted && tab.isEmpty()) {
            Controls.tab(tabs, title, control);
        } else if (!wanted) {
            tab.filter(item -> item == tabs.getSelection()).ifPresent(item -> {
                tabs.setSelection(0);
                chosen.accept(FormRows.DRAWING);
            });
            tab.ifPresent(CTabItem::dispose);
            control.setVisible(false);
        }
    }

    private void redraw() {
        Control front = tabs.getSelection().getControl();
        Controls.setShown(look, front == solid);
        List<Scene.Look> looks =
                Scene.Look.under(FormRows.CAST.equals(tabs.getSelection().getText()));
        List<String> labels = looks.stream().map(Scene.Look::label).toList();
        Controls.setItems(look, labels, Math.max(0, labels.indexOf(look.getText())));
        Controls.setShown(
                switches,
                front == solid || FormRows.DRAWING.equals(tabs.getSelection().getText()));
        solidWork.abandon();
        if (front != solid) {
            Controls.setShown(solidNotes, false);
        }
        dragging.place(List.of());
        Optional<ImpellerShape> drawn =
                shape.filter(known -> front != spiral.control() && front != vaned.control() || volute.isPresent());
        front.setVisible(drawn.isPresent());
        drawn.ifPresent(current -> fill(front, current));
    }

    private void fill(Control front, ImpellerShape current) {
        Optional<Sphere> ball = sphere.filter(known -> showSphere.getSelection());
        Optional<Double> trim = trim(current.sizes());
        if (front == drawing.control()) {
            double origin = dragging.origin(current.sizes());
            dragging.place(Handle.of(current, new Section(current.sizes(), origin)));
            ImpellerDrawing picture = new ImpellerDrawing(current, context.units(), origin);
            trim.ifPresent(picture::trim);
            ball.ifPresent(
                    known -> picture.sphere(known.place(), known.passage().diameter()));
            drawing.show(picture.build());
        } else if (front == blade.control()) {
            blade.show(BladeChart.of(current));
        } else if (front == flow.control()) {
            flow.show(current);
        } else if (front == meridianTab && current instanceof CurvedShape curved) {
            dragging.place(Handle.ofMeridian(curved));
            meridian.show(CurvedViews.meridian(curved));
            area.show(CurvedViews.area(curved.contour()));
        } else if (front == map.control() && current instanceof CurvedShape curved) {
            map.show(CurvedViews.conformalMap(curved, context.units()));
        } else if (front == spiral.control() || front == vaned.control()) {
            Housing housing = volute.orElseThrow();
            dragging.place(housing.levers().stream()
                    .map(lever -> new Handle(lever.dimension(), lever.at(), lever.pivot(), lever.value()))
                    .toList());
            (front == spiral.control() ? spiral : vaned).show(housing.drawing(context.units()));
        } else {
            Scene.Look wanted = Scene.Look.under(
                            FormRows.CAST.equals(tabs.getSelection().getText()))
                    .get(look.getSelectionIndex());
            Optional<Housing> around = volute;
            UnitSystem units = context.units();
            solidWork.start(0, () -> Scene.of(current, around, wanted, ball, trim, units), this::show);
        }
    }

    private Optional<Double> trim(Sizes sizes) {
        return typedTrim
                .or(() -> sizes.machine().curves().stream()
                        .filter(set -> set.origin() == Origin.PREDICTED)
                        .flatMap(set -> set.diameter().stream().boxed())
                        .reduce((earlier, later) -> later))
                .filter(diameter -> diameter < sizes.of(Dimension.OUTER_DIAMETER));
    }

    private Optional<String> setTrim(String text) {
        try {
            Optional<Double> diameter = text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(context.units().parse(Measure.LENGTH, text));
            if (diameter.isPresent()
                    && shape.filter(known -> known.wrapWithin(diameter.get() / 2) <= 0
                                    || diameter.get() >= known.sizes().of(Dimension.OUTER_DIAMETER))
                            .isPresent()) {
                return Optional.of("A trim must lie between the inlet and the outer diameter");
            }
            typedTrim = diameter;
            trimField.show(text);
            redraw();
            return Optional.empty();
        } catch (NumberFormatException bad) {
            return Optional.of(String.valueOf(bad.getMessage()));
        }
    }
}
