package org.pumpbench.design.sizing;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Company;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Input;
import org.pumpbench.api.MachineData;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.impeller.Flaw;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.impeller.Material;
import org.pumpbench.pump.formulas.Rating;
import org.pumpbench.pump.sizing.Brief;
import org.pumpbench.pump.sizing.Regressions;
import org.pumpbench.pump.sizing.StandardVolute;
import org.pumpbench.pump.sizing.TwoBladeDesign;
import org.pumpbench.pump.sizing.VoluteDesign;
import org.pumpbench.pump.sizing.Workshop;

/** What the inputs of a sizing ask for. */
final class SizingRequest {
    /** The diameter that meets the duty may be larger than the usual one by about this factor. */
    private static final double TIP_MARGIN = 1.1;

    private SizingRequest() {}

    /** For 3 to 9 blades. */
    static Brief brief(Request request) throws AnalysisException {
        Set<Brief.Option> options = EnumSet.noneOf(Brief.Option.class);
        Map<Input<String>, Brief.Option> meanings = Map.of(
                SizingInputs.SUCTION,
                Brief.Option.DOUBLE_SUCTION,
                SizingInputs.SHROUDS,
                Brief.Option.SEMI_OPEN,
                SizingInputs.RULES,
                Brief.Option.TEXTBOOK_RULES,
                SizingInputs.EYE_FOR,
                Brief.Option.SMALL_EYE,
                SizingInputs.SLIP,
                Brief.Option.WIESNER_SLIP,
                SizingInputs.INFLOW,
                Brief.Option.POTENTIAL_INFLOW,
                StackInputs.CASING,
                Brief.Option.DIFFUSER);
        for (Map.Entry<Input<String>, Brief.Option> each : meanings.entrySet()) {
            if (!request.find(each.getKey()).equals(each.getKey().defaultValue())) {
                options.add(each.getValue());
            }
        }
        int stages = request.get(SizingInputs.STAGES);
        Rating rating = new Rating(
                request.get(SizingInputs.FLOW)
                        * (1 + request.find(StackInputs.LEAKAGE).orElse(0.0))
                        / (options.contains(Brief.Option.DOUBLE_SUCTION) ? 2 : 1),
                request.get(SizingInputs.HEAD) / stages,
                request.get(SizingInputs.SPEED));
        return new Brief(
                rating,
                SizingAnalysis.blades(request),
                stages,
                request.get(SizingInputs.INCIDENCE),
                options,
                fixed(request),
                volute(request));
    }

    /** @param tipSpeed about that of the impeller, for the choice of a material */
    static Workshop workshop(Request request, Rating rating, double tipSpeed) throws AnalysisException {
        Map<Dimension, Double> fixed = fixed(request);
        Optional<MachineData> own = companys(request)
                .map(chosen -> chosen.into(MachineData.builder("")).build());
        own.ifPresent(made -> Stream.of(Dimension.values())
                .forEach(figure -> made.dimension(figure).ifPresent(value -> fixed.putIfAbsent(figure, value))));
        Material material = (own.isPresent()
                        ? Material.of(own.get())
                        : request.find(SizingInputs.MATERIAL).map(Material::withId))
                .orElse(Workshop.materialFor(TIP_MARGIN
                        * request.find(SizingInputs.OUTER)
                                .map(outer -> Math.PI * outer * rating.speed())
                                .orElse(tipSpeed)));
        for (Input<Double> figure : SizingInputs.FIGURES) {
            if (material == Material.OWN
                    && fixed.keySet().stream().noneMatch(dimension -> SizingInputs.FIXING.get(dimension) == figure)) {
                throw new AnalysisException(
                        AnalysisException.Kind.INCOMPLETE,
                        figure,
                        "Your own material needs its " + figure.term().toLowerCase(Locale.ROOT) + " (--" + figure.key()
                                + "), under Metal.");
            }
        }
        double sphere = Workshop.withAllowance(request.find(SizingInputs.SPHERE).orElse(0.0));
        return new Workshop(
                material,
                fixed,
                new StandardVolute(volute(request), rating, sphere, request.units()),
                SizingAnalysis.model(request));
    }

    /** The input of the material, with the company's own among its choices. */
    static Input<String> material(Company company) {
        Input<String> known = SizingInputs.MATERIAL;
        return Input.choice(
                        known.key(),
                        known.label(),
                        Stream.concat(
                                        known.choices().stream(),
                                        company.materials().stream().map(own -> new Input.Choice(own.id(), own.name())))
                                .toList())
                .ifAbsent("automatic")
                .help(known.help());
    }

