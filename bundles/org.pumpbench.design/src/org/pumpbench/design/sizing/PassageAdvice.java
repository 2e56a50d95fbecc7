package org.pumpbench.design.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.api.Result;
import org.pumpbench.api.Step;
import org.pumpbench.api.Value;
import org.pumpbench.geometry.impeller.FreePassage;
import org.pumpbench.geometry.volute.PumpPassage;
import org.pumpbench.units.Measure;

/** The free passage of the whole pump, and what to change if a required sphere does not pass. */
record PassageAdvice(PumpPassage whole, Request request, Result.Builder result) {
    /** @param otherSpeed for a sphere that does not pass, the words that lead up to "the impeller editor" */
    void add(DoubleFunction<String> otherSpeed) throws AnalysisException {
        FreePassage passage = whole.impeller();
        String limit = whole.limit();
        double volute = whole.volute().orElseThrow();
        result.add(Value.number("free_passage", "Free passage", Measure.LENGTH, whole.diameter())
                        .basis("From the geometry; limited by the " + limit)
                        .headline())
                .add(Value.text("free_passage_limit", "Limited by the", limit).term("Passage limited by the"));
        for (FreePassage.Limit each : FreePassage.Limit.values()) {
            result.add(Value.number(
                            "passage." + each.label(),
                            "Passage of the " + each.label(),
                            Measure.LENGTH,
                            passage.at(each))
                    .basis("From the geometry")
                    .explainedBy("Free passage"));
        }
        result.add(
                Value.number("passage." + whole.housing(), "Passage of the " + whole.housing(), Measure.LENGTH, volute)
                        .basis("From the geometry")
                        .explainedBy("Free passage"));
        result.add(new Step(
                "Free passage",
                "The least of the spheres that pass the eye, between the shrouds, between the thick blades, and through the volute with its nozzles",
                "%s, %s, %s and %s: %s"
                        .formatted(
                                length(passage.eye()),
                                length(passage.shrouds()),
                                length(passage.blades()),
                                length(volute),
                                length(whole.diameter())),
                "From the geometry, with sharp corners and no allowance for casting."));
        Optional<Double> sphere = request.find(SizingInputs.SPHERE);
        if (sphere.isEmpty()) {
            return;
        }
        double wanted = sphere.get();
        boolean passes = wanted <= whole.diameter();
        result.add(Value.text("sphere_passes", "The sphere passes", passes ? "yes" : "no"));
        if (passes) {
            result.add(Finding.info("A sphere of " + length(wanted) + " passes, with "
                    + length(whole.diameter() - wanted) + " to spare."));
            return;
        }
        List<String> changes = new ArrayList<>();
        if (passage.shrouds() < wanted) {
            changes.add("widen b1 and b2 to at least " + length(wanted) + ", which raises the flow");
        }
        if (passage.eye() < wanted) {
            changes.add("open the eye, which passes " + length(passage.eye()) + ", by a larger d0 and d1");
        }
        if (passage.blades() < Math.min(wanted, passage.eye())) {
            changes.add("open the blades, which pass " + length(passage.blades())
                    + ", by a smaller wrap, a steeper β1 or thinner blades");
        }
        if (volute < wanted) {
            changes.add(
                    "open the volute, which passes " + length(volute) + ", by its width, its throat or its nozzles");
        }
        result.add(Finding.warning("A sphere of " + length(wanted) + " does not pass: the free passage is "
                + length(whole.diameter()) + ". "
                + otherSpeed.apply(wanted) + " the impeller editor, "
                + String.join("; and ", changes) + "."));
    }

    private String length(double value) {
        return request.format(Measure.LENGTH, value);
    }
}
