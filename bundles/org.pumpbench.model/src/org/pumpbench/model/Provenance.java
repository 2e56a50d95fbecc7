package org.pumpbench.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Basis;
import org.pumpbench.model.pump.BasisKind;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.snapshot.views.Checksums;

/** What computed curves were made from, and whether that still is as it was. */
public final class Provenance {
    private static final int LONGEST_CHAIN = 8;

    private Provenance() {}

    /** Records that a set was made from one aspect of a machine, or from the inputs of a case. */
    public static void record(CurveSet set, BasisKind kind, Named source) {
        Basis basis = PumpFactory.eINSTANCE.createBasis();
        basis.setKind(kind);
        if (source != set.eContainer()) {
            basis.setOf(source.getName());
            basis.setSource(source.getId());
        }
        basis.setDigest(digest(set, kind, source));
        set.getBases().add(basis);
    }

    /** Declares a set up to date with its sources as they are now. It forgets any that is gone. */
    public static void accept(CurveSet set) {
        set.getBases()
                .removeAll(set.getBases().stream()
                        .filter(basis -> References.source(basis).isEmpty())
                        .toList());
        set.getBases().forEach(basis -> accept(basis));
    }

    /** Declares a set up to date with one of its sources. */
    public static void accept(Basis basis) {
        References.source(basis)
                .ifPresent(source -> basis.setDigest(digest((CurveSet) basis.eContainer(), basis.getKind(), source)));
    }

    /** Makes a change that alters no result, such as moving a value. What was up to date before it still is, and nothing else. */
    public static void keepingFresh(List<? extends Machine> machines, Runnable change) {
        List<Basis> fresh = machines.stream()
                .flatMap(machine -> machine.getCurveSets().stream())
                .flatMap(set -> set.getBases().stream())
                .filter(Provenance::holds)
                .toList();
        change.run();
        fresh.forEach(basis -> accept(basis));
    }

    /** Whether one of its own sources has changed or is gone. */
    public static boolean isOutOfDate(CurveSet set) {
        return changed(set).isPresent();
    }

    /** A warning for each set of these machines that is out of date, or was made from one that is. */
    public static List<Problem> problems(List<? extends Machine> machines) {
        return machines.stream()
                .flatMap(machine -> machine.getCurveSets().stream())
                .filter(set -> !set.getBases().isEmpty())
                .flatMap(set ->
                        why(set, LONGEST_CHAIN).map(cause -> new Problem(false, set, "Out of date: " + cause)).stream())
                .toList();
    }

    /** The cases whose inputs a machine's curves were made from. */
    public static List<AnalysisCase> cases(Machine machine) {
        return machine.getCurveSets().stream()
                .flatMap(set -> set.getBases().stream().flatMap(basis -> References.source(basis).stream()))
                .filter(AnalysisCase.class::isInstance)
                .map(AnalysisCase.class::cast)
                .toList();
    }

    private static Optional<String> why(CurveSet set, int depth) {
        return changed(set)
                .map(basis -> References.source(basis).isEmpty()
                        ? "these curves were made from " + basis.getOf()
                                + ", which is no longer in the model. If they still hold, mark them as up to date"
                        : what(basis) + " changed after these curves were made. "
                                + (isFollowed(set)
                                        ? "Their saved points are those of the earlier shape, and the results allow for the change"
                                        : "Make them again, or mark them as up to date"))
                .or(() -> set.getBases().stream()
                        .filter(basis -> depth > 0 && basis.getKind() == BasisKind.CURVES)
                        .flatMap(basis -> References.source(basis).stream())
                        .flatMap(source -> given((Machine) source, set))
                        .filter(other -> why(other, other.eContainer() == set.eContainer() ? 0 : depth - 1)
                                .isPresent())
                        .findFirst()
                        .map(other -> "the curves that these were made from are out of date"));
    }

    /** Whether only its pump's geometry has changed, and the set remembers the earlier one, from which results carry it to the present. */
    public static boolean isFollowed(CurveSet set) {
        return set.getData().stream().anyMatch(data -> "org.pumpbench.geometry".equals(data.getPlugin()))
                && set.getBases().stream()
                        .filter(each -> !holds(each))
                        .allMatch(each -> each.getOf() == null
                                && (each.getKind() == BasisKind.GEOMETRY || each.getKind() == BasisKind.CASING));
    }

    private static Optional<Basis> changed(CurveSet set) {
        return set.getBases().stream().filter(basis -> !holds(basis)).findFirst();
    }

    /** Whether one source of a set is still there, and as it was. */
    public static boolean holds(Basis basis) {
        CurveSet set = (CurveSet) basis.eContainer();
        return References.source(basis)
                .filter(source -> Checksums.holds(
                        PartMapping.of(basis), PartMapping.of(source), source == set.eContainer() ? set.getId() : ""))
                .isPresent();
    }

    private static String what(Basis basis) {
        String whose = basis.getOf() == null ? "" : " of " + basis.getOf();
        return switch (basis.getKind()) {
            case CURVES -> "the curves" + (whose.isEmpty() ? " of the full impeller" : whose);
            case GEOMETRY -> "the impeller" + whose;
            case CASING -> "the casing" + whose;
            case RELIEF -> "the seals or holes" + whose;
            case TEST -> "the readings" + whose;
            case INPUTS -> "the inputs" + whose;
        };
    }

    private static Stream<CurveSet> given(Machine machine, CurveSet made) {
        return machine.getCurveSets().stream()
                .filter(set -> set != made && set.getOrigin() != CurveOrigin.PREDICTED && set.getState() == null);
    }

    private static String digest(CurveSet made, BasisKind kind, Named source) {
        return Checksums.of(kind.getLiteral(), PartMapping.of(source), source == made.eContainer() ? made.getId() : "");
    }
}
