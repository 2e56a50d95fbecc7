package org.pumpbench.ui.wizards;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Examples;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;

/** The project and the name of a new .pump file. A project that does not exist yet is made. */
final class TargetFields {

    private final Combo project;
    private final Text name;
    private final Button merge;
    private final Optional<Document> open;
    /** The project or folder that is selected in the navigator. */
    private final Optional<IContainer> folder;

    private String suggested = "";

    TargetFields(Session session, Composite grid, boolean mayMerge, Runnable changed) {

        Controls.label(grid, "Project");
        Composite row = Controls.row(grid, 5);
        ((GridData) row.getLayoutData()).horizontalSpan = 2;
        project = new Combo(row, SWT.DROP_DOWN);
        Controls.named(project, "Project");
        project.setToolTipText("Choose a project, or type the name of a new one");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(project);
        project.setItems(Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .map(IProject::getName)
                .toArray(String[]::new));
        folder = Optional.of(
                        Parts.page().getSelection() instanceof IStructuredSelection selection
                                ? selection.toList()
                                : List.of())
                .filter(items -> items.size() == 1 && items.get(0) instanceof IContainer)
                .map(items -> (IContainer) items.get(0));
        project.setText(folder.map(IContainer::getProject)
                .or(() -> session.focus().map(focus -> focus.document().file().getProject()))
                .map(IProject::getName)
                .filter(current -> folder.isPresent() || !Examples.PROJECT.equals(current))
                .orElse(WorkspaceFiles.FIRST_PROJECT));
        name = field(row, "Model file", "." + PumpFile.EXTENSION);
        open = session.focus()
                .map(Focus::document)
                .filter(document -> mayMerge && document.failure().isEmpty());
        merge = Controls.check(row, "Add to the open model", changed);
        merge.addListener(
                SWT.Selection,
                event -> Stream.of(project, name)
                        .forEach(control -> control.setEnabled(mergeInto().isEmpty())));
        Controls.setShown(merge, open.isPresent());
        project.addListener(SWT.Modify, event -> changed.run());
        name.addListener(SWT.Modify, event -> changed.run());
    }

    /** A row of label, text field and a word behind it. */
    static Text field(Composite grid, String label, String behind) {
        Controls.label(grid, label);
        Text text = new Text(grid, SWT.BORDER);
        Controls.named(text, label);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(150, SWT.DEFAULT)
                .applyTo(text);
        Controls.label(grid, behind);
        return text;
    }

    void suggest(String wanted) {
        if (name.getText().equals(suggested)) {
            suggested = wanted.replaceAll("[\\\\/:*?\"<>|]", "_");
            name.setText(suggested);
        }
    }

    /** The open model, if the user has chosen to add to it. */
    Optional<Document> mergeInto() {
        return open.filter(document -> merge.getSelection());
    }

    Optional<String> objection() {
        if (mergeInto().isPresent()) {
            return Optional.empty();
        }
        return Wizards.nameObjection(project.getText().strip(), IResource.PROJECT)
                .map(reason -> "Project: " + reason)
                .or(() -> Wizards.nameObjection(name.getText().strip(), IResource.FILE)
                        .map(reason -> "Model file: " + reason))
                .or(() -> Files.exists(WorkspaceFiles.location(file()))
                        ? Optional.of(file().getName() + " exists already in this project; choose another name.")
                        : Optional.empty());
    }

    IFile file() {
        String ending = "." + PumpFile.EXTENSION;
        String typed = name.getText().strip();
        IProject chosen = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(project.getText().strip());
        return folder.filter(selected -> selected.getProject().equals(chosen))
                .orElse(chosen)
                .getFile(IPath.fromPortableString(typed.endsWith(ending) ? typed : typed + ending));
    }
}