    /** The company's material that is chosen, if one is. */
    static Optional<Company.Material> companys(Request request) throws AnalysisException {
        if (!request.isGiven(SizingInputs.MATERIAL)) {
            return Optional.empty();
        }
        Company company = Company.current();
        String id = request.get(material(company));
        return company.materials().stream()
                .filter(material -> material.id().equals(id))
                .findFirst();
    }

    static VoluteDesign volute(Request request) throws AnalysisException {
        return new VoluteDesign(
                "double".equals(request.get(SizingInputs.VOLUTE)) ? 2 : 1,
                "velocity".equals(request.get(SizingInputs.AREA_LAW)),
                fixed(request));
    }

    /** For two blades. */
    static Regressions regressions(Request request) throws AnalysisException {
        return new Regressions(
                request.get(SizingInputs.FLOW),
                request.get(SizingInputs.HEAD),
                request.get(SizingInputs.SPEED),
                request.get(SizingInputs.D2_RULE),
                request.get(SizingInputs.D0_RULE),
                request.get(SizingInputs.EFFICIENCY_RULE));
    }

    /** The regressions with another rule for one of the three inputs that choose one. */
    static Regressions by(Regressions sizes, Input<String> input, String rule) {
        return new Regressions(
                sizes.flow(),
                sizes.head(),
                sizes.speed(),
                input == SizingInputs.D2_RULE ? rule : sizes.outerRule(),
                input == SizingInputs.D0_RULE ? rule : sizes.eyeRule(),
                input == SizingInputs.EFFICIENCY_RULE ? rule : sizes.efficiencyRule());
    }

    /** The impeller as the regressions give it, with the blade that the user has fixed. */
    static ImpellerShape twoBlades(Regressions sizes, Request request)
            throws AnalysisException, ImpellerShape.Impossible {
        Map<Dimension, Double> blade = fixed(request);
        blade.keySet()
                .retainAll(Set.of(
                        Dimension.INLET_ANGLE,
                        Dimension.OUTLET_ANGLE,
                        Dimension.WRAP_ANGLE,
                        Dimension.BLADE_THICKNESS));
        return TwoBladeDesign.shape(sizes, request.get(SizingInputs.WIDTH_RATIO), blade, request.units());
    }

    private static Map<Dimension, Double> fixed(Request request) throws AnalysisException {
        Map<Dimension, Double> fixed = new EnumMap<>(Dimension.class);
        for (Map.Entry<Dimension, Input<Double>> each : SizingInputs.FIXING.entrySet()) {
            request.find(each.getValue()).ifPresent(value -> fixed.put(each.getKey(), value));
        }
        if (SizingAnalysis.hasDiffuser(request)) {
            request.find(StackInputs.VANES)
                    .ifPresent(vanes -> fixed.put(Dimension.DIFFUSER_VANE_COUNT, (double) vanes));
            Stream.of(
                            SizingInputs.VOLUTE,
                            SizingInputs.AREA_LAW,
                            SizingInputs.CUTWATER,
                            SizingInputs.VOLUTE_WIDTH,
                            SizingInputs.POINTS)
                    .forEach(input -> request.ignore(input, "the pump has a diffuser"));
        } else {
            Stream.of(StackInputs.VANES, StackInputs.DIFFUSER_INLET, StackInputs.DIFFUSER_OUTLET)
                    .forEach(input -> request.ignore(input, "the pump has a volute"));
        }
        if (SizingAnalysis.blades(request) == 2 || request.get(SizingInputs.STAGES) == 1) {
            request.ignore(StackInputs.FIRST_EYE, "the pump has one stage");
        }
        if (SizingAnalysis.blades(request) == 2) {
            fixed.remove(Dimension.AXIAL_LENGTH);
        } else {
            fixed.keySet().removeAll(Set.of(Dimension.INLET_DIAMETER, Dimension.INLET_WIDTH));
        }
        return fixed;
    }

    /** Blames the input of the dimension at fault, if the user has given it. */
    static AnalysisException refusal(ImpellerShape.Impossible impossible, Request request) {
        Flaw flaw = impossible.flaws().get(0);
        return Optional.ofNullable(SizingInputs.FIXING.get(flaw.dimension()))
                .filter(request::isGiven)
                .map(input -> AnalysisException.badInput(input, flaw.message()))
                .orElseGet(() -> AnalysisException.noSolution(SizingAnalysis.blameOnTheDuty(flaw, request)));
    }

    /** Whether any dimension is fixed. */
    static boolean fixesAny(Request request) {
        return SizingInputs.FIXING.values().stream()
                .filter(input -> !SizingInputs.FIGURES.contains(input))
                .anyMatch(request::isGiven);
    }
}
