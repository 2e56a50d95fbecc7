package org.pumpbench.ui.widgets;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.model.file.FileNames;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.WholeFiles;
import org.pumpbench.ui.api.Controls;

/** Asks for a file: one to read, or where to save something. */
public final class SavedFiles {
    private SavedFiles() {}

    /** Asks for a file to read, of some patterns separated by semicolons. */
    public static Optional<Path> choose(Shell shell, String patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Choose a File");
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** The content is made only once a file is chosen. A failure is shown to the user. */
    public static void saveAs(Shell shell, String suggestedName, Supplier<byte[]> content) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFileName(FileNames.plain(suggestedName));
        dialog.setText("Save As");
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen != null) {
            try {
                WholeFiles.write(Path.of(chosen), content.get());
            } catch (FileProblem problem) {
                MessageDialog.openError(shell, "Not saved", Controls.literal(String.valueOf(problem.getMessage())));
            }
        }
    }
}
