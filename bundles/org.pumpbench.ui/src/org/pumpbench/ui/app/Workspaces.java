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
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.ui.api.Controls;

/** Which workspace is opened, and the change to another. */
final class Workspaces {
    private static boolean switching;

    private Workspaces() {}

    /**
     * The one that was last switched to, or else the usual one in the user's home. Where case is ignored, the folder of earlier
     * releases could be the program's own, so it is used only if it is a workspace already.
     */
    static Path next() {
        Path earlier = Path.of(System.getProperty("user.home"), "PumpBench");
        return chosen().orElse(
                        Files.isDirectory(earlier.resolve(".metadata"))
                                ? earlier
                                : earlier.resolveSibling("PumpBench Workspace"));
    }

    /** Whether a folder holds the program, of this release or of another. */
    static boolean holdsProgram(Path folder) {
        return Files.exists(folder.resolve("configuration/config.ini")) && Files.isDirectory(folder.resolve("plugins"));
    }

    private static Optional<Path> chosen() {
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
            if (holdsProgram(Path.of(folder))) {
                throw new FileProblem(
                        folder, 0, "this is the program's own folder, which an upgrade replaces; choose another");
            }
            FileGuard.writeOwn(note(), folder.getBytes(StandardCharsets.UTF_8));
            switching = true;
            switching = window.getWorkbench().close();
        } catch (FileProblem failure) {
            MessageDialog.openError(
                    window.getShell(), "Not switched", Controls.literal(String.valueOf(failure.getMessage())));
        }
    }

    private static Path note() {
        return UserFolder.named("workspace");
    }
}
