package org.pumpbench.ui.session;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.api.Controls;

/** Keeps a copy of each model with unsaved edits, and offers it back after a crash. */
public final class Recovery {
    private static final int DELAY_MS = 1500;

    private final Documents documents;
    private final Map<Document, Runnable> pending = new HashMap<>();

    Recovery(Documents documents) {
        this.documents = documents;
    }

    /** Asks about each copy that the last run has left. */
    public void offer(IWorkbenchPage page) {
        for (File copy : copies()) {
            Path name = folder().resolve(copy.getName() + ".name");
            try {
                Model model = PumpFile.read(copy.toPath());
                IFile file = ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getFile(IPath.fromPortableString(Files.readString(name)));
                int answer = MessageDialog.open(
                        MessageDialog.QUESTION,
                        page.getWorkbenchWindow().getShell(),
                        "Unsaved edits",
                        "PumpBench ended while " + Controls.literal(file.getName())
                                + " had unsaved edits. Restore them? The file stays as it is until you save.",
                        SWT.NONE,
                        "Restore",
                        "Discard");
                if (answer == 0) {
                    Document document =
                            file.exists() ? documents.of(file) : documents.create(file, PumpFile.newModel());
                    document.replaceWith("Restore Unsaved Edits", model);
                    Parts.show(page, document, document.model(), true);
                } else if (answer == 1) {
                    forget(file);
                }
            } catch (FileProblem | IOException | IllegalArgumentException unreadable) {
                Platform.getLog(Recovery.class)
                        .warn("The unsaved edits in " + copy + " could not be offered", unreadable);
            }
        }
    }

    /** On leaving in good order, the user has been asked about every edit. */
    public void close() {
        pending.keySet().forEach(document -> forget(document.file()));
    }

    /** Writes the copy once edits pause, or removes it when there are none. */
    void follow(Document document) {
        if (!document.isDirty()) {
            Optional.ofNullable(pending.remove(document)).ifPresent(write -> {
                Display.getCurrent().timerExec(-1, write);
                forget(document.file());
            });
            return;
        }
        Display.getCurrent().timerExec(DELAY_MS, pending.computeIfAbsent(document, key -> () -> write(document)));
    }

    void release(Document document) {
        Optional.ofNullable(pending.remove(document)).ifPresent(write -> {
            Display.getCurrent().timerExec(-1, write);
            forget(document.file());
        });
    }

    void forget(IFile file) {
        copy(file).toFile().delete();
        Path.of(copy(file) + ".name").toFile().delete();
    }

    private static void write(Document document) {
        try {

            FileGuard.writeOwn(
                    Path.of(copy(document.file()) + ".name"),
                    document.file().getFullPath().toPortableString().getBytes(StandardCharsets.UTF_8));
            FileGuard.writeOwn(copy(document.file()), document.bytes());
        } catch (FileProblem failure) {
            Platform.getLog(Recovery.class).warn("No copy of the unsaved edits could be kept", failure);
        }
    }

    private static List<File> copies() {
        File[] files = folder().toFile().listFiles((parent, name) -> name.endsWith(".pump"));
        return files == null ? List.of() : List.of(files);
    }

    private static Path copy(IFile file) {
        return folder().resolve(UUID.nameUUIDFromBytes(
                        file.getFullPath().toPortableString().getBytes(StandardCharsets.UTF_8))
                + ".pump");
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .append("unsaved")
                .toPath();
    }
}
