package org.pumpbench.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;

/** The drawing sheets as the pages of a PDF, to be printed at their size. */
public final class PdfSheets implements Exporter {

    @Override
    public byte[] export(Request request) throws AnalysisException {
        return write(request, ExportOptions.USUAL).content();
    }

    @Override
    public Written write(Request request, ExportOptions options) throws AnalysisException {
        Sheets sheets = new Sheets(request, options);
        List<Finding> findings = new ArrayList<>(sheets.findings());
        Optional<byte[]> logo = sheets.block().logo();
        try (PdfCanvas canvas =
                new PdfCanvas(request.machine().name(), paper(sheets.all().get(0)))) {
            for (Sheet sheet : sheets.all()) {
                if (sheet != sheets.all().get(0)) {
                    canvas.newPage(paper(sheet));
                }
                canvas.draw(sheet.items(), 1, 0, 0, Sheet.TEXT);
                if (logo.isPresent()) {
                    canvas.picture(
                            logo.get(),
                            points(sheet.logo().x()),
                            points(sheet.logo().y()),
                            points(Sheet.logoRoom().x()),
                            points(Sheet.logoRoom().y()));
                }
            }
            if (!canvas.missing().isEmpty()) {
                findings.add(Finding.warning("The font of the PDF lacks " + String.join(" ", canvas.missing())
                        + ", which it shows as question marks. The DXF keeps all letters."));
            }
            return new Written(canvas.bytes(), findings);
        } catch (IOException failure) {
            throw new AnalysisException(
                    AnalysisException.Kind.BAD_INPUT, "The PDF could not be made: " + failure.getMessage());
        }
    }

    private static PDRectangle paper(Sheet sheet) {
        return new PDRectangle(points(sheet.paper().x()), points(sheet.paper().y()));
    }

    private static float points(double length) {
        return (float) length * PdfCanvas.POINTS_PER_M;
    }
}
