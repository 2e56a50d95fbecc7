package org.pumpbench.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.Widgets;

/** A text field that applies itself when typing pauses, and marks a bad value in place. */
public final class ValueField implements Widgets.Field {
    /** The key of the data that holds the reason for the mark. */
    private static final String MARK = "mark";

    private static final int PAUSE_MS = 600;

    private final Text text;
    private final ControlDecoration mark;
    private final Function<String, Optional<String>> apply;
    private final Consumer<String> complain;
    private final Runnable onPause = () -> commit(false);
    private String shown = "";
    private Runnable noted = () -> mark("");
    private boolean typed;
    private boolean applying;
    private boolean updating;
    private boolean patient;

    /**
     * @param apply takes the text, and returns why it is refused if it is
     * @param complain is told the reason for a refusal, and empty text when that no longer holds
     */
    public ValueField(
            Composite parent, String name, Function<String, Optional<String>> apply, Consumer<String> complain) {
        this.apply = apply;
        this.complain = complain;
        text = new Text(parent, SWT.BORDER);
        Controls.named(text, name);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .indent(4, 0)
                .applyTo(text);
        mark = new ControlDecoration(text, SWT.LEFT | SWT.CENTER);

        mark.hide();
        text.addListener(SWT.Modify, event -> {
            if (!updating) {
                typed = true;
                Typing.typedInto(text);
                text.getDisplay().timerExec(patient ? -1 : PAUSE_MS, onPause);
            }
        });
        text.addListener(SWT.DefaultSelection, event -> commit(true));
        text.addListener(SWT.FocusOut, event -> commit(true));
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                reset(shown);
            }
        });
        text.addListener(SWT.Dispose, event -> mark.dispose());
    }

    /** Makes it wait for Enter or the loss of the keyboard, for a value that leads to a question. */
    public void waitForEnter() {
        patient = true;
    }

    @Override
    public Text control() {
        return text;
    }

    @Override
    public void show(String value) {
        if (applying) {
            shown = value;
        } else if (!value.equals(shown)) {
            reset(value);
        }
    }

    @Override
    public void reset(String value) {
        shown = value;
        if (typed) {
            complain.accept("");
        }
        typed = false;
        blame("");
        if (!text.getText().equals(value)) {
            updating = true;
            text.setText(value);
            updating = false;
        }
    }

    @Override
    public void blame(String reason) {
        note(() -> mark(reason));
    }

    @Override
    public void caution(String reason) {
        note(() -> mark(
                reason, FieldDecorationRegistry.DEC_WARNING, Palette.of(text).warning()));
    }

    private void note(Runnable marking) {
        noted = marking;
        if (!typed) {
            marking.run();
        }
    }

    private void commit(boolean finished) {
        if (text.isDisposed() || applying) {
            return;
        }
        text.getDisplay().timerExec(-1, onPause);
        if (typed) {
            applying = true;
            Optional<String> refusal;
            try {
                refusal = text.getText().equals(shown)
                        ? Optional.empty()
                        : apply.apply(text.getText().strip());
            } finally {
                applying = false;
            }
            if (text.isDisposed()) {
                return;
            }
            typed = refusal.isPresent();
            refusal.ifPresentOrElse(this::mark, noted);
            complain.accept(refusal.orElse(""));
        }
        if (finished && !typed && !text.getText().equals(shown)) {
            reset(shown);
        }
    }

    private void mark(String reason) {
        mark(reason, FieldDecorationRegistry.DEC_ERROR, Palette.of(text).error());
    }

    private void mark(String reason, String icon, Color colour) {
        if (reason.equals(Objects.requireNonNullElse(mark.getDescriptionText(), ""))) {
            return;
        }
        mark.setImage(
                FieldDecorationRegistry.getDefault().getFieldDecoration(icon).getImage());
        mark.setDescriptionText(reason);
        text.setData(MARK, reason);
        if (reason.isEmpty()) {
            mark.hide();
        } else {
            mark.show();
        }
        text.setForeground(reason.isEmpty() ? text.getParent().getForeground() : colour);
    }
}
