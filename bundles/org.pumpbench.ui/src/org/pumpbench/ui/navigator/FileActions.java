package org.pumpbench.ui.navigator;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.wizards.Wizards;

/** Making, renaming and deleting projects, folders and files. */
public final class FileActions {
    private final Session session;
    private final Shell shell;

    /** For a window. */
    public FileActions(IWorkbenchWindow window) {
        session = Session.of(window);
        shell = window.getShell();
    }

    /** Asks for a name, and makes a folder; in the workspace's root, a project. */
    public void create(IContainer parent) {
        String kind = parent instanceof IWorkspaceRoot ? "Project" : "Folder";
        ask(shell, "New " + kind, "", name -> objection(parent, name, false))
                .ifPresent(name -> session.fileSteps().perform("New " + kind, List.of(FileChanges.create((IContainer)
                        FileChanges.child(parent, name, false)))));
    }

    void rename(IResource resource) {
        boolean file = resource instanceof IFile;
        String ending = file && resource.getFileExtension() != null ? "." + resource.getFileExtension() : "";
        String old = resource.getName().substring(0, resource.getName().length() - ending.length());
        ask(
                        shell,
                        "Rename",
                        old,
                        name -> name.equalsIgnoreCase(old)
                                ? Optional.empty()
                                : Wizards.nameObjection(name, resource.getType())
                                        .or(() -> objection(resource.getParent(), name + ending, file)))
                .filter(name -> !name.equals(old))
                .ifPresent(name -> session.fileSteps()
                        .perform(
                                "Rename",
                                List.of(FileChanges.move(
                                        resource, FileChanges.child(resource.getParent(), name + ending, file)))));
    }

    void delete(List<IResource> resources) {
        String what = resources.size() == 1
                ? Controls.literal(resources.get(0).getName())
                : "these " + resources.size() + " items";
        if (MessageDialog.openConfirm(
                shell,
                "Delete",
                resources.stream().allMatch(IResource::isLinked)
                        ? "Remove the link to " + what + "? The file itself stays."
                        : "Delete " + what + "? Edit > Undo brings it back, and it stays in the folder "
                                + FileChanges.TRASH + " of the workspace until you empty that.")) {
            session.fileSteps()
                    .perform(
                            "Delete Files",
                            resources.stream().map(FileChanges::delete).toList());
        }
    }

    /** Asks for a name. */
    public static Optional<String> ask(
            Shell shell, String title, String old, Function<String, Optional<String>> objection) {
        InputDialog dialog =
                new InputDialog(shell, title, "Name:", old, name -> Chrome.orNull(objection.apply(name.strip())));
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    private static Optional<String> objection(IContainer parent, String name, boolean file) {
        return Wizards.nameObjection(
                        name,
                        file ? IResource.FILE : parent instanceof IWorkspaceRoot ? IResource.PROJECT : IResource.FOLDER)
                .or(() -> Optional.of("There is one of this name already.")
                        .filter(words -> FileChanges.isTaken(FileChanges.child(parent, name, file))));
    }
}
