package org.pumpbench.ui.navigator;

import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.pumpbench.api.host.Analyses;
import org.pumpbench.model.Labels;
import org.pumpbench.model.Provenance;
import org.pumpbench.model.file.PumpFile;
import org.pumpbench.model.pump.AnalysisCase;
import org.pumpbench.model.pump.CurveSet;
import org.pumpbench.model.pump.DutyPoint;
import org.pumpbench.model.pump.Machine;
import org.pumpbench.model.pump.PumpPackage;
import org.pumpbench.ui.session.Session;
import org.pumpbench.ui.sessions.Sessions;
import org.pumpbench.ui.widgets.Icons;

/** The text and the icon of each item of the navigator. */
@NonNullByDefault({})
final class NavigatorLabels extends LabelProvider {
    private final @NonNull Session session;

    NavigatorLabels(@NonNull Session session) {
        this.session = session;
    }

    static @NonNull String icon(EClass type) {
        return switch (type.getClassifierID()) {
            case PumpPackage.PUMP -> "pump";
            case PumpPackage.FAN -> "fan";
            case PumpPackage.CURVE_SET, PumpPackage.BENCH_TEST -> "curves";
            case PumpPackage.DUTY_POINT, PumpPackage.LOAD_PROFILE -> "duty";
            case PumpPackage.IMPELLER,
                    PumpPackage.MERIDIAN,
                    PumpPackage.BLADES,
                    PumpPackage.HUB,
                    PumpPackage.SHAFT,
                    PumpPackage.CASING_SHAPE,
                    PumpPackage.SEAL_RING,
                    PumpPackage.BACK_VANES,
                    PumpPackage.CAST_MATERIAL,
                    PumpPackage.RELIEF_HOLES -> "impeller";
            case PumpPackage.FLUID -> "fluid";
            case PumpPackage.STUDY -> "sweep";
            case PumpPackage.PIPING_SYSTEM, PumpPackage.PIPE -> "system";
            default -> "analysis";
        };
    }

    @Override
    public String getText(Object item) {
        if (item instanceof CurveSet set && Provenance.isOutOfDate(set)) {
            return "Out of date: " + Labels.of(set, session.units());
        }
        if (item instanceof DutyPoint duty
                && duty.eContainer() instanceof Machine machine
                && machine.getDutyPoints().size() > 1
                && machine.getDutyPoints().get(0) == duty) {
            return Labels.of(duty, session.units()) + " (in use)";
        }
        return item instanceof EObject part ? Labels.of(part, session.units()) : ((IResource) item).getName();
    }

    @Override
    public Image getImage(Object item) {
        if (item instanceof AnalysisCase variant && variant.getBaseline() != null) {
            return Icons.image("variant");
        }
        if (item instanceof AnalysisCase saved) {
            return Icons.image(Analyses.find(saved.getAnalysis()).map(Icons::of).orElse("analysis"));
        }
        return Icons.image(
                item instanceof EObject part
                        ? icon(part.eClass())
                        : item instanceof IFile file ? icon(file) : "project");
    }

    private static @NonNull String icon(IFile file) {
        return switch (String.valueOf(file.getFileExtension()).toLowerCase(Locale.ROOT)) {
            case PumpFile.EXTENSION -> "model";
            case Sessions.EXTENSION -> "beside";
            case "step", "stp", "stl", "dxf" -> "impeller";
            default -> "report";
        };
    }
}
