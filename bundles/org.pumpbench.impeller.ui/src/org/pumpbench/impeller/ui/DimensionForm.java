package org.pumpbench.impeller.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Dimension;
import org.pumpbench.impeller.Flaw;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.ui.api.Attribute;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** A field for each dimension of an impeller. An empty one shows what is assumed. */
final class DimensionForm {
    private final ModelContext context;
    private final Map<Dimension, Widgets.Field> fields = new EnumMap<>(Dimension.class);
    private final Map<Dimension, Label> unitLabels = new EnumMap<>(Dimension.class);
    private final Composite grid;
    private final BiFunction<Dimension, String, Optional<String>> apply;
    private final Consumer<String> complain;

    DimensionForm(
            ModelContext context,
            Composite parent,
            BiFunction<Dimension, String, Optional<String>> apply,
            Consumer<String> complain) {
        this.context = context;
        this.apply = apply;
        this.complain = complain;
        ScrolledComposite scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
        grid = new Composite(scroll, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(4, 2)
                .extendedMargins(0, 12, 0, 0)
                .applyTo(grid);
        add("Outer D2", Dimension.OUTER_DIAMETER);
        add("Eye D0", Dimension.EYE_DIAMETER);
        add("Inlet D1", Dimension.INLET_DIAMETER);
        add("Width b1", Dimension.INLET_WIDTH);
        add("Width b2", Dimension.OUTLET_WIDTH);
        heading("Blades");
        add("Number", Dimension.BLADE_COUNT);
        add("Inlet β1", Dimension.INLET_ANGLE);
        add("Outlet β2", Dimension.OUTLET_ANGLE);
        add("Wrap", Dimension.WRAP_ANGLE);
        add("Thickness", Dimension.BLADE_THICKNESS);
        heading("Shrouds and hub");
        add("Thickness", Dimension.SHROUD_THICKNESS);
        add("Front ends", Dimension.FRONT_SHROUD_DIAMETER);
        add("Back ends", Dimension.BACK_SHROUD_DIAMETER);
        add("Hub", Dimension.HUB_DIAMETER);
        add("Sleeve", Dimension.SLEEVE_DIAMETER);
        for (String seal : List.of("Front", "Back")) {
            heading(seal + " seal");
            for (String size : List.of("Diameter", "Clearance", "Worn clearance", "Length")) {
                add(
                        size.replace("Worn clearance", "Worn to"),
                        Dimension.valueOf(
                                (seal + "_seal_" + size).replace(' ', '_').toUpperCase(Locale.ROOT)));
            }
        }
        heading("Relief holes");
        add("Number", Dimension.RELIEF_HOLES_COUNT);
        add("Drill", Dimension.RELIEF_HOLES_DIAMETER);
        add("Pitch circle", Dimension.RELIEF_HOLES_PITCH_DIAMETER);
        scroll.setContent(grid);
        scroll.setExpandHorizontal(true);
        scroll.setExpandVertical(true);
        scroll.setShowFocusedControl(true);
        Point size = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        scroll.setMinHeight(size.y + 2 * fields.size());
        GridDataFactory.fillDefaults().grab(false, true).hint(size.x, 100).applyTo(scroll);
    }

    void show(Sizes sizes, List<Flaw> errors, List<Flaw> warnings) {
        UnitSystem units = context.units();
        fields.forEach((dimension, field) -> {
            Measure measure = dimension.measure();
            field.show(
                    sizes.has(dimension) ? Numbers.rounded(units.unit(measure).fromSi(sizes.of(dimension)), 6) : "");
            String assumed =
                    sizes.has(dimension) || sizes.of(dimension) == 0 ? "" : units.number(measure, sizes.of(dimension));
            if (!assumed.equals(field.control().getMessage())) {
                field.control().setMessage(assumed);
            }
            Controls.setText(unitLabels.get(dimension), units.unit(measure).symbol());
            Optional<String> warning = about(warnings, dimension)
                    .or(() -> Optional.of("An analysis has assumed this value. Type the real one.")
                            .filter(text -> sizes.machine().isAssumed(dimension)
                                    && about(errors, dimension).isEmpty()));
            if (warning.isPresent()) {
                field.caution(warning.get());
            } else {
                field.blame(about(errors, dimension).orElse(""));
            }
        });
    }

    void forgetTyping() {
        fields.values().forEach(field -> field.reset(""));
    }

    private static Optional<String> about(List<Flaw> flaws, Dimension dimension) {
        return flaws.stream()
                .filter(flaw -> flaw.dimension() == dimension)
                .map(Flaw::message)
                .findFirst();
    }

    private void heading(String text) {
        Label label = Controls.label(grid, text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.swtDefaults().span(3, 1).indent(0, 4).applyTo(label);
    }

    private void add(String label, Dimension dimension) {
        String help = Attribute.of(dimension).help();
        Controls.label(grid, label).setToolTipText(help);
        Widgets.Field field =
                context.widgets().field(grid, dimension.label(), text -> apply.apply(dimension, text), complain);
        field.control().setToolTipText(help);
        fields.put(dimension, field);
        unitLabels.put(
                dimension,
                Controls.label(grid, context.units().unit(dimension.measure()).symbol()));
    }
}
