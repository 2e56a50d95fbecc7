package org.pumpbench.ui.widgets;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.pumpbench.api.host.AnalysisEntry;

/** The product's icons. */
public final class Icons {
    private Icons() {}

    /** The icon of this name in the folder icons, or at this platform URL. */
    public static ImageDescriptor descriptor(String name) {
        return ImageDescriptor.createFromURI(java.net.URI.create(
                name.startsWith("platform:")
                        ? name
                        : "platform:/plugin/" + Preferences.BUNDLE + "/icons/" + name + ".svg"));
    }

    /** The same as an image that is shared, and so must not be disposed. */
    public static Image image(String name) {
        String key = Preferences.BUNDLE + "/" + name;
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor(name));
        }
        return registry.get(key);
    }

    /** The name of the icon of an analysis. */
    public static String of(AnalysisEntry entry) {
        return entry.icon().isEmpty() ? "analysis" : entry.icon();
    }
}
