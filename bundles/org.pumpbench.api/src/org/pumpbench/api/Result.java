package org.pumpbench.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pumpbench.hydraulics.Performance;

/** What an analysis returns: plain, immutable data, with nothing in it that depends on a window or a terminal. */
public final class Result {
    private final List<Value> values;
    private final List<DataTable> tables;
    private final List<Plot> plots;
    private final List<MachineCurves> curves;
    private final List<Finding> findings;
    private final List<Step> steps;
    private final List<ModelEdit> edits;
    private final List<Drawing> drawings;
    private final String shows;
    private final Optional<Derivation> derivation;
    private final Links links;
    private final Map<Finding, Cure> cures;

    /** A set of curves, and the machine that it belongs to. */
    public record MachineCurves(MachineData machine, Performance performance) {}

    private Result(Builder builder) {
        values = List.copyOf(builder.values);
        tables = List.copyOf(builder.tables);
        plots = List.copyOf(builder.plots);
        curves = List.copyOf(builder.curves);
        findings = builder.findings.stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
        steps = List.copyOf(builder.steps);
        edits = List.copyOf(builder.edits);
        drawings = List.copyOf(builder.drawings);
        shows = builder.shows;
        derivation = builder.derivation;
        links = builder.links;
        cures = Map.copyOf(builder.cures);
    }

    /** Starts an empty result. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a builder that is filled with this result's content, to make a changed copy. */
    public Builder copy() {
        Builder copy = new Builder().showing(shows).linked(links);
        copy.derivation = derivation;
        copy.values.addAll(values);
        copy.tables.addAll(tables);
        copy.plots.addAll(plots);
        copy.curves.addAll(curves);
        copy.findings.addAll(findings);
        copy.steps.addAll(steps);
        copy.edits.addAll(edits);
        copy.drawings.addAll(drawings);
        copy.cures.putAll(cures);
        return copy;
    }

    /** A line that says which pump this result shows, such as "Tested at 200 mm, trimmed to 180 mm"; empty text if the analysis did not say. */
    public String shows() {
        return shows;
    }

    /** How the curves behind this result were made; empty if the analysis did not call {@link Builder#about}. */
    public Optional<Derivation> derivation() {
        return derivation;
    }

    /** What happens when the user clicks or drags in this result. */
    public Links links() {
        return links;
    }

    /** The named values of this result, each a number or a word. */
    public List<Value> values() {
        return values;
    }

    /**
     * The number of the value with a JSON key such as {@code diameter_mm}; empty if no numeric value has that key. The number
     * is in SI, whatever unit the key names.
     */
    public Optional<Double> number(String key) {
        return values.stream()
                .filter(value -> value.column().key().equals(key))
                .map(Value::content)
                .filter(Double.class::isInstance)
                .map(Double.class::cast)
                .findFirst();
    }

    /** The tables. */
    public List<DataTable> tables() {
        return tables;
    }

    /** The pictures to scale. */
    public List<Drawing> drawings() {
        return drawings;
    }

    /** The charts. */
    public List<Plot> plots() {
        return plots;
    }

    /** The curves that were computed. They appear as tables, and under the JSON key {@code curves}. */
    public List<MachineCurves> curves() {
        return curves;
    }

    /** The notes, warnings and errors of this result, the most severe first. */
    public List<Finding> findings() {
        return findings;
    }

    /** What a button beside a finding of this result does about the finding; empty if the finding has no cure. */
    public Optional<Cure> cure(Finding finding) {
        return Optional.ofNullable(cures.get(finding));
    }

    /** The steps of the calculation. */
    public List<Step> steps() {
        return steps;
    }

    /** The steps of the calculation that explain one value of this result. */
    public List<Step> steps(Value value) {
        return steps.stream().filter(value::isExplainedBy).toList();
    }

    /** The changes to the model that this result offers. */
    public List<ModelEdit> edits() {
        return edits;
    }

    /** Collects the parts of a {@link Result}. Each kind keeps the order in which it is added. */
    public static final class Builder {
        private final List<Value> values = new ArrayList<>();
        private final List<DataTable> tables = new ArrayList<>();
        private final List<Plot> plots = new ArrayList<>();
        private final List<MachineCurves> curves = new ArrayList<>();
        private final Set<Finding> findings = new LinkedHashSet<>();
        private final List<Step> steps = new ArrayList<>();
        private final List<ModelEdit> edits = new ArrayList<>();
        private final List<Drawing> drawings = new ArrayList<>();

        private String shows = "";
        private Optional<Derivation> derivation = Optional.empty();
        private Links links = Links.NONE;
        private final Map<Finding, Cure> cures = new HashMap<>();

        private Builder() {}

        /** Says which pump the result rests on, and adds the assumptions and the formulas behind that pump's curves. */
        public Builder about(Derivation pump) {
            derivation = Optional.of(pump);
            findings.addAll(pump.findings());
            pump.steps().stream().filter(step -> !steps.contains(step)).forEach(steps::add);
            return showing(pump.line());
        }

        /** Says in your own words which pump the result shows. Without this or {@link #about}, the result is taken to show the saved curves. */
        public Builder showing(String words) {
            shows = words;
            return this;
        }

        /** Sets what happens when the user clicks or drags in the result. */
        public Builder linked(Links value) {
            links = value;
            return this;
        }

        /** Adds a named value. */
        public Builder add(Value value) {
            values.add(value);
            return this;
        }

        /** Adds a named value, and a step that explains it by a formula in symbols and in numbers. The step's source is the value's basis. */
        public Builder add(Value value, String formula, String numbers) {
            return add(value).add(new Step(value.column().label(), formula, numbers, value.basis()));
        }

        /** Adds a table. */
        public Builder add(DataTable table) {
            tables.add(table);
            return this;
        }

        /** Adds a picture to scale. */
        public Builder add(Drawing drawing) {
            drawings.add(drawing);
            return this;
        }

        /** Adds a chart. */
        public Builder add(Plot plot) {
            plots.add(plot);
            return this;
        }

        /** Adds computed curves. */
        public Builder add(MachineData machine, Performance performance) {
            curves.add(new MachineCurves(machine, performance));
            return this;
        }

        /** Adds a note, a warning or an error, unless the result already has an equal finding. */
        public Builder add(Finding finding) {
            findings.add(finding);
            return this;
        }

        /** Adds a finding with its cure, which the view shows as a button beside the finding. An empty cure adds the finding alone. */
        public Builder add(Finding finding, Optional<Cure> cure) {
            cure.ifPresent(known -> cures.put(finding, known));
            return add(finding);
        }

        /** Adds a step of the calculation. */
        public Builder add(Step step) {
            steps.add(step);
            return this;
        }

        /** Offers a change to the model. */
        public Builder add(ModelEdit edit) {
            edits.add(edit);
            return this;
        }

        /** The finished result. */
        public Result build() {
            return new Result(this);
        }
    }
}
