package org.pumpbench.io.cad;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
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

    private static byte[] file(Request request, String part, List<Body> bodies) throws AnalysisException {
        return StepFile.of(request.machine().name() + ", " + part, bodies).getBytes(StandardCharsets.US_ASCII);
    }
}
