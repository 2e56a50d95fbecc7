package org.pumpbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.hosting.Extension;
import org.pumpbench.ui.hosting.Hosted;
import org.pumpbench.ui.properties.PropertiesPage;
import org.pumpbench.ui.session.Change;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.PartSelection;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Pin;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.ShowsDocument;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.widgets.Icons;

/**
 * The view of an analysis or of its studies, or a contributed one; its secondary id says which. A view behind another one neither
 * makes its widgets nor calculates until it is brought forward.
 */
@NonNullByDefault({})
public final class CaseView extends ViewPart implements ShowsDocument {
    /** Below this a chart would have no room under the form, so the view scrolls. */
    private static final int LEAST_HEIGHT = 520;

    /** The secondary id of the view Compare. */
    private static final String COMPARE = "org.pumpbench.compare";

    private Pin pin;
    private Session session;
    private Composite parent;
    private AnalysisEntry entry;
    private Optional<@NonNull Extension> extension = Optional.empty();
    private boolean dragging;
    private IMemento saved;
    private Page content;
    private boolean visible;
    private boolean stale = true;

    /** What is in such a view. */
    @NonNullByDefault
    interface Page {
        /** Shows the case as it is now. */
        void update();

        default void save(IMemento memento) {}
    }

    @Override
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        session = Session.of(getSite());
        pin = session.newPin();
        saved = ViewStates.load(site);
        pin.restore(saved);
    }

    /** A view that the user closes is forgotten. */
    @Override
    public void dispose() {
        ViewStates.store(getViewSite(), PlatformUI.getWorkbench().isClosing() ? state() : ViewStates.empty());
        if (Parts.BESIDE.equals(getSite().getId()) && !PlatformUI.getWorkbench().isClosing()) {
            Room.giveBack(getSite().getPage());
        }
        super.dispose();
    }

    @Override
    public void createPartControl(Composite newParent) {
        parent = newParent;
        // A container is given keys only if it has a listener for them. It must then let Tab lead on.
        parent.addListener(SWT.KeyDown, event -> {});
        parent.addListener(SWT.Traverse, event -> event.doit |= parent.isFocusControl());
        PartSelection selection = new PartSelection();
        getSite().setSelectionProvider(selection);
        Runnable select = () -> pin.focus().ifPresent(focus -> selection.select(focus.part()));
        Pace pace = new Pace(newParent, this::update);
        session.listen(newParent, change -> {
            select.run();
            dragging = change == Change.PREVIEW;
            if (change == Change.CLOSED && !visible && content != null) {
                saved = state();
                // Behind another view it would go on holding the closed model.
                Stream.of(parent.getChildren()).forEach(Control::dispose);
                content = null;
            }
            boolean ofFiles = change == Change.SAVED || change == Change.FILES;
            if (isCompare() ? change != Change.PREVIEW : !ofFiles && !(change == Change.PREVIEW && isSweep())) {
                if (session.isReshaping()) {
                    pace.soon();
                } else {
                    pace.now();
                }
            }
        });
        select.run();
        String id = String.valueOf(getViewSite().getSecondaryId()).replaceFirst("#\\d+$", "");
        extension = Extension.views().stream()
                .filter(view -> !isSweep() && view.id().equals(id))
                .findFirst();
        if (extension.isPresent()) {
            setPartName(extension.get().name());
            setTitleImage(Icons.image(extension.get().icon()));
            followVisibility();
            return;
        }
        if (isCompare()) {
            setPartName("Compare");
            setTitleImage(Icons.image("variant"));
            Help.set(newParent, Help.page("revisions.md"));
            followVisibility();
            return;
        }
        entry = Chrome.orNull(Analyses.find(id));
        if (entry == null) {
            new Label(newParent, SWT.WRAP)
                    .setText(Controls.literal("No installed plug-in has the analysis or view " + id + "."));
            return;
        }
        setPartName(isSweep() ? "Study: " + entry.name() : entry.name());
        setTitleToolTip(entry.description());
        setTitleImage(Icons.image(isSweep() ? "sweep" : Icons.of(entry)));
        Help.set(newParent, isSweep() ? Help.page("comparing.md") : Help.page(entry));
        followVisibility();
    }

    @Override
    public @NonNull Optional<@NonNull Document> document() {
        return pin.focus().map(Focus::document);
    }

    /** Its pin and the tab in front. */
    public @NonNull IMemento state() {
        IMemento state = ViewStates.empty();
        pin.save(state);
        if (content != null) {
            content.save(state);
        } else {
            Stream.of(saved.getAttributeKeys())
                    .filter(key -> !key.startsWith("pinned"))
                    .forEach(key -> state.putString(key, saved.getString(key)));
        }
        return state;
    }

    /** Goes back to a {@link #state}. */
    public void restore(@NonNull IMemento state) {
        saved = state;
        pin.clear();
        pin.restore(state);
        if (content != null) {
            Stream.of(parent.getChildren()).forEach(Control::dispose);
            content = null;
        }
        update();
    }

    void followSelection() {
        pin.clear();
        update();
    }

    void pinTo(@NonNull Pin like, @NonNull Document document, @NonNull EObject part) {
        pin.setLike(like, document, part);
        update();
    }

    private void update() {
        stale = !visible;
        if (stale || entry == null && extension.isEmpty() && !isCompare()) {
            return;
        }
        if (parent.getChildren().length == 0) {
            fill();
        }
        if (content != null) {
            content.update();
        }
    }

    private void fill() {
        if (extension.isPresent()) {
            Hosted hosted = new Hosted(parent, extension.get(), pin);
            content = () -> hosted.refresh(dragging);
            parent.layout(true, true);
            return;
        }
        Composite page = Chrome.scrolling(parent, 0, LEAST_HEIGHT);
        Controls.named(page, getPartName());
        GridLayoutFactory.fillDefaults()
                .extendedMargins(6, 6, 2, 6)
                .spacing(0, 4)
                .applyTo(page);
        try {
            content = isCompare()
                    ? new ComparePage(page, session)
                    : isSweep()
                            ? new StudyPage(page, new CaseBinding(entry, pin), entry.inputs(), saved)
                            : new AnalysisPage(page, new CaseBinding(entry, pin), entry.inputs(), saved);
        } catch (AnalysisException failure) {
            Controls.setParagraph(Controls.paragraph(page), String.valueOf(failure.getMessage()));
        }
        parent.layout(true, true);
    }

    /** Opens the view Compare on two pumps or models; without any, on the history of the file in focus. */
    public static void compare(@NonNull IWorkbenchPage page, @NonNull List<@NonNull EObject> two) {
        Parts.showView(page, Parts.ANALYSIS, COMPARE, IWorkbenchPage.VIEW_ACTIVATE);
        if (page.findViewReference(Parts.ANALYSIS, COMPARE).getView(true) instanceof CaseView view) {
            view.setVisible(true);
            if (view.content instanceof ComparePage compare && two.size() == 2) {
                compare.show(two.get(0), two.get(1));
            } else if (view.content instanceof ComparePage compare) {
                compare.showHistory();
            }
        }
    }

    /** Ctrl+F7 lists the views by this, which would otherwise stay that of their kind. */
    @Override
    public String getTitle() {
        return getPartName();
    }

    private boolean isCompare() {
        return COMPARE.equals(getViewSite().getSecondaryId());
    }

    private boolean isSweep() {
        return Parts.SWEEP.equals(getSite().getId());
    }

    private void setVisible(boolean value) {
        visible = value;
        if (stale) {
            update();
        }
    }

    private void followVisibility() {
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 visibility = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == CaseView.this) {
                    setVisible(true);
                }
            }

            @Override
            public void partHidden(IWorkbenchPartReference part) {
                if (part.getPart(false) == CaseView.this) {
                    setVisible(false);
                }
            }
        };
        page.addPartListener(visibility);
        parent.addDisposeListener(event -> page.removePartListener(visibility));
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                setVisible(page.isPartVisible(this));
            }
        });
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new PropertiesPage(session)) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        // Its first control is a tool bar, which would swallow F1. A view that has just opened has no control yet.
        parent.forceFocus();
    }
}
