package org.pumpbench.ui.session;

import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Study;
import org.pumpbench.ui.widgets.Preferences;

/** Opens the editor or the view that shows something. */
public final class Parts {
    /** The id of the editor of .pump files. */
    public static final String EDITOR = Preferences.BUNDLE + ".editor";
    /** The id of the navigator. */
    public static final String NAVIGATOR = Preferences.BUNDLE + ".navigator";
    /** The id of the view of every analysis; the secondary id is the analysis's. */
    public static final String ANALYSIS = Preferences.BUNDLE + ".analysis";

    /** The same for a further view of an analysis, whose secondary id goes on with # and a number. */
    public static final String BESIDE = Preferences.BUNDLE + ".beside";

    /** The id of the view of every sweep; the secondary id is the analysis's. */
    public static final String SWEEP = Preferences.BUNDLE + ".sweep";

    /** The id of the Problems view, and of what it lists. */
    public static final String PROBLEMS = Preferences.BUNDLE + ".problems";

    /** The id of the welcome page. */
    public static final String WELCOME = Preferences.BUNDLE + ".welcome";

    private Parts() {}

    /** Opens the editor of a document at a part, and for a case or a part that only Properties shows, that view too. */
    public static void show(IWorkbenchPage page, Document document, EObject part, boolean activate) {
        try {
            page.openEditor(new FileEditorInput(document.file()), EDITOR, activate);
            document.session().focusOn(document, part);
        } catch (PartInitException failure) {
            Platform.getLog(Parts.class).log(failure.getStatus());
        }
        if (part instanceof AnalysisCase saved) {
            Analyses.find(saved.getAnalysis())
                    .ifPresent(entry -> showView(page, ANALYSIS, entry.id(), IWorkbenchPage.VIEW_VISIBLE));
        } else if (part instanceof Study study && study.eContainer() instanceof AnalysisCase saved) {
            Analyses.find(saved.getAnalysis())
                    .ifPresent(entry -> showView(page, SWEEP, entry.id(), IWorkbenchPage.VIEW_VISIBLE));
        } else if (part instanceof DutyPoint || part instanceof Fluid && part.eContainer() instanceof Machine) {
            showView(page, IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
        }
    }

    /**
     * Makes sure that a document which is being edited has an editor, to show that it is unsaved. After a restart, an editor in the
     * background is only a tab, which Eclipse neither marks nor saves.
     */
    public static void keepOpen(IWorkbenchPage page, Document document) {
        IEditorReference[] editors =
                page.findEditors(new FileEditorInput(document.file()), null, IWorkbenchPage.MATCH_INPUT);
        if (editors.length == 0) {
            show(page, document, document.model(), false);
        } else if (editors[0].getEditor(false) == null) {
            document.session().keepingFocus(() -> editors[0].getEditor(true));
        }
    }

    /** The page of the one window. */
    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Opens a view in one of the modes of {@link IWorkbenchPage}. */
    public static void showView(IWorkbenchPage page, String id, @Nullable String secondaryId, int mode) {
        try {
            page.showView(id, secondaryId, mode);
        } catch (PartInitException failure) {
            Platform.getLog(Parts.class).log(failure.getStatus());
        }
    }
}
