package org.pumpbench.ui.session;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.ui.api.FileChooser;

/** Opens .pump files that lie outside the workspace, by linking to them; edits are saved where the file is. */
public final class OutsideFiles {
    private static final String PROJECT = "Linked files";

    private OutsideFiles() {}

    /** Asks for a model, and opens it. */
    public static void choose(IWorkbenchPage page) {
        FileChooser.open(page.getWorkbenchWindow().getShell(), "Open a Model", "*." + PumpFile.EXTENSION)
                .ifPresent(chosen -> open(page, chosen));
    }

    /** Opens a model from anywhere. */
    public static void open(IWorkbenchPage page, Path path) {
        try {
            IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
            IFile[] known = root.findFilesForLocationURI(path.normalize().toUri());
            Document document = Session.of(page.getWorkbenchWindow())
                    .documents()
                    .of(known.length > 0 ? known[0] : link(root.getProject(PROJECT), path.normalize()));
            Parts.show(page, document, document.model(), true);
        } catch (CoreException failure) {
            ErrorDialog.openError(page.getWorkbenchWindow().getShell(), "Not opened", null, failure.getStatus());
        }
    }

    private static IFile link(IProject project, Path path) throws CoreException {
        WorkspaceFiles.openProject(project);
        IFile file = project.getFile(path.getFileName().toString());
        for (int number = 2; file.exists(); number++) {
            file = project.getFile(path.getFileName().toString().replaceFirst("(?=\\.[^.]*$)", " (" + number + ")"));
        }
        file.createLink(path.toUri(), IResource.NONE, null);
        WorkspaceFiles.saveWorkspace();
        return file;
    }
}
