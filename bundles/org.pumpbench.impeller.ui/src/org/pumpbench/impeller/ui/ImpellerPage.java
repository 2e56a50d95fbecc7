package org.pumpbench.impeller.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.impeller.Advice;
import org.pumpbench.impeller.Flaw;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The form of an impeller beside its drawing, its 3D view and the chart of its blade. */
@NonNullByDefault({})
public final class ImpellerPage implements Page {
    /** The free passage takes too long to follow each move of a drag. */
    private static final int PAUSE_MS = 150;

    private ModelContext context;
    private Label notice;
    private Composite content;
    private Label passageLabel;
    private Button typical;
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
        content = Controls.row(page, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        Composite top = Controls.row(content, 3);
        ((GridData) top.getLayoutData()).horizontalSpan = 2;
        passageLabel = Controls.paragraph(top);
        ((GridData) passageLabel.getLayoutData()).verticalAlignment = SWT.CENTER;
        Controls.named(passageLabel, "Free passage");
        typical = Controls.button(top, "Fill in typical sizes", () -> edits.ifPresent(ShapeEdits::fillInTypical));
        Controls.menuButton(top, "Export", context::addExports);
        form = new DimensionForm(
                context,
                content,
                (dimension, text) -> edits.flatMap(current -> current.set(dimension, text)),
                this::complain);
        views = new ShapeViews(context, content, new Dragging(() -> edits));
        findings = context.widgets().findings(content, "Geometry findings");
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
        try {
            ImpellerShape shape = ImpellerShape.of(sizes.machine(), units);
            List<Flaw> warnings = Advice.on(shape, units);
            form.show(sizes, List.of(), warnings);
            views.show(shape);
            remarks = warnings.stream()
                    .map(flaw -> Finding.warning(flaw.message()))
                    .toList();
            Controls.setParagraph(passageLabel, name + ": free passage …");
            passageWork.start(preview ? PAUSE_MS : 0, () -> ShapeViews.Sphere.of(shape), sphere -> {
                Controls.setParagraph(
                        passageLabel,
                        name + ": free passage "
                                + units.format(Measure.LENGTH, sphere.passage().diameter()) + ", set by the "
                                + sphere.passage().limit().label());
                views.show(sphere);
            });
        } catch (ImpellerShape.Impossible impossible) {
            form.show(sizes, complete ? impossible.flaws() : List.of(), List.of());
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

    private void complain(String refusal) {
        findings.show(
                refusal.isEmpty() ? remarks : List.of(Finding.error(refusal + ". The last good value still applies.")));
    }
}
