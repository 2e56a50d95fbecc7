package org.pumpbench.ui.session;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.History;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;

/** A .pump file in memory, with the one command stack that all its edits go through. */
public final class Document {
    private final BasicCommandStack commands = new BasicCommandStack() {
        @Override
        @NonNullByDefault({})
        protected void handleError(Exception fault) {
            throw new IllegalStateException(fault);
        }
    };
    private final Session session;
    private final ProblemMarkers markers = new ProblemMarkers(this);
    private IFile file;
    private Model model = PumpFile.newModel();
    private Optional<FileProblem> failure = Optional.empty();
    private final FileGuard guard = new FileGuard();
    private long stamp;
    private final Map<EObject, String> written = new WeakHashMap<>();
    private boolean inConflict;
    /** Set where the file was lost while the model was open, so that the model is the only copy. */
    private boolean orphaned;

    Document(Session session, IFile file) {
        this.session = session;
        this.file = file;
        read();
        commands.addCommandStackListener(event -> changed());
    }

    /** The session that it is open in. */
    public Session session() {
        return session;
    }

    ProblemMarkers markers() {
        return markers;
    }

    /** The file in the workspace. */
    public IFile file() {
        return file;
    }

    /** The model, which is empty if the file could not be read. Change it only through {@link #edit}. */
    public Model model() {
        return model;
    }

    /** Why the file could not be read, if it could not. Such a document is never edited or saved. */
    public Optional<FileProblem> failure() {
        return failure;
    }

    /** The history of edits. */
    public CommandStack commands() {
        return commands;
    }

    /** Whether there are edits that the file lacks. */
    public boolean isDirty() {
        return orphaned || commands.isSaveNeeded();
    }

    /**
     * Makes one step that can be undone. If the change throws, the model stays as it was.
     *
     * @param scope holds everything that the change touches; with the model as scope, no curves of a machine that it has are changed
     */
    public void edit(String label, EObject scope, Runnable change) {
        if (failure.isPresent()) {
            return;
        }
        commands.execute(new Edit(label, scope, change, session.nextStep()));
    }

    /** Makes its last edit and that of another document one step of undo. */
    public void joinLastEdit(Document other) {
        if (commands.getUndoCommand() instanceof Edit own && other.commands.getUndoCommand() instanceof Edit theirs) {
            own.join(other, theirs);
            theirs.join(this, own);
        }
    }

    /** Takes back the last edit, with its other half in another document. */
    public void undo() {
        Optional<Document> other = commands.getUndoCommand() instanceof Edit edit
                ? edit.joined(CommandStack::getUndoCommand)
                : Optional.empty();
        commands.undo();
        other.ifPresent(document -> document.commands.undo());
    }

    /** The opposite of {@link #undo}. */
    public void redo() {
        Optional<Document> other = commands.getRedoCommand() instanceof Edit edit
                ? edit.joined(CommandStack::getRedoCommand)
                : Optional.empty();
        commands.redo();
        other.ifPresent(document -> document.commands.redo());
    }

    /** The number of the edit that would be undone, or redone; 0 for none. */
    long nextStep(boolean undo) {
        return (undo ? commands.getUndoCommand() : commands.getRedoCommand()) instanceof Edit edit ? edit.number() : 0;
    }

    /** Puts all of another model in the place of this one's content, as one step of undo. */
    public void replaceWith(String label, Model other) {
        if (failure.isPresent()) {
            failure = Optional.empty();
            orphaned = true;
        }
        edit(label, model, () -> {
            model.eClass().getEAllContainments().forEach(model::eUnset);
            model.setDescription(other.getDescription());
            Models.merge(other, model);
        });
    }

    /** The part within which the last edit, undo or redo changed something. */
    public EObject lastChanged() {
        return commands.getMostRecentCommand() instanceof Edit edit ? edit.scope() : model;
    }

    /** Whether another program has changed the file while there are edits here. */
    public boolean isInConflict() {
        return inConflict;
    }

    /** Reads the file again if another program has changed it, unless that would drop edits. */
    void followDisk() {
        long now = location().toFile().lastModified();
        if (now == stamp) {
            return;
        }
        stamp = now;
        boolean changed = isChangedOnDisk();
        if (changed && !isDirty()) {
            revert();
        } else if (changed != inConflict) {
            inConflict = changed;
            session.fire(Change.SAVED);
        }
    }

    /** Shows a change without recording it. The caller takes it back before it makes the real edit. */
    public void preview(Runnable change) {
        change.run();
        session.focus().flatMap(Focus::machine).ifPresent(written::remove);
        session.fire(Change.PREVIEW);
    }

    /** Whether a part is in the model now. */
    public boolean contains(EObject part) {
        return EcoreUtil.getRootContainer(part) == model;
    }

    /** Where a part is in its model, as text that outlasts a restart. */
    public static String path(EObject part) {
        return EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(part), part);
    }

    /** The part at a {@link #path}, or the model if there is none. */
    public EObject find(String path) {
        try {
            return path.isEmpty() ? model : Objects.requireNonNullElse(EcoreUtil.getEObject(model, path), model);
        } catch (IllegalArgumentException | IndexOutOfBoundsException stale) {
            return model;
        }
    }

    /** Whether another program has changed the file since it was read or saved. */
    public boolean isChangedOnDisk() {
        return guard.hasChanged(location());
    }

    /**
     * Saves atomically. After a failure the document stays dirty.
     *
     * @param overChanges whether the user has agreed to replace what another program wrote
     */
    public void save(boolean overChanges) throws FileProblem {
        if (failure.isEmpty()) {
            guard.save(
                    location(),
                    PumpFile.bytes(model),
                    overChanges ? FileGuard.Replace.ANYTHING : FileGuard.Replace.ITSELF);
            FileGuard.current().noteRead(location());
            inConflict = false;
            orphaned = false;
            commands.saveIsDone();
            session.documents().recovery().follow(this);
            WorkspaceFiles.refresh(file);
            session.fire(Change.SAVED);
        }
    }

    /** Drops all edits and reads the file again. */
    public void revert() {
        read();
        commands.flush();
    }

    void movedTo(IFile target) {
        session.documents().recovery().forget(file);
        History.follow(location(), WorkspaceFiles.location(target));
        guard.moved(location(), WorkspaceFiles.location(target));
        file = target;
        session.documents().recovery().follow(this);
    }

    void orphan() {
        orphaned = true;
        session.fire(Change.SAVED);
    }

    /** For the copy that is kept against a crash. Only what was edited since the last one is written anew. */
    byte[] bytes() {
        return PumpFile.bytes(model, written);
    }

    private void changed() {
        Set<Machine> machines = commands.getMostRecentCommand() instanceof Edit edit ? edit.machines() : Set.of();
        machines.forEach(written::remove);
        markers.update(machines);
        session.documents().recovery().follow(this);
        session.edited(lastChanged());
    }

    private void read() {
        orphaned = false;
        inConflict = false;
        stamp = location().toFile().lastModified();
        try {
            model = PumpFile.read(file.getName(), guard.read(location()));
            failure = Optional.empty();
        } catch (FileProblem problem) {
            model = PumpFile.newModel();
            failure = Optional.of(problem);
        }
        // EMF's change recorder takes a root without a resource for a removed part, and moves it into its record.
        new ResourceImpl().getContents().add(model);
    }

    private Path location() {
        return WorkspaceFiles.location(file);
    }
}
