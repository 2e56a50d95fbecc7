package org.pumpbench.ui.app;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.pumpbench.ui.session.Session;

/** Undo or redo of the document in focus, from whichever part is active. */
@NonNullByDefault({})
final class HistoryHandler extends AbstractHandler {
    private final boolean redo;

    HistoryHandler(boolean redo) {
        this.redo = redo;
        Session.listen(change -> setEnabled(null));
        setEnabled(null);
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(commands()
                .filter(redo ? CommandStack::canRedo : CommandStack::canUndo)
                .isPresent());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        commands().ifPresent(redo ? CommandStack::redo : CommandStack::undo);
        return null;
    }

    private static Optional<CommandStack> commands() {
        return Session.focus().map(focus -> focus.document().commands());
    }
}
