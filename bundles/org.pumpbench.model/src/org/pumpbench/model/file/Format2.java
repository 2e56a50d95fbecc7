package org.pumpbench.model.file;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.hydraulics.Quantity;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fields;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Blades;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Impeller;
import org.pumpbench.model.pump.Meridian;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.units.UnitSystem;

/** The step from format 2 to format 3, in which the pump holds the facts that its cases held. */
final class Format2 {
    private static final String SHAFT = "org.pumpbench.shaft";
    private static final String THRUST = "org.pumpbench.thrust";
    private static final List<Fact> FACTS = List.of(
            new Fact(SHAFT, "shaft-diameter", PumpPackage.Literals.SHAFT__DIAMETER),
            new Fact(SHAFT, "overhang", PumpPackage.Literals.SHAFT__OVERHANG),
            new Fact(SHAFT, "span", PumpPackage.Literals.SHAFT__SPAN),
            new Fact(SHAFT, "seal-at", PumpPackage.Literals.SHAFT__SEAL_DISTANCE),
            new Fact(SHAFT, "key-length", PumpPackage.Literals.SHAFT__KEY_LENGTH),
            new Fact(SHAFT, "bearing-rating", PumpPackage.Literals.BEARINGS__DYNAMIC_RATING),
            new Fact(SHAFT, "static-rating", PumpPackage.Literals.BEARINGS__STATIC_RATING),
            new Fact(THRUST, "bearing-rating", PumpPackage.Literals.BEARINGS__AXIAL_RATING),
            new Fact(THRUST, "suction-pressure", PumpPackage.Literals.PUMP__SUCTION_PRESSURE));

    /** An input of an analysis, and the attribute that takes its place. */
    private record Fact(String analysis, String key, EAttribute attribute) {}

    private Format2() {}

    /** Each set of curves stays as fresh, or as stale, as it was. */
    static void migrate(Model model) {
        Provenance.keepingFresh(Models.machines(model), () -> {
            for (Pump pump : model.getPumps()) {
                FACTS.forEach(fact -> move(fact, pump));
                pump.getCurveSets().forEach(Format2::noteStages);
                putDutyFirst(pump);
                completeMarks(pump);
            }
        });
        model.setFormatVersion(3);
    }

    /**
     * The last case that is no variant gives the value. No case changes its result: one with another value keeps that, and
     * nothing moves if one of them goes without a value.
     */
    private static void move(Fact fact, Pump pump) {
        List<AnalysisCase> cases = pump.getCases().stream()
                .filter(saved -> fact.analysis().equals(saved.getAnalysis()))
                .toList();
        List<AnalysisCase> own =
                cases.stream().filter(saved -> saved.getBaseline() == null).toList();
        if (own.stream().anyMatch(saved -> !Models.inputs(saved).containsKey(fact.key()))) {
            return;
        }
        own.stream()
                .flatMap(saved -> value(fact, saved).stream())
                .reduce((earlier, later) -> later)
                .ifPresent(value -> {
                    holder(fact, pump).eSet(fact.attribute(), value);
                    cases.stream()
                            .filter(saved -> value(fact, saved).equals(Optional.of(value)))
                            .forEach(saved -> Models.setInput(saved, fact.key(), ""));
                });
    }

    /** A value that the pump could not hold stays in its case, which reports it when it runs. */
    private static Optional<Double> value(Fact fact, AnalysisCase saved) {
        try {
            return Optional.ofNullable(Models.inputs(saved).get(fact.key()))
                    .map(text -> UnitSystem.METRIC.parse(
                            Fields.measure(saved, fact.attribute()).orElseThrow(), text))
                    .filter(value -> Fields.objection(saved, fact.attribute(), value, UnitSystem.METRIC)
                            .isEmpty());
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private static EObject holder(Fact fact, Pump pump) {
        return pump.eClass().getEAllContainments().stream()
                .filter(containment ->
                        containment.getEReferenceType() == fact.attribute().getEContainingClass())
                .findFirst()
                .map(containment ->
                        pump.eGet(containment) instanceof EObject known ? known : Models.addChild(pump, containment))
                .orElse(pump);
    }

    /** Curves that remember their geometry knew nothing of wrap, nose and contours. They are taken to hold for the present ones. */
    private static void completeMarks(Pump pump) {
        Optional<Impeller> impeller = Optional.ofNullable(pump.getImpeller());
        Optional<Blades> blades = impeller.map(Impeller::getBlades);
        Optional<Meridian> meridian = impeller.map(Impeller::getMeridian);
        String more = new TreeMap<>(Map.of(
                        "WRAP_ANGLE",
                        blades.map(Blades::getWrapAngle),
                        "NOSE_LENGTH",
                        blades.map(Blades::getNoseLength),
                        "HUB_AXIAL_SHARE",
                        meridian.map(Meridian::getHubAxialShare),
                        "HUB_RADIAL_SHARE",
                        meridian.map(Meridian::getHubRadialShare),
                        "SHROUD_AXIAL_SHARE",
                        meridian.map(Meridian::getShroudAxialShare),
                        "SHROUD_RADIAL_SHARE",
                        meridian.map(Meridian::getShroudRadialShare)))
                .entrySet().stream()
                        .flatMap(entry ->
                                entry.getValue().map(value -> " " + entry.getKey() + "=" + value.floatValue()).stream())
                        .collect(Collectors.joining());
        pump.getCurveSets().stream()
                .flatMap(set -> set.getData().stream())
                .filter(data -> "org.pumpbench.geometry".equals(data.getPlugin()) && "dimensions".equals(data.getKey()))
                .forEach(data -> data.setValue(data.getValue() + more));
    }

    /** Curves from a sizing hold for the stages of that sizing, if its inputs are still the same. */
    private static void noteStages(CurveSet set) {
        set.getBases().stream()
                .filter(Provenance::holds)
                .flatMap(basis -> References.source(basis).stream())
                .filter(source ->
                        source instanceof AnalysisCase saved && "org.pumpbench.size".equals(saved.getAnalysis()))
                .map(saved -> Models.inputs((AnalysisCase) saved)
                        .getOrDefault("stages", "1")
                        .strip())
                .filter(text -> text.matches("[1-9]\\d{0,2}"))
                .forEach(text -> set.setStages(Integer.valueOf(text)));
    }

    /** A trim added its duty last, and the data sheet and Energy took the one nearest to the trimmed curve. */
    private static void putDutyFirst(Pump pump) {
        pump.getCurveSets().stream()
                .filter(set -> pump.getDutyPoints().size() > 1
                        && set.getState() == null
                        && set.getDiameter() != null
                        && set.getDiameter().equals(pump.getTrimmedTo()))
                .flatMap(set -> Curves.snapshot(set).curve(Quantity.HEAD).stream())
                .findFirst()
                .flatMap(head -> pump.getDutyPoints().stream()
                        .filter(duty -> duty.getHead() != null)
                        .min(Comparator.comparingDouble(duty -> Math.abs(head.at(duty.getFlow()) - duty.getHead()))))
                .ifPresent(duty -> pump.getDutyPoints().move(0, duty));
    }
}
