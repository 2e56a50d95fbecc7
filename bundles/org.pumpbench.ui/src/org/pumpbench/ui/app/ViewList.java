package org.pumpbench.ui.app;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.pumpbench.ui.api.Controls;

/** Ctrl+F7: the open views under their own names. Eclipse's list would name every analysis after the one kind of view that they share. */
@NonNullByDefault({})
final class ViewList extends AbstractHandler {
    private final IWorkbenchWindow window;
    private final MenuManager menu = new MenuManager();

    private ViewList(IWorkbenchWindow window) {
        this.window = window;
    }

    static void install(IWorkbenchWindow window) {
        for (String command :
                List.of(IWorkbenchCommandConstants.WINDOW_NEXT_VIEW, IWorkbenchCommandConstants.WINDOW_PREVIOUS_VIEW)) {
            window.getService(IHandlerService.class).activateHandler(command, new ViewList(window));
        }
    }

    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchPage page = window.getActivePage();
        menu.removeAll();
        if (page.getActiveEditor() != null) {
            menu.add(Controls.action("Editor", () -> page.activate(page.getActiveEditor())));
        }
        for (IViewReference view : page.getViewReferences()) {
            menu.add(Controls.action(Controls.literal(view.getTitle()), () -> page.activate(view.getView(true))));
        }
        Shell shell = window.getShell();
        Menu popup = menu.createContextMenu(shell);
        menu.update(true);
        shell.setData("views", popup);
        popup.setLocation(shell.toDisplay(shell.getSize().x / 2, shell.getSize().y / 4));
        popup.setVisible(true);
        return null;
    }
}
