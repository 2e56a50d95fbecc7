package org.pumpbench.ui.navigator;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.PartEdits;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.Chrome;

/** Projects, folders, files, and the parts of their models down to curve sets and cases. */
@NonNullByDefault({})
final class NavigatorContent implements ITreeContentProvider {
    private final @NonNull Session session;

    NavigatorContent(@NonNull Session session) {
        this.session = session;
    }

    /** The item that stands for what is in focus. */
    static Object item(Focus focus) {
        EObject part = focus.part();
        while (part.eContainer() != null && !PartEdits.isListed(part.eClass())) {
            part = part.eContainer();
        }
        return part instanceof Model ? focus.document().file() : part;
    }

    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof IFile file) {
            // A refresh asks even of folded files, which must not be read for that.
            return session.documents().isLoaded(file)
                    ? getChildren(session.documents().of(file).model())
                    : new Object[0];
        }
        if (parent instanceof EObject part) {
            return part.eContents().stream()
                    .filter(child -> PartEdits.isListed(child.eClass()))
                    .toArray();
        }
        return WorkspaceFiles.members((IContainer) parent).toArray();
    }

    @Override
    public Object getParent(Object item) {
        if (item instanceof EObject part) {
            return part.eContainer() instanceof Model
                    ? Chrome.orNull(session.documents().holding(part).map(Document::file))
                    : part.eContainer();
        }
        return item instanceof IResource resource ? resource.getParent() : null;
    }

    /** A file is not read just to learn whether it is empty. */
    @Override
    public boolean hasChildren(Object item) {
        return WorkspaceFiles.isModel(item) || getChildren(item).length > 0;
    }
}
