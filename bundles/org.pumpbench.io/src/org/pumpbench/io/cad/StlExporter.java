package org.pumpbench.io.cad;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.impeller.ImpellerShape;
import org.pumpbench.impeller.Mesh;
import org.pumpbench.impeller.Solid;

/** The whole impeller as one watertight solid, in binary STL and in mm. */
public final class StlExporter implements Exporter {
    private static final int HEADER = 80;
    private static final int FACET = 50;

    @Override
    public byte[] export(Request request) throws AnalysisException {
        Mesh mesh = Solid.of(ImpellerShape.of(request), true)
                .orElseThrow(
                        () -> new AnalysisException(
                                AnalysisException.Kind.BAD_INPUT,
                                "The impeller is not one solid: some of its parts only just touch, or a hole cuts one loose. Change a diameter slightly."));
        ByteBuffer file = ByteBuffer.allocate(
                        HEADER + Integer.BYTES + FACET * mesh.facets().size())
                .order(ByteOrder.LITTLE_ENDIAN);
        file.put("PumpBench impeller, mm".getBytes(StandardCharsets.US_ASCII))
                .position(HEADER)
                .putInt(mesh.facets().size());
        for (Mesh.Facet exact : mesh.facets()) {
            // Readers check the normal against the corners as they are in the file.
            Mesh.Facet facet = new Mesh.Facet(stored(exact.a()), stored(exact.b()), stored(exact.c()));
            for (Mesh.Vertex vertex : List.of(facet.normal(), facet.a(), facet.b(), facet.c())) {
                file.putFloat((float) vertex.x()).putFloat((float) vertex.y()).putFloat((float) vertex.z());
            }
            file.putShort((short) 0);
        }
        return file.array();
    }

    private static Mesh.Vertex stored(Mesh.Vertex vertex) {
        return new Mesh.Vertex((float) (1000 * vertex.x()), (float) (1000 * vertex.y()), (float) (1000 * vertex.z()));
    }
}
