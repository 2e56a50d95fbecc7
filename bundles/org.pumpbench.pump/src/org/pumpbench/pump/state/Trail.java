package org.pumpbench.pump.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Step;
import org.pumpbench.hydraulics.Performance;

/** The curves on their way from the source to the pump as it is, with a record of each step. It serves one calculation. */
public final class Trail {
    private final List<Supplier<Derivation.Change>> changes = new ArrayList<>();
    private final List<Supplier<String>> phrases = new ArrayList<>();
    private final List<Supplier<List<Finding>>> findings = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Includes includes;
    private final Performance source;
    private Performance curves;
    private Optional<String> refusal = Optional.empty();

    /** @param source as it is saved */
    Trail(Performance source, Performance start, Includes includes) {
        this.source = source;
        this.curves = start;
        this.includes = includes;
    }

    /** The saved set that it started from. */
    public Performance source() {
        return source;
    }

    /** As the last step has left them. */
    public Performance curves() {
        return curves;
    }

    /** So far. */
    public List<Derivation.Change> changes() {
        return changes.stream().map(Supplier::get).toList();
    }

    /** Why the curves mean nothing, if that is so. */
    public Optional<String> refusal() {
        return refusal;
    }

    /** The whole record. */
    public Derivation derivation(MachineData machine) {
        return new Derivation(
                machine,
                phrases.stream()
                        .map(Supplier::get)
                        .filter(phrase -> !phrase.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", ")),
                changes(),
                findings.stream()
                        .flatMap(each -> each.get().stream())
                        .distinct()
                        .toList(),
                steps);
    }

    /** What the curves had in them before the holes, the wear and the stages were seen to. */
    Includes includes() {
        return includes;
    }

    /**
     * @param phrase a few words for the line that says which pump it is; empty text for none
     * @param sentence what was done
     */
    void step(String step, String phrase, String sentence, Performance changed) {
        step(step, () -> phrase, () -> sentence, changed);
    }

    /** The same for a step that a search makes many times. Its words are only put together when they are read. */
    void step(String step, Supplier<String> phrase, Supplier<String> sentence, Performance changed) {
        curves = changed;
        changes.add(() -> new Derivation.Change(step, sentence.get(), changed));
        phrases.add(phrase);
    }

    void say(String phrase) {
        phrases.add(() -> phrase);
    }

    void add(Finding finding) {
        findings.add(() -> List.of(finding));
    }

    /** For findings that cost time. A search tries many diameters, and asks for those of the last only. */
    void addLater(Supplier<List<Finding>> some) {
        findings.add(some);
    }

    void add(Step step) {
        steps.add(step);
    }

    void refuse(String reason) {
        refusal = Optional.of(reason);
        add(Finding.error(reason));
    }
}
