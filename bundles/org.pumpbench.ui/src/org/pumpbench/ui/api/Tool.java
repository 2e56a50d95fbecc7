package org.pumpbench.ui.api;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;

/** An item of the File menu with a window of its own, contributed to {@code org.pumpbench.ui.tools}. */
public interface Tool {
    /** @param file one to start with, if the product was started with it */
    void open(Shell parent, ModelContext context, Optional<Path> file);
}
