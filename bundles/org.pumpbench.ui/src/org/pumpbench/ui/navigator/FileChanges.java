package org.pumpbench.ui.navigator;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.pumpbench.model.file.History;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.file.Revisions;
import org.pumpbench.ui.session.FileSteps;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;

/**
 * The changes of a file manager, each with its way back. Nothing is replaced, and nothing is erased: what is deleted goes into the
 * folder {@value #TRASH} of the workspace. A model takes its revisions and earlier saves with it.
 */
final class FileChanges {
    static final String TRASH = ".pumpbench-trash";

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss ");

    private FileChanges() {}

    /** A resource like another in a folder, under a name that is free and is not among those that are about to be taken. */
    static IResource free(IContainer folder, String name, boolean file, Set<IResource> taken) {
        int dot = file && name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        IResource found = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? name : name.substring(0, dot) + " " + number + name.substring(dot))
                .map(each -> child(folder, each, file))
                .filter(each -> !taken.contains(each) && !isTaken(each))
                .findFirst()
                .orElseThrow();
        taken.add(found);
        return found;
    }

    static IResource child(IContainer folder, String name, boolean file) {
        return folder instanceof IWorkspaceRoot root
                ? root.getProject(name)
                : file ? folder.getFile(IPath.fromOSString(name)) : folder.getFolder(IPath.fromOSString(name));
    }

    static boolean isTaken(IResource resource) {
        return resource.exists() || Files.exists(WorkspaceFiles.location(resource));
    }

    static FileSteps.Step create(IContainer folder) {
        return made(folder, () -> {
            if (folder instanceof IProject project) {
                WorkspaceFiles.openProject(project);
            } else {
                ((IFolder) folder).create(true, true, null);
            }
        });
    }

    static FileSteps.Step move(IResource from, IResource to) {
        return new FileSteps.Step(() -> rename(from, to), () -> rename(to, from));
    }

    /** A copy has the named revisions of its model, and starts its own earlier saves. The copy of a link is a file of its own. */
    static FileSteps.Step copy(Path from, IResource to) {
        return made(to, () -> {
            Path target = WorkspaceFiles.location(to);
            if (target.startsWith(from)) {
                throw new IOException("A folder cannot be copied into itself.");
            }
            if (WorkspaceFiles.isModel(to)) {
                History.setAside(target);
                copyTree(Revisions.folder(from), Revisions.folder(target));
            }
            copyTree(from, target);
            if (to instanceof IProject project) {
                WorkspaceFiles.openProject(project);
            }
        });
    }

    static FileSteps.Step delete(IResource resource) {
        if (resource.isLinked()) {
            URI target = resource.getLocationURI();
            return new FileSteps.Step(
                    () -> {
                        closeEditors(resource);
                        resource.delete(true, null);
                    },
                    () -> ((IFile) resource).createLink(target, IResource.ALLOW_MISSING_LOCAL, null));
        }
        Path trash = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getLocation()
                .toPath()
                .resolve(TRASH)
                .resolve(STAMP.format(LocalDateTime.now())
                        + UUID.randomUUID().toString().substring(0, 8))
                .resolve(resource.getName());
        Path place = WorkspaceFiles.location(resource);
        return new FileSteps.Step(
                () -> {
                    closeEditors(resource);
                    shift(place, trash);
                    if (resource instanceof IProject project) {
                        project.delete(IResource.FORCE | IResource.NEVER_DELETE_PROJECT_CONTENT, null);
                    }
                },
                () -> {
                    shift(trash, place);
                    if (resource instanceof IProject project) {
                        WorkspaceFiles.openProject(project);
                    }
                });
    }

    /** What was made is taken back into the trash, since it may have been changed meanwhile, and comes back from there. */
    private static FileSteps.Step made(IResource resource, FileSteps.Work make) {
        List<FileSteps.Step> removal = new ArrayList<>();
        return new FileSteps.Step(
                () -> (removal.isEmpty() ? make : removal.get(0).back()).run(), () -> {
                    removal.add(0, delete(resource));
                    removal.get(0).forward().run();
                });
    }

    private static void rename(IResource from, IResource to) throws CoreException {
        Path before = WorkspaceFiles.location(from);
        boolean linked = from.isLinked();
        from.move(to.getFullPath(), IResource.FORCE | IResource.SHALLOW, null);
        if (WorkspaceFiles.isModel(to) && !linked) {
            History.follow(before, WorkspaceFiles.location(to));
        }
    }

    private static void shift(Path from, Path to) throws IOException {
        if (Files.exists(to)) {
            throw new IOException(to + " is there again, and is not replaced. Rename it first.");
        }
        Files.createDirectories(to.getParent());
        Files.move(from, to);
        if (PumpFile.isNamedSo(to)) {
            History.follow(from, to);
        }
    }

    private static void copyTree(Path from, Path to) throws IOException {
        if (!Files.isDirectory(from)) {
            if (Files.exists(from) || !from.toString().endsWith(Revisions.ENDING)) {
                Files.copy(from, to);
            }
            return;
        }
        Files.createDirectory(to);
        try (Stream<Path> children = Files.list(from)) {
            for (Path child : children.filter(
                            each -> !each.getFileName().toString().startsWith("."))
                    .toList()) {
                copyTree(child, to.resolve(child.getFileName()));
            }
        }
    }

    /** The user is asked about unsaved edits. */
    private static void closeEditors(IResource resource) {
        IWorkbenchPage page = Parts.page();
        IEditorReference[] editors = WorkspaceFiles.within(resource)
                .flatMap(file ->
                        Stream.of(page.findEditors(new FileEditorInput(file), null, IWorkbenchPage.MATCH_INPUT)))
                .toArray(IEditorReference[]::new);
        if (editors.length > 0 && !page.closeEditors(editors, true)) {
            throw new OperationCanceledException();
        }
        Session session = Session.of(page.getWorkbenchWindow());
        WorkspaceFiles.within(resource)
                .filter(session.documents()::isLoaded)
                .map(session.documents()::of)
                .toList()
                .forEach(document -> {
                    session.release(document);
                    session.documents().release(document);
                });
    }
}
