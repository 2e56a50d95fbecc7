package org.pumpbench.model.file;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.pumpbench.model.Models;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.References;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.Basis;
import org.pumpbench.model.pump.BasisKind;
import org.pumpbench.model.pump.Blades;
import org.pumpbench.model.pump.CurveOrigin;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.Fluid;
import org.pumpbench.model.pump.Impeller;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.Meridian;
import org.pumpbench.model.pump.Model;
import org.pumpbench.model.pump.Named;
import org.pumpbench.model.pump.PointCurve;
import org.pumpbench.model.pump.Pump;
import org.pumpbench.model.pump.PumpFactory;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.model.pump.ReliefHoles;
import org.pumpbench.model.pump.SealRing;

/** What a file of format 1 has in other places or means otherwise, and the step to format 2. */
final class Format1 {
    private Format1() {}

    /** The part that now holds what was an attribute of the impeller. It is made if need be. */
    static EObject holder(Impeller impeller, String attribute) {
        for (EReference containment : List.of(
                PumpPackage.Literals.IMPELLER__MERIDIAN,
                PumpPackage.Literals.IMPELLER__BLADES,
                PumpPackage.Literals.IMPELLER__HUB,
                PumpPackage.Literals.PUMP__SHAFT)) {
            if (containment.getEReferenceType().getEStructuralFeature(attribute) instanceof EAttribute) {
                EObject parent = containment == PumpPackage.Literals.PUMP__SHAFT ? impeller.eContainer() : impeller;
                return parent.eGet(containment) instanceof EObject known ? known : Models.addChild(parent, containment);
            }
        }
        return impeller;
    }

    /** Curves held for their machine's fluid, and checksums were of less. What was out of date stays so. */
    static void migrate(Model model) {
        List<CurveSet> sets = Models.machines(model).stream()
                .flatMap(machine -> machine.getCurveSets().stream())
                .toList();
        for (CurveSet set : sets) {
            Fluid fluid = ((Machine) set.eContainer()).getFluid();
            if (fluid != null && set.getFluid() == null) {
                set.setFluid(EcoreUtil.copy(fluid));
            }
        }
        for (CurveSet set : sets) {
            for (Basis basis : set.getBases()) {
                if (References.source(basis)
                        .filter(source -> digest(set, basis.getKind(), source).equals(basis.getDigest()))
                        .isPresent()) {
                    Provenance.accept(basis);
                }
            }
        }
        model.setFormatVersion(2);
    }

    /** As format 1 has it. */
    private static String digest(CurveSet made, BasisKind kind, Named source) {
        StringBuilder text = new StringBuilder();
        if (source instanceof AnalysisCase saved) {
            text.append(new TreeMap<>(Models.inputs(saved)));
        } else if (source instanceof Machine machine && kind == BasisKind.CURVES) {
            append(text, machine.getSpeed(), machine.getStages());
            machine.getCurveSets().stream()
                    .filter(set -> set != made && set.getOrigin() != CurveOrigin.PREDICTED)
                    .forEach(set -> {
                        append(
                                text,
                                set.getDiameter(),
                                set.getSpeed(),
                                set.getLeading().getValue());
                        for (PointCurve curve : set.getCurves()) {
                            append(
                                    text,
                                    curve.getQuantity().getValue(),
                                    curve.getFit().getValue(),
                                    curve.getOrder());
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
            Meridian meridian =
                    Objects.requireNonNullElseGet(impeller.getMeridian(), PumpFactory.eINSTANCE::createMeridian);
            Blades blades = Objects.requireNonNullElseGet(impeller.getBlades(), PumpFactory.eINSTANCE::createBlades);
            append(
                    text,
                    impeller.getOuterDiameter(),
                    meridian.getEyeDiameter(),
                    blades.getInletDiameter(),
                    meridian.getInletWidth(),
                    meridian.getOutletWidth(),
                    blades.getBladeCount(),
                    blades.getInletAngle(),
                    blades.getOutletAngle(),
                    blades.getWrapAngle(),
                    blades.getBladeThickness());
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
