package org.pumpbench.model;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Basis;
import org.pumpbench.model.pump.BasisKind;
import org.pumpbench.model.pump.CaseInput;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Identified;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.PipingSystem;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.model.pump.Study;
import org.pumpbench.model.pump.StudyMember;
import org.pumpbench.units.UnitSystem;

/**
 * Ids, and what refers to them. A reference holds the id and the name of its target: the id finds it, and the name is
 * for people, and for saying what is missing once it is gone.
 */
public final class References {
    private References() {}

    /**
     * Gives an id to each part within this one that lacks its own. It follows from the part's first name, so the same
     * import always gives the same file.
     */
    public static void completeIds(EObject root) {
        if (root instanceof Model
                || root instanceof Machine
                || root instanceof PipingSystem
                || root instanceof AnalysisCase) {
            List<Identified> parts = root.eContents().stream()
                    .filter(Identified.class::isInstance)
                    .map(Identified.class::cast)
                    .toList();
            Set<String> taken = new HashSet<>();
            parts.stream()
                    .filter(part -> part.getId() == null || !taken.add(part.getId()))
                    .toList()
                    .forEach(part -> {
                        CRC32 sum = new CRC32();
                        String seed = (root instanceof Identified owner ? owner.getId() : "") + " "
                                + part.eClass().getName() + " "
                                + (part instanceof Named named ? named.getName() : Labels.of(part, UnitSystem.METRIC));
                        do {
                            sum.update(seed.getBytes(StandardCharsets.UTF_8));
                        } while (!taken.add(HexFormat.of().toHexDigits((int) sum.getValue())));
                        part.setId(HexFormat.of().toHexDigits((int) sum.getValue()));
                    });
            parts.forEach(References::completeIds);
        }
    }

    /** Renames a part, and with it every reference to it. */
    public static void rename(Named part, String name) {
        Models.enclosing(part, Model.class).stream()
                .flatMap(References::links)
                .filter(link -> link.byId().equals(Optional.of(part)))
                .toList()
                .forEach(link -> link.holder().eSet(link.name(), name));
        part.setName(name);
    }

    /**
     * Brings names and ids into agreement, as after an edit of the file by hand. A name that some part has comes before
     * the id, and the id before a name that none has.
     */
    public static void repair(Model model) {
        completeIds(model);
        links(model)
                .forEach(link -> link.byId()
                        .filter(link::isNameOf)
                        .or(() -> link.candidates().filter(link::isNameOf).findFirst())
                        .or(link::byId)
                        .ifPresent(target -> {
                            link.holder().eSet(link.name(), target.getName());
                            link.holder().eSet(link.id(), target.getId());
                        }));
    }

    /** The case that a variant is compared with, if that is still beside it. */
    public static Optional<AnalysisCase> baseline(AnalysisCase variant) {
        return link(variant).byId().map(AnalysisCase.class::cast);
    }

    /** Compares a case with the one of this name beside it. Empty text makes it no variant. */
    public static void setBaseline(AnalysisCase variant, String name) {
        variant.setBaseline(name.isEmpty() ? null : name);
        Link link = link(variant);
        variant.setBaselineId(null);
        link.candidates().filter(link::isNameOf).findFirst().ifPresent(other -> variant.setBaselineId(other.getId()));
    }

    /** What a set was made from, if that is still in the model. */
    public static Optional<Named> source(Basis basis) {
        return basis.getOf() == null
                ? Models.enclosing(basis, Named.class)
                : link(basis).byId();
    }

    /** The machines, systems and profiles, which inputs can name. */
    public static Stream<Named> nameable(Model model) {
        return Stream.<List<? extends Named>>concat(
                        Stream.of(model.getPumps(), model.getFans(), model.getSystems()),
                        model.getSystems().stream().map(PipingSystem::getLoadProfiles))
                .flatMap(List::stream);
    }

    /** One reference, and the parts that it can be to. */
    private record Link(EObject holder, EAttribute name, EAttribute id, Supplier<Stream<? extends Named>> all) {
        Stream<Named> candidates() {
            return all.get().map(Named.class::cast);
        }

        Optional<Named> byId() {
            Object wanted = holder.eGet(id);
            return wanted == null
                    ? Optional.empty()
                    : candidates().filter(each -> wanted.equals(each.getId())).findFirst();
        }

        boolean isNameOf(Named part) {
            return part.getName().equals(holder.eGet(name));
        }
    }

    private static Stream<Link> links(Model model) {
        // A case is looked for in the machine that its set's curves are from, so those links come first.
        Stream<Link> bases = Models.machines(model).stream()
                .flatMap(machine -> machine.getCurveSets().stream())
                .flatMap(set -> set.getBases().stream().sorted(Comparator.comparing(Basis::getKind)))
                .filter(basis -> basis.getOf() != null)
                .map(References::link);
        List<AnalysisCase> cases = Models.cases(model);
        return Stream.of(
                        bases,
                        cases.stream()
                                .filter(saved -> saved.getBaseline() != null)
                                .map(References::link),
                        cases.stream()
                                .flatMap(saved -> saved.getInputs().stream())
                                .filter(input -> input.getTarget() != null)
                                .map(input -> link(input, model)),
                        cases.stream()
                                .flatMap(saved -> saved.getStudies().stream())
                                .flatMap(study -> study.getMembers().stream())
                                .map(References::link))
                .flatMap(Function.identity());
    }

    private static Link link(StudyMember member) {
        Study study = (Study) member.eContainer();
        return new Link(
                member,
                PumpPackage.Literals.STUDY_MEMBER__NAME,
                PumpPackage.Literals.STUDY_MEMBER__TARGET,
                () -> Studies.candidates(study, study.eContainer()).stream());
    }

    private static Link link(AnalysisCase variant) {
        return new Link(
                variant,
                PumpPackage.Literals.ANALYSIS_CASE__BASELINE,
                PumpPackage.Literals.ANALYSIS_CASE__BASELINE_ID,
                () -> Models.casesOf(variant.eContainer()).stream()
                        .filter(other -> other != variant && other.getAnalysis().equals(variant.getAnalysis())));
    }

    /** An input stays with the kind of part that it names, since a pump and a system may share a name. */
    private static Link link(CaseInput input, Model model) {
        return new Link(
                input,
                PumpPackage.Literals.CASE_INPUT__VALUE,
                PumpPackage.Literals.CASE_INPUT__TARGET,
                () -> nameable(model)
                        .filter(known -> known.getId().equals(input.getTarget()))
                        .limit(1)
                        .flatMap(known -> nameable(model).filter(other -> other.eClass() == known.eClass())));
    }

    private static Link link(Basis basis) {
        Optional<Model> model = Models.enclosing(basis, Model.class);
        return new Link(basis, PumpPackage.Literals.BASIS__OF, PumpPackage.Literals.BASIS__SOURCE, () -> {
            if (basis.getKind() != BasisKind.INPUTS) {
                return model.stream().flatMap(known -> Models.machines(known).stream());
            }
            return ((CurveSet) basis.eContainer())
                    .getBases().stream()
                            .filter(other -> other.getKind() == BasisKind.CURVES)
                            .findFirst()
                            .map(other -> source(other).map(Models::casesOf))
                            .orElse(model.map(Models::casesOf))
                            .stream()
                            .flatMap(List::stream);
        });
    }
}
