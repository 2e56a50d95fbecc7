package org.pumpbench.model;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Basis;
import org.pumpbench.model.pump.BasisKind;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Impeller;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.ReliefHoles;
import org.pumpbench.model.pump.SealRing;

/**
 * What computed curves were made from, and whether that still is as it was. A source that has left the model or was
 * renamed can no longer be checked.
 */
public final class Provenance {
    private static final int LONGEST_CHAIN = 8;

    private Provenance() {}

    /** Records that a set was made from one aspect of a machine, or from the inputs of a case. */
    public static void record(CurveSet set, BasisKind kind, Named source) {
        Basis basis = PumpFactory.eINSTANCE.createBasis();
        basis.setKind(kind);
        basis.setOf(source == set.eContainer() ? null : source.getName());
        basis.setDigest(digest(set, kind, source));
        set.getBases().add(basis);
    }

    /** Declares a set up to date with its sources as they are now. */
    public static void accept(CurveSet set) {
        for (Basis basis : set.getBases()) {
            source(set, basis).ifPresent(source -> basis.setDigest(digest(set, basis.getKind(), source)));
        }
    }

    /** Whether one of its own sources has changed. */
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
                .flatMap(set -> set.getBases().stream().flatMap(basis -> source(set, basis).stream()))
                .filter(AnalysisCase.class::isInstance)
                .map(AnalysisCase.class::cast)
                .toList();
    }

    private static Optional<String> why(CurveSet set, int depth) {
        return changed(set)
                .map(basis -> what(basis)
                        + " changed after these curves were made. Make them again, or mark them as up to date")
                .or(() -> set.getBases().stream()
                        .filter(basis -> depth > 0 && basis.getKind() == BasisKind.CURVES)
                        .flatMap(basis -> source(set, basis).stream())
                        .flatMap(source -> given((Machine) source, set))
                        .filter(other -> why(other, other.eContainer() == set.eContainer() ? 0 : depth - 1)
                                .isPresent())
                        .findFirst()
                        .map(other -> "the curves that these were made from are out of date"));
    }

    private static Optional<Basis> changed(CurveSet set) {
        return set.getBases().stream()
                .filter(basis -> source(set, basis)
                        .filter(source -> !digest(set, basis.getKind(), source).equals(basis.getDigest()))
                        .isPresent())
                .findFirst();
    }

    private static String what(Basis basis) {
        String whose = basis.getOf() == null ? "" : " of " + basis.getOf();
        return switch (basis.getKind()) {
            case CURVES -> "the curves" + (whose.isEmpty() ? " of the full impeller" : whose);
            case GEOMETRY -> "the impeller" + whose;
            case RELIEF -> "the seals or holes" + whose;
            case INPUTS -> "the inputs" + whose;
        };
    }

    /** A case is looked for in the other machine that the set names, or else in the model itself. */
    private static Optional<Named> source(CurveSet set, Basis basis) {
        if (basis.getKind() != BasisKind.INPUTS && basis.getOf() == null) {
            return Models.enclosing(set, Named.class);
        }
        Stream<Named> candidates = Models.enclosing(set, Model.class).stream()
                .flatMap(model -> basis.getKind() == BasisKind.INPUTS
                        ? set.getBases().stream()
                                .filter(other -> other.getKind() == BasisKind.CURVES)
                                .findFirst()
                                .map(other ->
                                        source(set, other).map(Models::casesOf).orElse(List.of()))
                                .orElse(model.getCases())
                                .stream()
                        : Models.machines(model).stream());
        return candidates.filter(each -> each.getName().equals(basis.getOf())).findFirst();
    }

    private static Stream<CurveSet> given(Machine machine, CurveSet made) {
        return machine.getCurveSets().stream().filter(set -> set != made && set.getOrigin() != CurveOrigin.PREDICTED);
    }

    /** The text that is summed must never change, or every saved digest would differ. */
    private static String digest(CurveSet made, BasisKind kind, Named source) {
        StringBuilder text = new StringBuilder();
        if (source instanceof AnalysisCase saved) {
            text.append(new TreeMap<>(Models.inputs(saved)));
        } else if (source instanceof Machine machine && kind == BasisKind.CURVES) {
            append(text, machine.getSpeed(), machine.getStages());
            given(machine, made).forEach(set -> {
                append(text, set.getDiameter(), set.getSpeed(), set.getLeading().getValue());
                for (PointCurve curve : set.getCurves()) {
                    append(text, curve.getQuantity().getValue(), curve.getFit().getValue(), curve.getOrder());
                    curve.getPoints().forEach(point -> append(text, point.getFlow(), point.getValue()));
                }
            });
        } else if (source instanceof Pump pump && pump.getImpeller() != null) {
            appendImpeller(text, kind, pump.getImpeller());
        }
        CRC32 sum = new CRC32();
        sum.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    private static void appendImpeller(StringBuilder text, BasisKind kind, Impeller impeller) {
        if (kind == BasisKind.GEOMETRY) {
            append(
                    text,
                    impeller.getOuterDiameter(),
                    impeller.getEyeDiameter(),
                    impeller.getInletDiameter(),
                    impeller.getInletWidth(),
                    impeller.getOutletWidth(),
                    impeller.getBladeCount(),
                    impeller.getInletAngle(),
                    impeller.getOutletAngle(),
                    impeller.getWrapAngle(),
                    impeller.getBladeThickness());
            return;
        }
        for (EObject part : impeller.eContents()) {
            if (part instanceof SealRing seal) {
                append(text, seal.getDiameter(), seal.getClearance(), seal.getLength());
            } else if (part instanceof ReliefHoles holes) {
                append(text, holes.getCount(), holes.getDiameter());
            }
        }
    }

    /** By their bits, since Java's decimal text of a number differs between its releases. */
    private static void append(StringBuilder text, @Nullable Number... numbers) {
        for (Number number : numbers) {
            text.append(number == null ? 0 : Double.doubleToLongBits(number.doubleValue()))
                    .append(' ');
        }
    }
}
