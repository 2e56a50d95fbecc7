package org.pumpbench.ui.widgets;

import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** The workbench's bundle, and what it remembers in a workspace. */
public final class Preferences {
    /** The id of the bundle, and of its preferences. */
    public static final String BUNDLE = "org.pumpbench.ui";

    private Preferences() {}

    /** Those of this workspace. */
    public static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(BUNDLE);
    }

    /** Writes them now, so that a crash does not lose them. */
    public static void save() {
        try {
            node().flush();
        } catch (org.osgi.service.prefs.BackingStoreException failure) {
            Platform.getLog(Preferences.class).warn("The preferences could not be saved", failure);
        }
    }
}
