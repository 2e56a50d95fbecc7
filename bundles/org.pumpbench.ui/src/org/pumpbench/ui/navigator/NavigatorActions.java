package org.pumpbench.ui.navigator;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.ui.analysis.CaseView;
import org.pumpbench.ui.analysis.RevisionDialog;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.PartEdits;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.Chrome;
import org.pumpbench.ui.wizards.ImportWizard;
import org.pumpbench.ui.wizards.NewModelWizard;
import org.pumpbench.ui.wizards.Wizards;

/** What can be done to the selected item of the navigator. */
final class NavigatorActions {
    private final Session session;
    private final IWorkbenchPartSite site;
    private final Supplier<List<Object>> selection;
    private final Placing placing;
    private final Carrying carrying;
    private final FileActions files;

    NavigatorActions(IWorkbenchPartSite site, TreeViewer viewer, Supplier<List<Object>> selection) {
        session = Session.of(site);
        this.site = site;
        this.selection = selection;
        placing = new Placing(session, site.getPage());
        carrying = new Carrying(session, viewer, placing, selection);
        files = new FileActions(site.getWorkbenchWindow());
        handle(IWorkbenchCommandConstants.EDIT_DELETE, this::delete, text -> text.insert(""));
        handle(IWorkbenchCommandConstants.EDIT_CUT, () -> carrying.take(true), Text::cut);
        handle(IWorkbenchCommandConstants.EDIT_COPY, () -> carrying.take(false), Text::copy);
        handle(IWorkbenchCommandConstants.EDIT_PASTE, carrying::paste, Text::paste);
        Chrome.handle(site, IWorkbenchCommandConstants.FILE_RENAME, this::rename);
    }

    /** In the filter, the keys edit its text. */
    private void handle(String command, Runnable inTree, Consumer<Text> inText) {
        Chrome.handle(site, command, () -> {
            if (site.getShell().getDisplay().getFocusControl() instanceof Text text
                    && "Filter".equals(text.getData(Controls.NAME))) {
                inText.accept(text);
            } else {
                inTree.run();
            }
        });
    }

    void fill(IMenuManager menu) {
        Object item = only();
        if (item instanceof IFile file && !WorkspaceFiles.isModel(file)) {
            menu.add(Controls.action("&Open", () -> NavigatorView.open(site.getPage(), file)));
        } else if (item instanceof IFile file
                && session.documents().of(file).failure().isEmpty()) {
            menu.add(addMenu(
                    session.documents().of(file), session.documents().of(file).model()));
        } else if (item instanceof EObject part) {
            session.documents().holding(part).ifPresent(document -> {
                menu.add(addMenu(document, part));
                if (part instanceof AnalysisCase saved) {
                    menu.add(Chrome.action(
                            "Add &Variant",
                            "variant",
                            () -> Parts.show(site.getPage(), document, PartEdits.addVariant(document, saved), false)));
                } else if (part instanceof CurveSet set && Provenance.isOutOfDate(set)) {
                    menu.add(Controls.action(
                            "Mar&k as Up to Date",
                            () -> document.edit("Mark as Up to Date", set, () -> Provenance.accept(set))));
                } else if (part instanceof DutyPoint duty
                        && duty.eContainer() instanceof Machine machine
                        && machine.getDutyPoints().indexOf(duty) > 0) {
                    menu.add(Controls.action(
                            "Use as the Dut&y",
                            () -> document.edit(
                                    "Use as the Duty",
                                    machine,
                                    () -> machine.getDutyPoints().move(0, duty))));
                }
                if (part.eContainingFeature().isMany()) {
                    menu.add(Controls.action(
                            "D&uplicate",
                            () -> Parts.show(site.getPage(), document, PartEdits.duplicate(document, part), false)));
                }
            });
        }
        if (item instanceof Pump pump) {
            menu.add(Controls.action("Set &Series...", () -> setSeries(pump)));
        }
        addComparing(menu);
        menu.add(new Separator());
        if (!selection.get().isEmpty()) {
            menu.add(Controls.action("Cu&t", () -> carrying.take(true)));
            menu.add(Controls.action("&Copy", () -> carrying.take(false)));
        }
        menu.add(Chrome.action("&Paste", "paste", carrying::paste));
        if (item instanceof Named || item instanceof IResource) {
            menu.add(Controls.action("Re&name...", this::rename));
        }
        if (!selection.get().isEmpty()) {
            menu.add(Chrome.action("&Delete", "delete", this::delete));
        }
        menu.add(new Separator());
        menu.add(Chrome.action(
                "New Pro&ject...",
                "project",
                () -> files.create(ResourcesPlugin.getWorkspace().getRoot())));
        if (item instanceof IResource) {
            menu.add(Chrome.action("New Fo&lder...", "project", () -> files.create(placing.folder(item))));
        }
        menu.add(Chrome.action(
                "New &Model...", "model", () -> Wizards.open(site.getWorkbenchWindow(), new NewModelWizard(session))));
        menu.add(Chrome.action(
                "&Import Curves...",
                "import",
                () -> Wizards.open(site.getWorkbenchWindow(), new ImportWizard(session))));
        menu.add(Controls.action(
                "Re&fresh",
                () -> WorkspaceFiles.refresh(ResourcesPlugin.getWorkspace().getRoot())));
    }

