package org.pumpbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Column;
import org.pumpbench.api.CurveChart;
import org.pumpbench.api.DataTable;
import org.pumpbench.api.Derivation;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Finding;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Series;
import org.pumpbench.api.host.Snapshots;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Sizes;
import org.pumpbench.geometry.volute.Housings;
import org.pumpbench.hydraulics.Performance;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Fluids;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.Validation;
import org.pumpbench.model.pump.LoadProfile;
import org.pumpbench.model.pump.LoadStep;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.ViscousRule;
import org.pumpbench.pump.PumpState;
import org.pumpbench.units.Measure;
import org.pumpbench.units.UnitSystem;

/** What the model says of a machine or a system. */
record ModelFacts(Report report) {
    /** A longer profile comes from a log, and is summed up. */
    private static final int MOST_STEPS = 30;

    void add(Machine machine) {
        UnitSystem units = report.units();
        MachineData data = Snapshots.of(machine)
                .withSisters(Models.sisters(machine).stream().map(Snapshots::of).toList());
        List<List<Block.Cell>> facts = facts(machine, "");
        if (machine.getFluid() != null) {
            facts.addAll(facts(machine.getFluid(), "Fluid"));
        }
        List<String> fluids = machine.getCurveSets().stream()
                .map(set -> Fluids.of(set).describe(units))
                .distinct()
                .toList();
        if (!fluids.isEmpty()) {
            facts.add(List.of(Block.Cell.of("Curves are for"), Block.Cell.of(String.join("; ", fluids))));
        }
        report.add(new Block.Table(List.of(), facts));
        Stream.concat(Validation.check(machine, units).stream(), Provenance.problems(List.of(machine)).stream())
                .forEach(problem -> report.add(new Block.Remark(Finding.warning(problem.describe(units) + "."))));
        addCurves(
                machine,
                data,
                asItIs(machine, data)
                        .filter(now -> machine.getCurveSets().stream()
                                .noneMatch(saved ->
                                        saved.getState() == null && isAlike(Curves.snapshot(saved), now.getValue()))));
        list("Duty points", machine.getDutyPoints());
        if (machine instanceof Pump pump && pump.getImpeller() != null) {
            List<List<Block.Cell>> sizes = new ArrayList<>();
            for (Dimension dimension : Dimension.values()) {
                data.dimension(dimension)
                        .ifPresent(value -> sizes.add(List.of(
                                Block.Cell.of(dimension.label() + (data.isAssumed(dimension) ? " (assumed)" : "")),
                                Block.Cell.of(dimension.measure(), value, units))));
            }
            if (!sizes.isEmpty()) {
                report.heading(3, "Dimensions");
                report.add(new Block.Folded(new Block.Table(List.of(), sizes)));
            }
            try {
                if (new Sizes(data).missing().isEmpty()) {
                    report.add(new Block.Figure(new ImpellerDrawing(ImpellerShape.of(data, units), units).build()));
                }
                Housings.begun(data, units).ifPresent(housing -> report.add(new Block.Figure(housing.drawing(units))));
            } catch (ImpellerShape.Impossible impossible) {
                report.gap("The drawing of " + machine.getName(), String.valueOf(impossible.getMessage()));
            }
        }
    }

    void add(PipingSystem system) {
        report.heading(1, system.getName().startsWith("System") ? system.getName() : "System: " + system.getName());
        List<List<Block.Cell>> facts = facts(system, "");
        if (system.getFluid() != null) {
            facts.addAll(facts(system.getFluid(), "Fluid"));
        }
        report.add(new Block.Table(List.of(), facts));
        list("Pipes", system.getPipes());
        for (LoadProfile profile : system.getLoadProfiles()) {
            if (profile.getSteps().size() <= MOST_STEPS) {
                list("Load profile: " + profile.getName(), profile.getSteps());
            } else {
                report.heading(3, "Load profile: " + profile.getName());
                report.add(new Block.Paragraph(profile.getSteps().size() + " classes of flow over "
                        + report.units()
                                .format(
                                        Measure.DURATION,
                                        profile.getSteps().stream()
                                                .mapToDouble(LoadStep::getDuration)
                                                .sum())
                        + "."));
            }
        }
    }

    /** The curves of the pump as it is, with the line that says which pump that is. */
    private Optional<Map.Entry<String, Performance>> asItIs(Machine machine, MachineData data) {
        if (data.curves().isEmpty() && !new Sizes(data).missing().isEmpty()) {
            return Optional.empty();
        }
        try {
            Derivation state = PumpState.of(
                            Snapshots.whole(List.of(machine), report.units()).get(0), report.units())
                    .derivation();
            state.findings().forEach(finding -> report.add(new Block.Remark(finding)));
            return Optional.of(Map.entry("As it is: " + state.line(), state.curves()));
        } catch (AnalysisException failure) {
            report.gap("The present curves of " + data.name(), String.valueOf(failure.getMessage()));
            return Optional.empty();
        }
    }

