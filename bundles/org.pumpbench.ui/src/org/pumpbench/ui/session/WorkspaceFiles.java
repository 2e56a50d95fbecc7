package org.pumpbench.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.pumpbench.model.file.FileNames;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.file.Revisions;

/** The files and projects of the workspace. */
public final class WorkspaceFiles {
    /** The project that new models go to unless another is chosen. */
    public static final String FIRST_PROJECT = "My pumps";

    private WorkspaceFiles() {}

    /** Whether a resource is a .pump file. */
    public static boolean isModel(Object resource) {
        return resource instanceof IFile file && PumpFile.EXTENSION.equalsIgnoreCase(file.getFileExtension());
    }

    /** Whether the navigator leaves a resource out: what is hidden, and the folder with the revisions of a model. */
    public static boolean isHidden(IResource resource) {
        String name = resource.getName();
        return name.startsWith(".")
                || resource instanceof IFolder
                        && name.endsWith(Revisions.ENDING)
                        && resource.getParent()
                                        .findMember(name.substring(0, name.length() - Revisions.ENDING.length()) + "."
                                                + PumpFile.EXTENSION)
                                != null;
    }

    /** What the navigator shows of a folder, folders first and by name. */
    public static List<IResource> members(IContainer folder) {
        try {
            return Stream.of(folder.members())
                    .filter(member -> !isHidden(member))
                    .sorted(Comparator.comparing((IResource member) -> member instanceof IFile)
                            .thenComparing(IResource::getName, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (CoreException closed) {
            return List.of();
        }
    }

    /** The files that it shows within a folder, however deep; of a file, the file itself. */
    public static Stream<IFile> within(IResource resource) {
        return resource instanceof IFile file
                ? Stream.of(file)
                : members((IContainer) resource).stream().flatMap(WorkspaceFiles::within);
    }

    /** The models of the workspace. */
    public static List<IFile> models() {
        return within(ResourcesPlugin.getWorkspace().getRoot())
                .filter(WorkspaceFiles::isModel)
                .toList();
    }

    /** The name of a file, with its project and folder where another model has the same name. */
    public static String title(IFile file) {
        boolean unique = models().stream()
                .noneMatch(other -> !other.equals(file) && other.getName().equals(file.getName()));
        return unique
                ? file.getName()
                : file.getName() + " – " + file.getParent().getFullPath().makeRelative();
    }

    /** A file in the first project that does not exist yet, named after something. */
    public static IFile freeFile(String name) {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(FIRST_PROJECT);
        String plain = FileNames.plain(name);
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(
                        number -> project.getFile(plain + (number == 1 ? "" : " " + number) + "." + PumpFile.EXTENSION))
                .filter(file -> !Files.exists(location(file)))
                .findFirst()
                .orElseThrow();
    }

    /** Records the workspace's list of projects and files, which a crash would otherwise lose. */
    public static void saveWorkspace() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException failure) {
            Platform.getLog(WorkspaceFiles.class).log(failure.getStatus());
        }
    }

    /** Makes the workspace see what is on the disk. */
    public static void refresh(IResource resource) {
        try {
            resource.refreshLocal(IResource.DEPTH_INFINITE, null);
        } catch (CoreException failure) {
            Platform.getLog(WorkspaceFiles.class).log(failure.getStatus());
        }
    }

    /** Where a file is on the disk, even if its project is gone. */
    public static Path location(IResource file) {
        IPath root = file.getWorkspace().getRoot().getLocation();
        return Objects.requireNonNullElse(file.getLocation(), root.append(file.getFullPath()))
                .toPath();
    }

    /** Makes a project, unless it is there. */
    public static void openProject(IProject project) throws CoreException {
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
    }
}
