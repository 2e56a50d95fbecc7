package org.pumpbench.io.cad;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.solid.Mesh;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.Vertex;

/** A part of the pump as one watertight shell, in binary STL and in mm. */
public final class StlExporter implements Exporter {
    private static final int HEADER = 80;
    private static final int FACET = 50;

    @Override
    public byte[] export(Request request) throws AnalysisException {
        return write(request, ExportOptions.USUAL).content();
    }

    @Override
    public Written write(Request request, ExportOptions options) throws AnalysisException {
        Solid solid = PumpParts.solid(request, options);

        return new Written(file(solid.mesh(), PumpParts.name(options)), solid.findings());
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
