package org.pumpbench.ui.navigator;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.help.Help;
import org.pumpbench.ui.properties.PropertiesPage;
import org.pumpbench.ui.session.Change;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.sessions.Sessions;

/** The navigator. Selecting a part of a model makes the editor and the views show it. */
@NonNullByDefault({})
public final class NavigatorView extends ViewPart {
    private static final int SHOWN_AT_ONCE = 100;

    private Session session;
    private TreeViewer viewer;

    /** Set while the tree follows the session, so that it does not lead it at the same time. */
    private boolean following;

    @Override
    public void createPartControl(Composite parent) {
        session = Session.of(getSite());
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Text field = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        Controls.named(field, "Filter");
        field.setMessage("Filter by name");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        NavigatorContent content = new NavigatorContent(session);
        NavigatorLabels labels = new NavigatorLabels(session);
        NavigatorFilter filter = new NavigatorFilter(content, labels);
        field.addListener(SWT.Modify, event -> {
            filter.want(field.getText());
            follow(Change.UNITS);
            filter.above(viewer.getInput()).limit(SHOWN_AT_ONCE).forEach(item -> viewer.setExpandedState(item, true));
        });
        Tree widget = new Tree(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        // Ahead of the viewer's own listener, which then finds the model read.
        widget.addListener(SWT.Expand, event -> {
            if (event.item.getData() instanceof IFile file && WorkspaceFiles.isModel(file)) {
                session.documents().of(file);
            }
        });
        viewer = new TreeViewer(widget);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTree());
        viewer.setDisplayIncrementally(SHOWN_AT_ONCE);
        viewer.addFilter(filter);
        Controls.named(viewer.getTree(), "Navigator");
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(content);
        viewer.setLabelProvider(labels);
        viewer.setInput(ResourcesPlugin.getWorkspace().getRoot());
        viewer.expandToLevel(2);
        getSite().setSelectionProvider(viewer);
        viewer.addSelectionChangedListener(event -> {
            if (!following) {
                show(false);
            }
        });
        viewer.addDoubleClickListener(event -> {
            Optional<Object> item = selected();
            if (item.isPresent() && item.get() instanceof IFile file && !WorkspaceFiles.isModel(file)) {
                open(getSite().getPage(), file);
            }
            show(true);
            item.ifPresent(shown -> viewer.setExpandedState(shown, true));
        });
        NavigatorActions actions = new NavigatorActions(
                getSite(),
                viewer,
                () -> Placing.outermost(
                        Stream.of(viewer.getStructuredSelection().toArray())
                                .filter(item -> item instanceof IResource || item instanceof EObject)
                                .<@NonNull Object>map(Objects::requireNonNull)
                                .toList()));
        Help.set(parent, Help.page("workspace.md"));
        Controls.contextMenu(viewer.getTree(), actions::fill);
        session.listen(viewer.getTree(), this::follow);
        follow(Change.FOCUS);
    }

    /** Opens a session, or any other file that is no model in the system's program for it. */
    static void open(@NonNull IWorkbenchPage page, @NonNull IFile file) {
        if (Sessions.EXTENSION.equals(file.getFileExtension())) {
            Sessions.open(page, file);
        } else if (!Program.launch(WorkspaceFiles.location(file).toString())) {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(),
                    "Not opened",
                    Controls.literal("This computer has no program for " + file.getName() + ". The file is "
                            + WorkspaceFiles.location(file) + "."));
        }
    }

    /** While several items are selected, the views stay with what they show. */
    private @NonNull Optional<@NonNull Object> selected() {
        return Optional.ofNullable(viewer.getStructuredSelection().getFirstElement())
                .filter(first -> viewer.getStructuredSelection().size() == 1);
    }

    private void show(boolean activate) {
        Object item = selected().orElse("");
        if (item instanceof EObject part) {
            session.documents()
                    .holding(part)
                    .ifPresent(document -> Parts.show(getSite().getPage(), document, part, activate));
        } else if (item instanceof IFile file && WorkspaceFiles.isModel(file)) {
            Document document = session.documents().of(file);
            Parts.show(getSite().getPage(), document, document.model(), activate);
        }
    }

    /** A closed model folds up, and its items go. */
    private void forgetClosedFiles(TreeItem[] items) {
        for (TreeItem item : items) {
            if (item.getData() instanceof IFile file && !session.documents().isLoaded(file)) {
                // Left with no selection, GTK selects the file once the tree has the focus, and that would open it
                // again.
                if (Arrays.stream(viewer.getStructuredSelection().getPaths())
                        .anyMatch(path -> IntStream.range(0, path.getSegmentCount())
                                .anyMatch(index -> file.equals(path.getSegment(index))))) {
                    viewer.setSelection(new StructuredSelection(file));
                }
                viewer.setExpandedState(file, false);
                viewer.refresh(file);
            } else if (item.getData() instanceof IContainer) {
                forgetClosedFiles(item.getItems());
            }
        }
    }

    private void follow(Change change) {
        following = true;
        try {

            if (change == Change.CLOSED) {
                forgetClosedFiles(viewer.getTree().getItems());
            }
            Optional<Machine> edited = session.lastEdited().flatMap(part -> Models.enclosing(part, Machine.class));
            if (change == Change.MODEL && edited.isPresent()) {
                viewer.refresh(edited.get());
                Models.enclosing(edited.get(), Model.class).stream()
                        .flatMap(model -> Models.machines(model).stream())
                        .flatMap(machine -> machine.getCurveSets().stream())
                        .filter(set -> !set.getBases().isEmpty())
                        .forEach(set -> viewer.update(set, null));
            } else if (change == Change.MODEL || change == Change.FILES || change == Change.UNITS) {
                viewer.refresh();
            }
            // A new file is in focus before the tree has heard of it.
            if (change == Change.FOCUS
                    || change == Change.FILES && viewer.getSelection().isEmpty()) {
                session.focus()
                        .map(NavigatorContent::item)
                        .ifPresent(item -> viewer.setSelection(new StructuredSelection(item), true));
            }
        } finally {
            following = false;
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class ? type.cast(new PropertiesPage(session)) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        viewer.getTree().setFocus();
    }
}
