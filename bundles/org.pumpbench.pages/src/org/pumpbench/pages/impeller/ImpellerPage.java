package org.pumpbench.pages.impeller;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.geometry.impeller.Advice;
import org.pumpbench.geometry.impeller.CurvedShape;
import org.pumpbench.geometry.impeller.FirstStage;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.Housing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.impeller.TwistedBlade;
import org.pumpbench.geometry.volute.Casing;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.geometry.volute.Volute;
import org.pumpbench.io.cad.TestPressure;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The form of an impeller under its drawing, its 3D view or the chart of its blade. */
@NonNullByDefault({})
public final class ImpellerPage implements Page {
    /** The free passage takes too long to follow each move of a drag. */
    private static final int PAUSE_MS = 150;

    private ModelContext context;
    private Label notice;
    private Composite content;
    private Label passageLabel;
    private Button typical;
    private Button kinds;
    private DimensionForm form;
    private ShapeViews views;
    private Widgets.Findings findings;
    private Widgets.Worker passageWork;
    private Optional<@NonNull ShapeEdits> edits = Optional.empty();
    private @NonNull List<@NonNull Finding> remarks = List.of();

    @Override
    public void create(@NonNull Composite page, @NonNull ModelContext newContext) {
        context = newContext;
        notice = Controls.paragraph(page);
        content = Controls.row(page, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        Composite top = Controls.row(content, 4);
        // On one line, so that the picture stands still while its words change.
        passageLabel = Controls.label(top, "");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(passageLabel);
        Controls.named(passageLabel, "Free passage");
        typical = Controls.button(top, "Fill in typical sizes", () -> edits.ifPresent(ShapeEdits::fillInTypical));
        kinds = Controls.menuButton(top, "Shape", menu -> edits.ifPresent(current -> current.addKinds(menu)));
        Controls.menuButton(top, "Export", context::addExports);
        views = new ShapeViews(context, content, new Dragging(() -> edits), title -> form.showTab(title));
        // Above the form, so that a finding takes its room from the picture and no field moves under the mouse.
        findings = context.widgets().findings(content, "Geometry findings");
        form = new DimensionForm(
                context,
                content,
                (dimension, text) -> edits.flatMap(current -> current.set(dimension, text)),
                velocity -> edits.ifPresent(current -> current.setVelocityLaw(velocity)),
                material -> edits.ifPresent(current -> current.setMaterial(material)),
                this::complain);

        passageWork = context.widgets().worker(content, "Free passage");
    }

    @Override
    public void refresh(boolean preview) {
        Optional<MachineData> pump = context.machine().filter(machine -> !machine.isFan());
        Controls.setParagraph(notice, pump.isEmpty() ? "Select a pump to edit its impeller." : "");
        Controls.setShown(content, pump.isPresent());
        Optional<@NonNull ShapeEdits> current =
                pump.map(machine -> new ShapeEdits(context, machine.part().id()));
        if (!current.equals(edits)) {
            edits = current;
            form.forgetTyping();
            views.forget();
        }
        passageWork.abandon();
        pump.ifPresent(machine -> show(new Sizes(machine), preview));
    }

    private void show(@NonNull Sizes sizes, boolean preview) {
        UnitSystem units = context.units();
        String name = sizes.machine().name();
        boolean complete = sizes.missing().isEmpty();
        Controls.setShown(typical, !complete);
        Controls.setShown(kinds, complete);
        try {
            ImpellerShape shape = ImpellerShape.of(sizes.machine(), units);
            List<@NonNull Flaw> warnings = new ArrayList<>(Advice.on(shape, units));
            List<@NonNull Flaw> errors = new ArrayList<>();
            Optional<@NonNull Housing> volute = volute(sizes, errors);
            volute.ifPresent(known -> warnings.addAll(known.advice(units)));
            volute.flatMap(known -> known.misfit(units)).ifPresent(errors::add);
            form.show(sizes, dimension -> assumed(shape, volute, dimension), errors, warnings);
            views.show(shape, volute);
            remarks = Stream.concat(
                            errors.stream().map(flaw -> Finding.error(flaw.message())),
                            warnings.stream().map(flaw -> Finding.warning(flaw.message())))
                    .toList();
            Controls.setParagraph(passageLabel, "Free passage …");
            passageWork.start(preview ? PAUSE_MS : 0, () -> ShapeViews.Sphere.of(shape, volute), sphere -> {
                Controls.setParagraph(
                        passageLabel,
                        "Free passage "
                                + units.format(Measure.LENGTH, sphere.passage().diameter()) + ", set by the "
                                + sphere.passage().limit() + "; "
                                + units.format(Measure.MASS, sphere.mass().mass())
                                + context.machine()
                                        .flatMap(pump -> pump.geometry().trimmedTo())
                                        .map(cut -> " as trimmed")
                                        .orElse(""));
                passageLabel.setToolTipText(Controls.literal(name) + ": moment of inertia "
                        + units.format(Measure.INERTIA, sphere.mass().inertia()));
                views.show(sphere);
            });
        } catch (ImpellerShape.Impossible impossible) {
            form.show(sizes, sizes::of, complete ? impossible.flaws() : List.of(), List.of());
            views.showNothing();
            Controls.setParagraph(passageLabel, name);
            remarks = complete
                    ? impossible.flaws().stream()
                            .map(flaw -> Finding.error(flaw.message()))
                            .toList()
                    : List.of(Finding.info("A drawing needs the "
                            + sizes.missing().stream()
                                    .map(dimension -> dimension.label().toLowerCase(Locale.ROOT))
                                    .collect(Collectors.joining(", "))
                            + "."));
        }
        // Findings that come and go would move the drawing under the mouse.
        if (!preview) {
            complain("");
        }
    }

    private @NonNull Optional<@NonNull Housing> volute(@NonNull Sizes sizes, List<@NonNull Flaw> errors) {
        try {
            if (FirstStage.isOwn(sizes.machine())) {
                FirstStage.shape(sizes.machine(), context.units());
            }
            return Housings.begun(sizes.machine(), context.units());
        } catch (ImpellerShape.Impossible impossible) {
            errors.addAll(impossible.flaws());
            return Optional.empty();
        }
    }

    private static double assumed(
            ImpellerShape shape, Optional<@NonNull Housing> volute, @NonNull Dimension dimension) {
        if ((dimension == Dimension.TEST_PRESSURE || dimension == Dimension.CASING_WALL)
                && volute.isPresent()
                && volute.get() instanceof Volute spiral) {
            try {
                double pressure = TestPressure.of(shape.sizes().machine(), UnitSystem.METRIC)
                        .value();
                return dimension == Dimension.TEST_PRESSURE ? pressure : Casing.neededWall(spiral, pressure);
            } catch (AnalysisException toldUnderThePicture) {
                return 0;
            }
        }
        if (List.of("casing", "diffuser").contains(dimension.path().get(0))) {
            return volute.map(known -> known.of(dimension)).orElse(0.0);
        }
        int line = shape instanceof CurvedShape curved
                ? TwistedBlade.inletAngles(curved.blade().lines().size()).indexOf(dimension)
                : -1;
        if (line >= 0) {
            return ((CurvedShape) shape).blade().lines().get(line).angle(0);
        }
        if (dimension == Dimension.FILLET_RADIUS) {
            return shape.fillet();
        }
        return dimension == Dimension.WRAP_ANGLE ? shape.wrap() : shape.sizes().of(dimension);
    }

    private void complain(String refusal) {
        findings.show(
                refusal.isEmpty() ? remarks : List.of(Finding.error(refusal + ". The last good value still applies.")));
    }
}
