package org.pumpbench.ui.navigator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.pumpbench.api.host.Transfer;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Labels;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Study;
import org.pumpbench.ui.api.Controls;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.FileSteps;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.ui.widgets.SavedFiles;

/** Copies or moves items of the navigator to another item, as a paste or a drop does. What cannot go there is refused in words. */
final class Placing {
    private final Session session;
    private final IWorkbenchPage page;

    Placing(Session session, IWorkbenchPage page) {
        this.session = session;
        this.page = page;
    }

    /** Without those that lie within another of them. */
    static List<Object> outermost(List<Object> items) {
        Set<Object> all = Set.copyOf(items);
        return items.stream()
                .filter(item -> item instanceof EObject part
                        ? Stream.iterate(part.eContainer(), Objects::nonNull, EObject::eContainer)
                                .noneMatch(all::contains)
                        : Stream.iterate(((IResource) item).getParent(), Objects::nonNull, IResource::getParent)
                                .noneMatch(all::contains))
                .toList();
    }

    /** Why the items cannot go to the target, if they cannot. Each is a resource, a part of a model, or the path of a file from outside. */
    Optional<String> objection(List<Object> items, Object target) {
        if (items.stream().anyMatch(EObject.class::isInstance)
                && !items.stream().allMatch(EObject.class::isInstance)) {
            return Optional.of("Take either files or parts of a model, and not both at once.");
        }
        return items.stream()
                .flatMap(item -> objectionTo(item, target).stream())
                .findFirst();
    }

    /** Does it as one step of undo, or says why not. Returns whether it was done. */
    boolean place(List<Object> items, Object target, boolean move) {
        Optional<String> objection = objection(items, target);
        objection.ifPresent(words -> MessageDialog.openInformation(
                page.getWorkbenchWindow().getShell(), move ? "Not moved" : "Not copied", Controls.literal(words)));
        if (objection.isEmpty() && items.get(0) instanceof EObject) {
            placeParts(
                    items.stream().map(EObject.class::cast).toList(),
                    part(target).orElseThrow(),
                    move);
        } else if (objection.isEmpty()) {
            placeFiles(items, target, move);
        }
        return objection.isEmpty();
    }

    private Optional<String> objectionTo(Object item, Object target) {
        if (item instanceof EObject part) {
            String name = "\"" + Labels.of(part, session.units()) + "\"";
            if (session.documents().holding(part).isEmpty()) {
                return Optional.of(name + " has been deleted, or its file has been closed. Copy it again.");
            }
            return part(target).flatMap(known -> Transfer.holder(part, known)).isPresent()
                    ? Optional.empty()
                    : Optional.of(name + " cannot go there. Choose "
                            + (part.eContainer() instanceof Model
                                    ? "a model's file"
                                    : part instanceof Study
                                            ? "a case of the same analysis"
                                            : "another "
                                                    + Fields.label(part.eContainer()
                                                                    .eClass())
                                                            .toLowerCase(Locale.ROOT))
                            + " for it.");
        }
        if (item instanceof IResource resource && !resource.exists()) {
            return Optional.of(resource.getName() + " is no longer there.");
        }
        if (folder(target) instanceof IWorkspaceRoot && !(item instanceof IProject)) {
            return Optional.of("Select the project or the folder that is to take it.");
        }
        return item instanceof IFolder own
                        && own.getFullPath().isPrefixOf(folder(target).getFullPath())
                ? Optional.of("A folder cannot go into itself.")
                : Optional.empty();
    }

    private void placeParts(List<EObject> all, EObject target, boolean move) {
        List<EObject> parts = all.stream()
                .filter(part -> !move || Transfer.holder(part, target).orElseThrow() != part.eContainer())
                .toList();
        if (parts.isEmpty()) {
            return;
        }
        Document into = session.documents().holding(target).orElseThrow();
        Map<Document, List<EObject>> sources = parts.stream()
                .collect(Collectors.groupingBy(
                        part -> session.documents().holding(part).orElseThrow()));
        String label = (move ? "Move " : "Copy ")
                + (parts.size() == 1 ? Labels.of(parts.get(0), session.units()) : parts.size() + " Items");
        List<Transfer> done = new ArrayList<>();
        into.edit(label, into.model(), () -> {
            done.add(Transfer.of(parts, target, move));
            sources.getOrDefault(into, List.of()).stream().filter(part -> move).forEach(EcoreUtil::remove);
        });
        sources.forEach((from, own) -> {
            if (move && from != into) {
                from.edit(label, from.model(), () -> own.forEach(EcoreUtil::remove));
                from.joinLastEdit(into);
                Parts.keepOpen(page, from);
            }
        });
        Parts.show(page, into, done.get(0).added().get(0), false);
        if (!done.get(0).brought().isEmpty()) {
            SavedFiles.tell("Also copied, since a case needs it: "
                    + String.join(", ", done.get(0).brought()));
        }
    }

    private void placeFiles(List<Object> items, Object target, boolean move) {
        List<FileSteps.Step> steps = new ArrayList<>();
        Set<IResource> taken = new HashSet<>();
        for (Object item : items) {
            IContainer folder = item instanceof IProject project
                    ? project.getParent()
                    : item.equals(target) ? ((IResource) item).getParent() : folder(target);
            if (item instanceof Path path) {
                steps.add(FileChanges.copy(
                        path,
                        FileChanges.free(folder, String.valueOf(path.getFileName()), !Files.isDirectory(path), taken)));
            } else if (item instanceof IResource resource
                    && !(move && resource.getParent().equals(folder))) {
                if (!move && !saved(resource)) {
                    return;
                }
                IResource to = FileChanges.free(folder, resource.getName(), resource instanceof IFile, taken);
                steps.add(
                        move
                                ? FileChanges.move(resource, to)
                                : FileChanges.copy(WorkspaceFiles.location(resource), to));
            }
        }
        session.fileSteps().perform(move ? "Move Files" : "Copy Files", steps);
    }

    /** A copy is of what is on the disk, so the user is asked about unsaved edits. */
    private boolean saved(IResource resource) {
        return WorkspaceFiles.within(resource)
                .flatMap(file -> Stream.ofNullable(page.findEditor(new FileEditorInput(file))))
                .allMatch(editor -> page.saveEditor(editor, true));
    }

    private Optional<EObject> part(Object target) {
        if (target instanceof IFile file && WorkspaceFiles.isModel(file)) {
            return Optional.of(session.documents().of(file))
                    .filter(document -> document.failure().isEmpty())
                    .map(Document::model);
        }
        return target instanceof EObject part ? Optional.of(part) : Optional.empty();
    }

    IContainer folder(Object target) {
        if (target instanceof EObject part) {
            return session.documents().holding(part).orElseThrow().file().getParent();
        }
        return target instanceof IContainer folder ? folder : ((IResource) target).getParent();
    }
}
