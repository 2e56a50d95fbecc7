package org.pumpbench.ui.session;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IMemento;

/** What a view shows: the part that it is pinned to, or else whatever is selected. */
public final class Pin {
    private static final String FILE = "pinnedFile";
    private static final String PATH = "pinnedPath";
    private static final Set<Pin> HOLDING = Collections.newSetFromMap(new WeakHashMap<>());

    private Optional<Focus> held = Optional.empty();

    /** The part to show. */
    public Optional<Focus> focus() {
        return held.or(Session::focus);
    }

    /** Whether it ignores the selection. */
    public boolean isSet() {
        return held.isPresent();
    }

    /** Stays with a part until its file is closed. */
    public void set(Document document, EObject part) {
        held = Optional.of(new Focus(document, part));
        HOLDING.add(this);
    }

    /** Follows the selection again. */
    public void clear() {
        held = Optional.empty();
    }

    /** Moves the pin if it is set, and otherwise the selection. */
    public void moveTo(Document document, EObject part) {
        if (isSet()) {
            set(document, part);
        } else {
            Session.focusOn(document, part);
        }
    }

    /** For the next start. */
    public void save(IMemento memento) {
        held.ifPresent(focus -> {
            memento.putString(FILE, focus.document().file().getFullPath().toPortableString());
            memento.putString(PATH, Document.path(focus.part()));
        });
    }

    /** Stays unset if the file is gone. */
    public void restore(IMemento memento) {
        String name = memento.getString(FILE);
        if (name != null
                && ResourcesPlugin.getWorkspace().getRoot().findMember(IPath.fromPortableString(name))
                        instanceof IFile file) {
            Document document = Documents.of(file);
            set(document, document.find(Objects.requireNonNullElse(memento.getString(PATH), "")));
        }
    }

    /** Returns whether any was set in this document. */
    static boolean clearAll(Document document) {
        List<Pin> within = HOLDING.stream()
                .filter(pin ->
                        pin.held.filter(focus -> focus.document() == document).isPresent())
                .toList();
        within.forEach(Pin::clear);
        return !within.isEmpty();
    }
}
