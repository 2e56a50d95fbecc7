package org.pumpbench.ui.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.ui.IMemento;
import org.pumpbench.api.Input;
import org.pumpbench.io.sweep.Steps;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.Study;
import org.pumpbench.model.pump.StudyKind;
import org.pumpbench.model.pump.StudyRange;

/** The study that a view shows and edits. Until its first change it is only a draft, which is in no model. */
final class StudyBinding {
    /** The number of steps that a new range gets: as many as there are colours. */
    static final String FEW_STEPS = "7";

    private static final List<String> ROWS = List.of("Vary", "And");

    private final CaseBinding binding;
    private Study draft;
    private Optional<Study> last = Optional.empty();
    private IMemento inherited;

    /** @param saved holds a sweep of a release that kept those in the view, which becomes the draft */
    StudyBinding(CaseBinding binding, IMemento saved) {
        this.binding = binding;
        inherited = saved;
        draft = saved.getString(ROWS.get(0)) == null ? fresh(binding) : restored(saved);
    }

    /** Adds a study to a case as one step of undo, and shows it. */
    static void add(CaseBinding binding) {
        Study study = fresh(binding);
        binding.editCase("Add Study", saved -> attach(study, saved));
        if (study.eContainer() != null) {
            binding.pin().moveTo(binding.document(), study);
        }
    }

    List<Study> all() {
        return binding.current().<List<Study>>map(AnalysisCase::getStudies).orElse(List.of());
    }

    /** The study in focus, or else the one last shown, or else the case's first, or else the draft. */
    Study current() {
        List<Study> all = all();
        last = binding.pin()
                .focus()
                .flatMap(focus -> Models.enclosing(focus.part(), Study.class))
                .filter(all::contains)
                .or(() -> last.filter(all::contains))
                .or(() -> all.stream().findFirst());
        return last.orElse(draft);
    }

    /** Makes a change as one step of undo. Without a model, it changes the draft. */
    void edit(String label, Consumer<Study> change) {
        Study study = current();
        if (binding.owner().isEmpty()) {
            change.accept(study);
            return;
        }
        binding.editCase(label, study == draft ? binding.part() : Optional.of(study), saved -> {
            if (study == draft) {
                attach(study, saved);
                draft = fresh(binding);
                inherited = ViewStates.empty();
            }
            change.accept(study);
        });
    }

    /** A sweep that was taken over is kept by the view until it is in a model. */
    void save(IMemento memento) {
        Stream.of(inherited.getAttributeKeys())
                .filter(key -> !key.startsWith("pinned"))
                .forEach(key -> memento.putString(key, inherited.getString(key)));
    }

    static StudyRange range(Input<?> input) {
        StudyRange range = PumpFactory.eINSTANCE.createStudyRange();
        range.setKey(input.key());
        range.setSteps(FEW_STEPS);
        return range;
    }

    private static void attach(Study study, AnalysisCase saved) {
        study.setName(Labels.unique("Study", saved.getStudies()));
        saved.getStudies().add(study);
    }

    /** Of the variants, if there are any. Otherwise of the first input that is given, or else that is always in sight. */
    private static Study fresh(CaseBinding binding) {
        Study study = PumpFactory.eINSTANCE.createStudy();
        study.setKind(binding.cases().size() > 1 ? StudyKind.VARIANTS : StudyKind.STEPS);
        binding.entry().inputsIfAny().stream()
                .filter(Steps::isNumeric)
                .min(Comparator.comparing((Input<?> input) -> !binding.inputs().containsKey(input.key()))
                        .thenComparing(input -> !input.group().isEmpty()))
                .ifPresent(input -> study.getRanges().add(range(input)));
        return study;
    }

    private static Study restored(IMemento saved) {
        Function<String, Optional<String>> text =
                key -> Optional.ofNullable(saved.getString(key)).filter(value -> !value.isEmpty());
        Study study = PumpFactory.eINSTANCE.createStudy();
        text.apply("shown").ifPresent(study::setShow);
        text.apply("goal").ifPresent(study::setGoal);
        for (String row :
                ROWS.stream().filter(name -> text.apply(name).isPresent()).toList()) {
            StudyRange range = PumpFactory.eINSTANCE.createStudyRange();
            range.setKey(saved.getString(row));
            text.apply(row + 0).ifPresent(range::setFrom);
            text.apply(row + 1).ifPresent(range::setTo);
            text.apply(row + 2).ifPresent(range::setSteps);
            study.getRanges().add(range);
        }
        return study;
    }
}
