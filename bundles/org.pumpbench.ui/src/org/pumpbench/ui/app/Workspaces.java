package org.pumpbench.ui.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.pumpbench.api.UserFolder;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.WholeFiles;
import org.pumpbench.ui.api.Controls;

/** Which workspace is opened, and the change to another. */
final class Workspaces {
    private static boolean switching;

    private Workspaces() {}

    /** The one that was last switched to. */
    static Optional<Path> chosen() {
        try {
            return Optional.of(Path.of(Files.readString(note()).strip())).filter(Files::isDirectory);
        } catch (IOException | InvalidPathException none) {
            return Optional.empty();
        }
    }

    /** Whether the workbench is closing in order to open another workspace. */
    static boolean isSwitching() {
        return switching;
    }

    static void choose(IWorkbenchWindow window) {
        DirectoryDialog dialog = new DirectoryDialog(window.getShell());
        dialog.setText("Switch Workspace");
        dialog.setMessage("Choose a folder. An empty one becomes a new workspace.");
        String folder = dialog.open();
        if (folder == null || !window.getWorkbench().saveAllEditors(true)) {
            return;
        }
        try {
            if (!Files.isWritable(Path.of(folder))) {
                throw new FileProblem(folder, 0, "a workspace must be writable");
            }
            Files.createDirectories(note().getParent());
            WholeFiles.write(note(), folder.getBytes(StandardCharsets.UTF_8));
            switching = true;
            switching = window.getWorkbench().close();
        } catch (IOException | FileProblem failure) {
            MessageDialog.openError(
                    window.getShell(), "Not switched", Controls.literal(String.valueOf(failure.getMessage())));
        }
    }

    private static Path note() {
        return UserFolder.named("workspace");
    }
}
