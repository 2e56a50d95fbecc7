package org.pumpbench.ui.editor;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.properties.PropertiesPage;
import org.pumpbench.ui.session.Change;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.PartSelection;
import org.pumpbench.ui.session.ProblemMarkers;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.ShowsDocument;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Typing;
import org.pumpbench.ui.wizards.SaveAsWizard;
import org.pumpbench.ui.wizards.Wizards;

/** The editor of a .pump file: its life in the workbench. The widgets are in {@link EditorPages}. */
@NonNullByDefault({})
public final class ModelEditor extends EditorPart implements IPersistableEditor, IGotoMarker, ShowsDocument {
    private static final String PATH = "path";
    private static final String QUANTITY = "quantity";
    private static final String PAGE = "page";
    private static final int LEAST_WIDTH = 440;

    private final PartSelection selection = new PartSelection();
    private Session session;
    private CurveState state;
    private EditorPages page;
    private Link conflict;
    private RequirementStrip requirements;
    private IMemento saved;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IFileEditorInput file)) {
            throw new PartInitException("Import this file into a project to open it.");
        }
        setSite(site);
        session = Session.of(getSite());
        setInput(input);
        state = new CurveState(session.documents().of(file.getFile()));
        setPartName(WorkspaceFiles.title(file.getFile()));
        site.setSelectionProvider(selection);
    }

    @Override
    public void createPartControl(Composite parent) {
        if (saved != null) {
            state.restore(
                    Objects.requireNonNullElse(saved.getString(PATH), ""),
                    Objects.requireNonNullElse(saved.getString(QUANTITY), ""));
        }
        Composite whole = Chrome.scrolling(parent, LEAST_WIDTH, 0);
        conflict = new Link(whole, SWT.WRAP);
        Controls.named(conflict, "Changed on disk");
        conflict.setText(
                "Another program has changed this file. <a>Load that version</a> and drop your edits, or save to replace it.");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(6, 4)
                .applyTo(conflict);
        conflict.addListener(SWT.Selection, event -> state.document().revert());
        Controls.setShown(conflict, state.document().isInConflict());
        page = new EditorPages(whole, state, getSite());
        requirements = new RequirementStrip(whole, state, () -> page.show("requirements"));
        page.select(saved == null ? 0 : Objects.requireNonNullElse(saved.getInteger(PAGE), 0));
        session.listen(parent, this::follow);
        IPartListener2 activation = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part.getPart(false) == ModelEditor.this) {
                    state.claimFocus();
                }
            }
        };
        IWorkbenchPage workbenchPage = getSite().getPage();
        workbenchPage.addPartListener(activation);
        parent.addDisposeListener(event -> workbenchPage.removePartListener(activation));
        state.claimFocus();
        requirements.refresh();
    }

    private void follow(@NonNull Change change) {
        Document document = state.document();
        if (change == Change.FOCUS) {
            state.followFocus();
            if (session.focus().filter(focus -> focus.document() == document).isPresent()) {
                page.followFocus();
            }
        } else if (change == Change.FILES && !document.file().equals(((IFileEditorInput) getEditorInput()).getFile())) {
            setInputWithNotify(new FileEditorInput(document.file()));
        }
        if (change == Change.FILES) {
            setPartName(WorkspaceFiles.title(document.file()));
        }
        if (change == Change.PREVIEW) {
            // An editor behind another one catches up when the drag ends.
            if (getSite().getPage().isPartVisible(this)) {
                page.refresh(true);
                requirements.refresh();
            }
        } else if (change != Change.SAVED && change != Change.FILES && !session.isOfStudy(change)) {
            page.refresh(false);
            requirements.refresh();
            selection.select(state.part());
        }
        Controls.setShown(conflict, document.isInConflict());
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public @NonNull Optional<@NonNull Document> document() {
        return Optional.ofNullable(state).map(CurveState::document);
    }

    @Override
    public boolean isDirty() {
        return state != null && state.document().isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Typing.commit(getSite().getShell().getDisplay());
        Document document = state.document();
        boolean changed = document.isChangedOnDisk();
        if (changed
                && new MessageDialog(
                                        getSite().getShell(),
                                        "Changed on disk",
                                        null,
                                        Controls.literal(getPartName())
                                                + " was changed by another program. Replace that version with yours?",
                                        MessageDialog.QUESTION,
                                        1,
                                        "&Yes",
                                        "&No")
                                .open()
                        != 0) {
            monitor.setCanceled(true);
            return;
        }
        try {
            document.save(changed);
        } catch (FileProblem problem) {
            monitor.setCanceled(true);
            MessageDialog.openError(
                    getSite().getShell(),
                    "Not saved",
                    Controls.literal(
                            problem.getMessage() + "\n\nThe file is as it was, and your edits are still open."));
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return state.document().failure().isEmpty();
    }

    @Override
    public void doSaveAs() {
        Wizards.open(getSite().getWorkbenchWindow(), new SaveAsWizard(this, state.document()));
    }

    @Override
    public void gotoMarker(IMarker marker) {
        session.focusOn(state.document(), state.document().find(marker.getAttribute(ProblemMarkers.PATH, "")));
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putInteger(PAGE, page.index());
        memento.putString(PATH, Document.path(state.part()));
        memento.putString(QUANTITY, state.quantity().name());
    }

    @Override
    public void restoreState(IMemento memento) {
        saved = memento;
        if (page != null) {
            page.select(Objects.requireNonNullElse(memento.getInteger(PAGE), 0));
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new PropertiesPage(session)) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }

    /** Closing the last editor of a file without saving drops its edits. */
    @Override
    public void dispose() {
        if (state != null && !PlatformUI.getWorkbench().isClosing()) {
            IEditorReference[] editors =
                    getSite().getPage().findEditors(getEditorInput(), null, IWorkbenchPage.MATCH_INPUT);
            if (Arrays.stream(editors).allMatch(editor -> editor.getPart(false) == this)) {
                session.release(state.document());
                if (state.document().isDirty()) {
                    state.document().revert();
                }
                session.documents().release(state.document());
            }
        }
        if (session != null) {
            session.deactivate(this);
        }
        super.dispose();
    }
}
