package org.pumpbench.ui.session;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.pumpbench.ui.api.Controls;

/** The steps of undo that concern whole files, folders and projects. Undo and Redo reach them while the navigator is active. */
public final class FileSteps {
    private final Session session;
    private final Deque<Done> done = new ArrayDeque<>();
    private final Deque<Done> undone = new ArrayDeque<>();

    /** Work on files. */
    public interface Work {
        /** Does it. */
        void run() throws CoreException, IOException;
    }

    /** A change, and the way back from it. */
    public record Step(Work forward, Work back) {}

    /** Several changes that one Undo takes back. */
    private record Done(String label, List<Step> steps, long number) {}

    FileSteps(Session session) {
        this.session = session;
    }

    /** Makes some changes as one step. If one fails, the user is told, and those before it can be undone. */
    public void perform(String label, List<Step> steps) {
        List<Step> made =
                steps.stream().takeWhile(step -> attempt(step.forward())).toList();
        if (!made.isEmpty()) {
            done.push(new Done(label, made, session.nextStep()));
            undone.clear();
            finish();
        }
    }

    /** Whether Undo, or Redo, is about files: there is such a step, and it comes before that of the document. */
    public boolean isNext(boolean undo, Optional<Document> document) {
        long other = document.map(known -> known.nextStep(undo)).orElse(0L);
        return undo
                ? !done.isEmpty() && done.peek().number() > other
                : !undone.isEmpty() && (other == 0 || undone.peek().number() < other);
    }

    /** The name of the step that {@link #isNext}. */
    public String label(boolean undo) {
        return (undo ? done : undone).element().label();
    }

    /** Undoes or redoes a step. One that fails stays where it is, with what is left of it. */
    public void go(boolean undo) {
        Done next = (undo ? done : undone).pop();
        List<Step> left = new ArrayList<>(next.steps());
        List<Step> made = new ArrayList<>();
        while (!left.isEmpty()
                && attempt(undo ? left.get(left.size() - 1).back() : left.get(0).forward())) {
            made.add(undo ? 0 : made.size(), left.remove(undo ? left.size() - 1 : 0));
        }
        if (!left.isEmpty()) {
            (undo ? done : undone).push(new Done(next.label(), left, next.number()));
        }
        if (!made.isEmpty()) {
            (undo ? undone : done).push(new Done(next.label(), made, next.number()));
        }
        finish();
    }

    private void finish() {
        WorkspaceFiles.refresh(ResourcesPlugin.getWorkspace().getRoot());
        WorkspaceFiles.saveWorkspace();
        session.fire(Change.FILES);
    }

    private static boolean attempt(Work work) {
        try {
            work.run();
            return true;
        } catch (CoreException | IOException failure) {
            MessageDialog.openError(
                    Parts.page().getWorkbenchWindow().getShell(),
                    "Not done",
                    Controls.literal(String.valueOf(failure.getMessage())));
        } catch (OperationCanceledException byTheUser) {
            return false;
        }
        return false;
    }
}
