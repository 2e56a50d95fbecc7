package org.pumpbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Fails a test during which the workbench logs anything but the faults of the tests' own plug-ins, and clears away the dialogs that a failure leaves. */
abstract class WorkbenchCase {
    @TempDir
    Path folder;

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (!status.getMessage().contains("(com.example.")) {
            errors.add(status.toString());
        }
    };

    @BeforeEach
    void watchTheLog() {
        Platform.addLogListener(listener);
    }

    @AfterEach
    void checkTheLog() {
        Robot.run(() -> Arrays.stream(Robot.display().getShells())
                .filter(shell -> !shell.isDisposed() && shell.getData() instanceof Dialog)
                .forEach(Shell::close));
        Platform.removeLogListener(listener);
        assertEquals(List.of(), errors);
    }
}
