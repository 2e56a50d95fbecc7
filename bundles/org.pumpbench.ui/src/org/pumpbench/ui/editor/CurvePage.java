package org.pumpbench.ui.editor;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Palette;

/** The widgets of the curve editor: the choice of curves on top, table and chart in the middle, the fit below. */
final class CurvePage {
    /** Below this width the chart would be a strip beside the grid, and goes above it. */
    private static final int SIDE_BY_SIDE = 560;

    private final CurveState state;
    private final Composite content;
    private final Label notice;
    private final Label complaint;
    private final SetBar setBar;
    private final PointTable table;
    private final CurveDiagram diagram;
    private final FitPane fitPane;

    CurvePage(Composite parent, CurveState state, IWorkbenchPartSite site) {
        this.state = state;
        CurveEdits edits = new CurveEdits(state);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(page);
        notice = Controls.paragraph(page);
        content = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(content);
        setBar = new SetBar(content, edits, this::complain);
        complaint = Controls.paragraph(content);
        Controls.named(complaint, "Editor message");
        Controls.setParagraph(complaint, "");
        Composite middle = Controls.row(content, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);
        table = new PointTable(middle, edits, this::complain);
        diagram = new CurveDiagram(middle, edits, this::complain);
        middle.addListener(SWT.Resize, event -> arrange(middle));
        fitPane = new FitPane(content, edits);
        state.onChange(this::refresh);
        handle(site, IWorkbenchCommandConstants.EDIT_COPY, Text::copy, table::copy);
        handle(site, IWorkbenchCommandConstants.EDIT_PASTE, Text::paste, table::paste);
        handle(
                site,
                IWorkbenchCommandConstants.EDIT_SELECT_ALL,
                Text::selectAll,
                () -> state.select(
                        state.quantity(),
                        state.rows().stream()
                                .flatMap(row -> row.points().values().stream())
                                .toList()));
        handle(site, IWorkbenchCommandConstants.EDIT_DELETE, text -> text.insert(""), edits::deleteSelected);
    }

    /** In a text field, the commands of the Edit menu keep their usual meaning. */
    private void handle(IWorkbenchPartSite site, String command, Consumer<Text> inText, Runnable onPoints) {
        Chrome.handle(site, command, () -> {
            if (Display.getCurrent().getFocusControl() instanceof Text text) {
                inText.accept(text);
            } else if (content.isVisible()) {
                onPoints.run();
            }
        });
    }

    void refresh(boolean preview) {
        if (preview) {
            refreshChart();
        } else {
            refresh();
        }
    }

    private void refresh() {
        boolean empty = state.machine().isEmpty();
        Controls.setParagraph(
                notice,
                state.document()
                        .failure()
                        .map(
                                failure -> failure.getMessage()
                                        + "\n\nThe file was left as it is. Correct it in a text editor, and it will be read again.")
                        .orElse(
                                empty
                                        ? "This model has no pump or fan yet. Right-click it in the Navigator and choose Add."
                                        : ""));
        Controls.setShown(content, !empty);
        if (!empty) {
            complain("");
            setBar.refresh();
            table.refresh();
            diagram.refresh();
            fitPane.refresh();
        }
    }

    private void arrange(Composite middle) {
        boolean wide = middle.getSize().x >= SIDE_BY_SIDE;
        GridLayout layout = (GridLayout) middle.getLayout();
        if (layout.numColumns != (wide ? 2 : 1)) {
            layout.numColumns = wide ? 2 : 1;
            middle.getChildren()[1].moveAbove(null);
            ((GridData) table.control().getLayoutData()).grabExcessVerticalSpace = wide;
            middle.layout(true);
        }
    }

    private void refreshChart() {
        if (state.machine().isPresent()) {
            diagram.refresh();
            table.refresh();
            fitPane.refresh();
        }
    }

    private void complain(String message) {
        complaint.setForeground(Palette.of(complaint).error());
        Controls.setParagraph(complaint, message);
    }
}
