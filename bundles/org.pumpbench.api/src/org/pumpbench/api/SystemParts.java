package org.pumpbench.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pumpbench.hydraulics.PipeMaterial;
import org.pumpbench.hydraulics.PipeRun;
import org.pumpbench.model.Fittings;
import org.pumpbench.snapshot.Part;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** The pipes and the profiles that a system's parts stand for. */
final class SystemParts {
    private static final Unit TRACE_UNIT = UnitSystem.METRIC.unit(Measure.FLOW);

    private SystemParts() {}

    static PipeRun pipe(Part pipe) {
        PipeMaterial material = PipeMaterial.valueOf(
                pipe.text("material").orElse("steel").replace(' ', '_').toUpperCase(Locale.ROOT));
        return new PipeRun(
                pipe.number("length").orElseThrow(),
                pipe.number("diameter").orElseThrow(),
                pipe.number("roughness").orElse(material.roughness()),
                pipe.number("lossCoefficient").orElse(0.0)
                        + Fittings.lossCoefficient(pipe.text("fittings").orElse("")),
                pipe.text("side").equals(Optional.of("suction")));
    }

    static Profile profile(Part profile) {
        String name = profile.text("name").orElse("");
        List<Profile.Load> loads = profile.children("step").stream()
                .map(step -> new Profile.Load(
                        step.number("flow").orElseThrow(),
                        step.number("duration").orElseThrow()))
                .toList();
        return profile.number("span")
                .flatMap(span -> profile.text("trace")
                        .map(trace ->
                                new Profile.Log(profile.text("start").orElse(""), span, slices(trace.split(" ")))))
                .map(log -> Profile.of(name, loads, log))
                .orElse(Profile.of(name, loads));
    }

    /** A dash is a gap. */
    private static List<Optional<Profile.Slice>> slices(String[] words) {
        return IntStream.range(0, words.length / 2)
                .mapToObj(at -> "-".equals(words[2 * at]) || "-".equals(words[2 * at + 1])
                        ? Optional.<Profile.Slice>empty()
                        : Optional.of(new Profile.Slice(
                                TRACE_UNIT.toSi(Double.parseDouble(words[2 * at])),
                                TRACE_UNIT.toSi(Double.parseDouble(words[2 * at + 1])))))
                .toList();
    }
}
