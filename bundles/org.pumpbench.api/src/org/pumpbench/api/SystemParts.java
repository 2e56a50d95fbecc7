package org.pumpbench.api;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pumpbench.hydraulics.PipeMaterial;
import org.pumpbench.hydraulics.PipeRun;
import org.pumpbench.model.Fittings;
import org.pumpbench.snapshot.Part;
import org.pumpbench.snapshot.views.Tidy;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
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

    /** A log is kept in so many classes of flow, which changes its energy by a few millionths. */
    private static final int CLASSES = 400;

    static Part of(Profile profile) {
        Part part = Part.of(
                "profile",
                Map.of("name", profile.name()),
                profile.inClasses(CLASSES).loads().stream()
                        .map(load -> Part.of("step")
                                .with("flow", Tidy.value(Measure.FLOW, load.flow()))
                                .with("duration", Tidy.value(Measure.DURATION, load.duration())))
                        .toList());
        return profile.log()
                .map(log -> part.with("start", log.start())
                        .with("span", log.span())
                        .with(
                                "trace",
                                log.slices().stream()
                                        .map(slice -> slice.map(
                                                        known -> text(known.least()) + " " + text(known.greatest()))
                                                .orElse("- -"))
                                        .collect(Collectors.joining(" "))))
                .orElse(part);
    }

    private static String text(double flow) {
        return Numbers.rounded(TRACE_UNIT.fromSi(flow), 4);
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
