package org.pumpbench.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Impeller;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.impeller.ImpellerPage;
import org.pumpbench.ui.page.EditorPage;
import org.pumpbench.ui.system.SystemPage;
import org.pumpbench.ui.widgets.Controls;

/** The tabs of the editor. A page is made when it is first shown, and only the one in front follows the model. */
final class EditorPages {
    private final CurveState state;
    private final CTabFolder tabs;
    private final Map<CTabItem, EditorPage> pages = new HashMap<>();
    private final Map<CTabItem, Function<Composite, EditorPage>> makers = new HashMap<>();
    private final Map<CTabItem, Class<?>> subjects = new HashMap<>();

    EditorPages(Composite parent, CurveState state, IWorkbenchPartSite site) {
        this.state = state;
        tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        Controls.named(tabs, "Editor tabs");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
        add("Curves", "workbench.md", CurveSet.class, page -> new CurvePage(page, state, site));
        add(
                "Impeller",
                "impeller.md",
                Impeller.class,
                page -> new ImpellerPage(
                        page,
                        state.document(),
                        () -> state.machine().filter(Pump.class::isInstance).map(Pump.class::cast)));
        add(
                "System",
                "energy.md",
                PipingSystem.class,
                page -> new SystemPage(page, state.document(), state::part, state::set));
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

    void refresh(boolean preview) {
        front().refresh(preview);
    }

    void setFocus() {
        front().setFocus();
    }

    int index() {
        return tabs.getSelectionIndex();
    }

    void select(int index) {
        tabs.setSelection(index);
        refresh(false);
    }

    private EditorPage front() {
        return pages.computeIfAbsent(tabs.getSelection(), item -> {
            Composite holder = (Composite) item.getControl();
            EditorPage page = makers.get(item).apply(holder);
            holder.layout(true, true);
            return page;
        });
    }

    private void add(String title, String help, Class<?> subject, Function<Composite, EditorPage> maker) {
        Composite holder = new Composite(tabs, SWT.NONE);
        holder.setLayout(new FillLayout());
        Help.set(holder, Help.page(help));
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(holder);
        makers.put(item, maker);
        subjects.put(item, subject);
    }
}
