package org.pumpbench.pages.digitiser;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Tool;

/** Opens the digitiser. */
public final class DigitiserTool implements Tool {
    @Override
    public void open(Shell parent, ModelContext context, Optional<Path> file) {
        new Digitiser(parent, context, file.map(Path::toString).orElse("")).open();
    }
}
