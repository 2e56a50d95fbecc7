package org.pumpbench.io.cad;

import java.nio.charset.StandardCharsets;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Dimension;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.impeller.ImpellerDrawing;
import org.pumpbench.geometry.impeller.ImpellerShape;
import org.pumpbench.units.UnitSystem;

/** The drawing at full size. */
public final class SvgExporter implements Exporter {
    @Override
    public byte[] export(Request request) throws AnalysisException {
        ImpellerShape shape = ImpellerShape.of(request);
        String svg = Svg.of(
                new ImpellerDrawing(shape, UnitSystem.METRIC).build(),
                0.045 * shape.sizes().of(Dimension.OUTER_DIAMETER));
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg).getBytes(StandardCharsets.UTF_8);
    }
}
