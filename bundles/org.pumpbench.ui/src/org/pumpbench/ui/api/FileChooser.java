package org.pumpbench.ui.api;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a file. All such dialogs start in the folder that was used last, and at first in the user's home. */
public final class FileChooser {
    private static Path folder = Path.of(System.getProperty("user.home"));

    private FileChooser() {}

    /**
     * A file to read.
     *
     * @param patterns separated by semicolons, such as {@code *.png;*.jpg}; all files can be shown too
     */
    public static Optional<Path> open(Shell shell, String title, String patterns) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterExtensions(Stream.of(patterns, "*").distinct().toArray(String[]::new));
        return ask(dialog);
    }

    /** A file to write. The user has agreed to replace one that exists. */
    public static Optional<Path> save(Shell shell, String suggestedName) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save As");
        dialog.setFileName(suggestedName);
        dialog.setOverwrite(true);
        return ask(dialog);
    }

    /** Where the next dialog starts. */
    public static Path folder() {
        return folder;
    }

    /** Makes the next dialog start beside a file. */
    public static void remember(Path file) {
        folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), folder);
    }

    private static Optional<Path> ask(FileDialog dialog) {
        dialog.setFilterPath(folder.toString());
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.ifPresent(FileChooser::remember);
        return chosen;
    }
}
