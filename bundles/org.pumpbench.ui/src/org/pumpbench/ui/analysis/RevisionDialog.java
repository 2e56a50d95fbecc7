package org.pumpbench.ui.analysis;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.file.Revisions;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.ui.widgets.Typing;

/** Asks for the name and the note of a revision, and saves it. */
@NonNullByDefault({})
public final class RevisionDialog extends InputDialog {
    private Text noteField;
    private String note = "";

    private RevisionDialog(Shell shell, @NonNull Path file) {
        super(
                shell,
                "Save Revision",
                "The model is kept as it is now, under this name:",
                "",
                name -> Chrome.orNull(Revisions.objection(file, name.strip())));
    }

    /** For a document, with its unsaved edits. */
    public static void open(Shell shell, @NonNull Document document) {
        Typing.commit(shell.getDisplay());
        Path file = WorkspaceFiles.location(document.file());
        RevisionDialog dialog = new RevisionDialog(shell, file);
        if (dialog.open() == OK) {
            try {
                SavedFiles.announce(Revisions.save(
                                file,
                                PumpFile.bytes(document.model()),
                                dialog.getValue().strip(),
                                dialog.note)
                        .file());
                WorkspaceFiles.refresh(document.file().getParent());
                document.session().filesChanged();
            } catch (FileProblem problem) {
                MessageDialog.openError(shell, "Not saved", Controls.literal(String.valueOf(problem.getMessage())));
            }
        }
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Controls.named(getText(), "Revision name");
        Controls.label(area, "Note, such as what was changed and why:");
        noteField = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP);
        Controls.named(noteField, "Revision note");
        GridDataFactory.fillDefaults().grab(true, true).hint(300, 70).applyTo(noteField);
        noteField.addListener(SWT.Modify, event -> note = noteField.getText().strip());
        noteField.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        return area;
    }
}
