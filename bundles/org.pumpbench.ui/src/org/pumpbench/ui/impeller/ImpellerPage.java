package org.pumpbench.ui.impeller;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Finding;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.impeller.Advice;
import org.pumpbench.impeller.Flaw;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Sizes;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.page.EditorPage;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Exports;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Background;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.ui.widgets.Prose;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** The form of an impeller beside its drawing, its 3D view and the chart of its blade. */
public final class ImpellerPage implements EditorPage {
    /** The free passage takes too long to follow each move of a drag. */
    private static final int PAUSE_MS = 150;

    private final Session session;
    private final Supplier<Optional<ShapeEdits>> edits;
    private final Label notice;
    private final Composite content;
    private final Label passageLabel;
    private final Button typical;
    private final DimensionForm form;
    private final ShapeViews views;
    private final Prose findings;
    private final Background passageWork;
    private Optional<Pump> shown = Optional.empty();
    private List<Finding> remarks = List.of();

    /** For whichever pump is in focus. */
    public ImpellerPage(Composite parent, Document document, Supplier<Optional<Pump>> pump) {
        session = document.session();
        edits = () -> pump.get().map(current -> new ShapeEdits(document, current));
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(page);
        notice = Controls.paragraph(page);
        content = Controls.row(page, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        Composite top = Controls.row(content, 3);
        ((GridData) top.getLayoutData()).horizontalSpan = 2;
        passageLabel = Controls.paragraph(top);
        ((GridData) passageLabel.getLayoutData()).verticalAlignment = SWT.CENTER;
        Controls.named(passageLabel, "Free passage");
        typical =
                Controls.button(top, "Fill in typical sizes", () -> edits.get().ifPresent(ShapeEdits::fillInTypical));
        Controls.menuButton(
                top, "Export", menu -> Exports.fill(session, menu, page.getShell(), Exporters::isForImpeller));
        form = new DimensionForm(
                session,
                content,
                (dimension, text) -> edits.get().flatMap(current -> current.set(dimension, text)),
                this::complain);
        views = new ShapeViews(session, content, new Dragging(edits));
        findings = new Prose(content, "Geometry findings");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, 40)
                .applyTo(findings.control());
        content.addListener(SWT.Resize, event -> findings.fitHeight(content.getSize().x));
        passageWork = new Background(page, "Free passage");
    }

    @Override
    public void refresh(boolean preview) {
        Optional<Pump> pump = edits.get().map(ShapeEdits::pump);
        Controls.setParagraph(notice, pump.isEmpty() ? "Select a pump to edit its impeller." : "");
        Controls.setShown(content, pump.isPresent());
        if (!pump.equals(shown)) {
            shown = pump;
            form.forgetTyping();
            views.forget();
        }
        passageWork.abandon();
        pump.map(Snapshots::of).ifPresent(machine -> show(new Sizes(machine), preview));
    }

    @Override
    public void setFocus() {
        if (!form.setFocus()) {
            notice.getParent().setFocus();
        }
    }

    private void show(Sizes sizes, boolean preview) {
        UnitSystem units = session.units();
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
        findings.showFindings(
                refusal.isEmpty() ? remarks : List.of(Finding.error(refusal + ". The last good value still applies.")));
        findings.fitHeight(content.getSize().x);
    }
}
