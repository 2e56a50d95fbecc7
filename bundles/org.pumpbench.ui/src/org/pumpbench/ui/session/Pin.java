package org.pumpbench.ui.session;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IMemento;
import org.pumpbench.model.pump.Identified;

/** What a view shows: the part that it is pinned to, or else whatever is selected. */
public final class Pin {
    /** The key under which the path of the file is saved. */
    public static final String FILE = "pinnedFile";

    private static final String IDS = "pinnedIds";
    private static final String PATH = "pinnedPath";
    private static final String CURVES = "pinnedCurves";

    private final Session session;

    private Optional<Focus> held = Optional.empty();

    Pin(Session session) {
        this.session = session;
    }

    /** The session whose selection it follows or ignores. */
    public Session session() {
        return session;
    }

    /** The part to show. */
    public Optional<Focus> focus() {
        return held.or(session::focus);
    }

    /** Whether it ignores the selection. */
    public boolean isSet() {
        return held.isPresent();
    }

    /** Stays with a part, and with the curves that are selected, until its file is closed. */
    public void set(Document document, EObject part) {
        held = Optional.of(new Focus(document, part, focus()));
    }

    /** Stays with a part, and with the curves that another view shows. */
    public void setLike(Pin other, Document document, EObject part) {
        held = Optional.of(new Focus(document, part, other.focus()));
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
            session.focusOn(document, part);
        }
    }

    /** For the next start. */
    public void save(IMemento memento) {
        held.ifPresent(focus -> {
            memento.putString(FILE, focus.document().file().getFullPath().toPortableString());
            memento.putString(PATH, Document.path(focus.part()));
            memento.putString(IDS, ids(focus.part()));
            focus.curves().ifPresent(set -> memento.putString(CURVES, Document.path(set)));
        });
    }

    /** Stays unset if the file is gone. */
    public void restore(IMemento memento) {
        String name = memento.getString(FILE);
        if (name != null
                && ResourcesPlugin.getWorkspace().getRoot().findMember(IPath.fromPortableString(name))
                        instanceof IFile file) {
            Document document = session.documents().of(file);
            held = Optional.of(
                    new Focus(document, document.find(Objects.requireNonNullElse(memento.getString(CURVES), ""))));
            EObject placed = document.find(Objects.requireNonNullElse(memento.getString(PATH), ""));
            String ids = Objects.requireNonNullElse(memento.getString(IDS), ids(placed));
            // The model may have been put in another order since.
            set(document, ids.equals(ids(placed)) ? placed : byIds(document.model(), ids));
        }
    }

    private static String ids(EObject part) {
        return part.eContainer() == null
                ? ""
                : ids(part.eContainer()) + (part instanceof Identified known ? "/" + known.getId() : "");
    }

    private static EObject byIds(EObject root, String ids) {
        return root.eContents().stream()
                .filter(child -> child instanceof Identified && (ids + "/").startsWith(ids(child) + "/"))
                .findFirst()
                .map(child -> byIds(child, ids))
                .orElse(root);
    }

    boolean isIn(Document document) {
        return held.filter(focus -> focus.document() == document).isPresent();
    }
}
