package org.pumpbench.api.host;

import org.pumpbench.api.Profile;
import org.pumpbench.model.Labels;
import org.pumpbench.model.PartMapping;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.LoadProfile;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.PumpFactory;

/** Adds systems and load profiles to a model. */
public final class Systems {

    private Systems() {}

    /** Adds a profile to a system. */
    public static LoadProfile add(PipingSystem system, String name, Profile profile) {
        LoadProfile added = (LoadProfile) PartMapping.add(
                system, profile.part().with("name", Labels.unique(name, system.getLoadProfiles())));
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
}
