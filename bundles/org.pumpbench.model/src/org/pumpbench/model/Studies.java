package org.pumpbench.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.Study;
import org.pumpbench.model.pump.StudyKind;
import org.pumpbench.model.pump.StudyMember;

/** Who takes part in a study. */
public final class Studies {
    private Studies() {}

    /**
     * All that could take part: the cases beside its own, or the machines of the model.
     *
     * @param part its case, or the owner of a case that is not saved yet
     */
    public static List<Named> candidates(Study study, EObject part) {
        if (study.getKind() == StudyKind.PUMPS) {
            return List.copyOf(
                    Models.enclosing(part, Model.class).map(Models::machines).orElse(List.of()));
        }
        return part instanceof AnalysisCase own && own.eContainer() != null
                ? Models.casesOf(own.eContainer()).stream()
                        .filter(other -> other.getAnalysis().equals(own.getAnalysis()))
                        .map(Named.class::cast)
                        .toList()
                : List.of();
    }

    /** Those that do. A study of variants that names none has them all, also those that are added later. */
    public static List<Named> members(Study study, EObject part) {
        Set<String> ids = study.getMembers().stream()
                .flatMap(member -> Stream.ofNullable(member.getTarget()))
                .collect(Collectors.toSet());
        return candidates(study, part).stream()
                .filter(each -> ids.contains(each.getId())
                        || study.getMembers().isEmpty() && study.getKind() == StudyKind.VARIANTS)
                .toList();
    }

    /** The names of the members that have been deleted. */
    public static List<String> missing(Study study) {
        Set<String> ids = Stream.ofNullable(study.eContainer())
                .flatMap(saved -> candidates(study, saved).stream())
                .map(Named::getId)
                .collect(Collectors.toSet());
        return study.getMembers().stream()
                .filter(member -> !ids.contains(member.getTarget()))
                .map(StudyMember::getName)
                .toList();
    }

    /** Makes these its members, and no others. */
    public static void setMembers(Study study, List<? extends Named> members) {
        study.getMembers().clear();
        for (Named each : members) {
            StudyMember member = PumpFactory.eINSTANCE.createStudyMember();
            member.setName(each.getName());
            member.setTarget(each.getId());
            study.getMembers().add(member);
        }
    }
}