    /** Whether two sets would lie on each other in the chart. */
    private static boolean isAlike(Performance one, Performance other) {
        return Stream.of(Quantity.HEAD, Quantity.EFFICIENCY)
                .allMatch(quantity -> other.curve(quantity)
                        .map(curve -> one.curve(quantity)
                                .filter(own -> curve.sample(7).stream()
                                        .allMatch(point -> Math.abs(own.at(point.flow()) - point.value())
                                                <= 5e-3 * curve.peak().value()))
                                .isPresent())
                        .orElse(true));
    }

    /** The present state takes the place of a saved one that is the same. */
    private void addCurves(Machine machine, MachineData data, Optional<Map.Entry<String, Performance>> asItIs) {
        CurveChart chart = new CurveChart(data);
        DataTable.Builder best = DataTable.builder(
                "",
                "",
                List.of(
                        Column.text("", "Curves"),
                        Column.number("", "Flow", Measure.FLOW),
                        Column.number("", data.lift().label(), data.lift().measure()),
                        Column.number("", "Efficiency", Measure.FRACTION),
                        Column.number("", "Shaft power", Measure.POWER),
                        Column.number("", "nq", Measure.NUMBER)));
        int count = 0;
        List<Map.Entry<String, Performance>> sets = Stream.concat(
                        machine.getCurveSets().stream()
                                .filter(set -> asItIs.filter(now -> isAlike(Curves.snapshot(set), now.getValue()))
                                        .isEmpty())
                                .map(set -> Map.entry(Labels.of(set, report.units()), Curves.snapshot(set))),
                        asItIs.stream())
                .toList();
        for (Map.Entry<String, Performance> set : sets) {
            Performance curves = set.getValue();
            if (curves.curve(Quantity.HEAD).isEmpty()) {
                continue;
            }
            int colour = count++;
            String label = set.getKey();
            chart.curves(
                    curves,
                    curves.origin().isEvidence() ? Series.Style.LINE : Series.Style.DASHED,
                    "",
                    series -> series.named(label).coloured(colour));
            if (colour == 0) {
                chart.bestEfficiency(curves, colour);
                data.duties().forEach(duty -> chart.duty(duty, curves));
            }
            curves.bestEfficiency()
                    .ifPresent(point -> best.row(
                            label,
                            point.flow(),
                            curves.curve(data.lift()).orElseThrow().at(point.flow()),
                            point.efficiency(),
                            point.power(),
                            data.nq(curves)));
        }
        if (count > 0) {
            report.add(new Block.Chart(chart.plot("Performance")));
        }
        report.table("Best efficiency points", Block.Table.of(best.build(), report.units()));
    }

    private List<List<Block.Cell>> facts(EObject part, String prefix) {
        List<List<Block.Cell>> facts = new ArrayList<>();
        for (EAttribute attribute : shown(List.of(part))) {
            String label = Fields.label(attribute);
            facts.add(List.of(
                    Block.Cell.of(prefix.isEmpty() ? label : prefix + ": " + label.toLowerCase(Locale.ROOT)),
                    part.eGet(attribute) instanceof Number number
                            ? Block.Cell.of(
                                    Fields.measure(part, attribute).orElse(Measure.NUMBER),
                                    number.doubleValue(),
                                    report.units())
                            : Block.Cell.of(String.valueOf(part.eGet(attribute)))));
        }
        return facts;
    }

    private void list(String heading, List<? extends EObject> parts) {
        if (parts.isEmpty()) {
            return;
        }
        List<EAttribute> attributes = shown(parts);
        DataTable.Builder table = DataTable.builder(
                "",
                heading,
                attributes.stream()
                        .map(attribute -> Fields.measure(parts.get(0), attribute)
                                .map(measure -> Column.number("", Fields.label(attribute), measure))
                                .orElse(Column.text("", Fields.label(attribute))))
                        .toList());
        parts.forEach(part -> table.row(attributes.stream()
                .map(attribute -> Optional.ofNullable(part.eGet(attribute)))
                .toArray()));
        report.table(heading, Block.Table.of(table.build(), report.units()));
    }

    private static List<EAttribute> shown(List<? extends EObject> parts) {
        return parts.get(0).eClass().getEAllAttributes().stream()
                .filter(attribute -> !Fields.isHidden(attribute)
                        && parts.stream()
                                .anyMatch(
                                        part -> part.eGet(attribute) != null && part.eGet(attribute) != ViscousRule.HI))
                .toList();
    }
}
