package org.pumpbench.ui.wizards;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.session.Document;

/** Saves a model, with its unsaved edits, as a new file, and goes on in that file. */
public final class SaveAsWizard extends ModelWizard {
    private final IEditorPart editor;
    private final Document document;

    /** A wizard for the document of this editor. */
    public SaveAsWizard(IEditorPart editor, Document document) {
        super(document.session(), "Save As", "The old file stays as it was last saved.");
        this.editor = editor;
        this.document = document;
    }

    @Override
    void createFields(Composite grid) {
        grid.getDisplay()
                .asyncExec(() -> suggestFileName(
                        document.file().getFullPath().removeFileExtension().lastSegment() + " copy"));
    }

    @Override
    boolean isReady() {
        return true;
    }

    @Override
    Optional<String> objection() {
        return Optional.empty();
    }

    @Override
    Model model() {
        return document.model();
    }

    @Override
    void finished(IWorkbenchPage page) {
        page.closeEditor(editor, false);
    }
}
