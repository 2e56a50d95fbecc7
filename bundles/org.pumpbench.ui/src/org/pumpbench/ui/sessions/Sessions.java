package org.pumpbench.ui.sessions;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.part.FileEditorInput;
import org.pumpbench.model.file.FileGuard;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.ui.analysis.CaseView;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Pin;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.SavedFiles;

/** A session keeps the layout of the window, the open files and the pins under a name. It is a file in a project, and travels with it. */
public final class Sessions {
    /** The ending of such a file. */
    public static final String EXTENSION = "session";

    private static final int VERSION = 1;
    private static final String LAYOUT = "layout";
    private static final String EDITOR = "editor";
    private static final String FILE = "file";
    private static final String STATE = "state";
    private static final String SELECTION = "selection";

    private Sessions() {}

    /** Those of the workspace. */
    public static List<IFile> all() {
        return WorkspaceFiles.within(ResourcesPlugin.getWorkspace().getRoot())
                .filter(file -> EXTENSION.equals(file.getFileExtension()))
                .toList();
    }

    /** What people call one. */
    public static String name(IFile file) {
        return file.getFullPath().removeFileExtension().lastSegment();
    }

    /** Saves the window as it is into a file. */
    public static void save(IWorkbenchPage page, IFile file) {
        XMLMemento root = XMLMemento.createWriteRoot("pumpbenchSession");
        root.putInteger("formatVersion", VERSION);
        Layouts.save(page.getWorkbenchWindow(), root.createChild(LAYOUT));
        IProject project = file.getProject();
        for (IEditorReference editor : page.getEditorReferences()) {
            fileOf(editor).ifPresent(open -> {
                IMemento entry = root.createChild(EDITOR);
                entry.putString(FILE, portable(open.getFullPath(), project));
                if (editor.getEditor(false) instanceof IPersistableEditor persistable) {
                    persistable.saveState(entry);
                }
            });
        }
        Session session = Session.of(page.getWorkbenchWindow());
        Pin selection = session.newPin();
        session.focus().ifPresent(focus -> selection.set(focus.document(), focus.part()));
        selection.save(root.createChild(SELECTION));
        for (IViewReference view : page.getViewReferences()) {
            if (view.getView(false) instanceof CaseView shown) {
                IMemento state = root.createChild(STATE);
                state.putMemento(shown.state());
                state.putString(
                        Layouts.ID,
                        shown.getSite().getId() + ":" + shown.getViewSite().getSecondaryId());
            }
        }
        Stream.of(root.getChildren())
                .filter(node -> node.getString(Pin.FILE) != null)
                .forEach(node -> node.putString(
                        Pin.FILE, portable(IPath.fromPortableString(node.getString(Pin.FILE)), project)));
        try {
            FileGuard.writeOwn(WorkspaceFiles.location(file), root.toString().getBytes(StandardCharsets.UTF_8));
            WorkspaceFiles.refresh(file.getParent());
            SavedFiles.tell("Saved the session " + name(file) + " in " + project.getName() + ".");
        } catch (FileProblem problem) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(),
                    "Not saved",
                    Controls.literal(String.valueOf(problem.getMessage())));
        }
    }

    /** Makes the window as it was. Other files are closed, after a question about their unsaved edits. */
    public static void open(IWorkbenchPage page, IFile file) {
        Shell shell = page.getWorkbenchWindow().getShell();
        try {
            IMemento root = XMLMemento.createReadRoot(new StringReader(
                    new String(new FileGuard().read(WorkspaceFiles.location(file)), StandardCharsets.UTF_8)));
            if (root.getChild(LAYOUT) == null || !Integer.valueOf(VERSION).equals(root.getInteger("formatVersion"))) {
                throw new FileProblem(file.getName(), 0, "it is no session, or one of a newer release");
            }
            List<String> missing = restore(page, root, file.getProject());
            if (!missing.isEmpty()) {
                MessageDialog.openWarning(
                        shell,
                        "Session " + name(file),
                        Controls.literal("These files of the session are not in the workspace: "
                                + String.join(", ", missing) + "."));
            }
        } catch (FileProblem | CoreException failure) {
            MessageDialog.openError(
                    shell,
                    "Not opened",
                    Controls.literal("The session " + name(file) + " cannot be opened: " + failure.getMessage()));
        }
    }

    /** Returns the names of the files that are missing. */
    private static List<String> restore(IWorkbenchPage page, IMemento root, IProject project) throws PartInitException {
        Set<String> missing = new TreeSet<>();
        Function<String, Optional<IFile>> find = path -> {
            IResource found = path.startsWith("/") ? project.getParent().findMember(path) : project.findMember(path);
            if (!(found instanceof IFile)) {
                missing.add(path);
            }
            return found instanceof IFile known ? Optional.of(known) : Optional.empty();
        };
        Map<IFile, IMemento> editors = new LinkedHashMap<>();
        Stream.of(root.getChildren(EDITOR))
                .forEach(entry ->
                        find.apply(String.valueOf(entry.getString(FILE))).ifPresent(open -> editors.put(open, entry)));
        IEditorReference[] others = Stream.of(page.getEditorReferences())
                .filter(editor -> fileOf(editor).filter(editors::containsKey).isEmpty())
                .toArray(IEditorReference[]::new);
        if (others.length > 0 && !page.closeEditors(others, true)) {
            return List.of();
        }
        Stream.of(root.getChildren())
                .filter(node -> node.getString(Pin.FILE) != null)
                .forEach(node -> node.putString(
                        Pin.FILE,
                        find.apply(node.getString(Pin.FILE))
                                .map(found -> found.getFullPath().toPortableString())
                                .orElse("")));
        arrange(page, root);
        for (IFile open : editors.keySet()) {
            page.openEditor(new FileEditorInput(open), Parts.EDITOR, false);
        }
        Pin selection = Session.of(page.getWorkbenchWindow()).newPin();
        Stream.ofNullable(root.getChild(SELECTION)).forEach(selection::restore);
        selection
                .focus()
                .filter(focus -> selection.isSet())
                .ifPresent(focus -> Parts.show(page, focus.document(), focus.part(), true));
        editors.forEach((open, entry) -> {
            if (page.findEditor(new FileEditorInput(open)) instanceof IPersistableEditor persistable) {
                persistable.restoreState(entry);
            }
        });
        Layouts.views(root.getChild(LAYOUT))
                .filter(view -> Boolean.TRUE.equals(view.getBoolean(Layouts.FRONT)))
                .forEach(view -> reference(page, view).ifPresent(found -> {
                    page.bringToTop(found.getView(true));
                    if (Boolean.TRUE.equals(view.getBoolean(Layouts.FOLDED))) {
                        page.setPartState(found, IWorkbenchPage.STATE_MINIMIZED);
                    }
                }));
        return List.copyOf(missing);
    }

    private static void arrange(IWorkbenchPage page, IMemento root) {
        Layouts.prepare(root.getChild(LAYOUT));
        IPerspectiveDescriptor perspective =
                PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Layouts.PERSPECTIVE);
        boolean used = List.of(page.getOpenPerspectives()).contains(perspective);
        page.setPerspective(perspective);
        if (used) {
            page.resetPerspective();
        }
        for (IMemento state : root.getChildren(STATE)) {
            // A view in a window of its own is in no layout, and opens in its usual place.
            String[] id = String.valueOf(state.getString(Layouts.ID)).split(":", 2);
            if (id.length == 2 && reference(page, state).isEmpty()) {
                Parts.showView(page, id[0], id[1], IWorkbenchPage.VIEW_CREATE);
            }
            if (reference(page, state).map(view -> view.getView(true)).orElse(null) instanceof CaseView view) {
                view.restore(state);
            }
        }
    }

    private static Optional<IViewReference> reference(IWorkbenchPage page, IMemento view) {
        String[] id = String.valueOf(view.getString(Layouts.ID)).split(":", 2);
        return Optional.ofNullable(page.findViewReference(id[0], id.length == 2 ? id[1] : null));
    }

    /** A file of the session's own project is named within it, since an imported project may get another name. */
    private static String portable(IPath file, IProject project) {
        return (project.getFullPath().isPrefixOf(file)
                        ? file.removeFirstSegments(1).makeRelative()
                        : file)
                .toPortableString();
    }

    private static Optional<IFile> fileOf(IEditorReference editor) {
        try {
            return editor.getEditorInput() instanceof IFileEditorInput input
                    ? Optional.of(input.getFile())
                    : Optional.empty();
        } catch (PartInitException unknown) {
            return Optional.empty();
        }
    }
}