    private void addComparing(IMenuManager menu) {
        List<Object> items = selection.get();
        if (items.size() == 2
                && (items.stream().allMatch(Machine.class::isInstance)
                        || items.stream().allMatch(WorkspaceFiles::isModel))) {
            menu.add(Chrome.action(
                    "Co&mpare",
                    "variant",
                    () -> CaseView.compare(
                            site.getPage(),
                            items.stream()
                                    .map(item -> item instanceof IFile file
                                            ? session.documents().of(file).model()
                                            : (EObject) item)
                                    .toList())));
        } else if (only() instanceof Machine || WorkspaceFiles.isModel(only())) {
            menu.add(Controls.action(
                    "Sav&e Revision...",
                    () -> session.focus().ifPresent(focus -> RevisionDialog.open(site.getShell(), focus.document()))));
            menu.add(Chrome.action(
                    "Co&mpare with Earlier Versions", "variant", () -> CaseView.compare(site.getPage(), List.of())));
        }
    }

    /** The one item that is selected; empty text for none or several. */
    private Object only() {
        return selection.get().size() == 1 ? selection.get().get(0) : "";
    }

    private MenuManager addMenu(Document document, EObject parent) {
        MenuManager add = new MenuManager("&Add");
        for (EReference containment : PartEdits.addable(parent)) {
            add.add(Chrome.action(
                    PartEdits.label(containment),
                    NavigatorLabels.icon(containment.getEReferenceType()),
                    () -> Parts.show(site.getPage(), document, PartEdits.add(document, parent, containment), false)));
        }
        return add;
    }

    private void setSeries(Pump pump) {
        new SeriesDialog(site.getShell(), pump)
                .ask()
                .ifPresent(change -> session.documents()
                        .holding(pump)
                        .ifPresent(document -> document.edit("Set Series", pump.eContainer(), change)));
    }

    private void rename() {
        if (only() instanceof Named named) {
            FileActions.ask(
                            site.getShell(),
                            "Rename",
                            named.getName(),
                            name -> session.attributes().objection(named, PumpPackage.Literals.NAMED__NAME, name))
                    .ifPresent(name -> session.attributes().set(named, PumpPackage.Literals.NAMED__NAME, name));
        } else if (only() instanceof IResource resource) {
            files.rename(resource);
        }
    }

    private void delete() {
        List<Object> items = selection.get();
        List<IResource> resources = items.stream()
                .filter(IResource.class::isInstance)
                .map(IResource.class::cast)
                .toList();
        Map<Document, List<EObject>> parts = items.stream()
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast)
                .collect(Collectors.groupingBy(
                        part -> session.documents().holding(part).orElseThrow()));
        parts.forEach((document, own) -> {
            if (resources.stream()
                    .noneMatch(resource ->
                            resource.getFullPath().isPrefixOf(document.file().getFullPath()))) {
                document.edit(
                        "Delete " + (own.size() == 1 ? Labels.of(own.get(0), session.units()) : own.size() + " Items"),
                        own.size() == 1 ? own.get(0).eContainer() : document.model(),
                        () -> own.forEach(EcoreUtil::remove));
            }
        });
        if (!resources.isEmpty()) {
            files.delete(resources);
        }
    }
}
