package org.pumpbench.ui.app;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.ListDialog;
import org.pumpbench.io.ProjectArchive;
import org.pumpbench.io.Reading;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.History;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.ui.wizards.Wizards;

/** A project as a zip, and the earlier versions of a file. */
final class Projects {
    private Projects() {}

    static void exportZip(IWorkbenchWindow window) {
        Optional<IProject> project = Session.of(window)
                .activeDocument()
                .map(document -> document.file().getProject());
        if (project.isEmpty()) {
            MessageDialog.openInformation(
                    window.getShell(), "Export Project", "Select something in the project first.");
        } else if (window.getWorkbench().saveAllEditors(true)) {
            attempt(window, () -> {
                Map<String, Path> files = new HashMap<>();
                WorkspaceFiles.refresh(project.get());
                project.get().accept(resource -> {
                    boolean hidden = resource.getName().startsWith(".");
                    if (resource instanceof IFile file && !hidden) {
                        files.put(file.getProjectRelativePath().toPortableString(), WorkspaceFiles.location(file));
                    }
                    return !hidden;
                });
                byte[] zip = ProjectArchive.pack(files);
                SavedFiles.saveAs(window.getShell(), project.get().getName() + ".zip", () -> zip);
            });
        }
    }

    static void importZip(IWorkbenchWindow window, Path archive) {
        attempt(window, () -> {
            IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
            String wanted = Wizards.nameObjection(Reading.nameOf(archive), IResource.PROJECT)
                            .isPresent()
                    ? "Imported"
                    : Reading.nameOf(archive);
            IProject project = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> root.getProject(number == 1 ? wanted : wanted + " " + number))
                    .filter(free -> !free.exists()
                            && !root.getLocation()
                                    .append(free.getName())
                                    .toFile()
                                    .exists())
                    .findFirst()
                    .orElseThrow();
            ProjectArchive.unpack(
                    archive, root.getLocation().append(project.getName()).toPath());
            project.create(null);
            project.open(null);
            WorkspaceFiles.saveWorkspace();
            Stream.of(project.members())
                    .filter(WorkspaceFiles::isModel)
                    .findFirst()
                    .map(file -> Session.of(window).documents().of((IFile) file))
                    .ifPresent(document -> Parts.show(window.getActivePage(), document, document.model(), true));
        });
    }

    static void restore(IWorkbenchWindow window) {
        Optional<Document> document = Session.of(window).activeDocument();
        List<History.Version> versions = document.map(known -> History.of(WorkspaceFiles.location(known.file())))
                .orElse(List.of());
        if (versions.isEmpty()) {
            MessageDialog.openInformation(
                    window.getShell(),
                    "Earlier Versions",
                    "The selected file has no earlier versions. Each save keeps one, up to twenty.");
            return;
        }
        ListDialog dialog = new ListDialog(window.getShell());
        dialog.setHelpAvailable(false);
        dialog.setTitle("Earlier Versions");
        dialog.setMessage("Choose a version. It opens as an edit, which you can undo or save.");
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern("yyyy-MM-dd  HH:mm:ss").withZone(ZoneId.systemDefault());
        dialog.setLabelProvider(LabelProvider.createTextProvider(
                version -> "Saved " + format.format(((History.Version) version).saved())));
        dialog.setInput(versions);
        dialog.setInitialSelections(versions.get(0));
        if (dialog.open() == Window.OK && dialog.getResult().length == 1) {
            attempt(
                    window,
                    () -> document.orElseThrow()
                            .replaceWith(
                                    "Restore Version",
                                    PumpFile.read(((History.Version) dialog.getResult()[0]).file())));
        }
    }

    /** Work on files. */
    private interface Work {
        void run() throws FileProblem, CoreException;
    }

    private static void attempt(IWorkbenchWindow window, Work work) {
        try {
            work.run();
        } catch (FileProblem | CoreException failure) {
            MessageDialog.openError(
                    window.getShell(), "Not done", Controls.literal(String.valueOf(failure.getMessage())));
        }
    }
}
