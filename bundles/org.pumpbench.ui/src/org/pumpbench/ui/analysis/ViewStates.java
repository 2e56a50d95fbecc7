package org.pumpbench.ui.analysis;

import java.io.StringReader;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.XMLMemento;
import org.pumpbench.ui.widgets.Preferences;

/** What a view remembers over a restart. Eclipse's own mementos are lost for views outside the active perspective. */
final class ViewStates {
    private ViewStates() {}

    static IMemento empty() {
        return XMLMemento.createWriteRoot("view");
    }

    static IMemento load(IViewSite site) {
        try {
            return XMLMemento.createReadRoot(new StringReader(preferences().get(key(site), "<view/>")));
        } catch (WorkbenchException damaged) {
            return empty();
        }
    }

    static void store(IViewSite site, IMemento state) {
        if (state.getAttributeKeys().length == 0) {
            preferences().remove(key(site));
        } else {
            preferences().put(key(site), state.toString());
        }
        Preferences.save();
    }

    private static IEclipsePreferences preferences() {
        return Preferences.node();
    }

    private static String key(IViewSite site) {
        return site.getId() + ":" + site.getSecondaryId();
    }
}
