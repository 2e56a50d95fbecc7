package org.pumpbench.ui.app;

import java.io.File;
import java.io.IOException;
import java.net.URL;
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
import org.pumpbench.plugins.DropIns;

/** The workbench as an Eclipse application. */
@NonNullByDefault({})
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display.setAppName("PumpBench");
        Display display = PlatformUI.createDisplay();
        Location workspace = Platform.getInstanceLocation();
        try {
            URL place = workspace.isSet() ? workspace.getURL() : new URL("file", "", Workspaces.next() + "/");
            Files.createDirectories(new File(place.getFile()).toPath());
            if (workspace.isSet() ? !workspace.lock() : !workspace.set(place, true)) {
                MessageDialog.openError(
                        null,
                        "PumpBench",
                        "The workspace " + place.getPath()
                                + " is open in another PumpBench. Use that window, or start with -data and another folder.");
                return EXIT_OK;
            }
            if (Workspaces.holdsProgram(new File(place.getFile()).toPath())) {
                MessageDialog.openWarning(
                        null,
                        "PumpBench",
                        "Your workspace " + place.getPath()
                                + " also holds the program. To delete that folder for an upgrade would delete your models. Unpack the program somewhere else, and keep this folder.");
            }
            Splash splash = new Splash(display);
            DropIns.load();
            int outcome = PlatformUI.createAndRunWorkbench(display, new Advisor(splash));
            // A restart leaves these for the native launcher, but the start script keeps its own arguments.
            System.clearProperty("eclipse.exitcode");
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            if (Workspaces.isSwitching()) {
                return EXIT_RELAUNCH;
            }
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
