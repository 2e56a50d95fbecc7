package org.pumpbench.ui.navigator;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.pumpbench.ui.session.Change;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.SavedFiles;

/** Cut, copy, paste and drag in the navigator. Files also go to and come from the system's file manager. */
@NonNullByDefault({})
final class Carrying {
    private final TreeViewer viewer;
    private final Placing placing;
    private final Supplier<@NonNull List<@NonNull Object>> selection;
    private @NonNull List<@NonNull Object> held = List.of();
    private boolean cut;

    /** What was put on the system's clipboard. If something else is there now, that is newer. */
    private String mark = "";

    Carrying(
            @NonNull Session session,
            TreeViewer viewer,
            Placing placing,
            Supplier<@NonNull List<@NonNull Object>> selection) {
        this.viewer = viewer;
        this.placing = placing;
        this.selection = selection;
        session.listen(viewer.getTree(), change -> {
            if (change == Change.CLOSED) {
                held = held.stream()
                        .filter(item -> !(item instanceof EObject part)
                                || session.documents().holding(part).isPresent())
                        .toList();
            }
        });
        int ways = DND.DROP_MOVE | DND.DROP_COPY;
        viewer.addDragSupport(ways, new Transfer[] {LocalSelectionTransfer.getTransfer()}, new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                LocalSelectionTransfer.getTransfer().setSelection(new StructuredSelection(selection.get()));
            }

            @Override
            public void dragFinished(DragSourceEvent event) {
                LocalSelectionTransfer.getTransfer().setSelection(null);
            }
        });
        Drop drop = new Drop();
        drop.setFeedbackEnabled(false);
        viewer.addDropSupport(
                ways, new Transfer[] {LocalSelectionTransfer.getTransfer(), FileTransfer.getInstance()}, drop);
    }

    void take(boolean moves) {
        held = selection.get();
        cut = moves;
        if (held.isEmpty()) {
            return;
        }
        mark = held.stream()
                .map(item -> ((ILabelProvider) viewer.getLabelProvider()).getText(item))
                .collect(Collectors.joining("\n"));
        String[] files = held.stream()
                .filter(IResource.class::isInstance)
                .map(item -> WorkspaceFiles.location((IResource) item).toString())
                .toArray(String[]::new);
        Clipboard clipboard = new Clipboard(viewer.getTree().getDisplay());
        if (files.length == 0) {
            clipboard.setContents(new Object[] {mark}, new Transfer[] {TextTransfer.getInstance()});
        } else {
            clipboard.setContents(
                    new Object[] {mark, files},
                    new Transfer[] {TextTransfer.getInstance(), FileTransfer.getInstance()});
        }
        clipboard.dispose();
        SavedFiles.tell(
                (moves ? "Cut: " : "Copied: ") + mark.replace("\n", ", ") + ". Select where it is to go, and paste.");
    }

    void paste() {
        Clipboard clipboard = new Clipboard(viewer.getTree().getDisplay());
        boolean own = !held.isEmpty() && mark.equals(clipboard.getContents(TextTransfer.getInstance()));
        List<@NonNull Object> items =
                !own && clipboard.getContents(FileTransfer.getInstance()) instanceof String[] files
                        ? paths(files)
                        : held;
        clipboard.dispose();
        boolean moves = cut && items == held;
        if (items.isEmpty()) {
            MessageDialog.openInformation(
                    viewer.getTree().getShell(),
                    "Nothing to paste",
                    "Copy or cut a file, or a part of a model, first. A part can be pasted while its file is open.");
        } else if (placing.place(
                        items,
                        selection.get().stream()
                                .findFirst()
                                .orElse(ResourcesPlugin.getWorkspace().getRoot()),
                        moves)
                && moves) {
            held = List.of();
        }
    }

    private static @NonNull List<@NonNull Object> paths(String[] files) {
        return Stream.of(files).<@NonNull Object>map(Path::of).toList();
    }

    /** A drag moves, and with Ctrl it copies. A file from outside is always copied. */
    private final class Drop extends ViewerDropAdapter {
        Drop() {
            super(viewer);
        }

        @Override
        public boolean validateDrop(Object target, int operation, TransferData type) {
            if (FileTransfer.getInstance().isSupportedType(type)) {
                overrideOperation(DND.DROP_COPY);
            }
            return target != null;
        }

        @Override
        public boolean performDrop(Object data) {
            Object target = getCurrentTarget();
            List<@NonNull Object> items = data instanceof String[] files
                    ? paths(files)
                    : data instanceof IStructuredSelection dragged
                            ? Stream.of(dragged.toArray())
                                    .<@NonNull Object>map(Objects::requireNonNull)
                                    .toList()
                            : List.of();
            boolean moves = !(data instanceof String[]) && getCurrentOperation() == DND.DROP_MOVE;
            if (items.isEmpty() || target == null || items.contains(target)) {
                return false;
            }
            // Later, since a dialog would hold up the system's drag.
            viewer.getTree().getDisplay().asyncExec(() -> placing.place(items, target, moves));
            return true;
        }
    }
}
