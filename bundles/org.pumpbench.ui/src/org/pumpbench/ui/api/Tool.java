package org.pumpbench.ui.api;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;

/** An item of the File menu with a window of its own, contributed to {@code org.pumpbench.ui.tools}. */
public interface Tool {
    /**
     * Opens the tool's window.
     *
     * @param file the file that the product was started with, for the tool to open; empty if there is none
     */
    void open(Shell parent, ModelContext context, Optional<Path> file);
}
