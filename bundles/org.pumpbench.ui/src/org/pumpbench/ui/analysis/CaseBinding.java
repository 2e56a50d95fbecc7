package org.pumpbench.ui.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Input;
import org.pumpbench.api.Links;
import org.pumpbench.api.ModelEdit;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.api.host.AnalysisEntry;
import org.pumpbench.api.host.CaseRun;
import org.pumpbench.api.host.Cases;
import org.pumpbench.api.host.Drafts;
import org.pumpbench.api.host.ModelEdits;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.io.sweep.StudyRun;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.Study;
import org.pumpbench.pump.PumpState;
import org.pumpbench.ui.session.Document;
import org.pumpbench.ui.session.Focus;
import org.pumpbench.ui.session.PartEdits;
import org.pumpbench.ui.session.Parts;
import org.pumpbench.ui.session.Pin;
import org.pumpbench.ui.session.Session;
import org.pumpbench.units.UnitSystem;

/** The saved case that a view shows and edits. It is made in the model when the first input is given. */
final class CaseBinding {
    private final Session session;
    private final AnalysisEntry entry;
    private final Pin pin;
    /** The inputs of an analysis that needs no model, while none is open. */
    private final Map<String, String> loose = new LinkedHashMap<>();

    private Optional<AnalysisCase> last = Optional.empty();

    CaseBinding(AnalysisEntry entry, Pin pin) {
        session = pin.session();
        this.entry = entry;
        this.pin = pin;
    }

    AnalysisEntry entry() {
        return entry;
    }

    Pin pin() {
        return pin;
    }

    /** The name of the machine or the file, or empty text. */
    String subject() {
        return owner().map(part -> part instanceof Named named
                        ? named.getName()
                        : document().file().getName())
                .orElse("");
    }

    /** The document of the {@link #owner}, which must be present. */
    Document document() {
        return pin.focus().orElseThrow().document();
    }

    /** The case, or else its owner. */
    Optional<EObject> part() {
        return current().map(EObject.class::cast).or(this::owner);
    }

    /** What a pin is set to, so that it keeps the curves that are shown. */
    Optional<EObject> anchor() {
        return current().map(EObject.class::cast).or(this::selected).or(this::owner);
    }

    /** Takes the snapshot for a calculation. */
    CaseRun prepare(UnitSystem units) throws AnalysisException {
        requireSubject();
        Optional<AnalysisCase> saved = current();
        CaseRun run = saved.isPresent()
                ? new CaseRun(entry, saved.get(), units)
                : new CaseRun(entry, owner().orElseGet(PumpFile::newModel), inputs(), units);
        selected().ifPresent(run::selecting);
        return run;
    }

    /** The same for a study of the case. */
    StudyRun prepare(Study study, UnitSystem units) throws AnalysisException {
        requireSubject();
        return new StudyRun(entry, study, part().orElseGet(PumpFile::newModel), inputs(), selected(), units);
    }

    private void requireSubject() throws AnalysisException {
        if (owner().isEmpty() && !entry.runsWithoutModel()) {
            throw new AnalysisException(
                    AnalysisException.Kind.INCOMPLETE,
                    "Select a pump in the Navigator, or import curves with File > Import Curves.");
        }
    }

    /** The pump as it is, for a view that has no result to say which it shows. */
    Optional<Derivation> pump() {
        try {
            return owner().isPresent() && owner().get() instanceof Machine machine
                    ? Optional.of(PumpState.of(
                                    Snapshots.whole(List.of(machine), session.units())
                                            .get(0)
                                            .selecting(selected()
                                                    .map(CurveSet::getId)
                                                    .orElse("")),
                                    session.units())
                            .derivation())
                    : Optional.empty();
        } catch (AnalysisException noCurves) {
            return Optional.empty();
        }
    }

    /** The curves that are selected, as people read them; or empty text. */
    String selectedLabel() {
        return selected().map(set -> Labels.of(set, session.units())).orElse("");
    }

    Optional<CurveSet> selected() {
        return pin.focus().flatMap(Focus::curves).filter(set -> entry.subject() == AnalysisEntry.Subject.MACHINE);
    }

    /** Goes on with a variant of the case. */
    void addVariant() {
        owner().ifPresent(owner -> {
            Document document = document();
            pin.moveTo(document, PartEdits.addVariant(document, savedCase(owner)));
            Parts.keepOpen(Parts.page(), document);
        });
    }

    /** The machine or the model that holds the cases. */
    Optional<EObject> owner() {
        return pin.focus()
                .filter(focus -> focus.document().failure().isEmpty())
                .flatMap(focus -> entry.subject() == AnalysisEntry.Subject.MACHINE
                        ? focus.machine().map(EObject.class::cast)
                        : Optional.of(focus.document().model()));
    }

    List<AnalysisCase> cases() {
        return owner().stream()
                .flatMap(owner -> Models.casesOf(owner).stream())
                .filter(saved -> saved.getAnalysis().equals(entry.id()))
                .toList();
    }

    /** The case in focus, or else the one last shown, or else the owner's first. */
    Optional<AnalysisCase> current() {
        List<AnalysisCase> cases = cases();
        last = pin.focus()
                .flatMap(focus -> Models.enclosing(focus.part(), AnalysisCase.class))
                .filter(cases::contains)
                .or(() -> cases.stream()
                        .filter(saved -> entry.subject() == AnalysisEntry.Subject.NONE && saved.getBaseline() == null)
                        .filter(saved -> Drafts.madeBy(saved)
                                .filter(pump ->
                                        pin.focus().flatMap(Focus::machine).equals(Optional.of(pump)))
                                .isPresent())
                        .findFirst())
                .or(() -> last.filter(cases::contains))
                .or(() -> cases.stream().findFirst());
        return last;
    }

