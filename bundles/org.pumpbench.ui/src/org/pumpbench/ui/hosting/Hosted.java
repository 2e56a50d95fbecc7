package org.pumpbench.ui.hosting;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pumpbench.api.Finding;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Page;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.Pin;
import org.pumpbench.ui.session.Session;

/** A contributed page in its place. After a fault it is made anew when the user asks. */
public final class Hosted {
    private final Extension extension;
    private final ModelContext context;
    private final Composite holder;
    private Optional<Page> page = Optional.empty();

    /** For a view, which shows what its pin does. */
    public Hosted(Composite parent, Extension extension, Pin pin) {
        this(parent, extension, new Context(pin, extension));
    }

    /** For an editor, which keeps to its own file. */
    public Hosted(
            Composite parent,
            Extension extension,
            Session session,
            Supplier<Focus> focus,
            Supplier<Optional<CurveSet>> shown) {
        this(parent, extension, new Context(session, () -> Optional.of(focus.get()), shown, extension));
    }

    private Hosted(Composite parent, Extension extension, ModelContext context) {
        this.extension = extension;
        this.context = context;
        holder = new Composite(parent, SWT.NONE);
        if (!extension.attribute("help").isEmpty()) {
            context.widgets().setHelp(parent, extension.attribute("help"));
        }
        create();
    }

    /** Shows the model as it is now. */
    public void refresh(boolean preview) {
        page.flatMap(known -> extension.attempt(() -> known.refresh(preview))).ifPresent(this::fail);
    }

    private void create() {
        clear();
        extension
                .attempt(() -> {
                    Page made = extension.make(Page.class);
                    made.create(holder, context);
                    page = Optional.of(made);
                })
                .ifPresent(this::fail);
    }

    private void fail(String message) {
        context.endPreview();
        clear();
        Label label = Controls.paragraph(holder);
        Controls.named(label, "Page fault");
        context.widgets().say(label, Finding.Severity.ERROR, message);
        Controls.button(
                holder,
                "Try again",
                () -> holder.getDisplay().asyncExec(() -> {
                    create();
                    refresh(false);
                }));
    }

    private void clear() {
        page = Optional.empty();
        Stream.of(holder.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(holder);
        holder.requestLayout();
    }
}
