package org.pumpbench.ui.session;

import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.model.pump.AnalysisCase;

/** Opens the editor or the view that shows something. */
public final class Parts {
    /** The id of the editor of .pump files. */
    public static final String EDITOR = Session.BUNDLE + ".editor";
    /** The id of the navigator. */
    public static final String NAVIGATOR = Session.BUNDLE + ".navigator";
    /** The id of the view of every analysis; the secondary id is the analysis's. */
    public static final String ANALYSIS = Session.BUNDLE + ".analysis";

    private Parts() {}

    /** Opens the editor of a document at a part, and for a case its view too. */
    public static void show(IWorkbenchPage page, Document document, EObject part, boolean activate) {
        try {
            page.openEditor(new FileEditorInput(document.file()), EDITOR, activate);
            Session.focusOn(document, part);
        } catch (PartInitException failure) {
            Platform.getLog(Parts.class).log(failure.getStatus());
        }
        if (part instanceof AnalysisCase saved) {
            Analyses.find(saved.getAnalysis())
                    .ifPresent(entry -> showView(page, ANALYSIS, entry.id(), IWorkbenchPage.VIEW_VISIBLE));
        }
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