    Map<String, String> inputs() {
        return current().map(Models::inputs).orElseGet(() -> {
            Map<String, String> unsaved = seeds();
            unsaved.putAll(owner().isEmpty() ? loose : Map.of());
            return unsaved;
        });
    }

    /** Sets an input to its stored text; empty text removes it. */
    void set(Input<?> input, String text) {
        Optional<EObject> owner = owner();
        if (owner.isEmpty()) {
            loose.put(input.key(), text);
            loose.remove(input.key(), "");
        } else if (!text.equals(inputs().getOrDefault(input.key(), ""))) {
            editCase("Set " + input.label(), saved -> {
                Models.setInput(saved, input.key(), text);
                Cases.bind(saved, List.of(input));
            });
        }
    }

    /** Changes the case as one step of undo, and first adds it if there is none. */
    void editCase(String label, Consumer<AnalysisCase> change) {
        editCase(label, part(), change);
    }

    /** The same for a change that lies wholly in a part of the case. */
    void editCase(String label, Optional<? extends EObject> within, Consumer<AnalysisCase> change) {
        owner().ifPresent(owner -> {
            document()
                    .edit(
                            label,
                            within.orElseThrow(),
                            () -> change.accept(current().orElseGet(() -> newCase(owner))));
            Parts.keepOpen(Parts.page(), document());
        });
    }

    /** Makes a machine of the model the subject of the other views. */
    void select(String machine) {
        pin.focus()
                .flatMap(focus -> Models.machines(focus.document().model()).stream()
                        .filter(each -> each.getName().equals(machine))
                        .findFirst())
                .ifPresent(found -> Parts.show(Parts.page(), document(), found, false));
    }

    /** Sets several inputs to their stored texts, as one step of undo. */
    void setAll(String label, Map<String, String> inputs) {
        if (owner().isEmpty()) {
            loose.putAll(inputs);
            loose.values().removeIf(String::isEmpty);
        }
        editCase(label, saved -> inputs.forEach((key, text) -> Models.setInput(saved, key, text)));
    }

    /** The inputs that were given while no model was open. They are then forgotten. */
    Map<String, String> takeLoose() {
        Map<String, String> taken = new LinkedHashMap<>(loose);
        loose.clear();
        return taken;
    }

    /** The machines that the analysis works on. */
    List<Machine> machines() {
        return owner().map(entry::machines).orElse(List.of());
    }

    /** For an analysis that makes pumps: the selected one, if nothing has been measured on it that a new geometry would make wrong. */
    Optional<Pump> resizable() {
        return pin.focus()
                .filter(focus -> entry.subject() == AnalysisEntry.Subject.NONE)
                .flatMap(Focus::machine)
                .filter(Pump.class::isInstance)
                .map(Pump.class::cast)
                .filter(Drafts::isResizable);
    }

    /** For such an analysis: which pump its result is, since that is not always the selected one. */
    String draftLine() {
        Optional<Machine> selected = pin.focus().flatMap(Focus::machine);
        if (selected.isPresent() && selected.equals(current().flatMap(Drafts::madeBy))) {
            return "The sizing of " + selected.get().getName() + ", without later edits in the editor";
        }
        return selected.map(pump -> "A new impeller. " + pump.getName() + " stays as it is")
                .orElse("A new impeller");
    }

    /** Makes the machine that an edit would change the subject of the other views. */
    void select(ModelEdit edit) {
        owner().flatMap(owner -> ModelEdits.analysed(edit, owner))
                .ifPresent(machine -> Parts.show(Parts.page(), document(), machine, false));
    }

    /** Adds a case of another analysis, and shows it. */
    void start(Links.NewCase wanted) {
        Analyses.find(wanted.analysis())
                .ifPresent(other -> owner().ifPresent(owner -> {
                    Document document = document();
                    List<AnalysisCase> added = new ArrayList<>();
                    document.edit("Start " + other.name(), owner, () -> {
                        added.add(Models.addCase(owner, other.name(), other.id()));
                        new TreeMap<>(wanted.inputs()).forEach((key, text) -> Models.setInput(added.get(0), key, text));
                    });
                    Parts.show(Parts.page(), document, added.get(0), false);
                    Parts.showView(Parts.page(), Parts.ANALYSIS, other.id(), IWorkbenchPage.VIEW_ACTIVATE);
                }));
    }

    /** The case, which is first added as a step of its own if there is none. */
    private AnalysisCase savedCase(EObject owner) {
        if (current().isEmpty()) {
            document().edit("Add Case", owner, () -> newCase(owner));
        }
        return current().orElseThrow();
    }

    /** They are saved with the case, so that its results do not change with the units. */
    private Map<String, String> seeds() {
        Map<String, String> seeds = new LinkedHashMap<>();
        entry.inputsIfAny()
                .forEach(input -> input.seed(session.units()).ifPresent(text -> seeds.put(input.key(), text)));
        return seeds;
    }

    AnalysisCase newCase(EObject owner) {
        AnalysisCase saved = Models.addCase(owner, entry.name(), entry.id());
        seeds().forEach((key, text) -> Models.setInput(saved, key, text));
        return saved;
    }
}
