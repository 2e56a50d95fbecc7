package org.pumpbench.api.host;

import java.util.stream.Collectors;
import org.pumpbench.api.Profile;
import org.pumpbench.model.Curves;
import org.pumpbench.model.Labels;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.LoadProfile;
import org.pumpbench.model.pump.LoadStep;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.units.Measure;
import org.pumpbench.units.Numbers;
import org.pumpbench.units.Unit;
import org.pumpbench.units.UnitSystem;

/** Adds systems and load profiles to a model. */
public final class Systems {
    /** A log is kept in so many classes of flow, which changes its energy by a few millionths. */
    private static final int CLASSES = 400;

    private static final String GAP = "-";
    private static final Unit TRACE_UNIT = UnitSystem.METRIC.unit(Measure.FLOW);

    private Systems() {}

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
        References.completeIds(system);
        return added;
    }

    /** Adds an empty system to a model. */
    public static PipingSystem add(Model model) {
        PipingSystem system = PumpFactory.eINSTANCE.createPipingSystem();
        system.setName(Labels.unique("System", model.getSystems()));
        model.getSystems().add(system);
        References.completeIds(model);
        return system;
    }

    private static String text(double flow) {
        return Numbers.rounded(TRACE_UNIT.fromSi(flow), 4);
    }
}
