package org.pumpbench.ui.hosting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.host.Cases;
import org.pumpbench.api.host.Exporters;
import org.pumpbench.api.host.ModelEdits;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.Validation;
import org.pumpbench.model.file.FileProblem;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Identified;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Named;
import org.pumpbench.snapshot.Part;
import org.pumpbench.ui.api.ModelContext;
import org.pumpbench.ui.api.Widgets;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Examples;
import org.pumpbench.ui.session.Exports;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Pin;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.session.WorkspaceFiles;
import org.pumpbench.units.UnitSystem;

/** The editable model behind the snapshots that a plug-in sees. */
final class Context implements ModelContext {
    private final Session session;
    private final Supplier<Optional<Focus>> focus;
    private final Supplier<Optional<CurveSet>> shown;
    private final Widgets widgets;
    private Optional<Preview> preview = Optional.empty();

    /** What a part was before it was shown changed. */
    private record Preview(Document document, EObject target, Part before) {
        void show(Part part) {
            PartMapping.change(target, snapshot(target), part);
        }
    }

    Context(Pin pin, Extension extension) {
        this(pin.session(), pin::focus, () -> pin.focus().flatMap(Focus::curves), extension);
    }

    Context(Session session, Supplier<Optional<Focus>> focus, Supplier<Optional<CurveSet>> shown, Extension extension) {
        this.session = session;
        this.focus =
                () -> focus.get().filter(known -> known.document().failure().isEmpty());
        this.shown = shown;
        this.widgets = new ProductWidgets(
                session, extension.plugin(), () -> focus.get().flatMap(Focus::machine));
    }

    @Override
    public UnitSystem units() {
        return session.units();
    }

    @Override
    public Optional<MachineData> machine() {
        return focus.get()
                .flatMap(Focus::machine)
                .map(machine -> Snapshots.of(machine)
                        .selecting(shown.get().map(CurveSet::getId).orElse("")));
    }

