package org.pumpbench.impeller.ui;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Drawing;
import org.pumpbench.hydraulics.Origin;
import org.pumpbench.impeller.BladeChart;
import org.pumpbench.impeller.FreePassage;
import org.pumpbench.impeller.ImpellerDrawing;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;

/** The tabs that show a shape, and the switches for what they show besides. */
final class ShapeViews {
    private final ModelContext context;
    private final Dragging dragging;
    private final CTabFolder tabs;
    private final Widgets.Sketch drawing;
    private final SolidView solid;
    private final Widgets.Chart blade;
    private final Button showSphere;
    private final Button showFront;
    private final Widgets.Field trimField;
    private final Widgets.Worker solidWork;
    private Optional<ImpellerShape> shape = Optional.empty();
    private Optional<Sphere> sphere = Optional.empty();
    private Optional<Double> typedTrim = Optional.empty();

    /** The largest sphere that passes, and a place to show it at. */
    record Sphere(FreePassage passage, Drawing.Spot place) {
        static Sphere of(ImpellerShape shape) {
            FreePassage passage = FreePassage.of(shape);
            return new Sphere(passage, passage.place(shape));
        }
    }

    ShapeViews(ModelContext context, Composite parent, Dragging dragging) {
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
        Controls.tab(tabs, "Drawing", drawing.control());
        Controls.tab(tabs, "3D", solid);
        Controls.tab(tabs, "Blade", blade.control());
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> redraw());
        Composite switches = Controls.row(column, 4);
        showSphere = Controls.check(switches, "Sphere", this::redraw);
        showFront = Controls.check(switches, "Front shroud", this::redraw);
        Controls.label(switches, "Trim to");
        trimField = context.widgets().field(switches, "Planned trim", this::setTrim, message -> {});
        trimField
                .control()
                .setToolTipText(
                        "A diameter to show in the drawing and in 3D. Left empty, it is that of the last predicted curves.");
        ((GridData) trimField.control().getLayoutData()).horizontalAlignment = SWT.BEGINNING;
        solidWork = context.widgets().worker(column, "Impeller solid");
    }

    void show(ImpellerShape newShape) {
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
        drawing.resetZoom();
    }

    private void redraw() {
        Control front = tabs.getSelection().getControl();
        showFront.setEnabled(front == solid);
        solidWork.abandon();
        double origin = dragging.place(shape);
        front.setVisible(shape.isPresent());
        if (shape.isEmpty()) {
            return;
        }
        ImpellerShape current = shape.get();
        Optional<Sphere> ball = sphere.filter(known -> showSphere.getSelection());
        Optional<Double> trim = trim(current.sizes());
        if (front == drawing.control()) {
            ImpellerDrawing picture = new ImpellerDrawing(current, context.units(), origin);
            trim.ifPresent(picture::trim);
            ball.ifPresent(
                    known -> picture.sphere(known.place(), known.passage().diameter()));
            drawing.show(picture.build());
        } else if (front == blade.control()) {
            blade.show(BladeChart.of(current.blade()));
        } else {
            boolean withFront = showFront.getSelection();
            solidWork.start(0, () -> Scene.of(current, withFront, ball, trim), solid::show);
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
                    && shape.filter(known -> diameter.get() <= known.sizes().of(Dimension.INLET_DIAMETER)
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
