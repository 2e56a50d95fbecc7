package org.pumpbench.ui.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.ui.properties.PropertiesPage;
import org.pumpbench.ui.session.PartSelection;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Controls;
import org.pumpbench.ui.widgets.Icons;

/** The view of the analysis whose id is its secondary id. */
@NonNullByDefault({})
public final class AnalysisView extends ViewPart {
    private Composite parent;

    @Override
    public void createPartControl(Composite newParent) {
        parent = newParent;
        PartSelection selection = new PartSelection();
        getSite().setSelectionProvider(selection);
        Runnable select = () -> Session.focus().ifPresent(focus -> selection.select(focus.part()));
        Session.listen(newParent, change -> select.run());
        select.run();
        String id = String.valueOf(getViewSite().getSecondaryId());
        try {
            AnalysisEntry entry = Analyses.find(id)
                    .orElseThrow(
                            () -> AnalysisException.noSolution("No installed plug-in has the analysis " + id + "."));
            setPartName(entry.name());
            setTitleToolTip(entry.description());
            setTitleImage(Icons.image(Icons.of(entry)));
            follow(new AnalysisPage(newParent, entry, entry.inputs()));
        } catch (AnalysisException failure) {
            new Label(newParent, SWT.WRAP).setText(Controls.literal(String.valueOf(failure.getMessage())));
        }
    }

    /** A view behind another one does not calculate until it is brought forward. */
    private void follow(AnalysisPage content) {
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 visibility = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == AnalysisView.this) {
                    content.setVisible(true);
                }
            }

            @Override
            public void partHidden(IWorkbenchPartReference part) {
                if (part.getPart(false) == AnalysisView.this) {
                    content.setVisible(false);
                }
            }
        };
        page.addPartListener(visibility);
        parent.addDisposeListener(event -> page.removePartListener(visibility));
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                content.setVisible(page.isPartVisible(this));
            }
        });
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new PropertiesPage()) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        parent.setFocus();
    }
}
