package org.pumpbench.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.pumpbench.model.Models;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.hosting.Extension;
import org.pumpbench.ui.hosting.Hosted;

/** The tabs of the editor. A page is made when it is first shown, and only the one in front follows the model. */
final class EditorPages {
    private final CurveState state;
    private final CTabFolder tabs;
    private final Map<CTabItem, Consumer<Boolean>> pages = new HashMap<>();
    private final Map<CTabItem, Function<Composite, Consumer<Boolean>>> makers = new HashMap<>();
    private final Map<CTabItem, String> subjects = new HashMap<>();

    EditorPages(Composite parent, CurveState state, IWorkbenchPartSite site) {
        this.state = state;
        tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        Controls.named(tabs, "Editor tabs");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
        add("Curves", "curves", page -> new CurvePage(page, state, site)::refresh);
        for (Extension extension : Extension.pages()) {
            add(
                    extension.name(),
                    extension.attribute("edits"),
                    page -> new Hosted(page, extension, state.document().session(), state::focus, state::set)::refresh);
        }
        tabs.addListener(SWT.Selection, event -> refresh(false));
        tabs.setSelection(0);
        // The first page also handles the Edit menu for the others.
        front();
    }

    /** Brings the page to the front that edits the part in focus, if one does. */
    void followFocus() {
        subjects.forEach(
                (item, type) -> Models.enclosing(state.part(), type).ifPresent(part -> tabs.setSelection(item)));
    }

    /** Brings the page to the front that edits a kind of part. */
    void show(String kind) {
        subjects.forEach((item, type) -> {
            if (kind.equals(type)) {
                select(tabs.indexOf(item));
            }
        });
    }

    void refresh(boolean preview) {
        front().accept(preview);
    }

    void setFocus() {
        if (!tabs.getSelection().getControl().setFocus()) {
            tabs.setFocus();
        }
    }

    int index() {
        return tabs.getSelectionIndex();
    }

    void select(int index) {
        tabs.setSelection(index);
        refresh(false);
    }

    /** It is told whether a drag is under way. */
    private Consumer<Boolean> front() {
        return pages.computeIfAbsent(tabs.getSelection(), item -> {
            Composite holder = (Composite) item.getControl();
            Consumer<Boolean> page = makers.get(item).apply(holder);
            holder.layout(true, true);
            return page;
        });
    }

    private void add(String title, String subject, Function<Composite, Consumer<Boolean>> maker) {
        Composite holder = new Composite(tabs, SWT.NONE);
        holder.setLayout(new FillLayout());

        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(Controls.literal(title));
        item.setControl(holder);
        makers.put(item, maker);
        subjects.put(item, subject);
    }
}
