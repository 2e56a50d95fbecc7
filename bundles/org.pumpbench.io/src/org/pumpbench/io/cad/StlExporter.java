package org.pumpbench.io.cad;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.diffuser.Diffuser;
import org.pumpbench.geometry.diffuser.DiffuserPlate;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Vertex;
import org.pumpbench.geometry.volute.Passage;
import org.pumpbench.geometry.volute.Volute;

/** The whole impeller as watertight solids, in binary STL and in mm. */
public final class StlExporter implements Exporter {
    private static final int HEADER = 80;
    private static final int FACET = 50;

    @Override
    public byte[] export(Request request) throws AnalysisException {
        Mesh mesh = ImpellerShape.of(request)
                .mesh(true)
                .orElseThrow(
                        () -> new AnalysisException(
                                AnalysisException.Kind.BAD_INPUT,
                                "The impeller is not one solid: some of its parts only just touch, or a hole cuts one loose. Change a diameter slightly."));
        return file(mesh, "impeller");
    }

    /** The same of the water in the volute. */
    public static final class OfVolute implements Exporter {
        @Override
        public byte[] export(Request request) throws AnalysisException {
            return file(Mesh.of(new Passage(Volute.of(request)).bodies()), "volute");
        }
    }

    /** The same of the diffuser's plate and vanes. */
    public static final class OfDiffuser implements Exporter {
        @Override
        public byte[] export(Request request) throws AnalysisException {
            return file(Mesh.of(new DiffuserPlate(Diffuser.of(request)).bodies()), "diffuser");
        }
    }

    private static byte[] file(Mesh mesh, String part) {
        ByteBuffer file = ByteBuffer.allocate(
                        HEADER + Integer.BYTES + FACET * mesh.facets().size())
                .order(ByteOrder.LITTLE_ENDIAN);
        file.put(("PumpBench " + part + ", mm").getBytes(StandardCharsets.US_ASCII))
                .position(HEADER)
                .putInt(mesh.facets().size());
        for (Mesh.Facet exact : mesh.facets()) {
            // Readers check the normal against the corners as they are in the file.
            Mesh.Facet facet = new Mesh.Facet(stored(exact.a()), stored(exact.b()), stored(exact.c()));
            for (Vertex vertex : List.of(facet.normal(), facet.a(), facet.b(), facet.c())) {
                file.putFloat((float) vertex.x()).putFloat((float) vertex.y()).putFloat((float) vertex.z());
            }
            file.putShort((short) 0);
        }
        return file.array();
    }

    private static Vertex stored(Vertex vertex) {
        return new Vertex((float) (1000 * vertex.x()), (float) (1000 * vertex.y()), (float) (1000 * vertex.z()));
    }
}