    @Override
    public Optional<MachineData> subject() {
        try {
            return Snapshots.whole(focus.get().flatMap(Focus::machine).stream().toList(), units()).stream()
                    .findFirst()
                    .map(machine -> machine.selecting(focus.get()
                            .flatMap(Focus::curves)
                            .map(CurveSet::getId)
                            .orElse("")));
        } catch (AnalysisException shownAsAProblem) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> selected(String kind) {
        return focus.get()
                .flatMap(known -> Models.enclosing(known.part(), kind))
                .map(Context::id);
    }

    @Override
    public void select(String... ids) {
        EObject part = document().model();
        for (String id : ids) {
            part = child(part, id).orElse(part);
        }
        session.focusOn(document(), part);
        Parts.keepOpen(Parts.page(), document());
    }

    @Override
    public Map<String, String> names(String kind) {
        Map<String, String> names = new LinkedHashMap<>();
        focus.get()
                .map(known -> known.document().model())
                .ifPresent(model -> Fields.containment(model.eClass(), kind).stream()
                        .flatMap(containment -> Models.contents(model, containment).stream())
                        .filter(Named.class::isInstance)
                        .forEach(part -> names.put(id(part), ((Named) part).getName())));
        return names;
    }

    @Override
    public Optional<Part> part(String id) {
        return find(id).map(Context::snapshot);
    }

    @Override
    public List<Finding> problems(String id) {
        return find(id).stream()
                .flatMap(part -> Validation.check(part, units()).stream())
                .map(problem -> new Finding(
                        problem.error() ? Finding.Severity.ERROR : Finding.Severity.WARNING, problem.describe(units())))
                .toList();
    }

    @Override
    public void edit(String label, String id, UnaryOperator<Part> change) {
        EObject target = existing(id);
        boolean previewed = preview.isPresent();
        preview.ifPresent(known -> known.show(known.before));
        preview = Optional.empty();
        Part before = snapshot(target);
        Part after = change.apply(before);
        if (after.equals(before)) {
            if (previewed) {
                document().preview(() -> {});
            }
            return;
        }
        boolean renames = target instanceof Named && !after.text("name").equals(before.text("name"));
        // An edit of the whole model does not watch the curves, so a new name is a step of its own.
        if (renames) {
            record(
                    document(),
                    label,
                    document().model(),
                    () -> Cases.rename((Named) target, after.text("name").orElse("")));
        }
        if (!after.without("name").equals(before.without("name"))) {
            record(document(), label, target, () -> PartMapping.change(target, before, after));
        }
    }

    @Override
    public void apply(ModelEdit change) {
        EObject target = existing(change.content().part().id());
        endPreview();
        record(document(), change.label(), target, () -> ModelEdits.apply(change, target));
    }

    @Override
    public String add(String label, Part part) {
        String name = part.text("name").orElse(part.kind());
        // The examples take no pump of the user's.
        Document document = focus.get()
                .map(Focus::document)
                .filter(open -> "system".equals(part.kind())
                        || !Examples.PROJECT.equals(open.file().getProject().getName()))
                .orElseGet(() -> newDocument(name));
        List<Named> others = document.model().eContents().stream()
                .filter(Named.class::isInstance)
                .map(Named.class::cast)
                .toList();
        List<EObject> added = new ArrayList<>();
        record(
                document,
                label,
                document.model(),
                () -> added.add(PartMapping.add(
                        document.model(), part.without("id").with("name", Labels.unique(name, others)))));
        session.focusOn(document, added.get(0));
        return id(added.get(0));
    }

    @Override
    public void preview(String id, UnaryOperator<Part> change) {
        EObject target = existing(id);
        if (preview.filter(known -> known.target == target).isEmpty()) {
            endPreview();
            preview = Optional.of(new Preview(document(), target, snapshot(target)));
        }
        Preview current = preview.orElseThrow();
        current.document
                .session()
                .reshape(() -> current.document.preview(() -> current.show(change.apply(current.before))));
    }

    @Override
    public void endPreview() {
        Optional<Preview> ended = preview;
        preview = Optional.empty();
        ended.ifPresent(known -> known.document.preview(() -> known.show(known.before)));
    }

    @Override
    public void addExports(IMenuManager menu) {
        Exports.fill(session, menu, Parts.page().getWorkbenchWindow().getShell(), Exporters::isForImpeller);
    }

    @Override
    public Widgets widgets() {
        return widgets;
    }

    private static void record(Document document, String label, EObject scope, Runnable change) {
        try {
            document.edit(label, scope, change);
        } catch (IllegalStateException refused) {
            throw refused.getCause() instanceof IllegalArgumentException cause ? cause : refused;
        }
        Parts.keepOpen(Parts.page(), document);
    }

    private Document newDocument(String name) {
        try {
            Document created = session.documents().create(WorkspaceFiles.freeFile(name), PumpFile.newModel());
            Parts.show(Parts.page(), created, created.model(), false);
            return created;
        } catch (FileProblem problem) {
            throw new IllegalArgumentException(problem.getMessage(), problem);
        }
    }

    private Document document() {
        return focus.get()
                .orElseThrow(() -> new IllegalArgumentException("No model is open."))
                .document();
    }

    private EObject existing(String id) {
        return find(id).orElseThrow(() -> new IllegalArgumentException("The model has no part \"" + id + "\"."));
    }

    private Optional<EObject> find(String id) {
        return focus.get()
                .map(known -> known.document().model())
                .flatMap(model -> id.isEmpty() ? Optional.of(model) : child(model, id));
    }

    private static Optional<EObject> child(EObject parent, String id) {
        return parent.eContents().stream()
                .filter(child -> !id.isEmpty() && id(child).equals(id))
                .findFirst();
    }

    private static String id(EObject part) {
        return part instanceof Identified identified ? Objects.requireNonNullElse(identified.getId(), "") : "";
    }

    private static Part snapshot(EObject part) {
        return part instanceof Model model
                ? Part.of(
                        "pumpbench",
                        model.getDescription() == null ? Map.of() : Map.of("description", model.getDescription()),
                        model.getData().stream().map(PartMapping::of).toList())
                : PartMapping.of(part);
    }
}
