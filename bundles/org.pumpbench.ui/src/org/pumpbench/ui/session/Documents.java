package org.pumpbench.ui.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Model;

/** The one {@link Document} of each file, kept in step with the workspace. */
public final class Documents {

    private static final int WATCH_MS = 1500;

    private final Session session;
    private final Map<IFile, Document> loaded = new HashMap<>();
    private final Recovery recovery;

    Documents(Session session) {
        this.session = session;
        this.recovery = new Recovery(this);
    }

    /** The copies of unsaved edits. */
    public Recovery recovery() {
        return recovery;
    }

    /** Starts to follow the workspace. */
    public void start(Display display) {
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
        session.listen(change -> {
            if (change == Change.UNITS) {
                loaded.values().forEach(document -> document.markers().updateAll());
            } else if (change == Change.MODEL || change == Change.SAVED) {
                display.asyncExec(this::showUnsaved);
            }
        });
        watch(display);
    }

    /** Forgets a document whose last editor has closed. Its file is read again when it is next asked for. */
    public void release(Document document) {
        document.commands().flush();
        recovery.release(document);
        document.markers().stop();
        loaded.remove(document.file(), document);
        session.closed();
    }

    /** Gives each document with edits an editor, which marks it, saves it and asks about it, whichever part has changed it. */
    public void showUnsaved() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            Optional.ofNullable(window.getActivePage())
                    .ifPresent(page -> List.copyOf(loaded.values()).stream()
                            .filter(Document::isDirty)
                            .forEach(document -> Parts.keepOpen(page, document)));
        }
    }

    /** Whether any document has edits. */
    public boolean hasUnsaved() {
        return loaded.values().stream().anyMatch(Document::isDirty);
    }

    /** Whether the model of a file is in memory. */
    public boolean isLoaded(IFile file) {
        return loaded.containsKey(file);
    }

    private void watch(Display display) {
        display.timerExec(WATCH_MS, () -> {
            List.copyOf(loaded.values()).forEach(Document::followDisk);
            watch(display);
        });
    }

    /** The document of a file, which is read when it is first asked for. */
    public Document of(IFile file) {
        Document document = loaded.get(file);
        if (document == null) {
            document = new Document(session, file);
            loaded.put(file, document);
            document.markers().updateAll();
        }
        return document;
    }

    /** The document that a part is in. */
    public Optional<Document> holding(EObject part) {
        return loaded.values().stream()
                .filter(document -> document.contains(part))
                .findFirst();
    }

    /** Saves a new model, and makes its project if that does not exist yet. */
    public Document create(IFile file, Model model) throws FileProblem {
        try {
            WorkspaceFiles.openProject(file.getProject());
        } catch (CoreException failure) {
            throw new FileProblem(file.getProject().getName(), 0, String.valueOf(failure.getMessage()));
        }
        PumpFile.write(model, WorkspaceFiles.location(file));
        WorkspaceFiles.refresh(file);
        WorkspaceFiles.saveWorkspace();
        loaded.remove(file);
        return of(file);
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

    private void follow(List<IResourceDelta> deltas) {
        for (IResourceDelta delta : deltas) {
            Document document = loaded.get(delta.getResource());
            if (document == null) {
                continue;
            }
            if (delta.getMovedToPath() != null) {
                loaded.remove(document.file());
                document.movedTo(ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath()));
                loaded.put(document.file(), document);
            } else if (!document.file().exists()) {
                document.orphan();
            } else {
                document.followDisk();
            }
        }
        session.fire(Change.FILES);
    }
}
