package org.pumpbench.ui.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.FileEditorInput;
import org.pumpbench.ui.navigator.NavigatorView;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.ShowsDocument;
import org.pumpbench.ui.widgets.SavedFiles;
import org.pumpbench.ui.widgets.Typing;

/** Undo, Redo, Close and the kinds of Save. Each acts on the document of the active part, after any typing is committed. */
@NonNullByDefault({})
final class DocumentCommands {
    private final IWorkbenchWindow window;
    private final Session session;
    private final List<AbstractHandler> handlers = new ArrayList<>();

    private DocumentCommands(IWorkbenchWindow window, Session session) {
        this.window = window;
        this.session = session;
    }

    static void install(IWorkbenchWindow window, Session session) {
        new DocumentCommands(window, session).install();
    }

    private void install() {
        handleHistory(IWorkbenchCommandConstants.EDIT_UNDO, true);
        handleHistory(IWorkbenchCommandConstants.EDIT_REDO, false);
        handle(
                IWorkbenchCommandConstants.FILE_SAVE,
                Document::isDirty,
                document -> window.getActivePage().saveEditor(editor(document), false));
        handle(
                IWorkbenchCommandConstants.FILE_SAVE_AS,
                document -> document.failure().isEmpty(),
                document -> editor(document).doSaveAs());
        handle(
                IWorkbenchCommandConstants.FILE_SAVE_ALL,
                document -> session.documents().hasUnsaved(),
                document -> {
                    session.documents().showUnsaved();
                    window.getActivePage().saveAllEditors(false);
                });
        handle(
                IWorkbenchCommandConstants.FILE_CLOSE,
                document -> true,
                document -> window.getActivePage().closeEditor(editor(document), true));
        session.listen(change -> handlers.forEach(handler -> handler.setEnabled(null)));
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference reference) {
                // Properties shows what the part before it does.
                if (!IPageLayout.ID_PROP_SHEET.equals(reference.getId())) {
                    session.activate(
                            reference.getPart(false) instanceof ShowsDocument part
                                    ? Optional.of(part)
                                    : Optional.empty());
                    handlers.forEach(handler -> handler.setEnabled(null));
                }
            }

            @Override
            public void partClosed(IWorkbenchPartReference reference) {
                if (reference.getPart(false) instanceof ShowsDocument part) {
                    session.deactivate(part);
                }
            }
        });
        // Close, Exit, Report and the like come by keys too, which leave the keyboard in its field.
        window.getService(ICommandService.class).addExecutionListener(new IExecutionListener() {
            @Override
            public void preExecute(String id, ExecutionEvent event) {
                if (!id.startsWith("org.eclipse.ui.edit.")) {
                    Typing.commit(Display.getCurrent());
                }
            }

            @Override
            public void notHandled(String id, NotHandledException cause) {}

            @Override
            public void postExecuteFailure(String id, ExecutionException cause) {}

            @Override
            public void postExecuteSuccess(String id, Object result) {}
        });
    }

    /** In the navigator, the steps that concern whole files take their turn with those of the document. */
    private void handleHistory(String id, boolean undo) {
        BooleanSupplier files = () -> window.getActivePage() != null
                && window.getActivePage().getActivePart() instanceof NavigatorView
                && session.fileSteps().isNext(undo, session.activeDocument());
        Supplier<Optional<@NonNull Document>> document = () -> session.activeDocument()
                .filter(known ->
                        undo ? known.commands().canUndo() : known.commands().canRedo());
        install(
                id,
                () -> files.getAsBoolean()
                        || document.get().isPresent()
                        || undo && session.activeDocument().isPresent() && Typing.isPending(Display.getCurrent()),
                () -> {
                    String done = undo ? "Undone: " : "Redone: ";
                    if (files.getAsBoolean()) {
                        SavedFiles.tell(done + session.fileSteps().label(undo));
                        session.fileSteps().go(undo);
                    } else {
                        document.get().ifPresent(known -> {
                            SavedFiles.tell(done
                                    + (undo
                                                    ? known.commands().getUndoCommand()
                                                    : known.commands().getRedoCommand())
                                            .getLabel());
                            (undo ? (Runnable) known::undo : (Runnable) known::redo).run();
                        });
                    }
                });
    }

    private void handle(String id, Predicate<@NonNull Document> possible, Consumer<@NonNull Document> action) {
        install(
                id,
                () -> session.activeDocument()
                        .filter(document -> Typing.isPending(Display.getCurrent()) || possible.test(document))
                        .isPresent(),
                () -> session.activeDocument().filter(possible).ifPresent(action));
    }

    private void install(String id, BooleanSupplier possible, Runnable action) {
        AbstractHandler handler = new AbstractHandler() {
            @Override
            public void setEnabled(Object context) {
                setBaseEnabled(possible.getAsBoolean());
            }

            @Override
            public Object execute(ExecutionEvent event) {
                Typing.commit(Display.getCurrent());
                action.run();
                return null;
            }
        };
        handler.setEnabled(null);
        handlers.add(handler);
        window.getService(IHandlerService.class).activateHandler(id, handler);
    }

    private IEditorPart editor(@NonNull Document document) {
        Parts.keepOpen(window.getActivePage(), document);
        return window.getActivePage().findEditor(new FileEditorInput(document.file()));
    }
}
