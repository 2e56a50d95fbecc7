package org.pumpbench.ui.session;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.pumpbench.units.UnitSystem;

/** The link between navigator, editors and views. It lives on the UI thread. */
public final class Session {
    /** The id of the bundle, and of its preferences. */
    public static final String BUNDLE = "org.pumpbench.ui";

    private static final String UNITS = "units";
    private static final List<Consumer<Change>> LISTENERS = new CopyOnWriteArrayList<>();
    private static Optional<Focus> focus = Optional.empty();
    private static Optional<EObject> lastEdited = Optional.empty();

    private Session() {}

    /** Tells a listener of every change for as long as a widget lives. */
    public static void listen(Widget owner, Consumer<Change> listener) {
        Consumer<Change> guarded = change -> {
            if (!owner.isDisposed()) {
                listener.accept(change);
            }
        };
        LISTENERS.add(guarded);
        owner.addDisposeListener(event -> LISTENERS.remove(guarded));
    }

    /** Tells a listener of every change from now on. */
    public static void listen(Consumer<Change> listener) {
        LISTENERS.add(listener);
    }

    /** What the views follow. */
    public static Optional<Focus> focus() {
        return focus;
    }

    /** Makes the views follow a part of a model. */
    public static void focusOn(Document document, EObject part) {
        if (focus.filter(old -> old.document() == document && old.part() == part)
                .isEmpty()) {
            focus = Optional.of(new Focus(document, part, focus.flatMap(Focus::machine)));
            fire(Change.FOCUS);
        }
    }

    /** Lets go of a document that is closing. */
    public static void release(Document document) {
        boolean inFocus = focus.filter(old -> old.document() == document).isPresent();
        focus = focus.filter(old -> !inFocus);
        if (Pin.clearAll(document) || inFocus) {
            fire(Change.FOCUS);
        }
    }

    /** The units in which people type and read. */
    public static UnitSystem units() {
        String name = InstanceScope.INSTANCE.getNode(BUNDLE).get(UNITS, "");
        return Arrays.stream(UnitSystem.values())
                .filter(system -> system.name().equals(name))
                .findFirst()
                .orElse(UnitSystem.METRIC);
    }

    /** Chooses the display units. No model changes. */
    public static void setUnits(UnitSystem units) {
        InstanceScope.INSTANCE.getNode(BUNDLE).put(UNITS, units.name());
        savePreferences();
        fire(Change.UNITS);
    }

    /** Writes the preferences now, so that a crash does not lose them. */
    public static void savePreferences() {
        try {
            InstanceScope.INSTANCE.getNode(BUNDLE).flush();
        } catch (org.osgi.service.prefs.BackingStoreException failure) {
            Platform.getLog(Session.class).warn("The preferences could not be saved", failure);
        }
    }

    /** The part within which the last {@link Change#MODEL} happened. */
    public static Optional<EObject> lastEdited() {
        return lastEdited;
    }

    static void edited(EObject part) {
        lastEdited = Optional.of(part);
        fire(Change.MODEL);
    }

    static void fire(Change change) {
        LISTENERS.forEach(listener -> listener.accept(change));
    }
}
