package org.pumpbench.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.pumpbench.api.AnalysisException;
import org.pumpbench.api.Drawing;
import org.pumpbench.api.ExportOptions;
import org.pumpbench.api.Exporter;
import org.pumpbench.api.Finding;
import org.pumpbench.api.Request;
import org.pumpbench.io.cad.Dxf;

/** The drawing sheets side by side in a DXF. The parts have their full size, with the first plan view at the origin; frames and texts are enlarged to suit. */
public final class DxfSheets implements Exporter {
    /** DXF gives the height of a capital letter, which is this share of the height of the text. */
    private static final double CAPITAL = 0.7;

    @Override
    public byte[] export(Request request) throws AnalysisException {
        return write(request, ExportOptions.USUAL).content();
    }

    @Override
    public Written write(Request request, ExportOptions options) throws AnalysisException {
        Sheets sheets = new Sheets(request, options);
        Drawing.Builder drawing = Drawing.builder("");
        Map<Drawing.Item, Double> heights = new IdentityHashMap<>();
        Sheet first = sheets.all().get(0);
        double left = -first.datum().x() / first.scale();
        for (Sheet sheet : sheets.all()) {
            for (Drawing.Item item : sheet.items()) {
                Drawing.Item moved = Sheet.moved(
                        item,
                        1 / sheet.scale(),
                        new Drawing.Spot(left, -first.datum().y() / first.scale()));
                drawing.add(moved);
                heights.put(moved, CAPITAL * Sheet.TEXT / sheet.scale());
            }
            left += sheet.paper().x() / sheet.scale();
        }
        List<Finding> findings = new ArrayList<>(sheets.findings());
        if (sheets.block().hasLogo()) {
            findings.add(Finding.info("A DXF holds no picture, so the logo is left out."));
        }
        return new Written(Dxf.of(drawing.build(), heights::get), findings);
    }
}
