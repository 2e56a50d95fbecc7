package org.pumpbench.ui.app;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;

/** Navigator and Properties on the left, the editor over Problems in the middle, the analyses on the right. */
@NonNullByDefault({})
public final class DesignPerspective implements IPerspectiveFactory {
    static final String ID = Session.BUNDLE + ".design";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("navigator", IPageLayout.LEFT, 0.18f, editors).addView(Parts.NAVIGATOR);
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.56f, "navigator")
                .addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout analyses = layout.createFolder("analyses", IPageLayout.RIGHT, 0.56f, editors);
        Analyses.withViews().stream()
                .filter(entry -> entry.subject() != AnalysisEntry.Subject.CATALOGUE
                        && entry.contribution().isBuiltIn())
                .forEach(entry -> analyses.addView(Parts.ANALYSIS + ":" + entry.id()));
        analyses.addPlaceholder(Parts.ANALYSIS + ":*");
        layout.createFolder("problems", IPageLayout.BOTTOM, 0.85f, editors).addView(IPageLayout.ID_PROBLEM_VIEW);
    }

    /** An analysis view knows its title only once it is created, so those behind the first are created too. */
    static void nameViews(IWorkbenchPage page) {
        Arrays.stream(page.getViewReferences())
                .filter(view -> view.getId().startsWith(Parts.ANALYSIS))
                .forEach(view -> view.getView(true));
    }
}
