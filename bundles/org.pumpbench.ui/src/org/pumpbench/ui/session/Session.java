package org.pumpbench.ui.session;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.services.IServiceLocator;
import org.pumpbench.model.pump.Study;
import org.pumpbench.ui.widgets.Preferences;
import org.pumpbench.units.UnitSystem;

/**
 * The link between navigator, editors and views: the open documents, the selection and the units. It is a service of
 * the workbench, which each part gets from its site, and lives on the UI thread.
 */
public final class Session {
    private static final String UNITS = "units";

    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final Set<Pin> pins = Collections.newSetFromMap(new WeakHashMap<>());
    private final Documents documents = new Documents(this);
    private final Attributes attributes = new Attributes(this);
    private Optional<Focus> focus = Optional.empty();
    private boolean focusHeld;
    private final FileSteps fileSteps = new FileSteps(this);
    private long steps;
    private Optional<EObject> lastEdited = Optional.empty();
    private boolean reshaping;
    private Optional<ShowsDocument> activePart = Optional.empty();

    /** That of a site, a window or the workbench. */
    public static Session of(IServiceLocator services) {
        return Objects.requireNonNull(services.getService(Session.class));
    }

    /** The documents that are open. */
    public Documents documents() {
        return documents;
    }

    /** The attributes of the models as text. */
    public Attributes attributes() {
        return attributes;
    }

    /** Tells a listener of every change for as long as a widget lives. */
    public void listen(Widget owner, Consumer<Change> listener) {
        Consumer<Change> guarded = change -> {
            if (!owner.isDisposed()) {
                listener.accept(change);
            }
        };
        listeners.add(guarded);
        owner.addDisposeListener(event -> listeners.remove(guarded));
    }

    /** Tells a listener of every change from now on. */
    public void listen(Consumer<Change> listener) {
        listeners.add(listener);
    }

    /** What the views follow. */
    public Optional<Focus> focus() {
        return focus;
    }

    /** Makes the views follow a part of a model. */
    public void focusOn(Document document, EObject part) {
        if (!focusHeld
                && focus.filter(old -> old.document() == document && old.part() == part)
                        .isEmpty()) {
            focus = Optional.of(new Focus(document, part, focus));
            fire(Change.FOCUS);
        }
    }

    /** Says which part is active, if it is one that shows a document of its own. */
    public void activate(Optional<ShowsDocument> part) {
        activePart = part;
    }

    /** Forgets a part that has closed, if it is the active one. */
    public void deactivate(ShowsDocument part) {
        activePart = activePart.filter(active -> active != part);
    }

    /** What Undo, Redo and Save act on: the document of the active part, or else that of the selection. */
    public Optional<Document> activeDocument() {
        return activePart.flatMap(ShowsDocument::document).or(() -> focus.map(Focus::document));
    }

    /** Lets go of a document that is closing. */
    public void release(Document document) {
        boolean inFocus = focus.filter(old -> old.document() == document).isPresent();
        focus = focus.filter(old -> !inFocus);
        List<Pin> within = pins.stream().filter(pin -> pin.isIn(document)).toList();
        within.forEach(Pin::clear);
        if (inFocus || !within.isEmpty()) {
            fire(Change.FOCUS);
        }
    }

    /** A pin for a view, which is not yet set. */
    public Pin newPin() {
        Pin pin = new Pin(this);
        pins.add(pin);
        return pin;
    }

    /** The units in which people type and read. */
    public UnitSystem units() {
        String name = Preferences.node().get(UNITS, "");
        return Arrays.stream(UnitSystem.values())
                .filter(system -> system.name().equals(name))
                .findFirst()
                .orElse(UnitSystem.METRIC);
    }

    /** Chooses the display units. No model changes. */
    public void setUnits(UnitSystem units) {
        Preferences.node().put(UNITS, units.name());
        Preferences.save();
        fire(Change.UNITS);
    }

    /** The part within which the last {@link Change#MODEL} happened. */
    public Optional<EObject> lastEdited() {
        return lastEdited;
    }

    /** For work in the background, such as the making of an editor that is not in front. */
    void keepingFocus(Runnable work) {
        focusHeld = true;
        try {
            work.run();
        } finally {
            focusHeld = false;
        }
    }

    /** Tells the views of files that the workspace does not watch, such as a revision beside a linked model. */
    public void filesChanged() {
        fire(Change.FILES);
    }

    /** The steps of undo that concern whole files. */
    public FileSteps fileSteps() {
        return fileSteps;
    }

    /** A number that is greater than any before it, by which steps of undo in different histories are ordered. */
    long nextStep() {
        return ++steps;
    }

    void closed() {
        lastEdited = Optional.empty();
        fire(Change.CLOSED);
    }

    /** Whether a change is only of the settings of a study, which nothing but that study depends on. */
    public boolean isOfStudy(Change change) {
        return change == Change.MODEL
                && lastEdited.filter(Study.class::isInstance).isPresent();
    }

    /** Whether the change that is being told is a step of a drag in a page, whose own picture comes first. */
    public boolean isReshaping() {
        return reshaping;
    }

    /** Makes such a step. */
    public void reshape(Runnable step) {
        reshaping = true;
        try {
            step.run();
        } finally {
            reshaping = false;
        }
    }

    void edited(EObject part) {
        lastEdited = Optional.of(part);
        fire(Change.MODEL);
    }

    void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }
}
