package org.pumpbench.api.host;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.pumpbench.api.Profile;
import org.pumpbench.api.SystemData;
import org.pumpbench.hydraulics.PipeMaterial;
import org.pumpbench.hydraulics.PipeRun;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Fittings;
import org.pumpbench.model.Fluids;
import org.pumpbench.model.Labels;
import org.pumpbench.model.pump.LoadProfile;
import org.pumpbench.model.pump.LoadStep;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Pipe;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.model.pump.Side;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Between the systems of the model and their snapshots. */
public final class Systems {
    /** A log is kept in so many classes of flow, which changes its energy by a few millionths. */
    private static final int CLASSES = 400;

    private static final String GAP = "-";
    private static final Unit TRACE_UNIT = UnitSystem.METRIC.unit(Measure.FLOW);

    private Systems() {}

    /** A snapshot of a system that has no errors. */
    public static SystemData of(PipingSystem system) {
        SystemData data = SystemData.named(system.getName())
                .withPipes(system.getPipes().stream().map(Systems::of).toList())
                .withProfiles(system.getLoadProfiles().stream().map(Systems::of).toList());
        for (EAttribute attribute : PumpPackage.Literals.PIPING_SYSTEM.getEAttributes()) {
            if (system.eGet(attribute) instanceof Double value) {
                data = data.with(
                        SystemData.Item.valueOf(
                                attribute.getName().replaceAll("(?=[A-Z])", "_").toUpperCase(Locale.ROOT)),
                        value);
            }
        }
        return system.getFluid() == null ? data : data.with(Fluids.state(system.getFluid()));
    }

    /** Adds a profile to a system. */
    public static LoadProfile add(PipingSystem system, String name, Profile profile) {
        LoadProfile added = PumpFactory.eINSTANCE.createLoadProfile();
        added.setName(Labels.unique(name, system.getLoadProfiles()));
        for (Profile.Load load : profile.inClasses(CLASSES).loads()) {
            LoadStep step = PumpFactory.eINSTANCE.createLoadStep();
            step.setFlow(Curves.tidy(Measure.FLOW, load.flow()));
            step.setDuration(Curves.tidy(Measure.DURATION, load.duration()));
            added.getSteps().add(step);
        }
        profile.log().ifPresent(log -> {
            added.setStart(log.start());
            added.setSpan(log.span());
            added.setTrace(log.slices().stream()
                    .map(slice -> slice.map(known -> text(known.least()) + " " + text(known.greatest()))
                            .orElse(GAP + " " + GAP))
                    .collect(Collectors.joining(" ")));
        });
        system.getLoadProfiles().add(added);
        return added;
    }

    /** Adds an empty system to a model. */
    public static PipingSystem add(Model model) {
        PipingSystem system = PumpFactory.eINSTANCE.createPipingSystem();
        system.setName(Labels.unique("System", model.getSystems()));
        model.getSystems().add(system);
        return system;
    }

    private static PipeRun of(Pipe pipe) {
        return new PipeRun(
                pipe.getLength(),
                pipe.getDiameter(),
                Objects.requireNonNullElse(
                        pipe.getRoughness(),
                        PipeMaterial.valueOf(pipe.getMaterial().name()).roughness()),
                Objects.requireNonNullElse(pipe.getLossCoefficient(), 0.0)
                        + Fittings.lossCoefficient(Objects.requireNonNullElse(pipe.getFittings(), "")),
                pipe.getSide() == Side.SUCTION);
    }

    private static Profile of(LoadProfile profile) {
        List<Profile.Load> loads = profile.getSteps().stream()
                .map(step -> new Profile.Load(step.getFlow(), step.getDuration()))
                .toList();
        if (profile.getSpan() == null || profile.getTrace() == null) {
            return Profile.of(profile.getName(), loads);
        }
        String[] words = profile.getTrace().split(" ");
        List<Optional<Profile.Slice>> slices = IntStream.range(0, words.length / 2)
                .mapToObj(at -> GAP.equals(words[2 * at]) || GAP.equals(words[2 * at + 1])
                        ? Optional.<Profile.Slice>empty()
                        : Optional.of(new Profile.Slice(
                                TRACE_UNIT.toSi(Double.parseDouble(words[2 * at])),
                                TRACE_UNIT.toSi(Double.parseDouble(words[2 * at + 1])))))
                .toList();
        return Profile.of(
                profile.getName(),
                loads,
                new Profile.Log(Objects.requireNonNullElse(profile.getStart(), ""), profile.getSpan(), slices));
    }

    private static String text(double flow) {
        return Numbers.rounded(TRACE_UNIT.fromSi(flow), 4);
    }
}
