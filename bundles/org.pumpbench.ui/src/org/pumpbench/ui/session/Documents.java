package org.pumpbench.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.widgets.SavedFiles;

/** The one {@link Document} of each file, kept in step with the workspace. */
public final class Documents {
    /** The project that new models go to unless another is chosen. */
    public static final String FIRST_PROJECT = "My pumps";

    private static final int WATCH_MS = 1500;
    private static final Map<IFile, Document> LOADED = new HashMap<>();

    private Documents() {}

    /** Starts to follow the workspace. */
    public static void start(Display display) {
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(
                        event -> {
                            List<IResourceDelta> deltas = new ArrayList<>();
                            collect(event.getDelta(), deltas);
                            if (!deltas.isEmpty() && !display.isDisposed()) {
                                display.asyncExec(() -> follow(deltas));
                            }
                        },
                        IResourceChangeEvent.POST_CHANGE);
        Session.listen(change -> {
            if (change == Change.UNITS) {
                LOADED.values().forEach(document -> ProblemMarkers.update(document, true));
            }
        });
        watch(display);
    }

    /** Forgets the history of a document whose last editor has closed. */
    public static void release(Document document) {
        document.commands().flush();
    }

    private static void watch(Display display) {
        display.timerExec(WATCH_MS, () -> {
            List.copyOf(LOADED.values()).forEach(Document::followDisk);
            watch(display);
        });
    }

    /** The document of a file, which is read when it is first asked for. */
    public static Document of(IFile file) {
        Document document = LOADED.get(file);
        if (document == null) {
            document = new Document(file);
            LOADED.put(file, document);
            ProblemMarkers.update(document, true);
        }
        return document;
    }

    /** The document that a part is in. */
    public static Optional<Document> holding(EObject part) {
        return LOADED.values().stream()
                .filter(document -> document.contains(part))
                .findFirst();
    }

    /** Whether a resource is a .pump file. */
    public static boolean isModel(Object resource) {
        return resource instanceof IFile file && PumpFile.EXTENSION.equalsIgnoreCase(file.getFileExtension());
    }

    /** A file in the first project that does not exist yet, named after something. */
    public static IFile freeFile(String name) {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(FIRST_PROJECT);
        String plain = SavedFiles.plainName(name);
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(
                        number -> project.getFile(plain + (number == 1 ? "" : " " + number) + "." + PumpFile.EXTENSION))
                .filter(file -> !Files.exists(location(file)))
                .findFirst()
                .orElseThrow();
    }

    /** Saves a new model, and makes its project if that does not exist yet. */
    public static Document create(IFile file, Model model) throws FileProblem {
        try {
            openProject(file.getProject());
        } catch (CoreException failure) {
            throw new FileProblem(file.getProject().getName(), 0, String.valueOf(failure.getMessage()));
        }
        PumpFile.write(model, location(file));
        refresh(file);
        saveWorkspace();
        LOADED.remove(file);
        return of(file);
    }

    /** Records the workspace's list of projects and files, which a crash would otherwise lose. */
    public static void saveWorkspace() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException failure) {
            Platform.getLog(Documents.class).log(failure.getStatus());
        }
    }

    /** Makes the workspace see what is on the disk. */
    public static void refresh(IResource resource) {
        try {
            resource.refreshLocal(IResource.DEPTH_INFINITE, null);
        } catch (CoreException failure) {
            Platform.getLog(Documents.class).log(failure.getStatus());
        }
    }

    /** Where a file is on the disk, even if its project is gone. */
    public static Path location(IFile file) {
        IPath root = file.getWorkspace().getRoot().getLocation();
        return Objects.requireNonNullElse(file.getLocation(), root.append(file.getFullPath()))
                .toPath();
    }

    static void openProject(IProject project) throws CoreException {
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
    }

    private static void collect(IResourceDelta delta, List<IResourceDelta> deltas) {
        if (delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.OPEN)) != 0) {
            deltas.add(delta);
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, deltas);
        }
    }

    private static void follow(List<IResourceDelta> deltas) {
        for (IResourceDelta delta : deltas) {
            Document document = LOADED.get(delta.getResource());
            if (document == null) {
                continue;
            }
            if (delta.getMovedToPath() != null) {
                LOADED.remove(document.file());
                document.movedTo(ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath()));
                LOADED.put(document.file(), document);
            } else if (!document.file().exists()) {
                document.orphan();
            } else {
                document.followDisk();
            }
        }
        Session.fire(Change.FILES);
    }
}
