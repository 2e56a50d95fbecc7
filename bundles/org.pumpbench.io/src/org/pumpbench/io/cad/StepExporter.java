package org.pumpbench.io.cad;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserPlate;
import org.pumpbench.geometry.impeller.FirstStage;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.solid.Body;
import org.pumpbench.geometry.solid.StepFile;
import org.pumpbench.geometry.volute.Passage;
import org.pumpbench.geometry.volute.Volute;

/** The impeller as solids with exact faces. */
public final class StepExporter implements Exporter {
    @Override
    public byte[] export(Request request) throws AnalysisException {
        return file(request, "impeller", ImpellerShape.of(request).bodies(true));
    }
    /** The same of the water in the volute. */
    public static final class OfVolute implements Exporter {
        @Override
        public byte[] export(Request request) throws AnalysisException {
            return file(request, "volute", new Passage(Volute.of(request)).bodies());
        }
    }

    /** The same of the diffuser's plate and vanes. */
    public static final class OfDiffuser implements Exporter {
        @Override
        public byte[] export(Request request) throws AnalysisException {
            return file(request, "diffuser", new DiffuserPlate(Diffuser.of(request)).bodies());
        }
    }

    /** The same of the impeller of the first stage. */
    public static final class OfFirstStage implements Exporter {
        @Override
        public byte[] export(Request request) throws AnalysisException {
            if (!FirstStage.isOwn(request.machine())) {
                throw new AnalysisException(
                        AnalysisException.Kind.BAD_INPUT,
                        request.machine().name() + " has no first stage of its own. Export its impeller.");
            }
            return file(
                    request,
                    "first impeller",
                    ImpellerShape.of(request.withMachine(FirstStage.of(request.machine())))
                            .bodies(true));
        }
    }

    private static byte[] file(Request request, String part, List<Body> bodies) throws AnalysisException {
        return StepFile.of(request.machine().name() + ", " + part, bodies).getBytes(StandardCharsets.US_ASCII);
    }
}
