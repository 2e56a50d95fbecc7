package org.pumpbench.ui.navigator;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpPackage;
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
    private final Supplier<Optional<Object>> selection;

    NavigatorActions(IWorkbenchPartSite site, Supplier<Optional<Object>> selection) {
        session = Session.of(site);
        this.site = site;
        this.selection = selection;
        Chrome.handle(site, IWorkbenchCommandConstants.EDIT_DELETE, this::delete);
        Chrome.handle(site, IWorkbenchCommandConstants.FILE_RENAME, this::rename);
    }

    void fill(IMenuManager menu) {
        Object item = selection.get().orElse("");
        if (item instanceof IFile file && session.documents().of(file).failure().isEmpty()) {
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
        if (item instanceof Named || item instanceof IResource) {
            menu.add(Controls.action("Re&name...", this::rename));
        }
        if (selection.get().isPresent()) {
            menu.add(Chrome.action("&Delete", "delete", this::delete));
        }
        menu.add(new Separator());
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
        Object item = selection.get().orElse("");
        if (item instanceof Named named) {
            ask(named.getName(), name -> session.attributes().objection(named, PumpPackage.Literals.NAMED__NAME, name))
                    .ifPresent(name -> session.attributes().set(named, PumpPackage.Literals.NAMED__NAME, name));
        } else if (item instanceof IResource resource) {
            String ending = resource instanceof IFile ? "." + resource.getFileExtension() : "";
            String old = resource.getName().substring(0, resource.getName().length() - ending.length());
            ask(old, name -> Wizards.nameObjection(name, resource.getType()))
                    .filter(name -> !name.equals(old))
                    .ifPresent(name -> attempt(monitor -> resource.move(
                            resource.getFullPath().removeLastSegments(1).append(name + ending), true, monitor)));
        }
    }

    private Optional<String> ask(String old, Function<String, Optional<String>> objection) {
        InputDialog dialog = new InputDialog(
                site.getShell(), "Rename", "New name:", old, name -> Chrome.orNull(objection.apply(name.strip())));
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    private void delete() {
        Object item = selection.get().orElse("");
        if (item instanceof EObject part) {
            session.documents()
                    .holding(part)
                    .ifPresent(document -> document.edit(
                            "Delete " + Labels.of(part, session.units()),
                            part.eContainer(),
                            () -> EcoreUtil.remove(part)));
        } else if (item instanceof IResource resource
                && MessageDialog.openConfirm(
                        site.getShell(),
                        "Delete",
                        resource.isLinked()
                                ? "Remove the link to " + Controls.literal(resource.getName())
                                        + "? The file itself stays."
                                : "Delete " + Controls.literal(resource.getName())
                                        + " from the disk? This cannot be undone.")) {
            IEditorReference[] editors = Arrays.stream(site.getPage().getEditorReferences())
                    .filter(editor -> isOf(editor, resource))
                    .toArray(IEditorReference[]::new);
            site.getPage().closeEditors(editors, false);
            attempt(monitor -> resource.delete(IResource.FORCE | IResource.ALWAYS_DELETE_PROJECT_CONTENT, monitor));
        }
    }

    private static boolean isOf(IEditorReference editor, IResource resource) {
        try {
            return editor.getEditorInput() instanceof IFileEditorInput input
                    && resource.getFullPath().isPrefixOf(input.getFile().getFullPath());
        } catch (PartInitException unknown) {
            return false;
        }
    }

    private void attempt(ICoreRunnable work) {
        try {
            work.run(new NullProgressMonitor());
        } catch (CoreException failure) {
            ErrorDialog.openError(site.getShell(), "Not done", null, failure.getStatus());
        }
    }
}
