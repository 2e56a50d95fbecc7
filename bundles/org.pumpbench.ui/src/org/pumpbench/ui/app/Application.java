package org.pumpbench.ui.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** The workbench as an Eclipse application. */
@NonNullByDefault({})
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display.setAppName("PumpBench");
        Display display = PlatformUI.createDisplay();
        Location workspace = Platform.getInstanceLocation();
        try {
            Files.createDirectories(new File(workspace.getURL().getFile()).toPath());
            if (!workspace.isSet() ? !workspace.set(workspace.getDefault(), true) : !workspace.lock()) {
                MessageDialog.openError(
                        null,
                        "PumpBench",
                        "The workspace " + workspace.getURL().getPath()
                                + " is open in another PumpBench. Use that window, or start with -data and another folder.");
                return EXIT_OK;
            }
            int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor());
            return outcome == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
