package org.pumpbench.ui.properties;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Change;
import org.pumpbench.ui.session.Session;

/** The page of the Properties view, which follows every edit. */
@NonNullByDefault({})
public final class PropertiesPage extends PropertySheetPage {
    private final @NonNull Session session;
    /** Lists the attributes in the order of the model. */
    public PropertiesPage(@NonNull Session session) {
        this.session = session;
        setPropertySourceProvider(object -> object instanceof EObject part ? new PartProperties(session, part) : null);
        setSorter(new PropertySheetSorter() {
            @Override
            public void sort(IPropertySheetEntry[] entries) {
                // They are in order already.
            }
        });
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Controls.named(getControl(), "Properties");
        Tree tree = (Tree) getControl();
        tree.addListener(SWT.Resize, event -> {
            int width = tree.getClientArea().width;
            tree.getColumn(0).setWidth(width * 11 / 20);
            tree.getColumn(1).setWidth(width * 9 / 20);
        });
        session.listen(tree, change -> {
            if (change == Change.MODEL || change == Change.UNITS) {
                // Not from within the cell editor's own edit.
                tree.getDisplay().asyncExec(() -> {
                    if (!tree.isDisposed()) {
                        refresh();
                    }
                });
            }
        });
    }

    /** Leaves out the filters and categories of the standard page, which have nothing to act on here. */
    @Override
    public void makeContributions(IMenuManager menu, IToolBarManager tools, IStatusLineManager status) {
        super.makeContributions(new MenuManager(), new ToolBarManager(), status);
    }
}
