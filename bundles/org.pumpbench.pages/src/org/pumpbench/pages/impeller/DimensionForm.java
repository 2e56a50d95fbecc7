package org.pumpbench.pages.impeller;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Company;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Advice;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.ui.api.Attribute;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.UnitSystem;

/** A field for each dimension of the picture in front. An empty one shows what is assumed. */
final class DimensionForm {
    private static final int CELLS = 3;
    private static final int FIELD_AND_UNIT = 98;
    private final ModelContext context;
    private final Map<Dimension, Widgets.Field> fields = new EnumMap<>(Dimension.class);
    private final Map<Dimension, Label> unitLabels = new EnumMap<>(Dimension.class);
    private final Map<Dimension, List<Control>> rows = new EnumMap<>(Dimension.class);
    private final Combo areaLaw;
    private final Label areaLawLabel;
    private final Combo material;
    private final Label materialLabel;
    private Set<Dimension> shown = Set.of();
    private String tab = FormRows.DRAWING;
    private String shownTab = "";
    private Runnable showAgain = () -> {};
    private final Composite grid;
    private final BiFunction<Dimension, String, Optional<String>> apply;
    private final Consumer<String> complain;

    /** The company's materials, as they were when their list was last shown. */
    private List<Company.Material> own = List.of();

    DimensionForm(
            ModelContext context,
            Composite parent,
            BiFunction<Dimension, String, Optional<String>> apply,
            Consumer<Boolean> setVelocityLaw,
            Consumer<UnaryOperator<MachineData.Builder>> setMaterial,
            Consumer<String> complain) {
        this.context = context;
        this.apply = apply;
        this.complain = complain;
        grid = Controls.row(parent, CELLS);
        ((GridLayout) grid.getLayout()).horizontalSpacing = 3;
        ((GridLayout) grid.getLayout()).verticalSpacing = 2;
        ((GridData) grid.getLayoutData()).widthHint = 100;
        materialLabel = Controls.label(grid, "Material");
        material = Controls.choice(
                grid,
                "Impeller material",
                60,
                index -> setMaterial.accept(
                        index < Material.values().length
                                ? Material.values()[index]::into
                                : own.get(index - Material.values().length)::into));
        ((GridData) material.getLayoutData()).horizontalSpan = 2;
        FormRows.ALL.forEach(row -> add(row.label(), row.dimension()));
        areaLawLabel = Controls.label(grid, "Keep constant");
        areaLaw = Controls.choice(grid, "Area law", 60, index -> setVelocityLaw.accept(index == 1));
        ((GridData) areaLaw.getLayoutData()).horizontalSpan = 2;
        parent.addListener(SWT.Resize, event -> reflow());
    }

    /** Shows the fields of another picture. */
    void showTab(String title) {
        tab = title;
        showAgain.run();
    }

    /** @param assumption what applies to a dimension that is not given, or 0 */
    void show(Sizes sizes, ToDoubleFunction<Dimension> assumption, List<Flaw> errors, List<Flaw> warnings) {
        UnitSystem units = context.units();
        showAgain = () -> show(sizes, assumption, errors, warnings);
        chooseRows(sizes, errors);
        Controls.setItems(
                areaLaw,
                List.of("Momentum", "Velocity"),
                sizes.machine().geometry().casing().hasConstantVelocity() ? 1 : 0);
        if (FormRows.SOLID.equals(tab)) {
            own = Company.current().materials();
        }
        List<String> names = Stream.concat(
                        Stream.of(Material.values()).map(Material::label),
                        own.stream().map(Company.Material::name))
                .toList();
        int named = Material.nameOf(sizes.machine()).map(names::indexOf).orElse(-1);
        Controls.setItems(
                material,
                names,
                named >= Material.values().length
                        ? named
                        : Material.of(sizes.machine()).map(Material::ordinal).orElse(-1));
        shown.forEach(dimension -> {
            Widgets.Field field = fields.get(dimension);
            Measure measure = dimension.measure();
            field.show(
                    sizes.has(dimension) ? Numbers.rounded(units.unit(measure).fromSi(sizes.of(dimension)), 6) : "");
            String assumed = sizes.has(dimension) || assumption.applyAsDouble(dimension) == 0
                    ? ""
                    : units.number(measure, assumption.applyAsDouble(dimension));
            if (!assumed.equals(field.control().getMessage())) {
                field.control().setMessage(assumed);
            }
            Controls.setText(unitLabels.get(dimension), units.unit(measure).symbol() + "  ");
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

    /** A field that is wrong or missing is shown under any picture. One that the shape does not use stays while it has a value, so that it can be cleared. */
    private void chooseRows(Sizes sizes, List<Flaw> errors) {
        List<Dimension> unused = new ArrayList<>(Advice.unusedBy(sizes));
        if (sizes.machine().stages() == 1) {
            unused.addAll(List.of(
                    Dimension.RETURN_VANE_COUNT,
                    Dimension.RETURN_WIDTH,
                    Dimension.RETURN_INLET_ANGLE,
                    Dimension.FIRST_EYE_DIAMETER));
        }
        Set<Dimension> wanted = FormRows.ALL.stream()
                .filter(row ->
                        row.tabs().contains(tab) && (sizes.has(row.dimension()) || !unused.contains(row.dimension()))
                                || about(errors, row.dimension()).isPresent()
                                || sizes.missing().contains(row.dimension())
                                || fields.get(row.dimension()).control().isFocusControl()
                                        && shown.contains(row.dimension())
                                        && tab.equals(shownTab))
                .map(FormRows.Row::dimension)
                .collect(Collectors.toSet());
        shownTab = tab;
        if (!wanted.equals(shown)) {
            shown = wanted;
            rows.forEach(
                    (dimension, row) -> row.forEach(control -> Controls.setShown(control, wanted.contains(dimension))));
            Stream.of(areaLawLabel, areaLaw)
                    .forEach(control -> Controls.setShown(control, FormRows.VOLUTE.equals(tab)));
            Stream.of(materialLabel, material)
                    .forEach(control -> Controls.setShown(control, FormRows.SOLID.equals(tab)));
            reflow();
        }
    }

    /** As many columns as have room. */
    private void reflow() {
        int label = shown.stream()
                .mapToInt(dimension -> rows.get(dimension).get(0).computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
                .max()
                .orElse(0);
        int columns = CELLS * Math.max(1, Math.min(4, grid.getParent().getSize().x / (label + FIELD_AND_UNIT)));
        if (((GridLayout) grid.getLayout()).numColumns != columns) {
            ((GridLayout) grid.getLayout()).numColumns = columns;
            grid.requestLayout();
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

    private void add(String label, Dimension dimension) {
        String help = Attribute.of(dimension).help();
        Label name = Controls.label(grid, label);
        name.setToolTipText(help);
        Widgets.Field field =
                context.widgets().field(grid, dimension.label(), text -> apply.apply(dimension, text), complain);
        field.control().setToolTipText(help);
        ((GridData) field.control().getLayoutData()).widthHint = 40;
        fields.put(dimension, field);
        unitLabels.put(
                dimension,
                Controls.label(grid, context.units().unit(dimension.measure()).symbol()));
        rows.put(dimension, List.of(name, field.control(), unitLabels.get(dimension)));
    }
}
