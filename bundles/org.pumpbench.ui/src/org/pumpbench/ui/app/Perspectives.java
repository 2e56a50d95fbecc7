package org.pumpbench.ui.app;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.widgets.Preferences;

/** Navigator and Properties on the left, the editor over Problems in the middle, the analyses on the right. */
@NonNullByDefault({})
public final class Perspectives implements IPerspectiveFactory {
    static final String DESIGN = Preferences.BUNDLE + ".design";
    static final String OPERATION = Preferences.BUNDLE + ".operation";

    private static final List<String> FOR_DESIGN = List.of("size", "trim", "thrust", "energy");
    private static final List<String> FOR_OPERATION = List.of("energy", "trim");

    @Override
    public void createInitialLayout(IPageLayout layout) {
        boolean design = DESIGN.equals(layout.getDescriptor().getId());
        String editors = layout.getEditorArea();
        layout.createFolder("navigator", IPageLayout.LEFT, 0.197f, editors).addView(Parts.NAVIGATOR);
        IFolderLayout properties = layout.createFolder("properties", IPageLayout.BOTTOM, 0.5f, "navigator");
        properties.addView(Parts.WELCOME);
        properties.addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout analyses = layout.createFolder("analyses", IPageLayout.RIGHT, design ? 0.555f : 0.45f, editors);
        (design ? FOR_DESIGN : FOR_OPERATION)
                .forEach(name -> analyses.addView(Parts.ANALYSIS + ":org.pumpbench." + name));
        analyses.addPlaceholder(Parts.ANALYSIS + ":*");
        analyses.addPlaceholder(Parts.SWEEP + ":*");
        float left = Display.getCurrent().getPrimaryMonitor().getClientArea().width < 1700 ? 0.25f : 0.4f;
        layout.createPlaceholderFolder("beside", IPageLayout.RIGHT, left, editors)
                .addPlaceholder(Parts.BESIDE + ":*");
        layout.createFolder("problems", IPageLayout.BOTTOM, 0.85f, editors).addView(Parts.PROBLEMS);
    }

    static void show(IWorkbenchPage page, String id) {
        page.setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id));
        nameViews(page);
    }

    /** An analysis view knows its title only once it is created, so those behind the first are created too. */
    static void nameViews(IWorkbenchPage page) {
        Arrays.stream(page.getViewReferences())
                .filter(view ->
                        Stream.of(Parts.ANALYSIS, Parts.BESIDE, Parts.SWEEP).anyMatch(view.getId()::startsWith))
                .forEach(view -> view.getView(true));
    }
}
