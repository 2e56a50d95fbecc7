package org.pumpbench.ui.widgets;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileNames;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.api.FileChooser;

/** Saves what the user hands on, and says where it went. */
public final class SavedFiles {
    private static final int SHOWN_MS = 15_000;

    private SavedFiles() {}

    /** The content is made only once a file is chosen. A failure is shown to the user. */
    public static void saveAs(Shell shell, String suggestedName, Supplier<byte[]> content) {
        FileChooser.save(shell, FileNames.plain(suggestedName)).ifPresent(file -> {
            try {
                FileGuard.current().export(file, content.get(), true);
                announce(file);
            } catch (FileProblem problem) {
                MessageDialog.openError(shell, "Not saved", Controls.literal(String.valueOf(problem.getMessage())));
            }
        });
    }

    /** Names a file that was written in the status line, for a while. */
    public static void announce(Path file) {
        FileChooser.remember(file);
        tell("Saved " + file);
    }

    /** Says in the status line what has been done, for a while. */
    public static void tell(String message) {
        IWorkbenchPart part = PlatformUI.getWorkbench()
                .getWorkbenchWindows()[0]
                .getActivePage()
                .getActivePart();
        if (part instanceof IViewPart view) {
            say(view.getViewSite().getActionBars(), message);
        } else if (part instanceof IEditorPart editor) {
            say(editor.getEditorSite().getActionBars(), message);
        }
    }

    private static void say(IActionBars bars, String message) {
        IStatusLineManager line = bars.getStatusLineManager();
        line.setMessage(message);
        Display display = Display.getCurrent();
        display.setData(SavedFiles.class.getName(), message);
        display.timerExec(SHOWN_MS, () -> {
            if (message.equals(display.getData(SavedFiles.class.getName()))) {
                line.setMessage(null);
            }
        });
    }
}
