package org.pumpbench.ui.app;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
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
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchWindow;
import org.pumpbench.io.ProjectArchive;
import org.pumpbench.io.Reading;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.Revisions;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.navigator.FileActions;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.sessions.Sessions;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.ui.wizards.Wizards;

/** A project as a zip, and its sessions. */
final class Projects {
    private Projects() {}

    static void exportZip(IWorkbenchWindow window) {
        Optional<IProject> project = selected(window);
        if (project.isEmpty()) {
            MessageDialog.openInformation(
                    window.getShell(), "Export Project", "Select something in the project first.");
        } else if (window.getWorkbench().saveAllEditors(true)) {
            attempt(window, () -> {
                byte[] zip = zip(project.get());
                SavedFiles.saveAs(window.getShell(), project.get().getName() + ".zip", () -> zip);
            });
        }
    }

    private static byte[] zip(IProject project) throws CoreException, FileProblem {
        Map<String, Path> files = new HashMap<>();
        WorkspaceFiles.refresh(project);
        project.accept(resource -> {
            boolean hidden = resource.getName().startsWith(".");
            if (resource instanceof IFile file && !hidden) {
                files.put(file.getProjectRelativePath().toPortableString(), WorkspaceFiles.location(file));
                addLinkedRevisions(file, files);
            }
            return !hidden;
        });
        return ProjectArchive.pack(files);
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
            WorkspaceFiles.within(project)
                    .filter(WorkspaceFiles::isModel)
                    .findFirst()
                    .map(Session.of(window).documents()::of)
                    .ifPresent(document -> Parts.show(window.getActivePage(), document, document.model(), true));
        });
    }

    /** Asks for a name, and saves the window as a session of the selected project. */
    static void saveSession(IWorkbenchWindow window) {
        Optional<IProject> project = selected(window);
        if (project.isEmpty()) {
            MessageDialog.openInformation(
                    window.getShell(),
                    "Save Session",
                    "A session is saved in a project. Select something in that project first.");
            return;
        }
        FileActions.ask(
                        window.getShell(),
                        "Save Session in " + project.get().getName(),
                        "",
                        name -> Wizards.nameObjection(name, IResource.FILE))
                .map(name -> project.get().getFile(name + "." + Sessions.EXTENSION))
                .filter(file -> !file.exists()
                        || MessageDialog.openConfirm(
                                window.getShell(),
                                "Save Session",
                                Controls.literal("Replace the session " + Sessions.name(file) + "?")))
                .ifPresent(file -> Sessions.save(window.getActivePage(), file));
    }

    /** The project that is selected in the navigator, or else that of the active model. */
    private static Optional<IProject> selected(IWorkbenchWindow window) {
        return window.getActivePage().getSelection() instanceof IStructuredSelection selection
                        && selection.getFirstElement() instanceof IResource resource
                ? Optional.of(resource.getProject())
                : Session.of(window)
                        .activeDocument()
                        .map(document -> document.file().getProject());
    }

    /** Those of a linked model lie outside the project. */
    private static void addLinkedRevisions(IFile file, Map<String, Path> files) {
        File[] kept = file.isLinked()
                ? Revisions.folder(WorkspaceFiles.location(file)).toFile().listFiles(File::isFile)
                : null;
        String folder = file.getProjectRelativePath().removeFileExtension().toPortableString() + Revisions.ENDING + "/";
        Stream.of(kept == null ? new File[0] : kept).forEach(each -> files.put(folder + each.getName(), each.toPath()));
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
