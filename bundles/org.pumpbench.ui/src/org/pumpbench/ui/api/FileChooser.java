package org.pumpbench.ui.api;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PlatformUI;
import org.pumpbench.model.file.Revisions;

/** Asks the user for a file. Every dialog starts in the folder that was used last, or at first in the folder of the open model. */
public final class FileChooser {
    private static Optional<Path> used = Optional.empty();

    private FileChooser() {}

    /**
     * Asks the user for a file to read. The result is empty if the user cancels.
     *
     * @param patterns separated by semicolons, such as {@code *.png;*.jpg}; all files can be shown too
     */
    public static Optional<Path> open(Shell shell, String title, String patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterExtensions(Stream.of(patterns, "*").distinct().toArray(String[]::new));
        return ask(dialog);
    }

    /** Asks the user for a file to write; empty if the user cancels. If the file exists, the user has agreed to replace it. */
    public static Optional<Path> save(Shell shell, String suggestedName) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save As");
        dialog.setFileName(suggestedName);
        dialog.setOverwrite(true);
        return ask(dialog);
    }

    /** The folder in which the next file dialog starts. */
    public static Path folder() {
        return used.or(FileChooser::ofTheModel).orElse(Path.of(System.getProperty("user.home")));
    }

    private static Optional<Path> ofTheModel() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                .flatMap(page -> Stream.ofNullable(page.getActiveEditor()))
                .map(IEditorPart::getEditorInput)
                .filter(IFileEditorInput.class::isInstance)
                .flatMap(input ->
                        Stream.ofNullable(((IFileEditorInput) input).getFile().getLocation()))
                .map(file -> file.removeLastSegments(1).toPath())
                .findFirst();
    }

    /** Makes the next file dialog start in the folder of this file. */
    public static void remember(Path file) {
        used = Optional.ofNullable(file.toAbsolutePath().getParent())
                .filter(folder -> !folder.toString().endsWith(Revisions.ENDING))
                .or(() -> used);
    }

    private static Optional<Path> ask(FileDialog dialog) {
        dialog.setFilterPath(folder().toString());
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.ifPresent(FileChooser::remember);
        return chosen;
    }
}
