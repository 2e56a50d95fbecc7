package org.pumpbench.pages.impeller;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Dimension;
import org.pumpbench.geometry.impeller.Advice;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.Sizes;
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
    private final Map<Dimension, List<Control>> rows = new EnumMap<>(Dimension.class);
    private final ScrolledComposite scroll;
    private final Combo areaLaw;
    private Set<Dimension> hidden = Set.of();
    private final Composite grid;
    private final BiFunction<Dimension, String, Optional<String>> apply;
    private final Consumer<String> complain;

    DimensionForm(
            ModelContext context,
            Composite parent,
            BiFunction<Dimension, String, Optional<String>> apply,
            Consumer<Boolean> setVelocityLaw,
            Consumer<String> complain) {
        this.context = context;
        this.apply = apply;
        this.complain = complain;
        scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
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
        add("Axial length", Dimension.AXIAL_LENGTH);
        heading("Blades");
        add("Number", Dimension.BLADE_COUNT);
        add("Inlet β1", Dimension.INLET_ANGLE);
        add("β1, outer", Dimension.OUTER_INLET_ANGLE);
        add("β1, middle", Dimension.MIDDLE_INLET_ANGLE);
        add("β1, inner", Dimension.INNER_INLET_ANGLE);
        add("β1, hub", Dimension.HUB_INLET_ANGLE);
        add("Outlet β2", Dimension.OUTLET_ANGLE);
        add("Wrap", Dimension.WRAP_ANGLE);
        add("Thickness", Dimension.BLADE_THICKNESS);
        add("Nose", Dimension.NOSE_LENGTH);
        add("Streamlines", Dimension.STREAMLINE_COUNT);
        add("Edge, shroud", Dimension.SHROUD_EDGE_SHARE);
        add("Edge, hub", Dimension.HUB_EDGE_SHARE);
        heading("Shrouds and hub");
        add("Shroud, axial", Dimension.SHROUD_AXIAL_SHARE);
        add("Shroud, radial", Dimension.SHROUD_RADIAL_SHARE);
        add("Hub, axial", Dimension.HUB_AXIAL_SHARE);
        add("Hub, radial", Dimension.HUB_RADIAL_SHARE);
        add("Thickness", Dimension.SHROUD_THICKNESS);
        add("Front ends", Dimension.FRONT_SHROUD_DIAMETER);
        add("Back ends", Dimension.BACK_SHROUD_DIAMETER);
        add("Hub", Dimension.HUB_DIAMETER);
        add("Sleeve", Dimension.SLEEVE_DIAMETER);
        add("Bore", Dimension.BORE_DIAMETER);
        add("Keyway", Dimension.KEYWAY_WIDTH);
        add("Its depth", Dimension.KEYWAY_DEPTH);
        add("Density", Dimension.METAL_DENSITY);
        heading("Volute");
        add("Cutwater dz", Dimension.CUTWATER_DIAMETER);
        add("Its thickness", Dimension.CUTWATER_THICKNESS);
        add("Width b3", Dimension.VOLUTE_WIDTH);
        add("Throat", Dimension.THROAT_AREA);
        add("Flare", Dimension.FLARE_ANGLE);
        add("Spirals", Dimension.VOLUTE_COUNT);
        add("Cone length", Dimension.CONE_LENGTH);
        add("Discharge", Dimension.DISCHARGE_DIAMETER);
        Controls.label(grid, "Constant");
        areaLaw = Controls.choice(grid, "Area law", 60, index -> setVelocityLaw.accept(index == 1));
        ((GridData) areaLaw.getLayoutData()).horizontalSpan = 2;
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

    /** @param assumption what applies to a dimension that is not given, or 0 */
    void show(Sizes sizes, ToDoubleFunction<Dimension> assumption, List<Flaw> errors, List<Flaw> warnings) {
        UnitSystem units = context.units();
        hideUnused(sizes);
        Controls.setItems(
                areaLaw,
                List.of("Momentum", "Velocity"),
                sizes.machine().geometry().casing().hasConstantVelocity() ? 1 : 0);
        fields.forEach((dimension, field) -> {
            Measure measure = dimension.measure();
            field.show(
                    sizes.has(dimension) ? Numbers.rounded(units.unit(measure).fromSi(sizes.of(dimension)), 6) : "");
            String assumed = sizes.has(dimension) || assumption.applyAsDouble(dimension) == 0
                    ? ""
                    : units.number(measure, assumption.applyAsDouble(dimension));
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

    /** A field that has a value stays, so that it can be cleared. */
    private void hideUnused(Sizes sizes) {
        Set<Dimension> unused = Advice.unusedBy(sizes).stream()
                .filter(dimension -> !sizes.has(dimension))
                .collect(Collectors.toSet());
        if (!unused.equals(hidden)) {
            hidden = unused;
            rows.forEach((dimension, row) ->
                    row.forEach(control -> Controls.setShown(control, !unused.contains(dimension))));
            scroll.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2 * fields.size());
        }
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
        Label name = Controls.label(grid, label);
        name.setToolTipText(help);
        Widgets.Field field =
                context.widgets().field(grid, dimension.label(), text -> apply.apply(dimension, text), complain);
        field.control().setToolTipText(help);
        fields.put(dimension, field);
        unitLabels.put(
                dimension,
                Controls.label(grid, context.units().unit(dimension.measure()).symbol()));
        rows.put(dimension, List.of(name, field.control(), unitLabels.get(dimension)));
    }
}
