package org.pumpbench.io.cad;

import java.nio.charset.StandardCharsets;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Request;
import org.pumpbench.geometry.solid.Solid;
import org.pumpbench.geometry.solid.StepFile;

/** A part of the pump as one solid with exact faces. */
public final class StepExporter implements Exporter {

    @Override
    public byte[] export(Request request) throws AnalysisException {
        return write(request, ExportOptions.USUAL).content();
    }

    @Override
    public Written write(Request request, ExportOptions options) throws AnalysisException {
        Solid solid = PumpParts.solid(request, options);
        String text =
                StepFile.of(request.machine().name() + ", " + PumpParts.name(options), solid.body(), solid.scale());
        return new Written(text.getBytes(StandardCharsets.US_ASCII), solid.findings());
    }
}
